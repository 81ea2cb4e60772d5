/**
 * Closed code: CPS after closure conversion and hoisting, read back in direct style. Functions are top-level and have
 * no free variables, local continuations are join points, and every call passes exactly its callee's arity.
 * Within a function, a variable is bound once and used only in its scope.
 */
import type { Comparison, Primitive } from "../natives/primitives.ts";

/** Numbered from 0 within each function. */
export type Variable = number;
/** Numbered from 0 within each function. */
export type JoinLabel = number;
/** An index into `Program.functions`. */
export type FunctionId = number;

export type Atom =
  | Readonly<{ kind: "variable"; variable: Variable }>
  /** An integer of any size. A constructor without fields is a small one. */
  | Readonly<{ kind: "integer"; value: bigint }>
  /** An index into `Program.statics`. */
  | Readonly<{ kind: "static"; index: number }>
  /** □: both a closure of arity 1 that returns □, and a block with tag 0 whose every field is □. */
  | Readonly<{ kind: "erased" }>;

export type Allocation =
  /** Has at least one field. */
  | Readonly<{ kind: "block"; tag: number; fields: readonly Atom[] }>
  /** `code` takes the closure itself and then its arguments, whose number is the closure's arity. */
  | Readonly<{ kind: "closure"; code: FunctionId; captured: readonly Atom[] }>;

export type Operation =
  | Allocation
  | Readonly<{ kind: "field"; block: Atom; index: number }>
  | Readonly<{ kind: "captured"; closure: Atom; index: number }>
  | Readonly<{ kind: "primitive"; op: Primitive; args: readonly Atom[] }>
  /** Reads one of the program's mutable slots, each of which starts as the integer 0. */
  | Readonly<{ kind: "slot"; index: number }>;

export type Callee =
  | Readonly<{ kind: "direct"; code: FunctionId }>
  /** A closure whose arity is known to be the number of arguments. It returns one value. */
  | Readonly<{ kind: "closure"; closure: Atom }>
  /** The host's function, which may call back into the program. It returns one value. */
  | Readonly<{ kind: "foreign"; index: number }>;

export type Test =
  | Readonly<{ kind: "compare"; op: Comparison; left: Atom; right: Atom }>
  | Readonly<{ kind: "hasArity"; closure: Atom; arity: number }>;

export type Term =
  | Readonly<{ kind: "let"; variable: Variable; value: Operation; next: Term }>
  | Readonly<{ kind: "call"; results: readonly Variable[]; callee: Callee; args: readonly Atom[]; next: Term }>
  /** Uses no stack, whatever the callee. */
  | Readonly<{ kind: "tailCall"; callee: Callee; args: readonly Atom[] }>
  | Readonly<{ kind: "return"; values: readonly Atom[] }>
  /** Runs `next`, which may jump to `body`. Only if `isLoop` may `body` jump to itself. */
  | Readonly<{ kind: "join"; label: JoinLabel; params: readonly Variable[]; isLoop: boolean; body: Term; next: Term }>
  | Readonly<{ kind: "jump"; label: JoinLabel; args: readonly Atom[] }>
  | Readonly<{ kind: "if"; test: Test; ifTrue: Term; ifFalse: Term }>
  /** Exhaustive: `on` is the integer i and goes to `immediates[i]`, or a block with tag i and goes to `blocks[i]`. */
  | Readonly<{ kind: "switch"; on: Atom; immediates: readonly Term[]; blocks: readonly Term[] }>
  /** Overwrites a field of a block on the heap, however old: this fills a hole or updates a suspension. */
  | Readonly<{ kind: "setField"; block: Atom; index: number; value: Atom; next: Term }>
  | Readonly<{ kind: "setSlot"; index: number; value: Atom; next: Term }>
  /** Stops the program with an error: a lemma that it relied on is false. */
  | Readonly<{ kind: "absurd" }>;

export type Code = Readonly<{
  /** For listings and profilers; not unique. */
  name: string;
  params: readonly Variable[];
  resultCount: number;
  variableCount: number;
  body: Term;
}>;

export type Program = Readonly<{
  functions: readonly Code[];
  /** Immutable data laid out at compile time. They hold no variables, and refer only to earlier statics. */
  statics: readonly Allocation[];
  slotCount: number;
  /** The most fields that are ever read from a value that may be □. */
  erasedWidth: number;
  /** One for each entry of the λ□T program, in order. Each returns one value. */
  entries: readonly FunctionId[];
}>;
