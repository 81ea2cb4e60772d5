/** The built-in syntax of patterns. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Name, Pattern } from "../ast.ts";
import type { Captures, Production } from "../grammar/table.ts";
import type { Parser } from "../parser.ts";
import { anyPhrase, fieldsUntil, literal } from "./literals.ts";

export const namePattern = (name: Name): Pattern =>
  name.text === "_"
    ? { kind: "wildcard", span: name.span }
    : { kind: "constructor", span: name.span, name, explicit: false, args: [] };

function atom(parser: Parser): Pattern | undefined {
  return parser.atReference() || parser.at("_") ? namePattern(parser.takeName()) : literal(parser);
}

function patternArguments(parser: Parser): Pattern[] {
  const args: Pattern[] = [];
  for (let next = parser.optionalPattern(9); next; next = parser.optionalPattern(9)) args.push(next);
  return args;
}

function application(parser: Parser, { start, phrases: [head] }: Captures<Pattern>): Pattern | undefined {
  const args = patternArguments(parser);
  if (args.length === 0) return undefined;
  const span = parser.spanFrom(start);
  if (head.kind === "constructor") return { ...head, span, args: [...head.args, ...args] };
  if (head.kind === "notation") return { ...head, span, extra: [...head.extra, ...args] };
  return fail({
    code: "syntax",
    title: "Only a constructor can take arguments in a pattern",
    primary: { span: head.span, label: "this is not a constructor" },
    hint: "To match several values at once, separate their patterns with commas.",
  });
}

function explicitApplication(parser: Parser, { start }: Captures<Pattern>): Pattern {
  const name = parser.reference();
  const args = patternArguments(parser);
  return { kind: "constructor", span: parser.spanFrom(start), name, explicit: true, args };
}

function alternatives(parser: Parser, { start, phrases }: Captures<Pattern>): Pattern {
  const others = parser.separated("|", () => parser.pattern());
  parser.expect(")", start);
  return { kind: "or", span: parser.spanFrom(start), alternatives: [...phrases, ...others] };
}

function record(parser: Parser, { start }: Captures<Pattern>): Pattern {
  const fields = fieldsUntil(parser, "|}", start, () => {
    const name = parser.reference();
    parser.expect(":=");
    return { name, pattern: parser.pattern() };
  });
  return { kind: "record", span: parser.spanFrom(start), fields };
}

function cast(parser: Parser, { start, phrases: [pattern] }: Captures<Pattern>): Pattern {
  const type = parser.term();
  return { kind: "cast", span: parser.spanFrom(start), pattern, type };
}

function alias(parser: Parser, { start, phrases: [pattern] }: Captures<Pattern>): Pattern {
  const name = parser.binderName();
  return { kind: "alias", span: parser.spanFrom(start), pattern, name };
}

function delimited(parser: Parser, { start, phrases: [pattern] }: Captures<Pattern>): Pattern {
  const key = parser.identifier();
  return { kind: "delimited", span: parser.spanFrom(start), pattern, key };
}

export const patternProductions: readonly Production<Pattern>[] = [
  { level: 100, continues: true, path: [":"], readOn: cast },
  { level: 10, continues: true, path: ["as"], readOn: alias },
  { level: 10, continues: true, path: [], readOn: application },
  { level: 10, path: ["@"], readOn: explicitApplication },
  { level: 1, continues: true, path: ["%"], readOn: delimited },
  { level: 0, path: ["(", anyPhrase, ")"], build: (_, { phrases }) => phrases[0] },
  { level: 0, path: ["(", anyPhrase, "|"], readOn: alternatives },
  { level: 0, path: ["{|"], readOn: record },
  { level: 0, path: [], readOn: atom },
];
