/** The state of one file while its commands run: the open blocks, and what has been declared in them. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Entry, Module } from "../environment/entries.ts";
import { GlobalScope } from "../environment/globals.ts";
import { findInLibraries, type Library, type Provenance } from "../environment/library.ts";
import { Tables } from "../environment/tables.ts";
import { Trail } from "../environment/trail.ts";
import type { Assumption, Output } from "../front-end/program.ts";
import { Environment } from "../kernel/environment.ts";
import type { GlobalName } from "../kernel/term.ts";
import type { CommandOf, Implicitness, Name } from "../syntax/ast.ts";

/** An entry lasts until the innermost section or module ends, or until the innermost module does, or for good. */
export type Lifetime = "block" | "module" | "kept";

/** To the kernel it is an axiom, or for a `Let` a definition, until its section ends. */
export type SectionVariable = Readonly<{ name: string; global: GlobalName; implicitness: Implicitness }>;

/** The file itself, or a section or a module that has not ended yet. */
export type Block = Readonly<{
  opening: CommandOf<"section" | "module"> | undefined;
  /** Where its names can be found, and how their kernel names begin. These differ inside a sealed module. */
  path: string;
  kernelPath: string;
  /** Of the tables' trail, when it opened. */
  mark: number;
  items: Readonly<{ entry: Entry; lifetime: Lifetime }>[];
  globals: GlobalName[];
  required: Library[];
  variables: SectionVariable[];
  parameters: Module[];
  /** What a module must match: the signature that seals it, or those that it is only checked against. */
  signatures: Module[];
}>;

/** How a session reaches other files. */
export type Loader = Readonly<{
  /** A part of Coq's library that Bantam lacks comes as a stand-in that `lacks` it. */
  load(from: Name | undefined, name: Name): Library;
  builtIns(): Iterable<Library>;
}>;

type Savepoint = () => void;

export class Session {
  readonly library: string;
  readonly loader: Loader;
  readonly tables = new Tables();
  readonly env: Environment;
  readonly globals: GlobalScope;
  readonly diagnostics: Diagnostic[] = [];
  readonly outputs: Output[] = [];
  readonly assumptions: Assumption[] = [];
  readonly provenance = new Map<GlobalName, Provenance>();
  /** The section variables that each declaration of an open section depends on. */
  readonly variablesUsed = new Map<GlobalName, ReadonlySet<GlobalName>>();
  /** The signatures that were inferred under `Set Implicit Arguments`, each with the braces that were written. */
  readonly automaticSignatures = new WeakMap<Entry, readonly Implicitness[]>();
  /** The outermost first. */
  blocks: readonly Block[] = [];
  /** Undoes a failed command's changes to the blocks. The tables have their own trail, which `End` unwinds too. */
  readonly journal = new Trail();
  temporaryCount = 0;

  /** Unlike `tables.libraries` it only grows, because the kernel keeps what it has loaded. */
  readonly #libraries = new Map<string, Library>();
  readonly #labels = new Set<string>();

  constructor(library: string, loader: Loader) {
    this.library = library;
    this.loader = loader;
    this.env = new Environment((name) => findInLibraries(this.#libraries, name, (each) => each.find(name)));
    this.env.universes.prefix = library;
    this.globals = new GlobalScope(this.env, this.tables, loader.builtIns, (warning) => this.report(warning));
    this.open(undefined, library, library);
  }

  get block(): Block {
    return this.blocks[this.blocks.length - 1];
  }

  get inSection(): boolean {
    return this.block.opening?.kind === "section";
  }

  get inModuleType(): boolean {
    return this.blocks.some(({ opening }) => opening?.kind === "module" && opening.isType);
  }

  get isBuiltIn(): boolean {
    return this.library.startsWith("Coq.");
  }

  /** Those of all the open sections, in order. */
  get variables(): readonly SectionVariable[] {
    return this.blocks.flatMap(({ variables }) => variables);
  }

  report(diagnostic: Diagnostic): void {
    this.journal.push(this.diagnostics, diagnostic);
  }

  open(opening: Block["opening"], path: string, kernelPath: string): void {
    const lists = { items: [], globals: [], required: [], variables: [], parameters: [], signatures: [] };
    const block = { opening, path, kernelPath, mark: this.tables.trail.mark(), ...lists };
    this.journal.assign(this, "blocks", [...this.blocks, block]);
  }

  /** Withdraws all that the innermost block put in force, except the libraries that it required. */
  close(): void {
    const { mark, required } = this.block;
    this.tables.trail.rollback(mark);
    this.journal.assign(this, "blocks", this.blocks.slice(0, -1));
    for (const library of required) this.#bringIn(library);
  }

  /** Gives false if the library's universe constraints contradict those that are known. */
  require(library: Library): boolean {
    const added = this.#bringIn(library);
    return added.every(({ constraints }) => constraints.every((constraint) => this.env.universes.add(constraint)));
  }

  add(entry: Entry, lifetime: Lifetime = "kept"): void {
    const { path, items } = this.block;
    if (entry.kind === "name" || entry.kind === "module")
      this.tables.trail.add(this.#labels, this.#label(entry.kind, entry.name, lifetime));
    this.journal.push(items, { entry, lifetime });
    this.tables.add(entry, path);
  }

  /** Makes the innermost block the owner of a kernel declaration. */
  own(global: GlobalName): void {
    this.journal.push(this.block.globals, global);
  }

  isTaken(name: string, kind: "name" | "module" = "name", lifetime: Lifetime = "kept"): boolean {
    this.tables.names.reads?.add(name);
    return this.#labels.has(this.#label(kind, name, lifetime)) || this.#labels.has(this.#label(kind, name, "block"));
  }

  /** A section variable, whose lifetime is "block", may hide a definition, but not the other way round. */
  requireUnused({ text, span }: Name, kind: "name" | "module" = "name", lifetime: Lifetime = "kept"): void {
    if (!this.isTaken(text, kind, lifetime)) return;
    const earlier = this.provenance.get(`${this.block.kernelPath}.${text}`)?.origin.span;
    fail({
      code: "already-defined",
      title: `\`${text}\` is already defined`,
      primary: { span, label: "defined again here" },
      related: earlier && kind === "name" ? [{ span: earlier, label: "first defined here" }] : undefined,
      hint: "Rename one of them, or put it in a module of its own.",
    });
  }

  /** `wanted`, unless a declaration that has no name in the source has taken it. */
  freshGlobal(wanted: GlobalName, reserved?: ReadonlySet<GlobalName>): GlobalName {
    let name = wanted;
    for (let count = 0; this.env.find(name) || reserved?.has(name); count++) name = `${wanted}_${count}`;
    return name;
  }

  /** A kernel path for what will never be part of a module. */
  temporaryPath(): string {
    return `${this.block.kernelPath}.${this.temporaryCount++}`;
  }

  provenanceOf(name: GlobalName): Provenance | undefined {
    return this.provenance.get(name) ?? findInLibraries(this.#libraries, name, (each) => each.provenance?.get(name));
  }

  assume(kind: Assumption["kind"], name: GlobalName | undefined, span: Span): void {
    if (!this.isBuiltIn) this.journal.push(this.assumptions, { kind, name, span });
  }

  /** Has every name that is looked up from now on added to `reads`. */
  logReads(reads: Set<string> | undefined): void {
    this.env.reads = reads;
    this.tables.names.reads = reads;
  }

  /** Lets go of what only undoing the commands so far would need. */
  commit(): void {
    this.journal.forget();
    if (this.blocks.length === 1) this.tables.trail.forget();
  }

  /** Calling the result undoes all that has happened since. */
  savepoint(): Savepoint {
    const [tables, journal, kernel] = [this.tables.trail.mark(), this.journal.mark(), this.env.checkpoint()];
    return () => {
      this.tables.trail.rollback(tables);
      this.journal.rollback(journal);
      this.env.rollback(kernel);
    };
  }

  #bringIn(library: Library): Library[] {
    const added = this.tables.require(library);
    for (const each of added) this.#libraries.set(each.name, each);
    this.journal.push(this.block.required, library);
    return added;
  }

  #label(kind: "name" | "module", name: string, lifetime: Lifetime): string {
    return `${kind} ${lifetime === "block" ? "bound" : "defined"} ${this.block.path}.${name}`;
  }
}
