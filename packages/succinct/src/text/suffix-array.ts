/**
 * Suffix sorting in linear time, by induced sorting (Nong, Zhang and Chan's SA-IS). A suffix is rising if it is less than
 * the next, and a valley if it rises and the one before does not. The order of the valleys gives that of all the others.
 */

type Text = Uint8Array | Int32Array;

const vacant = -1;

class Sorter {
  readonly #text: Text;
  readonly #rises: Uint8Array;
  /** Where the suffixes that start with each symbol begin, and lastly where all end. */
  readonly #buckets: Int32Array;
  readonly #order: Int32Array;

  constructor(text: Text, alphabetSize: number) {
    this.#text = text;
    this.#order = new Int32Array(text.length);
    const rises = new Uint8Array(text.length);
    for (let at = text.length - 2; at >= 0; at--)
      rises[at] = text[at] === text[at + 1] ? rises[at + 1] : Number(text[at] < text[at + 1]);
    this.#rises = rises;
    const buckets = new Int32Array(alphabetSize + 1);
    for (let at = 0; at < text.length; at++) buckets[text[at] + 1]++;
    for (let symbol = 0; symbol < alphabetSize; symbol++) buckets[symbol + 1] += buckets[symbol];
    this.#buckets = buckets;
  }

  sort(): Int32Array {
    const valleys = this.#valleys();
    this.#induce(valleys);
    if (valleys.length > 1) this.#induce(this.#sortValleys(valleys));
    return this.#order;
  }

  #isValley(at: number): boolean {
    return at > 0 && this.#rises[at] > this.#rises[at - 1];
  }

  #valleys(): Int32Array {
    const valleys = new Int32Array(this.#text.length >>> 1);
    let count = 0;
    for (let at = 1; at < this.#text.length; at++) if (this.#isValley(at)) valleys[count++] = at;
    return valleys.subarray(0, count);
  }

  /** Sorts all suffixes if `valleys` are sorted, and otherwise as far as the next valley of each. */
  #induce(valleys: Int32Array): void {
    const [text, rises, order] = [this.#text, this.#rises, this.#order];
    order.fill(vacant);
    let ends = this.#buckets.slice(1);
    for (let at = valleys.length - 1; at >= 0; at--) order[--ends[text[valleys[at]]]] = valleys[at];

    const starts = this.#buckets.slice();
    // The empty suffix, which is the least and is not stored, puts the last one first in its bucket.
    order[starts[text[text.length - 1]]++] = text.length - 1;
    for (let at = 0; at < order.length; at++) {
      const before = order[at] - 1;
      if (before >= 0 && rises[before] === 0) order[starts[text[before]]++] = before;
    }

    ends = this.#buckets.slice(1);
    for (let at = order.length - 1; at >= 0; at--) {
      const before = order[at] - 1;
      if (before >= 0 && rises[before] === 1) order[--ends[text[before]]] = before;
    }
  }

  /** Whether the text is the same from each of two valleys to its next. */
  #startAlike(first: number, second: number): boolean {
    const text = this.#text;
    for (let a = first, b = second; a < text.length && b < text.length; a++, b++) {
      if (text[a] !== text[b] || this.#rises[a] !== this.#rises[b]) return false;
      if (a > first && this.#isValley(a)) return true;
    }
    return false;
  }

  /** Names each stretch between valleys by its rank, and sorts the suffixes of the names, a text of half the size at most. */
  #sortValleys(valleys: Int32Array): Int32Array {
    const order = this.#order;
    const count = valleys.length;
    for (let at = 0, kept = 0; kept < count; at++) if (this.#isValley(order[at])) order[kept++] = order[at];
    // No two valleys are neighbours, so the rest of `order` has a slot for each.
    const slotOf = (valley: number): number => count + (valley >>> 1);
    let names = 0;
    for (let at = 0; at < count; at++) {
      if (at === 0 || !this.#startAlike(order[at - 1], order[at])) names++;
      order[slotOf(order[at])] = names - 1;
    }
    if (names === count) return order.slice(0, count);
    const shorter = valleys.map((valley) => order[slotOf(valley)]);
    return suffixArray(shorter, names).map((index) => valleys[index]);
  }
}

/** The starts of the non-empty suffixes, in their order. Every symbol is less than `alphabetSize`. */
export const suffixArray = (text: Text, alphabetSize: number): Int32Array =>
  text.length === 0 ? new Int32Array(0) : new Sorter(text, alphabetSize).sort();
