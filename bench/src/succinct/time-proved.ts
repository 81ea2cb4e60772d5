/** Usage: time-proved BITS QUERIES RUNS URL, where succinct/rank.g has been built at URL. Prints `ProvedFigures`. */
import { type Measure, measure, randomQueries, randomWords } from "./workload.ts";

export type ProvedFigures = Readonly<
  Record<"build" | "fromJavaScript" | "chained" | "inBatches" | "fromGallina", Measure>
>;

type PackedBits = Readonly<{ words: Uint32Array; length: number }>;
type Rank = Readonly<{
  build(bits: PackedBits): object;
  lookup(index: object, position: number): bigint;
  lookups(index: object, positions: Uint32Array): readonly bigint[];
  sum_of_ranks(index: object, positions: PackedBits): bigint;
}>;

const [length, count, runs] = process.argv.slice(2, 5).map(Number);
const { build, lookup, lookups, sum_of_ranks }: Rank = await import(process.argv[5]);
const words = randomWords(length);
const positions = randomQueries(count, length);

let index = {};
const built = measure(1, () => {
  index = build({ words, length });
  return Number(lookup(index, length));
});

function sumOfLookups(): number {
  let sum = 0n;
  for (let at = 0; at < positions.length; at++) sum += lookup(index, positions[at]);
  return Number(sum);
}

function sumOfChainedLookups(): number {
  let sum = 0;
  for (let at = 0, last = 0; at < positions.length; at++) {
    last = Number(lookup(index, positions[at] ^ (last & 1)));
    sum += last;
  }
  return sum;
}

const batchSize = 1000;

function sumOfBatches(): number {
  let sum = 0n;
  for (let start = 0; start < positions.length; start += batchSize)
    for (const rank of lookups(index, positions.subarray(start, start + batchSize))) sum += rank;
  return Number(sum);
}

const figures: ProvedFigures = {
  build: built,
  fromJavaScript: measure(runs, sumOfLookups),
  chained: measure(runs, sumOfChainedLookups),
  inBatches: measure(runs, sumOfBatches),
  fromGallina: measure(runs, () => Number(sum_of_ranks(index, { words: positions, length: 32 * count }))),
};
console.log(JSON.stringify(figures));
