/** What the readers of commands are given. */
import type { Attribute, CommandForm, Name, Proof, Term } from "../ast.ts";
import type { Parser } from "../parser.ts";
import { refuseUniverses } from "../terms/terms.ts";

export type Sentence = Readonly<{
  /** The words that opened the command, which have been read. */
  keyword: string;
  program: boolean;
  attributes: readonly Attribute[];
  /** Reads the full stop, then the proof that the sentence opens. */
  proof: () => Proof;
}>;

/** Stops before the full stop, unless it asks for a proof. */
export type CommandSyntax = (parser: Parser, sentence: Sentence) => CommandForm;

/** By their opening words. */
export type CommandTable = Readonly<Record<string, CommandSyntax>>;

/** One syntax under several keywords, which are separated by commas. */
export const synonyms = (keywords: string, syntax: CommandSyntax): CommandTable =>
  Object.fromEntries(keywords.split(/,\s*/).map((keyword) => [keyword, syntax]));

export function declaredName(parser: Parser): Name {
  const name = parser.identifier();
  parser.declared.push(name);
  refuseUniverses(parser);
  return name;
}

/** Coq also lets a notation in quotes stand for the name at its head. */
export function globalName(parser: Parser): Name {
  if (parser.token.kind === "string") parser.unsupported("naming a definition by its notation");
  return parser.reference();
}

export const globalNames = (parser: Parser): Name[] =>
  parser.some(
    () => parser.atReference() || parser.token.kind === "string",
    () => globalName(parser),
  );

/** `| 10`. Any pattern after it only narrows where the instance is tried. */
export function priority(parser: Parser): number | undefined {
  if (!parser.accept("|")) return undefined;
  const value = parser.atNatural() ? parser.natural() : undefined;
  const pattern = parser.optionalTerm(8);
  return pattern ? parser.unsupported("a pattern on an instance", pattern.span) : value;
}

export function typeAnnotation(parser: Parser): Term {
  parser.expect(":");
  return parser.term();
}
