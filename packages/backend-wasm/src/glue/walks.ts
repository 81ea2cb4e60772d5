/** Recursive data is converted in steps, without the native stack, and what is shared is converted once. */
import { type Codec, type Key, type Place, placeIn, type Walk, type Written } from "./codec.ts";
import { pathTo } from "./faults.ts";
import { words } from "./instance.ts";

/** Remembering every node is slow, so it starts only in a walk that is long enough to be going round or repeating. */
const unremembered = 4096;
/** A `Map` holds no more than twice this. */
const mostRemembered = 2 ** 23;

function refuseCycle(end: Place): never {
  const path: Place[] = [];
  for (let place: Place | undefined = end; place; place = place.parent) path.push(place);
  const seen = new Set<unknown>();
  const { parent, key } = path.reverse().find(({ value }) => value && seen.size === seen.add(value).size) ?? end;
  throw new TypeError(`${pathTo(parent, key)}: the value contains itself`);
}

/** Whether the value at `place` needs no writing, since word `at` now points to an earlier copy. */
function reuse(walk: Walk, codec: Codec, place: Place, at: number): boolean {
  if (!walk.written || walk.written.size > mostRemembered) walk.written = new Map();
  const earlier = walk.written.get(place.value);
  if (earlier?.codec === codec) {
    words[at] = words[earlier.at ?? refuseCycle(place)];
    return true;
  }
  const written: Written = { codec, at: undefined };
  walk.written.set(place.value, written);
  walk.steps.push(() => {
    written.at = at;
  });
  return false;
}

export function writeInSteps(
  codec: Codec,
  write: (place: Place) => void,
  value: unknown,
  at: number,
  parent: Place,
  key: Key,
): void {
  const walk = parent.walk ?? { steps: [], size: 0, written: undefined };
  const place = placeIn(parent, key, value, walk);
  walk.steps.push(() => {
    if (++walk.size < unremembered || !reuse(walk, codec, place, at)) write(place);
  });
  if (!parent.walk) finish(walk.steps);
}

function finish(steps: (() => void)[]): void {
  for (let step = steps.pop(); step; step = steps.pop()) step();
}

/** Reading runs none of the user's code, so there is at most one such walk. */
let reading: { steps: (() => void)[]; size: number; read: Map<Codec, Map<number, object>> } | undefined;

/** `fill` completes `empty`, which is the copy of `block` unless there is one already. */
export function readInSteps(codec: Codec, block: number, empty: object, fill: () => void): object {
  if (!reading) {
    reading = { steps: [fill], size: 0, read: new Map() };
    try {
      finish(reading.steps);
    } finally {
      reading = undefined;
    }
    return empty;
  }
  if (++reading.size > unremembered && block > 0) {
    let copies = reading.read.get(codec);
    if (!copies || copies.size > mostRemembered) {
      copies = new Map();
      reading.read.set(codec, copies);
    }
    const earlier = copies.get(block);
    if (earlier) return earlier;
    copies.set(block, empty);
  }
  reading.steps.push(fill);
  return empty;
}
