/** Bits in a `Uint32Array`, the lowest first. Positions may pass 2^32, so they are divided and never shifted. */

export const widestField = 53;

export const wordsFor = (bits: number): number => Math.ceil(bits / 32);
export const wordOf = (position: number): number => Math.floor(position / 32);
export const bitAt = (words: Uint32Array, position: number): 0 | 1 =>
  ((words[wordOf(position)] >>> position) & 1) as 0 | 1;

export function setBit(words: Uint32Array, position: number): void {
  words[wordOf(position)] |= 1 << position;
}

export const isLittleEndian = (): boolean => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** The number of binary digits; 0 for 0. */
export const bitLength = (n: number): number =>
  n < 2 ** 32 ? 32 - Math.clz32(n) : 64 - Math.clz32(Math.floor(n / 2 ** 32));

export function popcount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const lowestOne = (word: number): number => 31 - Math.clz32(word & -word);

/** The place of the one that has `k` others below it. */
export function selectInWord(word: number, k: number): number {
  let place = 0;
  for (let width = 16, rest = k; width > 0; width >>= 1) {
    const below = popcount((word >>> place) & ((1 << width) - 1));
    const isAbove = (below - rest - 1) >> 31;
    place += width & isAbove;
    rest -= below & isAbove;
  }
  return place;
}

/** The number that `width` bits spell. */
export function readField(words: Uint32Array, start: number, width: number): number {
  if (width > 32) return readField(words, start, 32) + readField(words, start + 32, width - 32) * 2 ** 32;
  if (width === 0) return 0;
  const at = wordOf(start);
  const offset = start & 31;
  const spill = offset + width > 32 ? words[at + 1] << (32 - offset) : 0;
  return (((words[at] >>> offset) | spill) & (-1 >>> (32 - width))) >>> 0;
}

/** Puts the lowest `width` bits of `value` in a field that is still zero. */
export function writeField(words: Uint32Array, start: number, width: number, value: number): void {
  if (width > 32) {
    writeField(words, start, 32, value);
    writeField(words, start + 32, width - 32, Math.floor(value / 2 ** 32));
  } else if (width > 0) {
    const at = wordOf(start);
    const offset = start & 31;
    const bits = value & (-1 >>> (32 - width));
    words[at] |= bits << offset;
    if (offset + width > 32) words[at + 1] |= bits >>> (32 - offset);
  }
}

/** The ones at positions from `start` up to `end`. */
export function countOnes(words: Uint32Array, start: number, end: number): number {
  if (start >= end) return 0;
  const last = wordOf(end - 1);
  let at = wordOf(start);
  let word = words[at] & (-1 << start);
  let count = 0;
  for (; at < last; word = words[++at]) count += popcount(word);
  return count + popcount(word & (-1 >>> -end));
}

/** Copies the first `length` bits into words that are still zero. */
export function copyBits(source: Uint32Array, length: number, target: Uint32Array): void {
  target.set(source.subarray(0, wordsFor(length)));
  if (length % 32 !== 0) target[wordOf(length)] &= ~(-1 << length);
}
