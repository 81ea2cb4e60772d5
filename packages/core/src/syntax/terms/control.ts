/** The terms that begin with a keyword: `fun`, `forall`, `let`, `if`, `match` and `fix`. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { quote } from "../../diagnostics/wording.ts";
import type { Branch, MatchItem, Name, RecursiveFunction, Term } from "../ast.ts";
import type { Captures, Production, Unfinished } from "../grammar/table.ts";
import { MAIN_ENTRY } from "../notations/rule.ts";
import type { Parser } from "../parser.ts";
import { binders, openBinders, recursiveBinders } from "./binders.ts";
import { anyPhrase } from "./literals.ts";

/** Reads `keyword`, and leaves the term after it to the phrase reader. */
function bodyAfter(
  parser: Parser,
  keyword: string,
  start: number,
  build: (span: Span, body: Term) => Term,
): Unfinished<Term> {
  parser.expect(keyword, start);
  return { kind: "unfinished", entry: MAIN_ENTRY, level: 200, finish: (body) => build(parser.spanFrom(start), body) };
}

function abstraction(kind: "fun" | "forall", separator: string): Production<Term> {
  return {
    level: 200,
    path: [kind],
    readOn(parser, { start }) {
      const bound = openBinders(parser);
      return bodyAfter(parser, separator, start, (span, body) => ({ kind, span, binders: bound, body }));
    },
  };
}

function returnClause(parser: Parser): Readonly<{ as?: Name; returnType?: Term }> {
  const as = parser.accept("as") ? parser.binderName() : undefined;
  if (as && !parser.at("return")) parser.expected("`return`");
  return { as, returnType: parser.termAfter("return", 100) };
}

function definedAs(parser: Parser): Term {
  parser.expect(":=");
  return parser.term();
}

function letName(parser: Parser, { start }: Captures<Term>): Unfinished<Term> {
  const header = { name: parser.binderName(), binders: binders(parser), type: parser.termAfter(":") };
  const value = definedAs(parser);
  return bodyAfter(parser, "in", start, (span, body) => ({ kind: "let", span, ...header, value, body }));
}

function letTuple(parser: Parser, start: number, names: readonly Name[]): Unfinished<Term> {
  const clause = returnClause(parser);
  const value = definedAs(parser);
  return bodyAfter(parser, "in", start, (span, body) => ({ kind: "let-tuple", span, names, ...clause, value, body }));
}

function tupleNames(parser: Parser): Name[] {
  const names = parser.at(")") ? [] : parser.separated(",", () => parser.binderName());
  if (!parser.accept(")")) parser.expected("`,` or `)`");
  return names;
}

function letPattern(parser: Parser, { start }: Captures<Term>): Unfinished<Term> {
  const pattern = parser.pattern();
  const family = parser.accept("in") ? parser.pattern() : undefined;
  const header = { pattern, in: family, value: definedAs(parser), returnType: parser.termAfter("return", 100) };
  return bodyAfter(parser, "in", start, (span, body) => ({ kind: "let-pattern", span, ...header, body }));
}

function recursiveFunction(parser: Parser): RecursiveFunction {
  const name = parser.identifier();
  const header = { name, ...recursiveBinders(parser), type: parser.termAfter(":") };
  const body = definedAs(parser);
  return { span: parser.spanFrom(name.span.start), ...header, body };
}

function chosenFunction(parser: Parser, functions: readonly RecursiveFunction[]): number {
  if (functions.length === 1) return 0;
  parser.expect("for");
  const { text, span } = parser.identifier();
  const chosen = functions.findIndex(({ name }) => name.text === text);
  if (chosen !== -1) return chosen;
  return fail({ code: "syntax", title: `${quote(text)} is not one of the functions defined here`, primary: { span } });
}

function recursion(keyword: "fix" | "cofix"): Production<Term>[] {
  const corecursive = keyword === "cofix";
  const group = (parser: Parser, { start }: Captures<Term>): Term => {
    const functions = parser.separated("with", () => recursiveFunction(parser));
    const chosen = chosenFunction(parser, functions);
    return { kind: "fix", span: parser.spanFrom(start), corecursive, functions, chosen };
  };
  const local = (parser: Parser, { start }: Captures<Term>): Unfinished<Term> => {
    const only = recursiveFunction(parser);
    const value: Term = { kind: "fix", span: only.span, corecursive, functions: [only], chosen: 0 };
    const { name } = only;
    return bodyAfter(parser, "in", start, (span, body) => ({ kind: "let", span, name, binders: [], value, body }));
  };
  return [
    { level: 200, path: [keyword], readOn: group },
    { level: 200, path: ["let", keyword], readOn: local },
  ];
}

function conditional(parser: Parser, { start, phrases: [condition] }: Captures<Term>): Unfinished<Term> {
  const clause = returnClause(parser);
  parser.expect("then", start);
  const header = { condition, ...clause, whenTrue: parser.term() };
  return bodyAfter(parser, "else", start, (span, whenFalse) => ({ kind: "if", span, ...header, whenFalse }));
}

function matchItem(parser: Parser): MatchItem {
  const value = parser.term(100);
  const as = parser.accept("as") ? parser.binderName() : undefined;
  return { value, as, in: parser.accept("in") ? parser.pattern() : undefined };
}

function branch(parser: Parser): Branch {
  const { start } = parser.token;
  const mark = parser.mark();
  const alternatives = parser.separated("|", () => parser.separated(",", () => parser.pattern()));
  if (!parser.accept("=>")) {
    // OCaml's `p -> e` reads as one pattern, and would be blamed too late.
    const arrow = parser.consumed().findIndex(({ text }, index) => index >= mark && text === "->");
    if (arrow !== -1) parser.reset(arrow);
    parser.expected("`=>`");
  }
  const body = parser.term();
  return { span: parser.spanFrom(start), alternatives, body };
}

function match(parser: Parser, { start }: Captures<Term>): Term {
  const items = parser.separated(",", () => matchItem(parser));
  const returnType = parser.termAfter("return", 100);
  parser.expect("with", start);
  parser.accept("|");
  const branches = parser.at("end") ? [] : parser.separated("|", () => branch(parser));
  if (!parser.accept("end")) parser.expected("`|` or `end`", start);
  return { kind: "match", span: parser.spanFrom(start), items, returnType, branches };
}

export const controlProductions: readonly Production<Term>[] = [
  abstraction("fun", "=>"),
  abstraction("forall", ","),
  { level: 200, path: ["let"], readOn: letName },
  { level: 200, path: ["let", "("], readOn: (parser, { start }) => letTuple(parser, start, tupleNames(parser)) },
  { level: 200, path: ["let", "()"], readOn: (parser, { start }) => letTuple(parser, start, []) },
  { level: 200, path: ["let", "'"], readOn: letPattern },
  ...recursion("fix"),
  ...recursion("cofix"),
  { level: 200, path: ["if", anyPhrase], readOn: conditional },
  { level: 0, path: ["match"], readOn: match },
];
