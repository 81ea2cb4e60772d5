/** The tables, as the printer asks for them. */
import type { Interpretation, RecordInfo, ScopeName, Signature } from "../elaborator/globals.ts";
import type { Environment } from "../kernel/environment.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import { type PrintOptions, printTerm } from "../printing/print-term.ts";
import type { Access, Global, PrintableNotation, PrintingScope } from "../printing/scope.ts";
import { describeReference, isReference, referenceKey, suffixesOf } from "./reference.ts";
import type { Tables } from "./tables.ts";

type State = Readonly<{ env: Environment; tables: Tables }>;

/** What `Notation list := Datatypes.list` stands for. */
const aliasedBy = ({ body }: Interpretation): Term | undefined => (body.kind === "term" ? body.term : undefined);

class TableScope implements PrintingScope {
  readonly env: Environment;
  readonly notations: readonly PrintableNotation[];
  readonly #tables: Tables;

  constructor({ env, tables }: State) {
    this.env = env;
    this.#tables = tables;
    // The tables do not date abbreviations. One for a compound term is mostly newer than the operators in it.
    const abbreviations = this.#abbreviations().reverse();
    this.notations = [
      ...abbreviations.filter(({ interpretation }) => !aliasedBy(interpretation)),
      ...this.#notations().reverse(),
      ...abbreviations.filter(({ interpretation }) => aliasedBy(interpretation)),
    ];
  }

  nameOf(global: Global, isHidden: (name: string) => boolean): string {
    const { name } = describeReference(this.env, global);
    const means = (suffix: string): boolean => {
      const target = this.#tables.names.find(suffix);
      const meant = target?.kind === "abbreviation" ? aliasedBy(target.interpretation) : target;
      return meant !== undefined && isReference(meant) && referenceKey(meant) === referenceKey(global);
    };
    const suffixes = suffixesOf(name);
    const shortest = suffixes.find((suffix) => means(suffix) && !isHidden(suffix));
    // The command that is being checked has not bound its own names yet.
    return shortest ?? (this.#tables.names.find(suffixes[0]) ? name : suffixes[0]);
  }

  signature(global: Global): Signature | undefined {
    return this.#tables.signature(global);
  }

  record(inductive: GlobalName): RecordInfo | undefined {
    return this.#tables.records.get(inductive);
  }

  coercionParameters(global: Global): number | undefined {
    const key = referenceKey(global);
    const coercions = [...this.#tables.coercions.values()].flat();
    return coercions.find(({ term }) => isReference(term) && referenceKey(term) === key)?.parameterCount;
  }

  literalAccess(
    type: GlobalName,
    kind: "number" | "string",
    text: string,
    scopes: readonly ScopeName[],
  ): Access | undefined {
    const { notations } = this.#tables;
    return this.#access(scopes, (tried) => {
      const found = notations.find(text, tried, (scope) => notations.literalReader(scope, kind));
      return found?.kind === "literal" && found.notation.type === type && !found.notation.parser;
    });
  }

  /** Directly if `works` in the scopes of the place, or else through the first delimiter that makes it work. */
  #access(scopes: readonly ScopeName[], works: (scopes: readonly ScopeName[]) => boolean): Access | undefined {
    if (works(scopes)) return {};
    for (const [key, scope] of this.#tables.notations.delimiters) {
      // A scope such as `hex_nat_scope` reads decimal numerals too, but is not where they are printed.
      if (scope && !scope.startsWith("hex_") && works([scope])) return { delimiter: { key, scope } };
    }
    return undefined;
  }

  #notations(): PrintableNotation[] {
    const { notations } = this.#tables;
    return notations.printable.flatMap((entry) => {
      const { key, interpretation, only } = entry;
      const rule = notations.grammar.rule(key);
      if (!rule || !interpretation) return [];
      const works = (scopes: readonly ScopeName[]): boolean =>
        only === "printing" || notations.find(key, scopes, () => undefined) === entry;
      return { kind: "notation", rule, interpretation, access: (scopes) => this.#access(scopes, works) };
    });
  }

  #abbreviations(): PrintableNotation[] {
    const { names } = this.#tables;
    return names
      .all(({ kind }) => kind === "abbreviation")
      .flatMap(([name, target]) =>
        target.kind === "abbreviation" && !target.onlyParsing && names.find(name) === target
          ? { kind: "abbreviation", interpretation: target.interpretation, name }
          : [],
      );
  }
}

/** Making one takes time in the number of names, and a module's declarations print a type for each name. */
const recentScopes = new WeakMap<Tables, Readonly<{ update: object; scope: TableScope }>>();

export function printIn(state: State, term: Term, options?: PrintOptions): string {
  const update = state.tables.trail.lastUpdate;
  const recent = recentScopes.get(state.tables);
  const scope = recent && recent.update === update ? recent.scope : new TableScope(state);
  recentScopes.set(state.tables, { update, scope });
  return printTerm(term, scope, options);
}
