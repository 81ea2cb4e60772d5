/** A bitstring is a list of booleans in Elm, and packed words in JavaScript. On the wire, 0 is `true`. */

export type WireBits = Readonly<{ bits: Readonly<{ items: readonly number[] }> }>;
export type PackedBits = Readonly<{ words: Uint32Array; length: number }>;

export function packWords({ bits: { items } }: WireBits): PackedBits {
  const words = new Uint32Array(Math.ceil(items.length / 32));
  for (const [at, item] of items.entries()) words[at >>> 5] |= (item ^ 1) << at;
  return { words, length: items.length };
}

export function unpackWords({ words, length }: PackedBits): WireBits {
  return { bits: { items: Array.from({ length }, (_, at) => ((words[at >>> 5] >>> at) & 1) ^ 1) } };
}
