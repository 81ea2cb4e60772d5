/** The syntax that terms and patterns have in common. */
import type { TermOf } from "../ast.ts";
import { numeralValue } from "../lexer/numeral.ts";
import { MAIN_ENTRY, type Subterm } from "../notations/rule.ts";
import type { Parser } from "../parser.ts";

/** What brackets hold. Notations spell it the same way, and so share the built-in rules' paths. */
export const anyPhrase: Subterm = { kind: "term", entry: MAIN_ENTRY, level: 200 };

export function literal(parser: Parser): TermOf<"numeral" | "string"> | undefined {
  const { token } = parser;
  if (token.kind === "string") return { kind: "string", span: parser.spanOf(token), value: parser.string() };
  if (token.kind !== "numeral") return undefined;
  return { kind: "numeral", span: parser.spanOf(token), value: numeralValue(parser.advance().text) };
}

/** The fields of a record, up to `closing`. The last may be followed by a semicolon too. */
export function fieldsUntil<Field>(parser: Parser, closing: string, opening: number, field: () => Field): Field[] {
  // `|}` is two tokens, unless a notation has made it one.
  const acceptClosing = (): boolean => parser.accept(closing) || parser.accept(...closing);
  const fields: Field[] = [];
  while (!acceptClosing()) {
    fields.push(field());
    if (acceptClosing()) break;
    if (!parser.accept(";")) parser.expected(`\`;\` or \`${closing}\``, opening);
  }
  return fields;
}
