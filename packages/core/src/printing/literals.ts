/** Numbers, characters and strings. */
import { isCompact, join, stringName, typeOfLiteral } from "../kernel/literals.ts";
import { argsOf, headOf, type Literal, type Term } from "../kernel/term.ts";
import { numberTypes } from "../lambda-box/layout.ts";
import { delimited, levels, type Place, type Printed, scopesOf } from "./printed.ts";
import type { PrintingScope } from "./scope.ts";

/** Finds the literal that constructors spell, and remembers the answer so that a tower of them is walked once. */
export class LiteralFinder {
  readonly #known = new Map<Term, Literal | undefined>();

  find(term: Term): Literal | undefined {
    if (isCompact(term) || term.kind === "int" || term.kind === "float") return term;
    const head = headOf(term);
    if (head.kind !== "constructor" || !hasLiterals(head.inductive)) return undefined;
    if (!this.#known.has(term)) {
      const fields = argsOf(term).map((field) => this.find(field) ?? field);
      this.#known.set(term, join(head.inductive, head.index, fields));
    }
    return this.#known.get(term);
  }
}

const hasLiterals = (inductive: string): boolean => inductive === stringName || numberTypes.has(inductive);

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** As C's `%.17g`, which Coq uses. */
function floatText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "infinity" : "neg_infinity";
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  const [mantissa, power] = value.toExponential(16).split("e");
  const exponent = Number(power);
  const trim = (digits: string): string => (digits.includes(".") ? digits.replace(/\.?0*$/, "") : digits);
  if (exponent >= -4 && exponent < 17) return trim(value.toPrecision(17));
  return `${trim(mantissa)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

function literalText(literal: Literal): string {
  if (literal.kind === "float") return floatText(literal.value);
  if (literal.kind === "string") {
    return quoted(new TextDecoder().decode(Uint8Array.from(literal.bytes, (byte) => byte.charCodeAt(0))));
  }
  if (literal.kind === "int" || literal.type !== "ascii") return String(literal.value);
  const code = Number(literal.value);
  return quoted(code >= 32 && code < 127 ? String.fromCharCode(code) : String(code).padStart(3, "0"));
}

export function printLiteral(scope: PrintingScope, literal: Literal, place: Place): Printed {
  const text = literalText(literal);
  const printed = { doc: text, level: text.startsWith("-") ? levels.negative : levels.atom };
  const type = typeOfLiteral(literal);
  if (!("name" in type) || /^[a-z]/.test(text)) return printed;
  const kind = text.startsWith('"') ? "string" : "number";
  return delimited(printed, scope.literalAccess(type.name, kind, text, scopesOf(place)) ?? {});
}
