/**
 * Bytes as the contents of a JavaScript string. Base64 spells the same bytes in three ways, depending on where they
 * fall, which makes WebAssembly nearly half as large again after gzip. Here a byte has one spelling: a character from
 * `?` to `~` for its low six bits, after a digit for its high two bits unless they are 0. The text is printable ASCII
 * without quotes, slashes or angle brackets, so it survives any minifier, charset or inline script.
 */
const spellings = Array.from(
  { length: 256 },
  (_, byte) => `${byte >> 6 || ""}${String.fromCharCode(63 + (byte & 63))}`,
);

export function toText(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += spellings[byte];
  return text;
}
