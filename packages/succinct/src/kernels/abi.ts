/** What the kernels and their host agree on. Each vector has an instance, and a memory, to itself. */

export const chunkSize = 256;

export const KernelAddress = {
  /** For each word of a block, 32 bytes: masks for the three others in its half, set if rank must count them. */
  masks: 0,
  /** At `8 * byte + k`, the place of the byte's k-th one. */
  selectInByte: 256,
  /** Where loads that only warm the cache leave their sum, lest they be dropped. */
  sink: 2304,
  /** The queries of a chunk, which their answers replace. */
  chunk: 2560,
  /** Between the two halves of select, the block of each query. */
  blocks: 3584,
  words: 4608,
} as const;

/** In bytes from the first word. */
export type Offsets = Readonly<{ counters: number; totals: number; zeroSamples: number; oneSamples: number }>;

/** All numbers are unsigned, and every query must have an answer. */
export type KernelExports = Readonly<{
  countBlocks(blocks: number): void;
  setSampleShift(bit: number, shift: number): void;
  rank1(position: number): number;
  select0(k: number): number;
  select1(k: number): number;
  rank1Chunk(size: number): void;
  select0Chunk(size: number): void;
  select1Chunk(size: number): void;
}>;
