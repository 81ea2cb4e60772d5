/** What the primitives on buffers of bits mean. */
import type { BitsPrimitive } from "./primitives.ts";

type Meaning = (...operands: bigint[]) => bigint;

function field(buffer: bigint, start: bigint, width: bigint): bigint {
  const rest = (buffer < 0n ? -buffer : buffer) >> start;
  return rest >> width === 0n ? rest : BigInt.asUintN(Number(width), rest);
}

export const bitsMeanings: Readonly<Record<BitsPrimitive, Meaning>> = {
  bitsField: field,
  bitsCount: (buffer, start, width) => BigInt(field(buffer, start, width).toString(2).replaceAll("0", "").length),
  bitsAppend: (buffer, length, other, otherLength) =>
    field(buffer, 0n, length) | (field(other, 0n, otherLength) << length),
};
