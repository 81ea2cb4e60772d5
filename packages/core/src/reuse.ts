/**
 * What one build of a file leaves for the next. Each stage keeps a memory of its own here, and uses it only where the
 * result is sure to be the same as without it.
 */
export class Reuse {
  readonly #memories = new Map<unknown, unknown>();

  of<Memory>(Kind: new () => Memory): Memory {
    if (!this.#memories.has(Kind)) this.#memories.set(Kind, new Kind());
    return this.#memories.get(Kind) as Memory;
  }
}

/** Shared subterms can make a small term stand for a huge tree, so a comparison gives up after this many objects. */
const mostCompared = 200_000;

/** Whether two trees of arrays and plain objects are known to be equal. */
export function isSameData(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  for (let compared = 0; pending.length > 0; ) {
    const right = pending.pop() as Record<string, unknown> | null;
    const left = pending.pop() as Record<string, unknown> | null;
    if (Object.is(left, right)) continue;
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
    if (
      ++compared > mostCompared ||
      left.constructor !== right.constructor ||
      Symbol.iterator in left !== isIndexed(left)
    )
      return false;
    const keys = Object.keys(left);
    if (keys.length !== Object.keys(right).length) return false;
    for (const key of keys) {
      if (!(key in right)) return false;
      if (!Object.is(left[key], right[key])) pending.push(left[key], right[key]);
    }
  }
  return true;
}

/** The contents of any other collection, such as a `Map`, are not among its keys. */
const isIndexed = (value: object): boolean => Array.isArray(value) || ArrayBuffer.isView(value);
