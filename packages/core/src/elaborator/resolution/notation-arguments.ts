/** The parser reads an argument of a notation in one way, and the notation's body may use it in another. */
import type { Span } from "../../diagnostics/source.ts";
import type { Binder, NotationArgument, Pattern, PatternArgument, Term } from "../../syntax/ast.ts";
import { refuse } from "../errors.ts";

/** What was parsed as a term, where the notation needs a pattern. */
function termAsPattern(term: Term): Pattern {
  const { span } = term;
  switch (term.kind) {
    case "hole":
      return { kind: "wildcard", span };
    case "numeral":
    case "string":
      return term;
    case "reference":
      return { kind: "constructor", span, name: { text: term.name, span }, explicit: term.explicit, args: [] };
    case "application": {
      const head = termAsPattern(term.head);
      if (head.kind === "constructor")
        return { ...head, span, args: term.args.map(({ value }) => termAsPattern(value)) };
      break;
    }
    case "cast":
      return { kind: "cast", span, pattern: termAsPattern(term.term), type: term.type };
    case "delimited":
      return { kind: "delimited", span, pattern: termAsPattern(term.term), key: term.key };
    case "notation": {
      const args = term.args.map(
        (arg): PatternArgument =>
          arg.kind === "terms"
            ? { kind: "patterns", patterns: arg.terms.map(termAsPattern) }
            : { kind: "pattern", pattern: asPattern(arg, span) },
      );
      return { kind: "notation", span, key: term.key, args, extra: [] };
    }
  }
  return refuse(span, "not-a-pattern", "This notation binds what is written here", {
    label: "expected a name or a pattern",
  });
}

export function asPattern(argument: NotationArgument, span: Span): Pattern {
  if (argument.kind === "term") return termAsPattern(argument.term);
  if (argument.kind === "binder" && argument.binder.kind === "pattern") return argument.binder.pattern;
  if (argument.kind !== "binder" || argument.binder.kind !== "names")
    return refuse(span, "not-a-pattern", "This notation needs a name or a pattern");
  const [name] = argument.binder.names;
  return { kind: "constructor", span: name.span, name, explicit: false, args: [] };
}

export function asBinder(argument: NotationArgument, span: Span): Binder {
  if (argument.kind === "binder") return argument.binder;
  if (argument.kind !== "term" || argument.term.kind !== "reference" || argument.term.name.includes("."))
    return { kind: "pattern", span, pattern: asPattern(argument, span) };
  const name = { text: argument.term.name, span: argument.term.span };
  return { kind: "names", span: name.span, names: [name], implicitness: "explicit" };
}

export function asTerm(argument: NotationArgument, span: Span): Term {
  if (argument.kind === "term") return argument.term;
  const pattern = asPattern(argument, span);
  if (pattern.kind !== "constructor" || pattern.args.length > 0 || pattern.name.text === "_")
    return { kind: "hole", span };
  return { kind: "reference", span: pattern.span, name: pattern.name.text, explicit: false };
}

/** `(x y : A)` is two items of a list of binders. */
export const splitBinder = (binder: Binder): Binder[] =>
  binder.kind === "names" ? binder.names.map((name) => ({ ...binder, names: [name] })) : [binder];
