/**
 * CPS, the optimiser's language. Continuations are not values: one is named only within its own function, which is
 * what lets the back ends emit direct style. Invariants, verified by `checkCps`:
 *
 * - A name is its binder's object. It is bound once in the whole program and used only in scope, so moving code never
 *   captures anything.
 * - Between passes, every `uses` is the exact number of occurrences.
 * - A function without parameters, or with several results, is only ever called, and with all its arguments. Only a
 *   top-level function has several results.
 *
 * Passes rewrite the tree in place. Every subterm is the `body` of some `Place`, so one assignment replaces it.
 */
import type { Data } from "../lambda-box/value.ts";
import type { Comparison, Primitive } from "../natives/primitives.ts";

export type Place = { body: Term };

export type Variable = {
  readonly kind: "variable";
  /** Only a hint. */
  readonly name: string;
  uses: number;
  /** A parameter has none. */
  definition: Let | undefined;
  /** What the shrink reducer puts in its stead, once its binder has gone. */
  replacement: Atom | undefined;
};

export type Constant = Readonly<{ kind: "constant"; value: Data }>;

export type Fn = {
  readonly kind: "function";
  readonly name: string;
  /** The host calls an "entry". A "memoised" function is a top-level constant: its body runs at most once. */
  role: "plain" | "entry" | "memoised";
  /** Set on at least one function of every recursive cycle. Such a function is not inlined. */
  isLoopBreaker: boolean;
  params: Variable[];
  result: Return;
  body: Term;
  uses: number;
};

/** A function's own continuation. */
export type Return = { readonly kind: "return"; arity: number; uses: number };

/** A local continuation. Only if `isLoop` is it in scope in its own body. */
export type Continuation = {
  readonly kind: "continuation";
  isLoop: boolean;
  params: Variable[];
  body: Term;
  uses: number;
};

export type Atom = Variable | Fn | Constant;
export type Target = Continuation | Return;
export type Name = Variable | Fn | Target;

/** What can be called but is not a value: a function of the host's, or the forcing of a suspension. */
export type Builtin = Readonly<{ kind: "foreign"; index: number }> | Readonly<{ kind: "force" }>;

export type Operator =
  | Readonly<{ kind: "block"; tag: number }>
  /** A block with a field that a `store` fills later, so nothing may be assumed about its contents. */
  | Readonly<{ kind: "unfinished"; tag: number }>
  /** Field `index` of a block that has `size` of them. */
  | Readonly<{ kind: "field"; index: number; tag: number; size: number }>
  | Readonly<{ kind: "primitive"; op: Primitive }>
  /** Suspends a function, which the first `force` applies to the suspension itself. */
  | Readonly<{ kind: "delay" }>;

export type Test =
  /** Goes to the first arm if the comparison holds, and otherwise to the second. */
  | Readonly<{ kind: "compare"; op: Comparison }>
  /** The integer i goes to arm i, and a block with tag i to arm `immediates + i`. That block has `sizes[i]` fields. */
  | Readonly<{ kind: "switch"; immediates: number; sizes: readonly number[] }>;

export type Let = { readonly kind: "let"; readonly variable: Variable; operator: Operator; args: Atom[]; body: Term };
/** The functions are in scope in one another. */
export type LetFunctions = { readonly kind: "letFunctions"; functions: Fn[]; body: Term };
export type LetContinuation = { readonly kind: "letContinuation"; readonly continuation: Continuation; body: Term };
/** Curried: too few arguments give a function, and too many are passed on to the result. Pure, so it may be dropped. */
export type Call = { readonly kind: "call"; callee: Atom | Builtin; args: Atom[]; to: Target };
export type Jump = { readonly kind: "jump"; args: Atom[]; to: Target };
export type Branch = { readonly kind: "branch"; test: Test; args: Atom[]; readonly arms: Place[] };
/** Puts `args[1]` into field `index` of the unfinished block `args[0]`, which holds 0 until then. */
export type Store = { readonly kind: "store"; readonly index: number; args: Atom[]; body: Term };
export type Absurd = { readonly kind: "absurd" };

export type Term = Let | LetFunctions | LetContinuation | Call | Jump | Branch | Store | Absurd;

/** The top level binds only functions and blocks, and then passes its entries to `result`. */
export type Program = { readonly result: Return; body: Term };
