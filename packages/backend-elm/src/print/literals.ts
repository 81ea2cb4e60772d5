/** Numbers and strings as Elm reads them. */
import { fromBytes, toLimbs } from "../glue/scalars.ts";
import { atom, call, type Form, list } from "./forms.ts";

export function printNumber(value: bigint, usesInt: boolean): Form {
  const size = value < 0n ? -value : value;
  if (size < 2n ** 53n) return usesInt ? atom(`${value}`) : call("Number.literal", [atom(`${value}`)]);
  const limbs = toLimbs(size).map((limb) => atom(`${limb}`));
  return call("Number.fromLimbs", [atom(value < 0n ? "True" : "False"), list(limbs)]);
}

export function printFloat(value: number): Form {
  if (Number.isNaN(value)) return atom("(0 / 0)");
  if (!Number.isFinite(value)) return atom(value > 0 ? "(1 / 0)" : "(-1 / 0)");
  if (value < 0 || Object.is(value, -0)) return call("Basics.negate", [printFloat(-value)]);
  return atom(
    String(value)
      .replace(/^(\d+)(e|$)/, "$1.0$2")
      .replace("+", ""),
  );
}

const escapes: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t" };

/** `bytes` has one code unit for each byte. */
export function printString(bytes: string): Form {
  const text = fromBytes(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  const spell = (char: string): string =>
    escapes[char] ?? `\\u{${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}}`;
  // Elm 0.19.1 miscompiles the escape of U+FFFF, so that one stands as it is.
  return atom(`"${text.replace(/["\\]|(?![ \uffff])[\p{C}\p{Z}]/gu, spell)}"`);
}
