/** Many queries in one call. The kernels take them a chunk at a time, so that their cache misses overlap. */
import { checkArray, checkInteger } from "../checks.ts";
import type { IndexedBits } from "./indexed-bits.ts";

function checkBatch(queries: ArrayLike<number>, answers: Float64Array): void {
  checkInteger("the number of queries", queries.length, 0);
  checkArray("answers", answers, "Float64Array");
  if (answers.length !== queries.length)
    throw new RangeError(`There are ${queries.length} queries, but answers has length ${answers.length}`);
}

export function rankMany(bits: IndexedBits, bit: 0 | 1, positions: ArrayLike<number>, answers: Float64Array): void {
  checkBatch(positions, answers);
  const { length, storage } = bits;
  const { kernels } = storage;
  if (!kernels) {
    for (let at = 0; at < answers.length; at++) {
      const position = positions[at];
      checkInteger("position", position, 0, length);
      answers[at] = bit === 1 ? bits.rank1(position) : position - bits.rank1(position);
    }
    return;
  }
  const { chunk } = kernels;
  for (let start = 0; start < answers.length; start += chunk.length) {
    const size = Math.min(chunk.length, answers.length - start);
    for (let at = 0; at < size; at++) {
      const position = positions[start + at];
      checkInteger("position", position, 0, length);
      chunk[at] = position;
    }
    kernels.rank1Chunk(size);
    if (bit === 1) answers.set(chunk.subarray(0, size), start);
    else for (let at = 0; at < size; at++) answers[start + at] = positions[start + at] - chunk[at];
  }
}

export function selectMany(bits: IndexedBits, bit: 0 | 1, ks: ArrayLike<number>, answers: Float64Array): void {
  checkBatch(ks, answers);
  const { kernels } = bits.storage;
  const count = bit === 1 ? bits.ones : bits.length - bits.ones;
  if (!kernels || count === 0) {
    for (let at = 0; at < answers.length; at++) {
      const k = ks[at];
      checkInteger("k", k, 0);
      if (k >= count) answers[at] = -1;
      else answers[at] = bit === 1 ? bits.select1(k) : bits.select0(k);
    }
    return;
  }
  const { chunk } = kernels;
  const selectChunk = bit === 1 ? kernels.select1Chunk : kernels.select0Chunk;
  for (let start = 0; start < answers.length; start += chunk.length) {
    const size = Math.min(chunk.length, answers.length - start);
    for (let at = 0; at < size; at++) {
      const k = ks[start + at];
      checkInteger("k", k, 0);
      chunk[at] = k < count ? k : 0;
    }
    selectChunk(size);
    for (let at = 0; at < size; at++) answers[start + at] = ks[start + at] < count ? chunk[at] : -1;
  }
}
