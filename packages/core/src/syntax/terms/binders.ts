/** Binders: `x`, `(x y : A)`, `{x}`, `[x : A]`, `(x := v)`, `'(a, b)` and `` `{C A} ``. */
import type { Span } from "../../diagnostics/source.ts";
import type { Binder, Implicitness, Name, RecursionOrder, Term } from "../ast.ts";
import type { Parser } from "../parser.ts";

type Bracket = Readonly<{ closing: string; implicitness: Implicitness }>;

export const brackets: ReadonlyMap<string, Bracket> = new Map([
  ["(", { closing: ")", implicitness: "explicit" }],
  ["{", { closing: "}", implicitness: "maximal" }],
  ["[", { closing: "]", implicitness: "non-maximal" }],
]);

const bracketAt = ({ token }: Parser): Bracket | undefined =>
  brackets.get(token.text.startsWith("`") ? token.text.slice(1) : token.text);

export function namesBinder(span: Span, names: readonly Name[], type?: Term): Binder {
  return { kind: "names", span, names, type, implicitness: "explicit" };
}

export const binderNames = (parser: Parser): Name[] =>
  parser.some(
    () => parser.atBinderName(),
    () => parser.binderName(),
  );

export const atBinder = (parser: Parser): boolean =>
  parser.atBinderName() || parser.token.text === "'" || bracketAt(parser) !== undefined;

/** `(x : A | P)` stands for `(x : {x : A | P})`. */
function subsetType(parser: Parser, name: Name, carrier: Term): Term {
  const variable: Term = { kind: "reference", span: name.span, name: name.text, explicit: false };
  const args = [variable, carrier, parser.term()].map((term) => ({ kind: "term", term }) as const);
  return { kind: "notation", span: parser.spanFrom(name.span.start), key: "{ _ : _ | _ }", args };
}

function bracketed(parser: Parser, start: number, { closing, implicitness }: Bracket): Binder {
  const names = binderNames(parser);
  const isSingle = names.length === 1 && implicitness === "explicit";
  let type = parser.termAfter(":");
  if (type && isSingle && parser.accept("|")) type = subsetType(parser, names[0], type);
  const value = isSingle ? parser.termAfter(":=") : undefined;
  if (!type && !value && implicitness === "explicit") parser.expected("`:` and a type");
  parser.expect(closing, start);
  const span = parser.spanFrom(start);
  return value
    ? { kind: "definition", span, name: names[0], type, value }
    : { kind: "names", span, names, type, implicitness };
}

function constraint(parser: Parser, implicitness: Implicitness): Binder {
  const { start } = parser.token;
  let name: Name = { text: "_", span: parser.spanOf(parser.token) };
  if (parser.atBinderName() && parser.peek(1).text === ":") {
    name = parser.takeName();
    parser.advance();
  }
  const plain = parser.accept("!");
  const type = parser.term();
  return { kind: "generalized", span: parser.spanFrom(start), name, type, implicitness, plain };
}

/** One binder as written, which is several for `` `{A, B} ``. */
export function binder(parser: Parser): Binder[] {
  const { start, text } = parser.token;
  if (parser.atBinderName()) return [namesBinder(parser.spanOf(parser.token), [parser.takeName()])];
  if (parser.accept("'")) {
    const pattern = parser.pattern(0);
    return [{ kind: "pattern", span: parser.spanFrom(start), pattern }];
  }
  const bracket = bracketAt(parser) ?? parser.expected("a name or a binder such as `(x : nat)`");
  parser.advance();
  if (!text.startsWith("`")) return [bracketed(parser, start, bracket)];
  const constraints = parser.separated(",", () => constraint(parser, bracket.implicitness));
  parser.expect(bracket.closing, start);
  return constraints;
}

export function binders(parser: Parser): Binder[] {
  const all: Binder[] = [];
  while (atBinder(parser)) all.push(...binder(parser));
  return all;
}

/** What follows `fun` or `forall`: at least one binder, or `x y : A` without parentheses. */
export function openBinders(parser: Parser): Binder[] {
  if (!parser.atBinderName()) return [...binder(parser), ...binders(parser)];
  const { start } = parser.token;
  const names = binderNames(parser);
  const type = parser.termAfter(":");
  if (type) return [namesBinder(parser.spanFrom(start), names, type)];
  return [...names.map((name) => namesBinder(name.span, [name])), ...binders(parser)];
}

function recursionOrder(parser: Parser): RecursionOrder {
  const { start } = parser.advance();
  const kind = parser.expectOneOf(["struct", "wf", "measure"]);
  const close = (): Span => {
    parser.expect("}", start);
    return parser.spanFrom(start);
  };
  if (kind === "struct") return { kind, name: parser.identifier(), span: close() };
  if (kind === "wf") return { kind, relation: parser.term(8), name: parser.identifier(), span: close() };
  const measure = parser.term(8);
  const argument = parser.atIdentifier() ? parser.takeName() : undefined;
  return { kind, measure, argument, relation: parser.optionalTerm(8), span: close() };
}

/** The binders of a recursive function, among which `{struct n}` may stand. */
export function recursiveBinders(parser: Parser): Readonly<{ binders: Binder[]; order?: RecursionOrder }> {
  const all: Binder[] = [];
  let order: RecursionOrder | undefined;
  while (atBinder(parser)) {
    if (!order && ["struct", "wf", "measure"].some((word) => parser.at("{", word))) order = recursionOrder(parser);
    else all.push(...binder(parser));
  }
  return { binders: all, order };
}
