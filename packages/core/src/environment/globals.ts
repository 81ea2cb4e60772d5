/** The tables, as the elaborator asks for them. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type {
  CanonicalEntry,
  ClassInstance,
  Coercion,
  Globals,
  Interpretation,
  LiteralMeaning,
  Meaning,
  RecordInfo,
  ScopeName,
  Signature,
  TypeClassName,
} from "../elaborator/globals.ts";
import type { Environment } from "../kernel/environment.ts";
import { type GlobalName, headOf, type Term } from "../kernel/term.ts";
import type { Name } from "../syntax/ast.ts";
import { Echo, ForeignScope } from "./echo.ts";
import type { NotationEntry } from "./entries.ts";
import type { Library } from "./library.ts";
import { isOmitted } from "./omitted.ts";
import { printIn } from "./print.ts";
import { isReference, type Reference, referenceTerm } from "./reference.ts";
import type { Tables } from "./tables.ts";
import { refuseUnknownName, refuseUnknownNotation, refuseUnknownScopeKey } from "./unknown-name.ts";

/** What a scope of numbers would give a meaning to. */
const arithmeticKey = /^(_ )?([-+*/^<>]|<=|>=) _/;

function interpretationOf({ interpretation }: NotationEntry): Interpretation {
  if (!interpretation) throw new Echo();
  return interpretation;
}

export class GlobalScope implements Globals {
  readonly env: Environment;
  readonly tables: Tables;
  readonly warn: (warning: Diagnostic) => void;
  readonly #builtIns: () => Iterable<Library>;

  /** `builtIns` gives the libraries that a message may suggest requiring. */
  constructor(env: Environment, tables: Tables, builtIns: () => Iterable<Library>, warn: Globals["warn"]) {
    this.env = env;
    this.tables = tables;
    this.warn = warn;
    this.#builtIns = builtIns;
  }

  resolve(name: string): Meaning | undefined {
    const target = this.tables.names.find(name);
    if (!target || target.kind === "deferred") return undefined;
    if (target.kind === "broken") throw new Echo();
    if (target.kind === "abbreviation") return { kind: "notation", interpretation: target.interpretation };
    return { kind: "term", term: referenceTerm(target) };
  }

  /** The global that a command names, through an abbreviation for it if need be. */
  reference(name: Name): Reference {
    const meaning = this.resolve(name.text) ?? this.unknownName(name, []);
    if (meaning.kind === "term" && isReference(meaning.term)) return meaning.term;
    if (meaning.kind === "notation") {
      const { body } = meaning.interpretation;
      const head = body.kind === "app" && body.args.every(({ kind }) => kind === "hole") ? body.head : body;
      if (head.kind === "term" && isReference(head.term)) return head.term;
    }
    return fail({
      code: "not-a-global",
      title: `\`${name.text}\` abbreviates a term, but the name of a definition is needed here`,
      primary: { span: name.span },
    });
  }

  isOmitted(name: string): boolean {
    return isOmitted(this.tables, name);
  }

  unknownName(name: Name, locals: readonly string[]): never {
    return refuseUnknownName(this.tables, name, locals, this.#builtIns());
  }

  unknownNotation(key: string, span: Span): never {
    return refuseUnknownNotation(this.tables, key, span, this.#builtIns());
  }

  unknownScopeKey(key: Name): never {
    return refuseUnknownScopeKey(this.tables, key, this.#builtIns());
  }

  signature(head: Term | Reference): Signature | undefined {
    return isReference(head) ? this.tables.signature(head) : undefined;
  }

  notation(key: string, scopes: readonly ScopeName[]): Interpretation | undefined {
    const entry = this.tables.notations.find(key, scopes, (scope) =>
      this.#isForeign(scope) && arithmeticKey.test(key) ? refuseScope(scope) : undefined,
    );
    return entry && interpretationOf(entry);
  }

  literal(
    kind: "number" | "string",
    text: string,
    scopes: readonly ScopeName[],
    accepts?: (notation: Interpretation) => boolean,
  ): LiteralMeaning | undefined {
    const { notations } = this.tables;
    const found = notations.find(
      text,
      scopes,
      (scope) =>
        kind === "number" && this.#isForeign(scope) ? refuseScope(scope) : notations.literalReader(scope, kind),
      accepts && ((entry) => accepts(interpretationOf(entry))),
    );
    return found?.kind === "notation" ? { kind: "notation", interpretation: interpretationOf(found) } : found;
  }

  delimitedScope(key: string): ScopeName | undefined {
    const { notations, lacking } = this.tables;
    return notations.delimiters.get(key) ?? (lacking.size > 0 ? refuseScope(`%${key}`) : undefined);
  }

  boundScope(typeClass: TypeClassName): ScopeName | undefined {
    return this.tables.notations.boundScopes.get(typeClass);
  }

  record(name: GlobalName): RecordInfo | undefined {
    return this.tables.records.get(name);
  }

  coercionsFrom(source: TypeClassName): readonly Coercion[] {
    return this.tables.coercions.get(source) ?? [];
  }

  isClass(name: GlobalName): boolean {
    return this.tables.classes.has(name);
  }

  isOpaqueForClasses(name: GlobalName): boolean {
    return this.tables.opaqueForClasses.get(name) ?? this.isClass(name);
  }

  instances(className: GlobalName): readonly ClassInstance[] {
    return this.tables.instances.get(className) ?? [];
  }

  modes(className: GlobalName): readonly string[] {
    return this.tables.modes.get(className) ?? [];
  }

  canonicals(projection: GlobalName): readonly CanonicalEntry[] {
    return this.tables.canonicals.get(projection) ?? [];
  }

  implicitType(name: string): Term | undefined {
    return this.tables.implicitTypes.get(name);
  }

  isGeneralizable(name: string): boolean {
    const { generalizable } = this.tables;
    return generalizable === "all" || generalizable.includes(name);
  }

  flag(name: string): boolean | undefined {
    const value = this.tables.options.get(name);
    return typeof value === "boolean" ? value : undefined;
  }

  print(term: Term, explicit = false): string {
    return printIn(this, term, { limit: 300, width: 74, explicit, isType: headOf(term).kind === "inductive" });
  }

  /** `Open Scope` lets an undeclared scope pass only when a library that could have declared it is missing. */
  #isForeign(scope: ScopeName): boolean {
    return this.tables.lacking.size > 0 && !this.tables.notations.declaredScopes.has(scope);
  }
}

function refuseScope(scope: ScopeName): never {
  throw new ForeignScope(scope);
}
