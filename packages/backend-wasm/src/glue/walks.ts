/** Recursive data is converted in steps, without the native stack, and what is shared is converted once. */
import type { Codec, Place } from "./codec.ts";
import { placesTo, refuse } from "./faults.ts";
import { blockAt, isImmediate, words } from "./instance.ts";

type Step = () => unknown;
/** `nodes` counts the steps so far. Once it passes `limit`, the path is searched for a cycle, and `limit` doubles. */
type Walk = { steps: Step[]; nodes: number; limit: number; copies?: Map<Codec, Map<unknown, unknown>> };

/** Remembering every node is slow, so it starts only in a walk that is long enough to be repeating itself. */
const unremembered = 4096;
/** A `Map` holds no more than twice this. */
const mostRemembered = 1 << 23;

let walk: Walk | undefined;

/** Makes `next` the walk that is under way, and returns the one that was. */
export const switchWalk = (next?: Walk): Walk | undefined => {
  const previous = walk;
  walk = next;
  return previous;
};

/** Adds a step to the walk that is under way, or else makes a whole walk. */
const take = (step: Step | undefined): void => {
  if (walk) {
    walk.nodes++;
    walk.steps.push(step as Step);
  } else {
    walk = { steps: [], nodes: 0, limit: unremembered };
    try {
      for (; step; step = walk.steps.pop()) step();
    } finally {
      walk = undefined;
    }
  }
};

/** The copies that have been made at a type, if they are remembered by now. */
const copiesAt = <Copy>(codec: Codec): Map<unknown, Copy> | undefined => {
  if (!walk || walk.nodes < unremembered) return;
  if (!walk.copies) walk.copies = new Map();
  if (!((walk.copies.get(codec)?.size as number) < mostRemembered)) walk.copies.set(codec, new Map());
  return walk.copies.get(codec) as Map<unknown, Copy>;
};

const refuseCycle = (end: Place): void => {
  const seen = new Set();
  for (const { parent, key, contents } of placesTo(end))
    if (contents && seen.size === seen.add(contents).size) refuse("the value contains itself", parent, key);
};

/** `fill` writes the value at `place` into word `at`. A copy is remembered once it is complete. */
export const writeInSteps = (fill: Step, codec: Codec, at: number, place: Place): void =>
  take(() => {
    const current = walk as Walk;
    if (current.nodes > current.limit) {
      current.limit = 2 * current.nodes;
      refuseCycle(place);
    }
    const copies = copiesAt<number>(codec);
    const earlier = copies?.get(place.contents);
    if (earlier) words[at] = words[earlier];
    else {
      if (copies) take(() => copies.set(place.contents, at));
      fill();
    }
  });

/** `fill` completes `empty`, which is the copy of word `at` unless there is one already. */
export const readInSteps = (fill: Step, codec: Codec, at: number, empty: object): unknown => {
  const copies = isImmediate(at) ? undefined : copiesAt<object>(codec);
  const earlier = copies?.get(blockAt(at));
  if (earlier) return earlier;
  copies?.set(blockAt(at), empty);
  take(fill);
  return empty;
};
