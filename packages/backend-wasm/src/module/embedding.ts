/**
 * Bytes as the contents of a JavaScript string. Base64 spells the same bytes in three ways, depending on where they
 * fall, which makes WebAssembly nearly half as large again after gzip. Here a byte has one spelling. The commonest take
 * one character each, and any other takes two: a digit from 5 to 8 for its high two bits, then its low six.
 * The text is printable ASCII without quotes, slashes or `<`, so it survives any minifier, charset or inline script.
 */

/** The commonest in minified JavaScript first, since gzip codes the text and the glue around it with one table. */
const alphabet = "et ,()rn=oiasl.cuf;{}:0pdy[]g>mvh_1w+*2b&?Ekx34AR|IU!PNB-@SjTFzMqCW9DOQXKLVYZGHJ#%^~";

/** `table` gives the byte that each single character stands for, by its code less 32. */
export type Embedding = Readonly<{ text: string; table: readonly number[] }>;

export function embed(bytes: Uint8Array): Embedding {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]++;
  const byFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const spellings = Array.from(counts.keys(), (byte) => String.fromCharCode(53 + (byte >> 6), 63 + (byte & 63)));
  const table = new Array<number>(95).fill(0);
  for (const [rank, character] of [...alphabet].entries()) {
    spellings[byFrequency[rank]] = character;
    table[character.charCodeAt(0) - 32] = byFrequency[rank];
  }
  let text = "";
  for (const byte of bytes) text += spellings[byte];
  return { text, table };
}
