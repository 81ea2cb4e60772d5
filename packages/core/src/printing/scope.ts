/** What the printer needs to know of the commands that came before. */
import type { Interpretation, RecordInfo, ScopeName, Signature } from "../elaborator/globals.ts";
import type { Environment } from "../kernel/environment.ts";
import type { GlobalName, Term, TermOf } from "../kernel/term.ts";
import type { GrammarRule } from "../syntax/notations/rule.ts";

export type Global = TermOf<"constant" | "inductive" | "constructor">;

export const isGlobal = (term: Term): term is Global =>
  term.kind === "constant" || term.kind === "inductive" || term.kind === "constructor";

/** `%key`, which opens `scope`. */
export type Delimiter = Readonly<{ key: string; scope: ScopeName }>;

/** How to get at a notation or a literal from some place: directly, or through a delimiter. */
export type Access = Readonly<{ delimiter?: Delimiter }>;

export type PrintableNotation = Readonly<{ interpretation: Interpretation }> &
  (
    | Readonly<{ kind: "abbreviation"; name: string }>
    /** `scopes` are those of the place, which come before the open ones. */
    | Readonly<{ kind: "notation"; rule: GrammarRule; access: (scopes: readonly ScopeName[]) => Access | undefined }>
  );

export interface PrintingScope {
  readonly env: Environment;
  /** The latest first. */
  readonly notations: readonly PrintableNotation[];
  /** The shortest name that means `global` and that no variable hides. */
  nameOf(global: Global, isHidden: (name: string) => boolean): string;
  signature(global: Global): Signature | undefined;
  record(inductive: GlobalName): RecordInfo | undefined;
  /** If `global` is a coercion, how many arguments come before the one that it converts. */
  coercionParameters(global: Global): number | undefined;
  literalAccess(
    type: GlobalName,
    kind: "number" | "string",
    text: string,
    scopes: readonly ScopeName[],
  ): Access | undefined;
}
