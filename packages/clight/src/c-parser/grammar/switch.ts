/** C's `switch`, whose cases fall into one another, in terms of Clight's, whose cases do not. */
import * as C from "../../clight/build.ts";
import type { Expr, Stmt } from "../../clight/syntax.ts";
import { reject } from "../errors.ts";
import { convert, integerConstant, readInteger } from "../typing/operand.ts";
import type { Cursor } from "./cursor.ts";
import { parseConditional } from "./expressions.ts";
import type { Labels } from "./labels.ts";
import type { Parser } from "./parser.ts";

/** `undefined` stands for `default`. */
type CaseValue = bigint | undefined;

/** A run of case labels, and the statements up to the next. */
type Arm = Readonly<{ values: readonly CaseValue[]; body: readonly Stmt[] }>;

export const atCase = ({ tokens }: Parser): boolean => tokens.at("case") || tokens.at("default");

function parseCase(parser: Parser, on: Expr, seen: Set<CaseValue>): CaseValue {
  const { tokens, unit } = parser;
  const { text, span } = tokens.next();
  const given = text === "case" ? readInteger(unit, parseConditional(parser)) : undefined;
  const value = given && integerConstant(unit, { ...given, value: convert(unit, on.type, given.value) });
  if (seen.has(value)) reject(span, "The `switch` already has this case");
  seen.add(value);
  tokens.expect(":");
  return value;
}

export function parseArms(parser: Parser, on: Expr, parseStatements: () => Stmt[]): Arm[] {
  const seen = new Set<CaseValue>();
  const arms: Arm[] = [];
  parser.tokens.expect("{");
  // Before the first case, only declarations matter.
  parseStatements();
  while (atCase(parser)) {
    const values: CaseValue[] = [];
    while (atCase(parser)) values.push(parseCase(parser, on, seen));
    arms.push({ values, body: parseStatements() });
  }
  parser.tokens.expect("}");
  return arms;
}

/** An arm that falls into the next, or that is fallen into, moves out of the `switch`, to the end of a block. */
export function joinArms(tokens: Cursor, labels: Labels, on: Expr, arms: readonly Arm[], end: string): readonly Stmt[] {
  const falls = arms.map(({ body }, i) => i + 1 < arms.length && labels.fallsThrough(body));
  const entries = arms.map((_, i) => (falls[i] || falls[i - 1] ? labels.fresh("arm") : undefined));
  const leave = falls.includes(true) ? [labels.exit(end)] : [];
  const inPlace = (body: readonly Stmt[]): readonly Stmt[] => (labels.fallsThrough(body) ? [...body, ...leave] : body);
  const bodies = entries.map((entry, i) => (entry ? [labels.exit(entry)] : inPlace(arms[i].body)));
  const fallback = arms.findIndex(({ values }) => values.includes(undefined));
  const cases = arms.flatMap(({ values }, i) =>
    i === fallback ? [] : { values: values.filter((value) => value !== undefined), body: bodies[i] },
  );
  let joined = [C.switchOn(on, cases, bodies[fallback] ?? leave)];
  for (const [i, entry] of entries.entries()) {
    if (!entry) continue;
    tokens.deepen();
    joined = [C.block(entry, joined), ...arms[i].body];
  }
  return joined;
}
