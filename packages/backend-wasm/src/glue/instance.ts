/** The WebAssembly instance, started on first use, and views of its memory. Words are counted from address 0. */
import { Address, type Exports, wordBytes } from "@bantam/clight";

/** The generated module defines this. */
declare function $$load(): WebAssembly.Module;

export let wasm: Exports;
export let words: BigInt64Array;
/** Word w is `halves[2 * w]`, then `halves[2 * w + 1]`. */
export let halves: Uint32Array;

export const exchange: number = Address.exchange / wordBytes;

function view(): void {
  words = new BigInt64Array(wasm.memory.buffer);
  halves = new Uint32Array(wasm.memory.buffer);
}

export function start(): void {
  const exports = new WebAssembly.Instance($$load()).exports as unknown as Exports;
  exports.initialise();
  wasm = exports;
  view();
}

/** Any call of `wasm` may grow the memory, which empties the views. */
export function refresh(): void {
  if (halves.length === 0) view();
}

/** Claims `count` words, and returns the first. Nothing moves. */
export function allocate(count: number): number {
  const bytes = count * wordBytes;
  const first = halves[Address.heapPointer / 4];
  if (first + bytes > halves[Address.heapEnd / 4]) {
    wasm.reserve(Math.min(bytes, 2 ** 32 - wordBytes));
    refresh();
  }
  halves[Address.heapPointer / 4] = first + bytes;
  return first >>> 3;
}

export function setWord(at: number, low: number, high: number): void {
  halves[2 * at] = low;
  halves[2 * at + 1] = high;
}

/** `size` counts the header. */
export const setHeader = (block: number, size: number, kind: number, tag: number): void =>
  setWord(block, size * wordBytes + kind, tag);
export const setPointer = (at: number, block: number): void => setWord(at, block * wordBytes, 0);
/** For a small natural number: a character, or a constructor without fields. */
export const setSmall = (at: number, value: number): void => setWord(at, 2 * value + 1, 0);

export const isImmediate = (at: number): boolean => (halves[2 * at] & 1) === 1;
export const smallAt = (at: number): number => halves[2 * at] >>> 1;
export const blockAt = (at: number): number => halves[2 * at] >>> 3;
export const tagOf = (block: number): number => halves[2 * block + 1];
export const sizeOf = (block: number): number => halves[2 * block] >>> 3;
