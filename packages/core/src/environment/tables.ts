/**
 * Everything that the entries in force have said. As in Coq, an entry acts at two moments: when its module is
 * *loaded* (by `Require`, or by its `End`), and when it is *opened* (by `Import`).
 */
import type { CanonicalEntry, ClassInstance, Coercion, RecordInfo, Signature } from "../elaborator/globals.ts";
import { spend } from "../kernel/budget.ts";
import { sameTerm } from "../kernel/equality.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import { type Entry, type ImportFilter, isStructure, type Module, type OptionValue, type Target } from "./entries.ts";
import { entriesToOpen } from "./imports.ts";
import { findInLibraries, type Library, libraryModule } from "./library.ts";
import { NameTable } from "./name-table.ts";
import { NotationTable } from "./notation-table.ts";
import { baseName, type Reference, referenceKey } from "./reference.ts";
import { Trail } from "./trail.ts";

/** Modules that each include the last one twice stand for any number of entries. */
const entryCost = 400;

export class Tables {
  readonly trail = new Trail();
  readonly libraries = new Map<string, Library>();
  /** The parts of Coq's library that were required, and that Bantam lacks. */
  readonly lacking = new Set<string>();
  /** The paths of the modules that have been imported whole. */
  readonly imported = new Set<string>();
  readonly names = new NameTable<Target>(this.trail);
  readonly modules = new NameTable<Module>(this.trail);
  readonly moduleTypes = new NameTable<Module>(this.trail);
  readonly notations = new NotationTable(this.trail);

  /** By the name of the type, and by that of each projection. */
  readonly records = new Map<GlobalName, RecordInfo>();
  readonly classes = new Set<GlobalName>();
  /** By class, the latest first. */
  readonly instances = new Map<GlobalName, readonly ClassInstance[]>();
  readonly modes = new Map<GlobalName, readonly string[]>();
  /** By source. */
  readonly coercions = new Map<string, readonly Coercion[]>();
  /** By projection. */
  readonly canonicals = new Map<GlobalName, readonly CanonicalEntry[]>();
  readonly implicitTypes = new Map<string, Term>();
  readonly options = new Map<string, OptionValue>();
  readonly opaque = new Map<GlobalName, boolean>();
  readonly opaqueForClasses = new Map<GlobalName, boolean>();
  generalizable: "all" | readonly string[] = [];
  /** Whether anything was declared universe polymorphic, which Bantam checks as if it were not. */
  hasPolymorphism = false;
  /** By `referenceKey`. */
  readonly #signatures = new Map<string, Signature>();

  /** As in Coq, `Bind Scope` also reaches the functions that were defined before it. */
  signature(reference: Reference): Signature | undefined {
    const key = referenceKey(reference);
    const signature =
      this.#signatures.get(key) ?? findInLibraries(this.libraries, key, (each) => each.signature?.(key));
    if (!signature?.classes) return signature;
    const { boundScopes } = this.notations;
    const scopes = signature.classes.map((each, at) => (each && boundScopes.get(each)) ?? signature.scopes[at]);
    return { ...signature, scopes };
  }

  /** Loads a library after its dependencies. Gives those that were not loaded yet. */
  require(library: Library, added: Library[] = []): Library[] {
    const { name, requires, lacks, entries } = library;
    if (this.libraries.has(name)) return added;
    for (const dependency of requires) this.require(dependency, added);
    this.trail.set(this.libraries, name, library);
    for (const missing of lacks) this.trail.add(this.lacking, missing);
    const short = baseName(name);
    this.modules.bind(name, short.length, libraryModule(library));
    for (const entry of entries) this.#load(entry, name, short.length + 1);
    added.push(library);
    return added;
  }

  /** Puts in force an entry of the module at `path`, which is still open. */
  add(entry: Entry, path: string): void {
    this.#load(entry, path, 0);
    if (entry.kind === "export") this.import(entry.module, entry.filter);
    else if (entry.kind !== "name" && entry.kind !== "module") this.#open(entry);
  }

  import(module: Module | string, filter?: ImportFilter): void {
    const { entries, paths } = entriesToOpen(this.libraries, module, filter);
    for (const path of paths) this.trail.add(this.imported, path);
    for (const entry of entries) this.#open(entry);
  }

  /** `qualifier` is the length of what must be written before the entry's own name. */
  #load(entry: Entry, path: string, qualifier: number): void {
    const { trail } = this;
    spend(entryCost);
    switch (entry.kind) {
      case "name":
        this.names.bind(`${path}.${entry.name}`, qualifier + entry.name.length, entry.target);
        break;
      case "module": {
        const { name, module } = entry;
        const inner = `${path}.${name}`;
        this.#tableFor(module).bind(inner, qualifier + name.length, module);
        if (isStructure(module))
          for (const each of module.entries) this.#load(each, inner, qualifier + name.length + 1);
        break;
      }
      case "signature":
        trail.set(this.#signatures, referenceKey(entry.of), entry.signature);
        break;
      case "declare-scope":
        trail.add(this.notations.declaredScopes, entry.scope);
        break;
      case "record":
        trail.set(this.records, entry.record.inductive, entry.record);
        for (const { projection } of entry.record.fields)
          if (projection) trail.set(this.records, projection, entry.record);
        break;
      case "polymorphism":
        trail.assign(this, "hasPolymorphism", true);
        break;
      case "class":
        trail.add(this.classes, entry.name);
        break;
      case "opacity":
        trail.set(entry.forClasses ? this.opaqueForClasses : this.opaque, entry.name, entry.opaque);
        break;
      case "generalizable":
        trail.assign(this, "generalizable", this.#withGeneralizable(entry.variables));
        break;
      case "instance":
      case "mode":
      case "option":
        if (entry.global) this.#open(entry);
        break;
    }
  }

  #open(entry: Entry): void {
    const { trail } = this;
    switch (entry.kind) {
      case "name":
      case "module":
        this.#shorten(entry, "");
        break;
      case "instance": {
        const known = this.instances.get(entry.className) ?? [];
        const others = known.filter(({ term }) => !sameTerm(term, entry.instance.term));
        trail.set(this.instances, entry.className, [entry.instance, ...others]);
        break;
      }
      case "mode":
        this.#append(this.modes, entry.className, entry.mode);
        break;
      case "coercion":
        this.#append(this.coercions, entry.coercion.source, entry.coercion);
        break;
      case "canonical":
        this.#append(this.canonicals, entry.canonical.projection, entry.canonical);
        break;
      case "implicit-type":
        trail.set(this.implicitTypes, entry.name, entry.type);
        break;
      case "option":
        trail.set(this.options, entry.name, entry.value);
        break;
      case "export":
      case "signature":
      case "declare-scope":
      case "record":
      case "class":
      case "polymorphism":
      case "opacity":
      case "generalizable":
        break;
      default:
        this.notations.apply(entry);
    }
  }

  /** Binds the names of an imported module, and those of its submodules, without that module's own name. */
  #shorten(entry: Entry, prefix: string): void {
    if (entry.kind !== "name" && entry.kind !== "module") return;
    const name = prefix + entry.name;
    if (entry.kind === "module") {
      this.#tableFor(entry.module).bind(name, name.length, entry.module);
      if (isStructure(entry.module)) for (const each of entry.module.entries) this.#shorten(each, `${name}.`);
    } else if (!entry.local) this.names.bind(name, name.length, entry.target);
  }

  #tableFor({ sort }: Module): NameTable<Module> {
    return sort === "type" ? this.moduleTypes : this.modules;
  }

  #append<Item>(table: Map<string, readonly Item[]>, key: string, item: Item): void {
    const known = table.get(key) ?? [];
    if (!known.includes(item)) this.trail.set(table, key, [...known, item]);
  }

  #withGeneralizable(variables: "all" | "none" | readonly string[]): Tables["generalizable"] {
    if (variables === "none") return [];
    return variables === "all" || this.generalizable === "all" ? "all" : [...this.generalizable, ...variables];
  }
}
