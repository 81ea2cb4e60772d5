/** What may stand before a command's keyword: `#[…]`, and words such as `Local` and `Program`. */
import type { Attribute, CommandHeader } from "../ast.ts";
import { isIdentifier } from "../lexer/characters.ts";
import type { Parser } from "../parser.ts";

export const prefixWords = [
  "Local",
  "Global",
  "Program",
  "Polymorphic",
  "Monomorphic",
  "Cumulative",
  "NonCumulative",
  "Private",
] as const;

const localities = ["local", "global", "export"] as const;

function attributeList(parser: Parser, closing: string, opening: number): Attribute[] {
  const list = parser.at(closing) ? [] : parser.separated(",", () => parser.nested(() => attribute(parser)));
  parser.expect(closing, opening);
  return list;
}

function attributeValue(parser: Parser): string {
  return parser.token.kind === "string" ? parser.string() : parser.identifier().text;
}

function attribute(parser: Parser): Attribute {
  if (!isIdentifier(parser.token.text)) parser.expected("an attribute");
  const { text: name, start } = parser.advance();
  const value = parser.accept("=") ? attributeValue(parser) : undefined;
  const args = parser.at("(") ? attributeList(parser, ")", parser.advance().start) : [];
  return { span: parser.spanFrom(start), name, value, args };
}

export function attributes(parser: Parser): Attribute[] {
  const all: Attribute[] = [];
  while (parser.at("#[")) all.push(...attributeList(parser, "]", parser.advance().start));
  return all;
}

export function commandPrefix(parser: Parser): Pick<CommandHeader, "locality" | "program" | "attributes"> {
  const all = attributes(parser);
  while (prefixWords.some((word) => parser.at(word)) || parser.at("Export", "Set") || parser.at("Export", "Unset")) {
    const { text, span } = parser.takeName();
    all.push({ span, name: text.toLowerCase(), args: [] });
  }
  return {
    locality: localities.find((locality) => all.some(({ name }) => name === locality)),
    program: all.some(({ name, value }) => name === "program" && value !== "no"),
    attributes: all.filter(({ name }) => name !== "program" && !localities.some((locality) => name === locality)),
  };
}
