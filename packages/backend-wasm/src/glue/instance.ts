/** The WebAssembly instance, started on first use, and views of its memory. Words are counted from address 0. */
import { Address, type Exports, wordBytes } from "@bantam/clight";

/** The generated module defines this. */
declare function $$load(): WebAssembly.Module;

export let wasm: Exports;
export let words: BigInt64Array;
/** Word w is `halves[2 * w]`, then `halves[2 * w + 1]`. */
export let halves: Uint32Array;

/** The first of the words through which arguments and results pass. */
export const exchange: number = Address.exchange >> 3;

const view = (): void => {
  if (!wasm) {
    const exports = new WebAssembly.Instance($$load()).exports as unknown as Exports;
    exports.initialise();
    wasm = exports;
  }
  words = new BigInt64Array(wasm.memory.buffer);
  halves = new Uint32Array(wasm.memory.buffer);
};

/** Starts the instance if need be. Any call of `wasm` may grow the memory, which empties the views. */
export const refresh = (): unknown => halves?.length || view();

/** Claims `count` words, and returns the first. Nothing moves. */
export const allocate = (count: number): number => {
  const first = halves[Address.heapPointer >> 2];
  if (first + count * wordBytes > halves[Address.heapEnd >> 2]) {
    wasm.reserve(Math.min(count * wordBytes, 2 ** 32 - 1));
    refresh();
  }
  halves[Address.heapPointer >> 2] += count * wordBytes;
  return first >>> 3;
};

export const setWord = (at: number, low: number, high: number): void => {
  halves[2 * at] = low;
  halves[2 * at + 1] = high;
};

/** Gives `block` its header, and points word `at` to it. `size` counts the header. Returns the first field's word. */
export const link = (at: number, block: number, size: number, kind: number, tag: number): number => {
  setWord(at, block * wordBytes, 0);
  setWord(block, size * wordBytes + kind, tag);
  return block + 1;
};

/** The same for a new block. */
export const newBlock = (at: number, size: number, kind: number, tag: number): number =>
  link(at, allocate(size), size, kind, tag);

/** For a small natural number: a character, or a constructor without fields. */
export const setSmall = (at: number, value: number): void => setWord(at, 2 * value + 1, 0);

export const isImmediate = (at: number): number => halves[2 * at] & 1;
export const smallAt = (at: number): number => halves[2 * at] >>> 1;
export const blockAt = (at: number): number => halves[2 * at] >>> 3;
/** Of the block that word `at` points to. */
export const tagAt = (at: number): number => halves[2 * blockAt(at) + 1];
/** A header holds a size where a pointer holds an address. */
export const sizeAt = (at: number): number => blockAt(blockAt(at));
