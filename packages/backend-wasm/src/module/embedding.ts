/**
 * WebAssembly as the contents of a JavaScript string, arranged for gzip. Base64 spells the same bytes in three ways,
 * depending on where they fall, which makes it nearly half as large again. Here a byte has one spelling.
 *
 * - In full, a byte is a digit from 4 to 7 for its high two bits, then a character for its low six.
 * - The commonest bytes have a character each. Its first use is followed by the byte in full, so there is no table.
 * - The number of a local or a global goes at the end of the text, which is read backwards. Code that differs only in
 *   its variables then has the same spelling, which saves 7%.
 *
 * The text is printable ASCII without quotes or `<`, so it survives any minifier, charset or inline script.
 */
import { Op } from "../wasm/opcodes.ts";

/** The commonest in minified JavaScript first, since gzip codes the text and the glue around it with one table. */
const alphabet = "e,t()r=n.oaisl c{}>u;[]f:hdp0g1ym&?v2w+*b_$EkxA38R|IU!PNB-@SjTFzMqCW9DOQXKLVYZGHJ#%^~";

const inFull = (byte: number): string => String.fromCharCode(52 + (byte >> 6), 63 + (byte & 63));

export function embed(bytes: Uint8Array): string {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) counts[bytes[at]]++;
  const byFrequency = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const characters: (string | undefined)[] = [];
  for (const [rank, character] of [...alphabet].entries()) characters[byFrequency[rank]] = character;

  const spellings: (string | undefined)[] = new Array(256);
  // No spelling is longer than three characters. Those of variables fill the text from its end.
  const text = new Uint8Array(3 * bytes.length);
  let [front, back] = [0, text.length];
  let isVariable = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    let spelling = spellings[byte];
    if (spelling === undefined) {
      spelling = (characters[byte] ?? "") + inFull(byte);
      spellings[byte] = characters[byte] ?? spelling;
    }
    for (let unit = 0; unit < spelling.length; unit++) text[isVariable ? --back : front++] = spelling.charCodeAt(unit);
    isVariable = !isVariable && byte >= Op.localGet && byte <= Op.globalGet;
  }
  return new TextDecoder().decode(text.copyWithin(front, back).subarray(0, front + text.length - back));
}
