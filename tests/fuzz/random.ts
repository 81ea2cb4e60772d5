/** A seeded source of choices (Mulberry32). */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  function fraction() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const below = (count) => Math.floor(fraction() * count);
  return {
    below,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[below(items.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
    /** Picks among `[weight, item]` pairs. */
    weighted(pairs) {
      let rest = fraction() * pairs.reduce((total, [weight]) => total + weight, 0);
      for (const [weight, item] of pairs) {
        rest -= weight;
        if (rest < 0) return item;
      }
      return pairs[0][1];
    },
  };
}
