/** What the primitives on buffers of bits mean. */
import type { BitsPrimitive } from "./primitives.ts";

type Meaning = (...operands: bigint[]) => bigint;

function field(buffer: bigint, start: bigint, width: bigint): bigint {
  const rest = (buffer < 0n ? -buffer : buffer) >> start;
  return rest >> width === 0n ? rest : BigInt.asUintN(Number(width), rest);
}

function slice(buffer: bigint, length: bigint, start: bigint, width: bigint): bigint {
  if (start >= length) return 0n;
  return field(buffer, start, start + width > length ? length - start : width);
}

export const bitsMeanings: Readonly<Record<BitsPrimitive, Meaning>> = {
  bitsField: slice,
  bitsCount: (buffer, length, start, width) =>
    BigInt(slice(buffer, length, start, width).toString(2).replaceAll("0", "").length),
  bitsAppend: (buffer, length, other, otherLength) =>
    field(buffer, 0n, length) | (field(other, 0n, otherLength) << length),
  bitsPrefetch: (_buffer, _position, result) => result,
};
