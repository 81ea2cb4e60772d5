/** The meaning of compact literals: each is short for constructors of a library type, in Coq's order. */
import { numberTypes } from "../lambda-box/layout.ts";
import { floatName, intName } from "../natives/machine-numbers.ts";
import { arrayName } from "../natives/primitives.ts";
import {
  argsOf,
  type GlobalName,
  headOf,
  type Literal,
  mkApp,
  mkConstant,
  mkConstructor,
  mkInductive,
  mkNumber,
  mkString,
  type NumberType,
  type Term,
  type TermOf,
} from "./term.ts";

export const boolName = "Coq.Init.Datatypes.bool";
export const stringName = "Coq.Strings.String.string";
export { arrayName, floatName, intName };

const numberTypeNames = Object.fromEntries([...numberTypes].map(([name, type]) => [type, name]));

/** A literal that stands for constructors. */
export type Compact = TermOf<"number" | "string">;

export const isCompact = (term: Term): term is Compact => term.kind === "number" || term.kind === "string";

export const compactType = (literal: { kind: "string" } | { kind: "number"; type: NumberType }): GlobalName =>
  literal.kind === "string" ? stringName : numberTypeNames[literal.type];

export function typeOfLiteral(literal: Literal): Term {
  if (isCompact(literal)) return mkInductive(compactType(literal));
  return mkConstant(literal.kind === "int" ? intName : floatName);
}

export function isWellFormedLiteral(literal: Literal): boolean {
  if (literal.kind === "float") return true;
  if (literal.kind === "int") return literal.value === BigInt.asUintN(63, literal.value);
  if (literal.kind === "string") return !/[\u0100-\uffff]/.test(literal.bytes);
  const { type, value } = literal;
  return type === "Z" || (value >= (type === "positive" ? 1n : 0n) && (type !== "ascii" || value < 256n));
}

export const mkBool = (value: boolean): Term => mkConstructor(boolName, value ? 0 : 1);

export type Spelling = Readonly<{ index: number; fields: readonly Term[] }>;

/** The outermost constructor of a literal. */
export function spell(literal: Compact): Spelling {
  if (literal.kind === "string") {
    const { bytes } = literal;
    if (bytes === "") return { index: 0, fields: [] };
    return { index: 1, fields: [mkNumber("ascii", BigInt(bytes.charCodeAt(0))), mkString(bytes.slice(1))] };
  }
  const { type, value } = literal;
  if (type === "ascii")
    return { index: 0, fields: Array.from({ length: 8 }, (_, bit) => mkBool(((Number(value) >> bit) & 1) === 1)) };
  if (value === 0n) return { index: 0, fields: [] };
  if (type === "nat") return { index: 1, fields: [mkNumber("nat", value - 1n)] };
  if (type !== "positive")
    return { index: value > 0n ? 1 : 2, fields: [mkNumber("positive", value > 0n ? value : -value)] };
  if (value === 1n) return { index: 2, fields: [] };
  return { index: (value & 1n) === 1n ? 0 : 1, fields: [mkNumber("positive", value >> 1n)] };
}

/** One step: `3` becomes `S 2`. Any other term is left as it is. */
export function unfoldLiteral(term: Term): Term {
  if (!isCompact(term)) return term;
  const { index, fields } = spell(term);
  return mkApp(mkConstructor(compactType(term), index), fields);
}

function joinBits(bits: readonly Term[]): Compact | undefined {
  let value = 0;
  for (const [position, bit] of bits.entries()) {
    if (bit.kind !== "constructor") return undefined;
    if (bit.index === 0) value |= 1 << position;
  }
  return bits.length === 8 ? mkNumber("ascii", BigInt(value)) : undefined;
}

/** The inverse of `spell`, if the fields are all there and are literals. */
export function join(inductive: GlobalName, index: number, fields: readonly Term[]): Compact | undefined {
  const [first, second] = fields;
  if (inductive === stringName) {
    if (index === 0) return mkString("");
    if (first?.kind !== "number" || second?.kind !== "string") return undefined;
    return mkString(String.fromCharCode(Number(first.value)) + second.bytes);
  }
  const type = numberTypes.get(inductive);
  if (type === undefined) return undefined;
  if (type === "ascii") return joinBits(fields);
  if (index === (type === "positive" ? 2 : 0)) return mkNumber(type, type === "positive" ? 1n : 0n);
  if (first?.kind !== "number") return undefined;
  if (type === "nat") return mkNumber(type, first.value + 1n);
  if (type === "positive") return mkNumber(type, 2n * first.value + (index === 0 ? 1n : 0n));
  return mkNumber(type, index === 1 ? first.value : -first.value);
}

/** One step: `S 2` becomes `3`. Any other term is left as it is. */
export function foldLiteral(term: Term): Term {
  const head = headOf(term);
  return (head.kind === "constructor" && join(head.inductive, head.index, argsOf(term))) || term;
}
