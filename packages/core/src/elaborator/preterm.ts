/**
 * Preterms stand between the syntax and the kernel's terms: names are resolved, notations expanded, literals read and
 * implicit arguments present as holes, but nothing is typed yet. Every binder has its own `id`, so nothing is captured.
 */
import type { Span } from "../diagnostics/source.ts";
import type { Compact } from "../kernel/literals.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import type { Implicitness, SortName } from "../syntax/ast.ts";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

export type Variable = Readonly<{ id: number; name: string }>;

/** What a hole stands for, so that a message can name it when it stays empty. */
export type HoleOrigin =
  | Readonly<{ kind: "written" }>
  /** A proof that is left to Coq: `ltac:(…)`, or a use of a `lemma` that the built-in library does not state. */
  | Readonly<{ kind: "tactic"; lemma?: string }>
  | Readonly<{ kind: "argument"; name: string; callee: string }>
  | Readonly<{ kind: "binder-type" | "field" | "result"; name: string }>
  /** The type of the branches that the indices of a family rule out. */
  | Readonly<{ kind: "unreachable" }>
  | Readonly<{ kind: "type" | "cast" }>;

/** With a `value`, it is a `let`. */
export type Prebinder = Readonly<{
  span: Span;
  variable: Variable;
  implicitness: Implicitness;
  type?: Preterm;
  value?: Preterm;
}>;

/** `names` are bound to the whole value. */
export type Prepattern = Readonly<{ span: Span; names: readonly Variable[] }> &
  (
    | Readonly<{ kind: "any" }>
    /** `fields` leaves out the type's parameters, and has the let-bound fields either all or not at all. */
    | Readonly<{ kind: "constructor"; inductive: GlobalName; index: number; fields: readonly Prepattern[] }>
    | Readonly<{ kind: "literal"; literal: Compact }>
    | Readonly<{ kind: "or"; alternatives: readonly Prepattern[] }>
  );

/** `value as self in inductive _ indices`. */
export type Subject = Readonly<{
  value: Preterm;
  self?: Variable;
  in?: Readonly<{ inductive: GlobalName; indices: readonly Prepattern[] }>;
}>;

/** Every alternative has one pattern for each subject, and binds the same variables. */
export type Clause = Readonly<{ span: Span; alternatives: readonly (readonly Prepattern[])[]; body: Preterm }>;

/** `decreasing` is the variable that `{struct x}` names. */
export type Prefunction = Readonly<{
  span: Span;
  variable: Variable;
  binders: readonly Prebinder[];
  decreasing?: Variable;
  type?: Preterm;
  body: Preterm;
}>;

export type Preterm =
  | Node<"variable", { variable: Variable }>
  /** A global, a section variable or a literal. `explicit` records the `@` of `@f`. */
  | Node<"term", { term: Term; explicit?: boolean }>
  | Node<"sort", { sort: SortName }>
  | Node<"hole", { origin: HoleOrigin }>
  /** `head` is never an application. */
  | Node<"app", { head: Preterm; args: readonly Preterm[] }>
  | Node<"fun" | "forall" | "let", { binder: Prebinder; body: Preterm }>
  /** `if` has two branches without variables, and `let (a, b) := …` has one with them. */
  | Node<
      "destructure",
      {
        form: "if" | "let";
        subject: Subject;
        returnType?: Preterm;
        branches: readonly Readonly<{ variables: readonly Variable[]; body: Preterm }>[];
      }
    >
  | Node<"match", { subjects: readonly Subject[]; returnType?: Preterm; clauses: readonly Clause[] }>
  | Node<"fix", { corecursive: boolean; functions: readonly Prefunction[]; chosen: number }>
  | Node<"cast", { term: Preterm; type: Preterm }>
  | Node<"array", { items: readonly Preterm[]; fallback: Preterm; type?: Preterm }>
  /**
   * Only in the body of a recursive notation: `step` once for each `item` of a list parameter, with `rest` standing
   * for the steps that remain and at last for `base`. The first item is outermost, unless `reversed`.
   */
  | Node<"fold", { item: Variable; rest: Variable; step: Preterm; base: Preterm; reversed: boolean }>;

export type PretermOf<Kind extends Preterm["kind"]> = Preterm & Readonly<{ kind: Kind }>;

/** The same data with every `span` left out. */
export type Unlocated<T> = T extends Term
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Unlocated<Item>[]
    : T extends object
      ? { readonly [Key in keyof T as Exclude<Key, "span">]: Unlocated<T[Key]> }
      : T;

/** The body of a notation or an abbreviation, whose parameters are variables. It is plain data. */
export type Template = Unlocated<Preterm>;

export function applyPreterm(head: Preterm, args: readonly Preterm[], span: Span): Preterm {
  if (args.length === 0) return head;
  return head.kind === "app" ? { ...head, span, args: [...head.args, ...args] } : { kind: "app", span, head, args };
}

let variableCount = 0;

export const freshVariable = (name: string): Variable => ({ id: variableCount++, name });
