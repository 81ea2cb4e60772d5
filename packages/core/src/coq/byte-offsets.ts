/** Coq counts bytes of UTF-8, and spans count code units. */

/** Gives the offset in `text` of each byte's character. Past the end, it gives the end. */
export function offsetsOfBytes(text: string): (byte: number) => number {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length === text.length) return (byte) => Math.min(byte, text.length);
  const offsets = new Uint32Array(bytes.length);
  let offset = 0;
  for (const [at, byte] of bytes.entries()) {
    offsets[at] = offset;
    if (byte >> 6 !== 2) offset += byte >= 0xf0 ? 2 : 1;
  }
  return (byte) => offsets[byte] ?? text.length;
}
