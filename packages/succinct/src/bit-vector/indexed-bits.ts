import type { Reader, Writer } from "../bytes/format.ts";
import { bitAt, popcount, selectInWord, wordOf, wordsFor } from "../words/fields.ts";
import {
  bitsBeforeBlock,
  blockBits,
  blocksFor,
  blockWords,
  longestVector,
  mostSamples,
  onesBeforeBlock,
  type Samples,
  sampleShift,
  samplesFor,
  totalShift,
} from "./layout.ts";
import { allocate, type BitVectorOptions, type Storage } from "./storage.ts";

/** Bits with their index. It checks no argument, so the structures that are built on it pay for no check twice. */
export class IndexedBits {
  readonly length: number;
  readonly ones: number;
  readonly storage: Storage;
  /** Of the zeros, then of the ones. */
  readonly #samples: readonly Samples[];

  private constructor(length: number, storage: Storage) {
    this.length = length;
    this.storage = storage;
    this.ones = onesBeforeBlock(storage, blocksFor(length));
    this.#samples = [length - this.ones, this.ones].map((count, bit) => {
      const shift = sampleShift(length, count);
      storage.kernels?.setSampleShift(bit, shift);
      const start = bit * mostSamples(length);
      return {
        count,
        spacing: 2 ** shift,
        blocks: storage.sampleRoom.subarray(start, start + samplesFor(count, shift)),
      };
    });
  }

  /** `fill` sets the ones in words that start as zeros. */
  static build(length: number, fill: (words: Uint32Array) => void, options: BitVectorOptions = {}): IndexedBits {
    const storage = allocate(length, options);
    fill(storage.words);
    const blocks = blocksFor(length);
    if (storage.kernels) storage.kernels.countBlocks(blocks);
    else countBlocks(storage, blocks);
    storage.counters.fill(storage.counters[blocks], blocks);
    const built = new IndexedBits(length, storage);
    for (const bit of [0, 1] as const) takeSamples(storage, blocks, bit, built.#samples[bit]);
    return built;
  }

  static read(reader: Reader, options: BitVectorOptions = {}): IndexedBits {
    const length = reader.integer("the number of bits", 0, longestVector);
    reader.expect(length / 8);
    const storage = allocate(length, options);
    reader.fill(storage.words.subarray(0, wordsFor(length)));
    reader.fill(storage.counters);
    reader.fill(storage.totals);
    const ones = onesBeforeBlock(storage, blocksFor(length));
    reader.require(Number.isInteger(ones) && ones >= 0 && ones <= length, `${ones} of ${length} bits are ones`);
    const loaded = new IndexedBits(length, storage);
    for (const { blocks } of loaded.#samples) reader.fill(blocks);
    return loaded;
  }

  write(writer: Writer): void {
    writer.integer(this.length);
    for (const array of this.#arrays()) writer.array(array);
  }

  get byteLength(): number {
    return this.#arrays().reduce((sum, array) => sum + array.byteLength, 0);
  }

  #arrays(): ArrayBufferView[] {
    const { words, counters, totals } = this.storage;
    return [words.subarray(0, wordsFor(this.length)), counters, totals, ...this.#samples.map(({ blocks }) => blocks)];
  }

  get(position: number): 0 | 1 {
    return bitAt(this.storage.words, position);
  }

  rank1(position: number): number {
    const { kernels } = this.storage;
    return kernels ? kernels.rank1(position) >>> 0 : rank1(this.storage, position);
  }

  select1(k: number): number {
    const { kernels } = this.storage;
    return kernels ? kernels.select1(k) >>> 0 : select(this.storage, 1, this.#samples[1], k);
  }

  select0(k: number): number {
    const { kernels } = this.storage;
    return kernels ? kernels.select0(k) >>> 0 : select(this.storage, 0, this.#samples[0], k);
  }
}

function countBlocks({ words, counters, totals }: Storage, blocks: number): void {
  let ones = 0;
  for (let block = 0, at = 0; block < blocks; ) {
    let inBlock = 0;
    for (const end = at + blockWords; at < end; at++) inBlock += popcount(words[at]);
    ones += inBlock;
    counters[++block] = ones;
    if (block % (1 << totalShift) === 0) totals[block >>> totalShift] = ones;
  }
}

function takeSamples(storage: Storage, blockCount: number, bit: 0 | 1, { count, spacing, blocks }: Samples): void {
  let taken = 0;
  for (let block = 0, next = 0; next < count; block++) {
    const throughBlock = Math.min(count, bitsBeforeBlock(storage, bit, block + 1));
    for (; next < throughBlock; next += spacing) blocks[taken++] = block;
  }
  blocks[taken] = blockCount - 1;
}

/** Masks the words of half a block, where a loop over just the right ones would end at a branch that cannot be predicted. */
function rank1(storage: Storage, position: number): number {
  const { words } = storage;
  const word = wordOf(position);
  const offset = word & 7;
  // -1 in the upper half of a block, where the count is taken from the next block's.
  const back = (word << 28) >> 31;
  let between = 0;
  for (let at = 0; at < 8; at++) between += popcount(words[word - offset + at] & (((at - offset) >> 31) ^ back));
  const beforeWord = onesBeforeBlock(storage, (word >>> 4) - back) + ((between ^ back) - back);
  return beforeWord + popcount(words[word] & ~(-1 << position));
}

function select(storage: Storage, bit: 0 | 1, { spacing, blocks }: Samples, k: number): number {
  const sample = Math.floor(k / spacing);
  let block = blocks[sample];
  for (let last = blocks[sample + 1]; block < last; ) {
    const middle = (block + last + 1) >>> 1;
    if (bitsBeforeBlock(storage, bit, middle) <= k) block = middle;
    else last = middle - 1;
  }
  const { words } = storage;
  const flip = bit - 1;
  let rest = k - bitsBeforeBlock(storage, bit, block);
  let offset = 0;
  for (; offset < blockWords - 1; offset++) {
    const inWord = popcount(words[block * blockWords + offset] ^ flip);
    if (rest < inWord) break;
    rest -= inWord;
  }
  return block * blockBits + 32 * offset + selectInWord(words[block * blockWords + offset] ^ flip, rest);
}
