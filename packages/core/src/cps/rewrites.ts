/** The rules by which the shrink reducer and the inliner rewrite a program. They log each use of one. */
import type {
  Branch,
  Call,
  Continuation,
  Fn,
  Jump,
  Let,
  LetContinuation,
  LetFunctions,
  Name,
  Return,
  Term,
  Variable,
} from "./syntax.ts";

/** The nodes and names in an entry only identify: by the time the log is read, their contents have changed. */
export type Rewrite =
  /** Drops the binding of a variable that is not used. */
  | Readonly<{ rule: "deadVariable"; site: Let }>
  | Readonly<{ rule: "deadFunction"; site: LetFunctions; fn: Fn }>
  | Readonly<{ rule: "deadContinuation"; site: LetContinuation }>
  /** A call whose results are not used, or whose callee is □, becomes a jump that passes □. */
  | Readonly<{ rule: "deadCall"; site: Call; jump: Jump }>
  /** Replaces a variable by its value: a field of a known block, or an operation on constants. */
  | Readonly<{ rule: "foldOperation"; site: Let }>
  | Readonly<{ rule: "foldBranch"; site: Branch; arm: number }>
  /** Replaces `k` by `j`, given `k(xs) = jump j(xs)`. */
  | Readonly<{ rule: "forward"; site: LetContinuation }>
  /** Moves the body of a function or a continuation to its only use. */
  | Readonly<{ rule: "move"; site: Call | Jump }>
  /** Moves the binder of a continuation to its only use, which is a call. */
  | Readonly<{ rule: "adopt"; site: Call; binding: LetContinuation }>
  /** Replaces a call by a copy of its callee's body. */
  | Readonly<{ rule: "inline"; site: Call; copies: ReadonlyMap<Name | Term, Name | Term> }>
  /** `f(xs, ys)` becomes `let k(g) = g(ys) in f(xs)`. */
  | Readonly<{
      rule: "splitCall";
      site: Call;
      binding: LetContinuation;
      rest: Continuation;
      result: Variable;
      second: Call;
    }>
  /** `f(xs)` becomes `let g(ys) = f(xs, ys) in g`. */
  | Readonly<{
      rule: "partialCall";
      site: Call;
      binding: LetFunctions;
      partial: Fn;
      result: Return;
      params: readonly Variable[];
      jump: Jump;
    }>
  /** A memoised function that only allocates gives up its bindings to the top level, and is memoised no more. */
  | Readonly<{ rule: "floatConstant"; site: LetFunctions }>;
