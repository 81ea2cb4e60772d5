/**
 * Terms of the Calculus of Inductive Constructions, locally nameless: a bound variable is a de Bruijn index, and a
 * free one is a `Local` object. Terms are immutable, and are built only by the `mk` functions, which cache what lets
 * substitution skip a subterm. A term without locals is plain data.
 */
import type { GlobalName, NumberType } from "../lambda-box/syntax.ts";
import { propSort, type Sort, setSort } from "./sort.ts";

export type { GlobalName, NumberType };

type Node<Kind extends string, Fields> = Readonly<
  {
    kind: Kind;
    /** One more than the greatest index that is not bound inside the term; 0 if there is none. */
    looseRange: number;
    /** The lowest bit says whether there is a metavariable. Above it is the id of the newest local, or 0. */
    flags: number;
  } & Fields
>;

/** A free variable, compared by identity. It carries its own declaration, so terms need no context. */
export type Local = Node<"local", { id: number; name: string; type: Term; value: Term | undefined }>;
/** The elaborator's unknown number `id`, with the terms that stand for the variables of its context. */
export type Meta = Node<"meta", { id: number; instance: readonly Term[] }>;
/** `head` is never an application, and `args` is never empty. */
export type App = Node<"app", { head: Term; args: readonly Term[] }>;
/** An anonymous binder is named "_". */
type Binding = { name: string; type: Term; body: Term };
export type Lambda = Node<"lambda", Binding>;
export type Pi = Node<"pi", Binding>;
export type Let = Node<"let", Binding & { value: Term }>;
/**
 * The match itself binds nothing. `motive` is `fun indices x => T`, and `branches[i]` is `fun fields => body` for
 * constructor i: no parameters, and a `let` (or nothing) for a let-bound field.
 */
export type Match = Node<"match", { inductive: GlobalName; motive: Term; scrutinee: Term; branches: readonly Term[] }>;
/**
 * `type` is outside the group's scope. In `body`, the last function of the group is index 0.
 * `decreasing` is the position of the structural argument, from 0; a cofixpoint ignores it.
 */
export type Recursive = Readonly<{ name: string; type: Term; body: Term; decreasing: number }>;
/** Function number `index` of a mutual group. */
export type Fix = Node<"fix" | "cofix", { functions: readonly Recursive[]; index: number }>;
/** A primitive projection; `field` counts from 0, without parameters and let-bound fields. */
export type Projection = Node<"projection", { inductive: GlobalName; field: number; record: Term }>;
export type ArrayLiteral = Node<"array", { type: Term; elements: readonly Term[]; fallback: Term }>;

export type Literal =
  /** Short for the constructors that spell it. */
  | Node<"number", { type: NumberType; value: bigint }>
  /** Likewise, with one code unit from 0 to 255 for each byte. */
  | Node<"string", { bytes: string }>
  | Node<"int", { value: bigint }>
  | Node<"float", { value: number }>;

export type Term =
  | Node<"bound", { index: number }>
  | Local
  | Meta
  | Node<"sort", { sort: Sort }>
  | Node<"constant", { name: GlobalName }>
  | Node<"inductive", { name: GlobalName }>
  /** It takes the type's parameters, then its fields. `index` counts from 0. */
  | Node<"constructor", { inductive: GlobalName; index: number }>
  | App
  | Lambda
  | Pi
  | Let
  | Match
  | Fix
  | Projection
  | ArrayLiteral
  | Literal;

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

const metaFlag = 1;

export const hasLocal = (term: Term): boolean => term.flags > metaFlag;
/** Whether the term has a local whose id is `id` or more. It lets a search for inner variables skip most of a term. */
export const hasLocalSince = (term: Term, id: number): boolean => term.flags >= 2 * id;
/** Does not look into the types and values of locals. */
export const hasMeta = (term: Term): boolean => (term.flags & metaFlag) !== 0;

function rangeOf(terms: readonly Term[], atLeast: number): number {
  let range = atLeast;
  for (const term of terms) if (term.looseRange > range) range = term.looseRange;
  return range;
}

function joinFlags(left: number, right: number): number {
  const greater = Math.max(left, right);
  return greater + ((left | right) & ~greater & metaFlag);
}

function flagsOf(terms: readonly Term[], initial: number): number {
  let flags = initial;
  for (const term of terms) flags = joinFlags(flags, term.flags);
  return flags;
}

const newBound = (index: number): Term => ({ kind: "bound", looseRange: index + 1, flags: 0, index });
const commonBounds = Array.from({ length: 64 }, (_, index) => newBound(index));

export const mkBound = (index: number): Term => commonBounds[index] ?? newBound(index);

let localCount = 0;

/** A fresh variable. Later variables have greater ids. */
export function mkLocal(name: string, type: Term, value?: Term): Local {
  const id = ++localCount;
  return { kind: "local", looseRange: 0, flags: 2 * id, id, name, type, value };
}

export const oldestId = (locals: readonly Local[]): number =>
  locals.reduce((oldest, { id }) => Math.min(oldest, id), localCount + 1);

export function mkMeta(id: number, instance: readonly Term[] = []): Meta {
  return { kind: "meta", looseRange: rangeOf(instance, 0), flags: flagsOf(instance, metaFlag), id, instance };
}

export const mkSort = (sort: Sort): Term => ({ kind: "sort", looseRange: 0, flags: 0, sort });
export const propTerm: Term = mkSort(propSort);
export const setTerm: Term = mkSort(setSort);

export const mkConstant = (name: GlobalName): Term => ({ kind: "constant", looseRange: 0, flags: 0, name });
export const mkInductive = (name: GlobalName): Term => ({ kind: "inductive", looseRange: 0, flags: 0, name });

export function mkConstructor(inductive: GlobalName, index: number): Term {
  return { kind: "constructor", looseRange: 0, flags: 0, inductive, index };
}

export function mkApp(head: Term, args: readonly Term[]): Term {
  if (args.length === 0) return head;
  const looseRange = rangeOf(args, head.looseRange);
  const flags = flagsOf(args, head.flags);
  if (head.kind === "app") return { kind: "app", looseRange, flags, head: head.head, args: head.args.concat(args) };
  return { kind: "app", looseRange, flags, head, args };
}

export function mkBinder(kind: "lambda" | "pi", name: string, type: Term, body: Term): Term {
  const looseRange = Math.max(type.looseRange, body.looseRange - 1);
  return { kind, looseRange, flags: joinFlags(type.flags, body.flags), name, type, body } as Lambda | Pi;
}

export const mkLambda = (name: string, type: Term, body: Term): Term => mkBinder("lambda", name, type, body);
export const mkPi = (name: string, type: Term, body: Term): Term => mkBinder("pi", name, type, body);

export function mkLet(name: string, type: Term, value: Term, body: Term): Term {
  const looseRange = Math.max(type.looseRange, value.looseRange, body.looseRange - 1);
  const flags = joinFlags(type.flags, joinFlags(value.flags, body.flags));
  return { kind: "let", looseRange, flags, name, type, value, body };
}

export function mkMatch(inductive: GlobalName, motive: Term, scrutinee: Term, branches: readonly Term[]): Term {
  const looseRange = rangeOf(branches, Math.max(motive.looseRange, scrutinee.looseRange));
  const flags = flagsOf(branches, joinFlags(motive.flags, scrutinee.flags));
  return { kind: "match", looseRange, flags, inductive, motive, scrutinee, branches };
}

export function mkFix(functions: readonly Recursive[], index: number, kind: Fix["kind"] = "fix"): Fix {
  let looseRange = 0;
  let flags = 0;
  for (const { type, body } of functions) {
    looseRange = Math.max(looseRange, type.looseRange, body.looseRange - functions.length);
    flags = flagsOf([type, body], flags);
  }
  return { kind, looseRange, flags, functions, index };
}

export function mkProjection(inductive: GlobalName, field: number, record: Term): Term {
  return { kind: "projection", looseRange: record.looseRange, flags: record.flags, inductive, field, record };
}

/** `type` is that of the elements. */
export function mkArray(type: Term, elements: readonly Term[], fallback: Term): Term {
  const looseRange = rangeOf(elements, Math.max(type.looseRange, fallback.looseRange));
  return {
    kind: "array",
    looseRange,
    flags: flagsOf(elements, joinFlags(type.flags, fallback.flags)),
    type,
    elements,
    fallback,
  };
}

export function mkNumber(type: NumberType, value: bigint): TermOf<"number"> {
  return { kind: "number", looseRange: 0, flags: 0, type, value };
}

export const mkString = (bytes: string): TermOf<"string"> => ({ kind: "string", looseRange: 0, flags: 0, bytes });
export const mkInt = (value: bigint): TermOf<"int"> => ({ kind: "int", looseRange: 0, flags: 0, value });
export const mkFloat = (value: number): TermOf<"float"> => ({ kind: "float", looseRange: 0, flags: 0, value });

const noArgs: readonly Term[] = [];

export const headOf = (term: Term): Term => (term.kind === "app" ? term.head : term);
export const argsOf = (term: Term): readonly Term[] => (term.kind === "app" ? term.args : noArgs);
