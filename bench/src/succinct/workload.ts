/** The input that every contender gets, and how each is timed. succinct/sdsl.cpp does the same. */

/** `sum` adds up the answers, so that contenders can be checked against one another. */
export type Measure = Readonly<{ seconds: number; sum: number }>;

export type Figures<Name extends string> = Readonly<Record<Name | "build", Measure> & { indexBytes: number }>;

function scramble(seed: number): number {
  const once = Math.imul(seed ^ (seed >>> 16), 0x7feb352d);
  const twice = Math.imul(once ^ (once >>> 15), 0x846ca68b);
  return (twice ^ (twice >>> 16)) >>> 0;
}

export const randomWords = (bits: number): Uint32Array => new Uint32Array(bits / 32).map((_, at) => scramble(at));

export const randomQueries = (count: number, bound: number): Uint32Array =>
  new Uint32Array(count).map((_, at) => scramble(~at) % bound);

/** The least processor time of some runs. */
export function measure(runs: number, work: () => number): Measure {
  const all = Array.from({ length: runs }, () => {
    const start = process.cpuUsage();
    const sum = work();
    const { user, system } = process.cpuUsage(start);
    return { seconds: (user + system) / 1e6, sum };
  });
  return all.reduce((best, next) => (next.seconds < best.seconds ? next : best));
}
