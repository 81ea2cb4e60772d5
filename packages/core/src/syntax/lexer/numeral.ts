/** Numerals: `12`, `1_000`, `0x1F`, `1.5e-3` and `0x1.8p3`. */
import type { Numeral } from "../ast.ts";

const hexadecimal = /0[xX]([\da-fA-F][\da-fA-F_]*)(?:\.([\da-fA-F_]+))?(?:[pP]([+-]?\d[\d_]*))?/y;
const decimal = /(\d[\d_]*)(?:\.([\d_]+))?(?:[eE]([+-]?\d[\d_]*))?/y;

function matchNumeral(text: string, start: number): RegExpExecArray | null {
  hexadecimal.lastIndex = start;
  decimal.lastIndex = start;
  return hexadecimal.exec(text) ?? decimal.exec(text);
}

/** The end of the numeral that begins at `start`, which is `start` if none does. */
export const numeralEnd = (text: string, start: number): number => start + (matchNumeral(text, start)?.[0].length ?? 0);

export const isNumeral = (text: string): boolean => text !== "" && numeralEnd(text, 0) === text.length;

/** The value of a numeral token. */
export function numeralValue(text: string): Numeral {
  const [, whole, fraction, exponent] = Array.from(matchNumeral(text, 0) ?? [], (part) => part?.replaceAll("_", ""));
  const isHexadecimal = /^0[xX]/.test(text);
  const fractionDigits = fraction ?? "";
  return {
    text,
    negative: false,
    hexadecimal: isHexadecimal,
    integral: fraction === undefined && exponent === undefined,
    mantissa: BigInt((isHexadecimal ? "0x" : "") + whole + fractionDigits),
    exponent: Number(exponent ?? 0) - fractionDigits.length * (isHexadecimal ? 4 : 1),
  };
}

/** The nearest double. */
export function floatValue({ text, negative, hexadecimal, mantissa, exponent }: Numeral): number {
  if (!hexadecimal) return Number(text.replace(/[_ ]/g, ""));
  // Two steps, since the power alone may be out of range.
  const half = Math.trunc(exponent / 2);
  return (negative ? -1 : 1) * Number(mantissa) * 2 ** half * 2 ** (exponent - half);
}
