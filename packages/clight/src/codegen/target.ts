import type { Expr, Place, StructDefinition, Temp } from "../clight/syntax.ts";

/** All that the generator knows of a target. The width of addresses and the order of bytes never matter to it. */
export type Target = Readonly<{
  /** Whether a tail call frees its caller's frame. If not, it is charged to the depth budget like any other call. */
  tailCalls: boolean;
  /** Whether functions start out in a baseline tier, and get their optimised code only when they are next called. */
  tiered: boolean;
  /** Whether the address of a function is a position in the table, which the linker adds it to. */
  addressesAsCodes: boolean;
  /** At most `2 ** codeBits`. Each call that is not a tail call may need one. */
  mostFunctions: number;
  /** An even `int`, no less than the native frame of the function that evaluates it, which has so many variables. */
  frameBytes(variables: number): Expr;
  /** Parameters that every function takes first, the runtime's too, and passes on. `state` may use them. */
  context: readonly Temp[];
  state: RuntimeState;
}>;

/** Where the runtime keeps what generated code touches. `runtime/runtime.h` explains each. */
export type RuntimeState = Readonly<{
  structs: readonly StructDefinition[];
  /** These three are of type `char *`. */
  heapPointer: Place;
  heapLimit: Expr;
  youngStart: Expr;
  /** These two are of type `value *`. */
  exchange: Expr;
  slots: Expr;
}>;
