/** The built-in syntax of terms, as productions that notations can share paths with. */
import type { Argument, FieldValue, Implicitness, Term } from "../ast.ts";
import type { Captures, Production } from "../grammar/table.ts";
import { endsSentence } from "../lexer/lexer.ts";
import type { Parser } from "../parser.ts";
import { binders } from "./binders.ts";
import { controlProductions } from "./control.ts";
import { anyPhrase, fieldsUntil, literal } from "./literals.ts";

export function refuseUniverses(parser: Parser): void {
  if (parser.token.text === "@{") parser.unsupported("an explicit universe level (`@{…}`)");
}

/** The name that comes next; `start` is before its `@`, if it has one. */
export function reference(parser: Parser, start: number, explicit: boolean): Term {
  const name = parser.reference().text;
  refuseUniverses(parser);
  return { kind: "reference", span: parser.spanFrom(start), name, explicit };
}

function tacticTerm(parser: Parser): Term {
  const { start } = parser.advance();
  parser.advance();
  const opening = parser.advance();
  const identifiers: string[] = [];
  for (let depth = 0; !endsSentence(parser.token) && (depth > 0 || !parser.at(")")); ) {
    if (parser.atReference()) identifiers.push(parser.token.text);
    const { kind, text } = parser.advance();
    if (kind === "keyword") depth += text.split("(").length - text.split(")").length;
  }
  const tactic = { span: parser.spanFrom(opening.end), identifiers };
  parser.expect(")", opening.start);
  return { kind: "hole", span: parser.spanFrom(start), tactic };
}

function atom(parser: Parser): Term | undefined {
  const { token } = parser;
  switch (token.text) {
    case "_":
      return { kind: "hole", span: parser.spanOf(parser.advance()) };
    case "SProp":
    case "Prop":
    case "Set":
    case "Type":
      parser.advance();
      refuseUniverses(parser);
      return { kind: "sort", span: parser.spanOf(token), sort: token.text };
    case "?": {
      const { kind, text, start } = parser.peek(1);
      const isNamed = start === token.end && (kind === "identifier" || text === "[");
      // In `x =?y` the fault is a missing notation.
      const standsApart = parser.previousEnd < token.start || parser.file.text[token.start - 1] === "(";
      return isNamed && standsApart ? parser.unsupported("a named existential variable") : undefined;
    }
    case "ltac":
    case "ltac2":
      if (parser.at(token.text, ":", "(")) return tacticTerm(parser);
  }
  return parser.atReference() ? reference(parser, token.start, false) : literal(parser);
}

function atNamedArgument(parser: Parser): boolean {
  if (parser.token.text !== "(" || parser.peek(2).text !== ":=") return false;
  const { kind } = parser.peek(1);
  return kind === "identifier" || kind === "numeral";
}

function namedArgument(parser: Parser): Argument {
  const { start } = parser.advance();
  const name = parser.takeName();
  parser.advance();
  const value = parser.term();
  parser.expect(")", start);
  return { name, value };
}

function termArguments(parser: Parser): Argument[] {
  const args: Argument[] = [];
  for (;;) {
    while (atNamedArgument(parser)) args.push(namedArgument(parser));
    const value = parser.optionalTerm(9);
    if (!value) return args;
    args.push({ value });
  }
}

function application(parser: Parser, start: number, head: Term): Term | undefined {
  const args = termArguments(parser);
  return args.length > 0 ? { kind: "application", span: parser.spanFrom(start), head, args } : undefined;
}

function explicitApplication(parser: Parser, { start }: Captures<Term>): Term {
  const head = reference(parser, start, true);
  return application(parser, start, head) ?? head;
}

function projection(parser: Parser, { start, phrases: [record] }: Captures<Term>): Term {
  const explicit = parser.accept("@");
  const field = parser.reference();
  const args = termArguments(parser);
  parser.expect(")");
  return { kind: "projection", span: parser.spanFrom(start), record, field, explicit, args };
}

function delimited(parser: Parser, { start, phrases: [term] }: Captures<Term>): Term {
  const key = parser.identifier();
  return { kind: "delimited", span: parser.spanFrom(start), term, key };
}

export function fieldValue(parser: Parser): FieldValue {
  const header = { name: parser.reference(), binders: binders(parser) };
  parser.expect(":=");
  return { ...header, value: parser.term() };
}

function record(parser: Parser, { start }: Captures<Term>): Term {
  const fields = fieldsUntil(parser, "|}", start, () => fieldValue(parser));
  return { kind: "record", span: parser.spanFrom(start), fields };
}

/** After `[| items |`. */
function array(parser: Parser, start: number, items: readonly Term[]): Term {
  const value = parser.term();
  if (!parser.accept("|]") && !parser.accept("|", "]")) parser.expected("`|]`", start);
  const span = parser.spanFrom(start);
  return value.kind === "cast"
    ? { kind: "array", span, items, fallback: value.term, type: value.type }
    : { kind: "array", span, items, fallback: value };
}

function arrayItems(parser: Parser, { start }: Captures<Term>): Term {
  const items = parser.at("|") ? [] : parser.separated(";", () => parser.term());
  parser.expect("|", start);
  return array(parser, start, items);
}

function ellipsis(parser: Parser, { start }: Captures<Term>): Term {
  const term = parser.term(0);
  parser.expect("..", start);
  return { kind: "ellipsis", span: parser.spanFrom(start), term };
}

const cast = (operator: string): Production<Term> => ({
  level: 100,
  continues: true,
  path: [operator, anyPhrase],
  build: (parser, { start, phrases: [term, type] }) => ({ kind: "cast", span: parser.spanFrom(start), term, type }),
});

const generalization = (opening: string, closing: string, implicitness: Implicitness): Production<Term> => ({
  level: 0,
  path: [opening, anyPhrase, closing],
  build: (parser, { start, phrases: [term] }) => ({
    kind: "generalization",
    span: parser.spanFrom(start),
    implicitness,
    term,
  }),
});

export const termProductions: readonly Production<Term>[] = [
  ...controlProductions,
  ...[":", "<:", "<<:"].map(cast),
  {
    level: 10,
    continues: true,
    path: [],
    readOn: (parser, { start, phrases }) => application(parser, start, phrases[0]),
  },
  { level: 10, path: ["@"], readOn: explicitApplication },
  { level: 9, path: [".."], readOn: ellipsis },
  { level: 1, continues: true, path: [".("], readOn: projection },
  { level: 1, continues: true, path: ["%"], readOn: delimited },
  { level: 0, path: ["(", anyPhrase, ")"], build: (_, { phrases }) => phrases[0] },
  { level: 0, path: ["{|"], readOn: record },
  generalization("`(", ")", "explicit"),
  generalization("`{", "}", "maximal"),
  { level: 0, path: ["[", "|"], readOn: arrayItems },
  { level: 0, path: [], readOn: atom },
];
