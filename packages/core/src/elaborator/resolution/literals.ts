/** Numerals and strings, which mean what the first scope that can read them says. */

import { floatName, intName, isWellFormedLiteral, stringName } from "../../kernel/literals.ts";
import { normalise, whnf } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import {
  argsOf,
  type GlobalName,
  headOf,
  type Literal,
  mkApp,
  mkConstructor,
  mkFloat,
  mkInductive,
  mkInt,
  mkNumber,
  mkString,
  type Term,
} from "../../kernel/term.ts";
import { numberTypes } from "../../lambda-box/layout.ts";
import type { Numeral, TermOf } from "../../syntax/ast.ts";
import { floatValue } from "../../syntax/lexer/numeral.ts";
import { refuse, shortName } from "../errors.ts";
import type { Globals, Interpretation } from "../globals.ts";
import { type Place, scopesOf } from "./resolver.ts";

const asciiName = "Coq.Strings.Ascii.ascii";
const byteName = "Coq.Init.Byte.byte";
const listName = "Coq.Init.Datatypes.list";
const optionName = "Coq.Init.Datatypes.option";
const signedIntName = "Coq.Numbers.Cyclic.Int63.PrimInt63.pos_neg_int63";
const rationalName = "Coq.QArith.QArith_base.Q";

/** Beyond it, `1e999999999` would take all the memory. */
const exponentLimit = 1_000_000;

const construct = (type: GlobalName, index: number, ...args: Term[]): Term => mkApp(mkConstructor(type, index), args);

const ifWellFormed = (literal: Literal): Term | undefined => (isWellFormedLiteral(literal) ? literal : undefined);

/** The types of `Coq.Init.Decimal`, `Hexadecimal` and `Number`, which a user's parser takes. */
function readDigits(type: GlobalName, numeral: Numeral): Term | undefined {
  const [, library, form] = /^Coq\.Init\.(Decimal|Hexadecimal|Number)\.(uint|signed_int|int)$/.exec(type) ?? [];
  if (!library || (form === "uint" && numeral.negative)) return undefined;
  const own = numeral.hexadecimal ? "Hexadecimal" : "Decimal";
  if (library === "Number") {
    const inner = readDigits(`Coq.Init.${own}.${form}`, numeral);
    return inner && construct(type, numeral.hexadecimal ? 1 : 0, inner);
  }
  if (library !== own) return undefined;
  const uint = `Coq.Init.${own}.uint`;
  const digits = [...numeral.text.replace(/^-?\s*(0x)?|_/gi, "")].reduceRight(
    (rest, digit) => construct(uint, 1 + Number.parseInt(digit, 16), rest),
    construct(uint, 0),
  );
  return form === "uint" ? digits : construct(type, numeral.negative ? 1 : 0, digits);
}

/** Coq does not cancel the exponent against the digits after the point: `1.25e2` is `12500 # 100`. */
function readRational({ text, negative, hexadecimal, mantissa, exponent }: Numeral): Term | undefined {
  const [, fraction = ""] = (hexadecimal ? /\.([\da-f_]*)/i : /\.([\d_]*)/).exec(text) ?? [];
  const places = fraction.replaceAll("_", "").length * (hexadecimal ? 4 : 1);
  const written = exponent + places;
  if (Math.abs(written) > exponentLimit) return undefined;
  const power = (count: number): bigint => (hexadecimal ? 2n : 10n) ** BigInt(Math.max(count, 0));
  const numerator = mkNumber("Z", (negative ? -mantissa : mantissa) * power(written));
  return construct(rationalName, 0, numerator, mkNumber("positive", power(places) * power(-written)));
}

function readNumeral(type: GlobalName, numeral: Numeral): Term | undefined {
  if (type === floatName) return mkFloat(floatValue(numeral));
  const { negative, mantissa } = numeral;
  const value = negative ? -mantissa : mantissa;
  if (type === rationalName) return readRational(numeral);
  if (!numeral.integral) return undefined;
  if (type === intName) return ifWellFormed(mkInt(value));
  if (type === signedIntName) {
    const magnitude = ifWellFormed(mkInt(mantissa));
    return magnitude && construct(type, negative ? 1 : 0, magnitude);
  }
  const numberType = numberTypes.get(type);
  return numberType ? ifWellFormed(mkNumber(numberType, value)) : readDigits(type, numeral);
}

function utf8(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

function readString(type: GlobalName, text: string): Term | undefined {
  const bytes = utf8(text);
  if (type === stringName) return mkString(bytes);
  if (type === listName) {
    const byte = mkInductive(byteName);
    const prepend = (rest: Term, char: string): Term =>
      construct(type, 1, byte, construct(byteName, char.charCodeAt(0)), rest);
    return [...bytes].reduceRight(prepend, construct(type, 0, byte));
  }
  // A character is written as itself, or as three decimal digits.
  const code = bytes.length === 1 ? bytes.charCodeAt(0) : /^\d{3}$/.test(bytes) ? Number(bytes) : 256;
  if (code > 255) return undefined;
  if (type === asciiName) return mkNumber("ascii", BigInt(code));
  return type === byteName ? construct(type, code) : undefined;
}

function runParser({ env }: Globals, parser: Term, read: (type: GlobalName) => Term | undefined): Term | undefined {
  const type = whnf({ env }, typeOf({ env }, parser));
  if (type.kind !== "pi") return undefined;
  const domain = headOf(whnf({ env }, type.type));
  const input = domain.kind === "inductive" || domain.kind === "constant" ? read(domain.name) : undefined;
  if (!input) return undefined;
  const result = normalise({ env }, mkApp(parser, [input]));
  const head = headOf(result);
  return head.kind === "constructor" && head.inductive === optionName ? argsOf(result).at(1) : result;
}

export function readLiteral(
  globals: Globals,
  place: Place,
  literal: TermOf<"numeral" | "string">,
  accepts?: (notation: Interpretation) => boolean,
): Term | Interpretation {
  const isNumber = literal.kind === "numeral";
  const text = isNumber ? literal.value.text : `"${literal.value}"`;
  const meaning = globals.literal(isNumber ? "number" : "string", text, scopesOf(place), accepts);
  if (!meaning)
    return refuse(literal.span, "no-literal-scope", `No open scope can read this ${isNumber ? "number" : "string"}`, {
      hint: isNumber
        ? undefined
        : "Add `Require Import String.` and `Open Scope string_scope.`, or write `%string` after it.",
    });
  if (meaning.kind === "notation") return meaning.interpretation;
  const { type, parser } = meaning.notation;
  const read = (as: GlobalName): Term | undefined =>
    isNumber ? readNumeral(as, literal.value) : readString(as, literal.value);
  const term = parser ? runParser(globals, parser, read) : read(type);
  if (term) return term;
  const isNegative = isNumber && literal.value.negative && literal.value.integral;
  return refuse(literal.span, "bad-literal", `This is not a value of type \`${shortName(type)}\``, {
    hint: isNegative ? "For an integer, add `Require Import ZArith.` and write `%Z` after it." : undefined,
  });
}
