/** Rust's words and punctuation. */
import { type Block, between, indent, inline } from "@bantam/core/typed";

export const keywords: readonly string[] =
  `abstract as async await become box break const continue crate do dyn else enum
  extern false final fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct
  super trait true try type typeof unsafe unsized use virtual where while yield Self`.split(/\s+/);

/** `head(item, item)`, on one line or with each item on its own. */
export function listed(open: string, items: readonly Block[], close: string): Block {
  const line = inline(items, ", ", Math.max(100 - open.length, 20));
  if (line !== undefined) return [open + line + close];
  return [open.trimEnd(), ...indent(items.flatMap((item) => between("", item, ","))), close.trimStart()];
}

/** The second block begins on the last line of the first. */
export const joined = (first: Block, separator: string, second: Block): Block => [
  ...first.slice(0, -1),
  ...between(first.at(-1) + separator, second),
];

export const braced = (head: string, body: Block): Block => [`${head} {`.trimStart(), ...indent(body), "}"];

export const angled = (items: readonly string[], prefix = ""): string =>
  items.length === 0 ? "" : `${prefix}<${items.join(", ")}>`;

/** Rust refuses carriage returns and changes of text direction in a comment. */
export const documented = (doc: string | undefined, block: Block): Block => [
  ...(doc?.trim() ? doc.trim().split("\n") : []).map((line) =>
    `/// ${line.replace(/[\r\u202a-\u202e\u2066-\u2069]/g, "").trim()}`.trimEnd(),
  ),
  ...block,
];

export function byteString(bytes: string): string {
  const hex = (byte: string): string => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `b"${bytes.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, hex)}"`;
}

export function floatLiteral(value: number): string {
  if (Number.isFinite(value)) return `${Object.is(value, -0) ? "-0" : value}_f64`;
  return Number.isNaN(value) ? "f64::NAN" : `f64::${value < 0 ? "NEG_" : ""}INFINITY`;
}

export const fitsWord = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

export function numberLiteral(value: bigint, isExact: boolean): string {
  if (!isExact) return fitsWord(value) ? `int::of(${value})` : `${value}_i128`;
  if (fitsWord(value)) return `Int::Small(${value})`;
  const limbs: string[] = [];
  for (let rest = value < 0n ? -value : value; rest > 0n; rest >>= 64n)
    limbs.push(`0x${BigInt.asUintN(64, rest).toString(16)}`);
  return `Int::Big(&int::Big(${value < 0n}, &[${limbs.join(", ")}]))`;
}
