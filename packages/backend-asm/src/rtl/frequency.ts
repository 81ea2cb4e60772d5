/** Guesses how often each block runs in one call: odds for each branch, and from those a trip count for each loop. */
import { at } from "./build.ts";
import { findLoops, firstLoops, type Loop } from "./loops.ts";
import { type Blocks, type Exit, entry, type Label } from "./syntax.ts";

export type Profile = Readonly<{
  frequency: ReadonlyMap<Label, number>;
  /** For each block, the chance of each of its targets. */
  chances: ReadonlyMap<Label, readonly number[]>;
}>;

const againstHint = 1 / 1024;
const leavingLoop = 1 / 8;
const beingEqual = 3 / 8;
const mostTrips = 16;
/** Keeps the frequencies finite in any nest of loops. */
const mostFrequent = 1e30;

function chanceOfFirst<R>({ expected, condition, targets }: Exit<R> & { kind: "branch" }, loop?: Loop): number {
  if (expected !== undefined) return expected ? 1 - againstHint : againstHint;
  const [first, second] = targets.map((target) => loop?.members.has(target));
  if (first !== second) return first ? 1 - leavingLoop : leavingLoop;
  if (condition.op === "eq" || condition.op === "overlap") return beingEqual;
  return condition.op === "ne" || condition.op === "disjoint" ? 1 - beingEqual : 1 / 2;
}

function chancesOf<R>(exit: Exit<R>, loop?: Loop): number[] {
  if (exit.kind !== "branch") return exit.targets.map(() => 1 / exit.targets.length);
  const first = chanceOfFirst(exit, loop);
  return [first, 1 - first];
}

export function estimateProfile<R>(blocks: Blocks<R>): Profile {
  const loops = findLoops(blocks);
  const innermost = firstLoops(loops);
  const chances = new Map(Array.from(blocks, ([label, { exit }]) => [label, chancesOf(exit, innermost.get(label))]));
  const trips = new Map<Label, number>();

  /** Sends one run from `start` through `labels`, and says how much of it comes back. */
  function spread(start: Label, labels: Iterable<Label>): Pick<Profile, "frequency"> & { returning: number } {
    const arriving = new Map([[start, 1]]);
    const frequency = new Map<Label, number>();
    for (const label of labels) {
      const runs = Math.min((arriving.get(label) ?? 0) * (trips.get(label) ?? 1), mostFrequent);
      frequency.set(label, runs);
      for (const [i, target] of at(blocks, label).exit.targets.entries())
        arriving.set(target, (arriving.get(target) ?? 0) + runs * at(chances, label)[i]);
    }
    return { frequency, returning: at(arriving, start) - 1 };
  }

  for (const { header, members } of loops)
    trips.set(header, 1 / Math.max(1 - spread(header, members).returning, 1 / mostTrips));
  return { frequency: spread(entry, blocks.keys()).frequency, chances };
}
