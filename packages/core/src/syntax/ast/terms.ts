/** Gallina terms as written: names are unresolved, notations unexpanded, and parentheses gone. */
import type { Span } from "../../diagnostics/source.ts";
import type { ProofStep } from "./proofs.ts";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

/** An identifier, a dotted name such as `Nat.add`, or "_" for an anonymous binder. */
export type Name = Readonly<{ text: string; span: Span }>;

/** `(x : A)`, `{x : A}` and `[x : A]`. */
export type Implicitness = "explicit" | "maximal" | "non-maximal";

export type SortName = "SProp" | "Prop" | "Set" | "Type";

/** The number `±mantissa × base^exponent`, where the base is 10, or 2 for a hexadecimal numeral. */
export type Numeral = Readonly<{
  /** As written, with any sign. It is also the key of a notation such as `Notation "1" := …`. */
  text: string;
  negative: boolean;
  hexadecimal: boolean;
  /** Written with neither a point nor an exponent, so that `exponent` is 0. */
  integral: boolean;
  mantissa: bigint;
  exponent: number;
}>;

export type Term =
  /** `x`, `M.x`, or `@x` when `explicit`. */
  | Node<"reference", { name: string; explicit: boolean }>
  | Node<"sort", { sort: SortName }>
  /** `_`, or with `tactic`, `ltac:(…)`. */
  | Node<"hole", { tactic?: ProofStep }>
  /** `- 3` is one negative numeral, as in Coq; `- (3)` and `- 0` are uses of the notation "- _". */
  | Node<"numeral", { value: Numeral }>
  /** `value` has its `""` undone. Coq's string is the UTF-8 encoding of it. */
  | Node<"string", { value: string }>
  /** `args` is not empty. In `(f x) y` the head is itself an application. */
  | Node<"application", { head: Term; args: readonly Argument[] }>
  /** `A -> B` is not here: it is the notation "_ -> _". */
  | Node<"forall", { binders: readonly Binder[]; body: Term }>
  | Node<"fun", { binders: readonly Binder[]; body: Term }>
  /** `let f binders : type := value in body`. `let fix f …` arrives as a `let` whose value is a `fix`. */
  | Node<"let", { name: Name; binders: readonly Binder[]; type?: Term; value: Term; body: Term }>
  /** `let (a, b) as x return T := value in body`, for any type with one constructor. */
  | Node<"let-tuple", { names: readonly Name[]; as?: Name; returnType?: Term; value: Term; body: Term }>
  /** `let 'pattern in I := value return T in body`. */
  | Node<"let-pattern", { pattern: Pattern; in?: Pattern; returnType?: Term; value: Term; body: Term }>
  | Node<"if", { condition: Term; as?: Name; returnType?: Term; whenTrue: Term; whenFalse: Term }>
  | Node<"match", { items: readonly MatchItem[]; returnType?: Term; branches: readonly Branch[] }>
  /** `fix f … with g … for g`; `chosen` indexes `functions`. */
  | Node<"fix", { corecursive: boolean; functions: readonly RecursiveFunction[]; chosen: number }>
  /** `term : type`, and likewise `<:` and `<<:`. */
  | Node<"cast", { term: Term; type: Term }>
  /** `{| f := x; … |}`. */
  | Node<"record", { fields: readonly FieldValue[] }>
  /** `record.(field args)`, or `record.(@field args)` when `explicit`. */
  | Node<"projection", { record: Term; field: Name; explicit: boolean; args: readonly Argument[] }>
  /** `term%key`. */
  | Node<"delimited", { term: Term; key: Name }>
  /**
   * `key` is opaque, and equal to that of the declaration: "_ + _", "[ _ ; _ ; .. ; _ ]", "{ _ } + { _ }".
   * `args[i]` belongs to the declaration's `variables[i]`.
   */
  | Node<"notation", { key: string; args: readonly NotationArgument[] }>
  /** `.. term ..`, in the body of a recursive notation. */
  | Node<"ellipsis", { term: Term }>
  /** `` `(term) `` and `` `{term} ``. */
  | Node<"generalization", { implicitness: Implicitness; term: Term }>
  /** `[| a; b | fallback : type |]`. */
  | Node<"array", { items: readonly Term[]; fallback: Term; type?: Term }>;

export type TermOf<Kind extends Term["kind"]> = Extract<Term, { kind: Kind }>;

/** `name` is set by `(A := nat)`, and holds digits for `(1 := nat)`. */
export type Argument = Readonly<{ name?: Name; value: Term }>;

/** `value as x in I _ n`. */
export type MatchItem = Readonly<{ value: Term; as?: Name; in?: Pattern }>;

/** `| p, q | r, s => body` has two alternatives, of two patterns each. */
export type Branch = Readonly<{ span: Span; alternatives: readonly (readonly Pattern[])[]; body: Term }>;

/** `name binders := value`. */
export type FieldValue = Readonly<{ name: Name; binders: readonly Binder[]; value: Term }>;

export type RecursionOrder =
  | Node<"struct", { name: Name }>
  | Node<"measure", { measure: Term; argument?: Name; relation?: Term }>
  | Node<"wf", { relation: Term; name: Name }>;

export type RecursiveFunction = Readonly<{
  span: Span;
  name: Name;
  binders: readonly Binder[];
  order?: RecursionOrder;
  type?: Term;
  body: Term;
}>;

export type Binder =
  /** `x`, `(x y : A)`, `{x y}`, `[x : A]`. `(x : A | P)` arrives with the notation "{ _ : _ | _ }" as its type. */
  | Node<"names", { names: readonly Name[]; type?: Term; implicitness: Implicitness }>
  /** `(x : A := value)`. */
  | Node<"definition", { name: Name; type?: Term; value: Term }>
  /** `'(a, b)`. */
  | Node<"pattern", { pattern: Pattern }>
  /** `` `{name : C A} ``, whose name is "_" when none is written; `plain` is the `!` of `` `{!C A} ``. */
  | Node<"generalized", { name: Name; type: Term; implicitness: Implicitness; plain: boolean }>;

export type Pattern =
  | Node<"wildcard">
  /** `C p q`, or `@C p q` when `explicit`. Without arguments it is a variable, unless it names a constructor. */
  | Node<"constructor", { name: Name; explicit: boolean; args: readonly Pattern[] }>
  | Node<"numeral", { value: Numeral }>
  | Node<"string", { value: string }>
  | Node<"alias", { pattern: Pattern; name: Name }>
  | Node<"or", { alternatives: readonly Pattern[] }>
  | Node<"record", { fields: readonly Readonly<{ name: Name; pattern: Pattern }>[] }>
  | Node<"delimited", { pattern: Pattern; key: Name }>
  | Node<"cast", { pattern: Pattern; type: Term }>
  /** `extra` holds the further arguments of `(notation) p q`. */
  | Node<"notation", { key: string; args: readonly PatternArgument[]; extra: readonly Pattern[] }>;

export type PatternOf<Kind extends Pattern["kind"]> = Extract<Pattern, { kind: Kind }>;

export type NotationArgument =
  /** Also what a variable with no declared entry gets when the notation binds it, as `x` in `x <- m ;; k`. */
  | Readonly<{ kind: "term"; term: Term }>
  /** For `x ; .. ; y`: one term or more. */
  | Readonly<{ kind: "terms"; terms: readonly Term[] }>
  /** For an `ident`, `name`, `pattern` or `binder` variable. A lone name is a "names" binder. */
  | Readonly<{ kind: "binder"; binder: Binder }>
  /** For `x .. y` where they are binders: one binder or more, each with one name or more. */
  | Readonly<{ kind: "binders"; binders: readonly Binder[] }>;

export type PatternArgument =
  Readonly<{ kind: "pattern"; pattern: Pattern }> | Readonly<{ kind: "patterns"; patterns: readonly Pattern[] }>;
