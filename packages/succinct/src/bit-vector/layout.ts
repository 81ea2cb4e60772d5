/**
 * The index of a bit vector, which the JavaScript queries and the WebAssembly kernels read alike.
 *
 * - `counters` has, for each block of 512 bits (a cache line), the ones before it modulo 2^16: 3.13% more space.
 * - `totals` has, for each 128 blocks, the exact number, from which a counter's upper digits follow: 0.05%.
 * - `samples` has, for zeros and for ones, the block of every 2^shift-th. The shift suits their density: 1.67% at most.
 *
 * Rank counts from the nearer end of a block, so it reads at most 256 bits. Counters wrap instead of starting again,
 * so select can compare a run of them with its argument at once, wherever the run lies.
 */

export const blockBits = 512;
export const blockWords = 16;
/** A total stands for 2^this blocks. */
export const totalShift = 7;
/** The counters that a kernel compares at once. So many more follow the last, which spares it a test. */
export const windowBlocks = 16;
const bitsPerSample = 3840;

export const longestVector = 2 ** 36;

/** There is always a block for position `length`. */
export const blocksFor = (length: number): number => Math.floor(length / blockBits) + 1;
export const countersFor = (length: number): number => blocksFor(length) + windowBlocks;
export const totalsFor = (length: number): number => (blocksFor(length) >>> totalShift) + 1;

/** The last sample is the last block, so that each has a next. */
export const samplesFor = (count: number, shift: number): number => Math.ceil(count / 2 ** shift) + 1;
export const mostSamples = (length: number): number => Math.floor(length / bitsPerSample) + 2;

export function sampleShift(length: number, count: number): number {
  let shift = 0;
  while (samplesFor(count, shift) > mostSamples(length)) shift++;
  return shift;
}

export type Tables = Readonly<{
  words: Uint32Array;
  counters: Uint16Array;
  totals: Uint32Array | Float64Array;
}>;

/** What select needs for the zeros, or for the ones. */
export type Samples = Readonly<{ count: number; spacing: number; blocks: Uint32Array }>;

export function onesBeforeBlock({ counters, totals }: Tables, block: number): number {
  const total = totals[block >>> totalShift];
  return total + ((counters[block] - total) & 0xffff);
}

export function bitsBeforeBlock(tables: Tables, bit: 0 | 1, block: number): number {
  const ones = onesBeforeBlock(tables, block);
  return bit === 1 ? ones : block * blockBits - ones;
}
