/** What is known while names are resolved: the variables in sight and the notation scopes in force. */
import type { Term } from "../../syntax/ast.ts";
import type { Globals, NotationParameter, ScopeName, Signature } from "../globals.ts";
import { freshVariable, type Preterm, type Variable } from "../preterm.ts";

/** Innermost first. */
export type Names = Readonly<{ variable: Variable; signature: Signature | undefined; outer: Names }> | undefined;

export type Place = Readonly<{
  names: Names;
  /** Applies to the head of the term here, and to the branches and `let` bodies that give its value. */
  headScope: ScopeName | undefined;
  /** Opened by `%key`, innermost first. */
  scopes: readonly ScopeName[];
  /** Under a backquote: the unbound names met so far, which become binders. */
  generalized: Map<string, Variable> | undefined;
}>;

export const placeWith = (names: Names): Place => ({ names, headScope: undefined, scopes: [], generalized: undefined });

export const inScope = (place: Place, headScope: ScopeName | undefined): Place =>
  place.headScope === headScope ? place : { ...place, headScope };

export const asType = (place: Place): Place => inScope(place, "type_scope");

export const scopesOf = ({ headScope, scopes }: Place): readonly ScopeName[] =>
  headScope === undefined ? scopes : [headScope, ...scopes];

/** What is collected while the body of a notation is resolved. */
export type NotationDraft = Readonly<{
  parameters: ReadonlyMap<string, Variable>;
  uses: Map<Variable, NotationParameter>;
  /** From the placeholder of each `.. t ..` to its `t`. */
  ellipses: Map<Preterm, Preterm>;
}>;

export class Resolver {
  readonly globals: Globals;
  readonly draft: NotationDraft | undefined;
  /** Most names are global, and this spares them the walk through all the binders in sight. */
  readonly #everBound = new Set<string>();

  constructor(globals: Globals, names?: Names, draft?: NotationDraft) {
    this.globals = globals;
    this.draft = draft;
    for (const name of namesInSight(placeWith(names))) this.#everBound.add(name);
  }

  /** For a binder. In the body of a notation, one that is named like a parameter is that parameter. */
  variable(name: string): Variable {
    return this.draft?.parameters.get(name) ?? freshVariable(name);
  }

  bind(place: Place, variable: Variable, signature?: Signature): Place {
    if (variable.name === "_") return place;
    this.#everBound.add(variable.name);
    return { ...place, names: { variable, signature, outer: place.names } };
  }

  bindAll(place: Place, variables: readonly Variable[]): Place {
    return variables.reduce((inner, variable) => this.bind(inner, variable), place);
  }

  lookup({ names }: Place, name: string): Names {
    if (!this.#everBound.has(name)) return undefined;
    let entry = names;
    while (entry && entry.variable.name !== name) entry = entry.outer;
    return entry;
  }

  /** A parameter's argument is read in the scopes of its uses, provided that they agree. */
  noteUse(variable: Variable, { headScope, scopes }: Place): void {
    if (this.draft?.parameters.get(variable.name) !== variable) return;
    const earlier = this.draft.uses.get(variable);
    const agrees = !earlier || (earlier.headScope === headScope && earlier.scopes.join() === scopes.join());
    this.draft.uses.set(variable, agrees ? { variable, headScope, scopes } : { variable, scopes: [] });
  }
}

export function namesInSight({ names }: Place): string[] {
  const found: string[] = [];
  for (let entry = names; entry; entry = entry.outer) found.push(entry.variable.name);
  return found;
}

/** The name, if the term is a lone unqualified identifier. */
export const identifierOf = (term: Term): string | undefined =>
  term.kind === "reference" && !term.explicit && !term.name.includes(".") ? term.name : undefined;
