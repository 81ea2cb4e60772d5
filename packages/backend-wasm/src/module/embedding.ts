/**
 * WebAssembly as the contents of a JavaScript string, arranged for gzip. Base64 spells the same bytes in three ways,
 * depending on where they fall, which makes it nearly half as large again. Here a byte has one spelling.
 *
 * - In full, a byte is a digit from 0 to 7 for its high three bits, then a character for its low five.
 * - The commonest bytes have a character each. Its first use is followed by the byte in full, so there is no table.
 * - The number of a local goes at the end of the text, which is read backwards. Code that differs only in
 *   its locals then has the same spelling, which saves 7%.
 *
 * The text is printable ASCII without `"`, `'`, `/` or `<`, so it survives any minifier, charset or inline script.
 */
import { Op } from "../wasm/opcodes.ts";

/** The commonest in minified JavaScript first, since gzip codes the text and the glue around it with one table. */
const alphabet = ",te()=rno .aisl$>:{}g_fhmpu;c[]d*yb+?&wP`SEvURx|IzW@jAM-8BkT!NOF9CDJKZGQXYHLqV#%^~";

const inFull = (byte: number): string => String.fromCharCode(48 + (byte >> 5), 95 + (byte & 31));

export function embed(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) counts[bytes[at]]++;
  const byFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const characters: (string | undefined)[] = [];
  for (const [rank, character] of [...alphabet].entries()) characters[byFrequency[rank]] = character;

  const spellings: (string | undefined)[] = new Array(256);
  // No spelling is longer than three characters. Those of locals fill the text from its end.
  const text = new Uint8Array(3 * bytes.length);
  let [front, back] = [0, text.length];
  let isLocal = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    let spelling = spellings[byte];
    if (spelling === undefined) {
      spelling = (characters[byte] ?? "") + inFull(byte);
      spellings[byte] = characters[byte] ?? spelling;
    }
    for (let unit = 0; unit < spelling.length; unit++) text[isLocal ? --back : front++] = spelling.charCodeAt(unit);
    isLocal = !isLocal && byte >= Op.localGet && byte <= Op.localTee;
  }
  return new TextDecoder().decode(text.copyWithin(front, back).subarray(0, front + text.length - back));
}
