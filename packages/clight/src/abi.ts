/**
 * What a host must know to use a compiled WebAssembly module, which imports nothing. `runtime/runtime.h` states the
 * same layout in C.
 *
 * A value is a little-endian 64-bit word. An odd word 2n + 1 is the integer n, which also stands for the constructor
 * without fields number n. An even word is the address of a block (unsigned; its high half is 0). A block is a header
 * word followed by its contents. The header's low half is `sizeInBytes | kind`, the size counting the header, and its
 * high half is the tag.
 */

export const wordBytes = 8;
export const smallestImmediate = -(2n ** 62n);
export const largestImmediate = 2n ** 62n - 1n;

export const kindMask = 7;
export const BlockKind = {
  /** The tag numbers the constructor, and the contents are its fields. */
  data: 1,
  /** The tag is `(arity ^ 1) << codeBits | code`, and the contents are the captured values. Tag 0 is □. */
  closure: 2,
  /** A saved activation. Hosts never meet one. */
  frame: 3,
  /**
   * An integer too large to be an immediate. The tag is 1 if it is negative and otherwise 0. The contents are its
   * magnitude, least significant word first, and the last word is not 0.
   */
  bigInteger: 4,
  /** Stands for a value of the host's. The tag is the index given to `reference`. */
  reference: 5,
} as const;

export const codeBits = 20;

/** Compiled code may allocate this many words after finding that no collection is due. */
export const slackWords = 128;

/** Addresses of the state that a host may touch. Each is an unsigned 32-bit number, except the last two. */
export const Address = {
  /**
   * The next free byte. To allocate, call `reserve(bytes)` if fewer than `bytes` lie between this and `heapEnd`, then
   * write the block here and advance. Allocation never moves or collects anything. Blocks may be filled in any order,
   * and one that nothing refers to may be left unfinished.
   */
  heapPointer: 16,
  heapEnd: 20,
  /** The address of □. */
  erased: 24,
  /** A `Failure`, set just before the module traps. The host clears it. */
  failure: 28,
  /** After `Status.foreign`: the number of the function to call. */
  foreignIndex: 32,
  /** After `Status.foreign`: a root that holds the rest of the computation. */
  continuation: 36,
  /** While this is not 0 nothing is collected or moved, so a half-built argument survives a getter that calls in. */
  pins: 40,
  /** Not 0 when `nextDeadReference` has something to report. */
  deadReferences: 44,
  /** A word that points to the block of roots. Root n is the word n places after its header. */
  rootTable: 48,
  /** Words that carry arguments and results. Write them last, just before `call`, `resume` or `retain`. */
  exchange: 64,
} as const;

export const Status = {
  /** The result is exchange word 0. */
  done: 0,
  /**
   * The program is suspended, and asks for foreign function `foreignIndex` to be called on the exchange words. Read
   * these and `continuation` first. Then pass the continuation to `resume`, or to `release` if the function threw.
   * Nothing of the module is left on the native stack, so the function may call in again to any depth.
   */
  foreign: 1,
} as const;

/**
 * Any export may trap (a `WebAssembly.RuntimeError`) with one of these at `Address.failure`. The module is usable
 * afterwards, as it is after a native stack overflow. After `outOfMemory`, call `collect` to make room.
 */
export const Failure = { outOfMemory: 1, absurd: 2 } as const;

/**
 * Only `call`, `resume` and `collect` move blocks: until the next of these, addresses stay valid and results can be
 * read in place. Any export may grow the memory, which detaches the views of its buffer.
 */
export type Exports = Readonly<{
  memory: Readonly<{ buffer: ArrayBuffer }>;
  /** To be called once, before anything else. */
  initialise(): void;
  /** Runs an entry on the first `count` exchange words, one for each parameter, and returns a `Status`. */
  call(entry: number, count: number): number;
  /** Continues with exchange word 0 as the foreign function's result, releases the root, and returns a `Status`. */
  resume(continuation: number): number;
  /** Moves `heapEnd` so that `bytes` are free. `heapPointer` stays as it is. */
  reserve(bytes: number): void;
  /** Collects the whole heap. The exchange words are not kept alive. */
  collect(): void;
  /** Keeps exchange word 0 alive, and returns the number of its root. It may allocate. */
  retain(): number;
  release(root: number): void;
  /** Allocates a reference block, and returns its address (apply `>>> 0`). */
  reference(index: number): number;
  /** The index of a reference block that has died, given that `deadReferences` is not 0. Each is reported once. */
  nextDeadReference(): number;
}>;

export type RuntimeOptions = Readonly<{
  /** Fixes the nursery's size, in words. By default it starts small and grows while that pays. */
  nurseryWords?: number;
  /** Bytes of native stack to use before frames are moved to the heap. */
  depthBudget?: number;
  /** Bytes of memory that the module may use. Half of it is kept for the collector to copy into. */
  maxMemory?: number;
}>;
