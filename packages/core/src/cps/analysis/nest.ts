/** The nesting of a program's arms, functions and loops, with common ancestors in logarithmic time. */
import type { Place } from "../syntax.ts";

export class Nest {
  readonly place: Place;
  readonly #depth: number;
  readonly #parent: Nest;
  /** A skew-binary shortcut to an ancestor. */
  readonly #leap: Nest;
  /** The innermost nest that nothing may move into, such as a function or a loop. */
  readonly #fence: Nest;

  constructor(place: Place, parent: Nest | undefined, isFenced: boolean) {
    this.place = place;
    this.#parent = parent ?? this;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.#fence = parent && !isFenced ? parent.#fence : this;
    if (parent === undefined) this.#leap = this;
    else {
      const [near, far] = [parent.#leap, parent.#leap.#leap];
      this.#leap = parent.#depth - near.#depth === near.#depth - far.#depth ? far : parent;
    }
  }

  commonAncestor(other: Nest): Nest {
    const depth = Math.min(this.#depth, other.#depth);
    let [first, second] = [this.#ancestorAt(depth), other.#ancestorAt(depth)];
    while (first !== second) {
      [first, second] = first.#leap === second.#leap ? [first.#parent, second.#parent] : [first.#leap, second.#leap];
    }
    return first;
  }

  /** The innermost ancestor that code can move to from `outer`. */
  reachableFrom(outer: Nest): Nest {
    let nest: Nest = this;
    while (nest.#fence.#depth > outer.#depth) nest = nest.#fence.#parent;
    return nest;
  }

  #ancestorAt(depth: number): Nest {
    let nest: Nest = this;
    while (nest.#depth > depth) nest = nest.#leap.#depth >= depth ? nest.#leap : nest.#parent;
    return nest;
  }
}
