/** What the kernels and their host agree on. Each vector has an instance, and a memory, to itself. */

export const chunkSize = 256;

export const KernelAddress = {
  /** Overlapping masks of 32 bytes, for the bits of half a block that lie between a position and the nearer end. */
  masks: 0,
  /** For each position in a block, where its mask starts, in 16 bits. */
  maskStarts: 1024,
  /** At `8 * byte + 7 - k`, the place of the byte's k-th one. */
  selectInByte: 2048,
  /** Where loads that only warm the cache leave their sum, lest they be dropped. */
  sink: 4096,
  /** The queries of a chunk, which their answers replace. */
  chunk: 4160,
  /** Between the two halves of select, the block of each query. */
  blocks: 5184,
  words: 6208,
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
