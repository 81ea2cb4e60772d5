import { double, f32, f64, i32, i64, int, isize, u32, u64, usize, wrapTo } from "../../clight/build.ts";
import type { Target } from "../../clight/layout.ts";
import type { Expr, IntType } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";

const integer = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?)(l{0,2})(u?)$/;
const decimalFloat = /^((?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?|\d+e[-+]?\d+)([fl]?)$/;
const hexFloat = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([-+]?\d+)([fl]?)$/;

/** The first type that holds the value, among those that its base and suffix allow. */
function integerLiteral({ span }: Token, [, digits, before, longs, after]: readonly string[], target?: Target): Expr {
  if (before && after) reject(span, "This number has two `u` suffixes");
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const isUnsigned = Boolean(before || after);
  const ranks: readonly (readonly IntType[])[] = [
    [i32, u32],
    [isize, usize],
    [i64, u64],
  ];
  const fits = (type: IntType): boolean =>
    wrapTo(type.width === "pointer" && target?.pointerBytes !== 8 ? { ...type, width: 32 } : type, value) === value;
  const allowed = ({ signed }: IntType): boolean => (signed ? !isUnsigned : isUnsigned || digits.startsWith("0"));
  const type = ranks
    .slice(longs.length)
    .flat()
    .find((each) => allowed(each) && fits(each));
  return int(type ?? reject(span, "This number is too large for any integer type"), value);
}

export function numberLiteral(token: Token, target?: Target): Expr {
  const text = token.text.toLowerCase();
  const whole = integer.exec(text);
  if (whole) return integerLiteral(token, whole, target);
  const hex = hexFloat.exec(text);
  const parts = hex ?? decimalFloat.exec(text) ?? reject(token.span, `\`${token.text}\` is not a number`);
  const suffix = parts[parts.length - 1];
  if (suffix === "l") unsupported(token.span, "Numbers of type `long double`");
  const type = suffix === "f" ? f32 : f64;
  if (!hex) return double(Number(parts[1]), type);
  const [, units, fraction = "", exponent] = hex;
  // In two steps, since the power alone may be out of range.
  const scale = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(scale / 2);
  return double(Number(BigInt(`0x${units}${fraction}`)) * 2 ** half * 2 ** (scale - half) || 0, type);
}

const escapes: Readonly<Record<string, number>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
  '"': 34,
  "'": 39,
  "?": 63,
  "\\": 92,
};
const utf8 = new TextEncoder();

/** The bytes between the quotes of a string or a character. */
export function quotedBytes({ text, span }: Token): number[] {
  const pieces = text.slice(1, -1).matchAll(/\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(.))|[^\\]+/gs);
  return [...pieces].flatMap(([piece, octal, hex, letter]) => {
    if (!piece.startsWith("\\")) return [...utf8.encode(piece)];
    if (letter === "\n") return [];
    const byte = letter ? escapes[letter] : octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16);
    return byte <= 0xff ? [byte] : reject(span, `\`${piece}\` is not the escape of a byte`);
  });
}

export function characterLiteral(token: Token): Expr {
  const bytes = quotedBytes(token);
  if (bytes.length !== 1) reject(token.span, "A character constant must hold exactly one byte");
  return int(i32, BigInt.asIntN(8, BigInt(bytes[0])));
}
