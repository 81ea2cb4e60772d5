/** Numbers and strings, between JavaScript's forms and those of the Elm runtime. */

export type WireNumber = Readonly<{ isNegative: boolean; limbs: readonly number[] }>;

/** Digits of 24 bits, the lowest first. Hexadecimal text is the one way out of a bigint that takes linear time. */
export function toLimbs(size: bigint): number[] {
  const digits = size === 0n ? "" : size.toString(16);
  return Array.from({ length: Math.ceil(digits.length / 6) }, (_, at) =>
    Number.parseInt(digits.substring(digits.length - 6 * at - 6, digits.length - 6 * at), 16),
  );
}

export function fromWireNumber({ isNegative, limbs }: WireNumber): bigint {
  const size = BigInt(`0x0${limbs.reduceRight((digits, limb) => digits + limb.toString(16).padStart(6, "0"), "")}`);
  return isNegative ? -size : size;
}

/** UTF-8, with each byte that belongs to no character as the code point 0xDC00 above it. */
export function fromBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const length = byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    try {
      text += byte < 0x80 ? String.fromCharCode(byte) : decoder.decode(bytes.subarray(at, at + length));
      at += length - 1;
    } catch {
      text += String.fromCharCode(0xdc00 + byte);
    }
  }
  return text;
}

export function toBytes(text: string): Uint8Array {
  const encoder = new TextEncoder();
  // Splitting puts the stray bytes at the odd positions.
  const parts = text.split(/([\udc80-\udcff])/u);
  return Uint8Array.from(
    parts.flatMap((part, at) => (at % 2 ? part.charCodeAt(0) - 0xdc00 : [...encoder.encode(part)])),
  );
}
