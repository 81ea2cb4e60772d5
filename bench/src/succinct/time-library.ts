/** Usage: time-library BITS QUERIES RUNS. Prints `LibraryFigures`. */
import { BitVector } from "@bantam/succinct";
import { type Figures, type Measure, measure, randomQueries, randomWords } from "./workload.ts";

export type LibraryFigures = Figures<"rank" | "chainedRank" | "select" | "rankBatch" | "selectBatch" | "copy">;

const [length, count, runs] = process.argv.slice(2).map(Number);
const words = randomWords(length);
const vector = BitVector.fromWords(words);
const [positions, ks] = [randomQueries(count, length), randomQueries(count, vector.ones)];

function sumOfRanks(bits: BitVector, queries: Uint32Array): number {
  let sum = 0;
  for (let at = 0; at < queries.length; at++) sum += bits.rank1(queries[at]);
  return sum;
}

function sumOfChainedRanks(bits: BitVector, queries: Uint32Array): number {
  let sum = 0;
  for (let at = 0, last = 0; at < queries.length; at++) {
    last = bits.rank1(queries[at] ^ (last & 1));
    sum += last;
  }
  return sum;
}

function sumOfSelects(bits: BitVector, queries: Uint32Array): number {
  let sum = 0;
  for (let at = 0; at < queries.length; at++) sum += bits.select1(queries[at]);
  return sum;
}

function batch(ask: (answers: Float64Array) => Float64Array): Measure {
  const answers = new Float64Array(count);
  const { seconds } = measure(runs, () => ask(answers).length);
  return { seconds, sum: answers.reduce((sum, answer) => sum + answer) };
}

const figures: LibraryFigures = {
  rank: measure(runs, () => sumOfRanks(vector, positions)),
  chainedRank: measure(runs, () => sumOfChainedRanks(vector, positions)),
  select: measure(runs, () => sumOfSelects(vector, ks)),
  rankBatch: batch((answers) => vector.rank1Many(positions, answers)),
  selectBatch: batch((answers) => vector.select1Many(ks, answers)),
  build: measure(Math.min(runs, 2), () => BitVector.fromWords(words).ones),
  copy: measure(Math.min(runs, 2), () => words.slice().length),
  indexBytes: vector.byteLength - length / 8,
};
console.log(JSON.stringify(figures));
