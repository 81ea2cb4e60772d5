/** How the variables of a notation that are not subterms (`x name`, `p pattern`, …) are read. */
import type { Binder, Pattern, Term } from "../ast.ts";
import type { Language, SmallSlot } from "../grammar/phrase-reader.ts";
import { isIdentifier } from "../lexer/characters.ts";
import type { Parser } from "../parser.ts";
import { atBinder, binder, namesBinder, openBinders } from "./binders.ts";
import { literal } from "./literals.ts";
import { namePattern } from "./patterns.ts";

function patternBinder(pattern: Pattern): Binder {
  const { span } = pattern;
  if (pattern.kind === "wildcard") return namesBinder(span, [{ text: "_", span }]);
  const isName = pattern.kind === "constructor" && pattern.args.length === 0 && isIdentifier(pattern.name.text);
  return isName ? namesBinder(span, [pattern.name]) : { kind: "pattern", span, pattern };
}

function binderList(parser: Parser, separator: readonly string[]): Binder[] {
  const more = (): boolean => (separator.length > 0 ? parser.accept(...separator) : atBinder(parser));
  return parser.some(more, () => binder(parser)).flat();
}

function oneBinder(parser: Parser, isOpen: boolean): Binder[] {
  const { start } = parser.token;
  if (!isOpen || !parser.atBinderName()) return binder(parser);
  const names = [parser.takeName()];
  const type = parser.termAfter(":");
  return [namesBinder(parser.spanFrom(start), names, type)];
}

function readBinders(parser: Parser, slot: SmallSlot): Binder[] | undefined {
  if (slot.kind === "pattern") {
    const pattern = parser.optionalPattern(slot.level);
    return pattern && [patternBinder(pattern)];
  }
  if (slot.kind === "ident" || slot.kind === "name") return parser.atBinderName() ? binder(parser) : undefined;
  if (!atBinder(parser)) return undefined;
  if (slot.kind === "binders") return slot.open ? openBinders(parser) : binderList(parser, slot.separator);
  return oneBinder(parser, slot.kind === "binder");
}

function push<Item>(items: Item[], item: Item | undefined): boolean {
  if (item !== undefined) items.push(item);
  return item !== undefined;
}

const integer = (parser: Parser): ReturnType<typeof literal> =>
  parser.token.kind === "numeral" ? literal(parser) : undefined;

export const termLanguage: Language<Term> = {
  noun: "a term",
  table: (parser, entry) => parser.grammar.terms(entry),
  readSlot(parser, slot, { phrases, binders }) {
    if (slot.kind === "bigint") return push(phrases, integer(parser));
    if (slot.kind !== "global") return push(binders, readBinders(parser, slot));
    if (!parser.atReference()) return false;
    const { text, span } = parser.takeName();
    return push(phrases, { kind: "reference", span, name: text, explicit: false });
  },
};

export const patternLanguage: Language<Pattern> = {
  noun: "a pattern",
  table: (parser, entry) => parser.grammar.patterns(entry),
  readSlot(parser, slot, { phrases }) {
    if (slot.kind === "bigint") return push(phrases, integer(parser));
    if (slot.kind === "pattern") return push(phrases, parser.optionalPattern(slot.level));
    const isThere = slot.kind === "global" ? parser.atReference() : parser.atBinderName();
    return isThere && push(phrases, namePattern(parser.takeName()));
  },
};
