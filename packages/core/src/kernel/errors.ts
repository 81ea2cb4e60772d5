/** Why the kernel refuses a declaration, as data. Terms here have no loose indices: their variables are locals. */
import type { Sort } from "./sort.ts";
import type { GlobalName, Local, Term } from "./term.ts";

/** Why a type was expected. Positions count from 0. */
export type Role =
  | Readonly<{ kind: "argument"; callee: Term; position: number }>
  | Readonly<{ kind: "branch"; constructor: GlobalName }>
  /** Of a definition, a let or a fixpoint. */
  | Readonly<{ kind: "body"; name: string }>
  | Readonly<{ kind: "element" }>;

export type TypingFault =
  | Readonly<{ kind: "mismatch"; term: Term; actual: Term; expected: Term; role: Role }>
  /** The types would agree, but for their universes. */
  | Readonly<{ kind: "universe-inconsistency"; term: Term; actual: Term; expected: Term; role: Role }>
  | Readonly<{ kind: "not-a-type"; term: Term; type: Term }>
  | Readonly<{ kind: "not-a-function"; term: Term; type: Term; argument: Term }>
  /** What is matched or projected is not of the type that the node names. */
  | Readonly<{ kind: "wrong-inductive"; term: Term; type: Term; inductive: GlobalName }>
  | Readonly<{ kind: "bad-motive"; motive: Term; type: Term; inductive: GlobalName }>
  /** A proof is matched to build something that is not a proof. */
  | Readonly<{ kind: "bad-elimination"; scrutinee: Term; inductive: GlobalName; motive: Term; sort: Sort }>
  | Readonly<{ kind: "unknown-global"; name: GlobalName }>
  | Readonly<{ kind: "already-declared"; name: GlobalName }>
  /** No source text should lead to this: a metavariable, a loose index, a wrong number of branches. */
  | Readonly<{ kind: "malformed"; reason: string }>;

/** `name` is the function whose body is at fault, and `callee` is the one that it calls. */
export type GuardFault =
  /** `smaller` has the variables that would have been accepted. */
  | Readonly<{
      kind: "not-smaller";
      name: string;
      callee: string;
      /** Of the callee's structural argument. */
      position: number;
      argument: Term;
      parameter: Local;
      smaller: readonly Local[];
    }>
  /** The function is used without its structural argument. */
  | Readonly<{ kind: "partial-recursive-call"; name: string; callee: string; parameter: Local }>
  | Readonly<{ kind: "no-structural-argument"; name: string }>
  | Readonly<{ kind: "recursion-on-non-inductive"; name: string; parameter: Local }>
  | Readonly<{ kind: "corecursion-on-non-coinductive"; name: string; type: Term }>
  /** A corecursive call is under no constructor. */
  | Readonly<{ kind: "unguarded-corecursion"; name: string; call: Term }>
  /** A recursive call stands in `term`, where none may: in a type, a scrutinee, a function's argument. */
  | Readonly<{ kind: "misplaced-recursive-call"; name: string; term: Term }>;

export type InductiveFault =
  | Readonly<{ kind: "not-an-arity"; inductive: GlobalName; type: Term }>
  /** `conclusion` is not the type applied to its own parameters. */
  | Readonly<{ kind: "bad-conclusion"; inductive: GlobalName; constructor: GlobalName; conclusion: Term }>
  /** `field` is the type of the offending field. */
  | Readonly<{ kind: "not-positive"; inductive: GlobalName; constructor: GlobalName; field: Term }>
  | Readonly<{ kind: "recursive-variant"; inductive: GlobalName; constructor: GlobalName }>
  /** A field's sort is above the type's. */
  | Readonly<{ kind: "field-too-large"; inductive: GlobalName; constructor: GlobalName; field: Term; sort: Sort }>;

/** Coq may well accept these. */
export type LimitFault =
  Readonly<{ kind: "too-much-computation" }> | Readonly<{ kind: "needs-skipped-proof"; proof: GlobalName }>;

export type Fault = TypingFault | GuardFault | InductiveFault | LimitFault;

const guardFaultKinds: Readonly<Record<GuardFault["kind"], true>> = {
  "not-smaller": true,
  "partial-recursive-call": true,
  "no-structural-argument": true,
  "recursion-on-non-inductive": true,
  "corecursion-on-non-coinductive": true,
  "unguarded-corecursion": true,
  "misplaced-recursive-call": true,
};

export const isGuardFault = (fault: Fault): fault is GuardFault => fault.kind in guardFaultKinds;

export class KernelError extends Error {
  override readonly name = "KernelError";
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.kind === "malformed" ? `malformed term: ${fault.reason}` : fault.kind);
    this.fault = fault;
  }
}

export function refuse(fault: Fault): never {
  throw new KernelError(fault);
}

export function malformed(reason: string): never {
  return refuse({ kind: "malformed", reason });
}
