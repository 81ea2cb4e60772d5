/** Repeatable random input. */

/** Numbers from 0 up to 1. */
export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
}

/** Each makes the function that gives bit after bit. */
export const shapes = {
  empty: () => () => 0,
  full: () => () => 1,
  even: (random) => () => Number(random() < 0.5),
  sparse: (random) => () => Number(random() < 0.0005),
  dense: (random) => () => Number(random() > 0.0005),
  clustered: (random) => {
    let density = 0;
    return () => {
      if (random() < 0.00005) density = [0, 0, 0.01, 0.5, 1][Math.floor(random() * 5)];
      return Number(random() < density);
    };
  },
};

export const bitsOf = (shape, length, seed = length) => new Uint8Array(length).map(shapes[shape](randomFrom(seed)));

export const range = (count) => Array.from({ length: count }, (_, at) => at);

/** The first index at which two long sequences differ, or -1. */
export function firstDifference(actual, expected) {
  for (let at = 0; at < Math.max(actual.length, expected.length); at++) if (actual[at] !== expected[at]) return at;
  return -1;
}
