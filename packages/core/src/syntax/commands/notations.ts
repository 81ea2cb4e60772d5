/** Commands that declare notations and manage their scopes. */
import type {
  CommandForm,
  EntryLevel,
  Name,
  NotationDefinition,
  NotationModifiers,
  NotationSyntax,
  Term,
  VariableEntry,
} from "../ast.ts";
import { isIdentifier } from "../lexer/characters.ts";
import { setsSyntax } from "../notations/declare.ts";
import { refuseNotation } from "../notations/pieces.ts";
import type { Parser } from "../parser.ts";
import { reference } from "../terms/terms.ts";
import { type CommandTable, declaredName, globalNames, type Sentence, synonyms } from "./sentence.ts";

function entryLevel(parser: Parser): EntryLevel | undefined {
  if (parser.accept("at", "next", "level")) return "next";
  if (!parser.accept("at")) return undefined;
  parser.expect("level");
  return parser.natural();
}

/** `as name` and the like say how a term is turned into a binder, which the notation's body tells as well. */
function termEntry(parser: Parser, fields: Readonly<{ custom?: string; constr?: boolean }>): VariableEntry {
  const level = entryLevel(parser);
  if (parser.accept("as") && !parser.accept("strict", "pattern")) parser.expectOneOf(["ident", "name", "pattern"]);
  return { kind: "term", level, ...fields };
}

function variableEntry(parser: Parser): VariableEntry {
  if (parser.at("at") || parser.at("as")) return termEntry(parser, {});
  if (parser.accept("constr")) return termEntry(parser, { constr: true });
  if (parser.accept("custom")) return termEntry(parser, { custom: parser.identifier().text });
  if (parser.accept("closed", "binder")) return { kind: "closed-binder" };
  if (parser.accept("pattern") || parser.accept("strict", "pattern")) {
    return { kind: "pattern", level: parser.accept("at", "level") ? parser.natural() : undefined };
  }
  if (parser.at("in", "scope")) parser.unsupported("the modifier `in scope`");
  const kind = parser.acceptOneOf(["ident", "name", "global", "bigint", "binder"]);
  return kind ? { kind } : parser.expected("`at level`, `at next level`, `name`, `pattern` or `binder`");
}

function modifier(parser: Parser): Partial<NotationModifiers> {
  if (parser.accept("at", "level")) return { level: parser.natural() };
  if (parser.accept("in", "custom")) {
    const custom = parser.identifier().text;
    return parser.accept("at", "level") ? { custom, level: parser.natural() } : { custom };
  }
  if (parser.accept("left", "associativity")) return { associativity: "left" };
  if (parser.accept("right", "associativity")) return { associativity: "right" };
  if (parser.accept("no", "associativity")) return { associativity: "none" };
  if (parser.accept("only")) return { only: parser.expectOneOf(["parsing", "printing"]) };
  if (parser.at("format") && parser.peek(1).kind === "string") {
    parser.advance();
    const format = parser.string();
    // With two strings, it is a format for another medium.
    return parser.token.kind === "string" && parser.advance() ? {} : { format };
  }
  if (!parser.atIdentifier()) parser.expected("a modifier such as `at level 50`");
  const variables = parser.separated(",", () => parser.identifier());
  const entry = variableEntry(parser);
  return { entries: variables.map((variable) => ({ variable, entry })) };
}

function modifiers(parser: Parser): NotationModifiers {
  const { start } = parser.token;
  let all: NotationModifiers = { entries: [] };
  if (!parser.accept("(")) return all;
  for (const one of parser.separated(",", () => modifier(parser))) {
    all = { ...all, ...one, entries: [...all.entries, ...(one.entries ?? [])] };
  }
  parser.expect(")", start);
  return all;
}

const quotedText = (parser: Parser): Name => ({ span: parser.spanOf(parser.token), text: parser.string() });

/** An atom, so that the modifiers after it are not taken for arguments. */
function notationBody(parser: Parser): Term {
  parser.expect(":=");
  const { start } = parser.token;
  if (parser.accept("@")) return reference(parser, start, true);
  return parser.optionalTerm(8) ?? parser.expected("a name, or a term in parentheses");
}

function notationDefinition(parser: Parser): NotationDefinition {
  const quoted = quotedText(parser);
  const body = notationBody(parser);
  const syntax = { ...quoted, modifiers: modifiers(parser) };
  return { syntax, body, scope: parser.accept(":") ? parser.identifier() : undefined };
}

function whereNotation(parser: Parser): NotationDefinition {
  const definition = notationDefinition(parser);
  if (setsSyntax(definition.syntax.modifiers)) {
    const hint = "Put them in a `Reserved Notation` before this declaration.";
    refuseNotation(definition.syntax, "A notation after `where` cannot have modifiers that affect parsing", hint);
  }
  return definition;
}

export function whereNotations(parser: Parser): NotationDefinition[] {
  return parser.accept("where") ? parser.separated("and", () => whereNotation(parser)) : [];
}

/** The operands get names that the body does not use. */
function infixSyntax(
  operator: NotationSyntax,
  bodyText: string,
): Readonly<{ syntax: NotationSyntax; operands: string[] }> {
  const operands = ["x", "y"].map((stem) => {
    let name = stem;
    while (bodyText.includes(name)) name += "'";
    return name;
  });
  const token = isIdentifier(operator.text) ? `'${operator.text}'` : operator.text;
  return { syntax: { ...operator, text: `${operands[0]} ${token} ${operands[1]}` }, operands };
}

function infix(parser: Parser): CommandForm {
  const { syntax: operator, body: head, scope } = notationDefinition(parser);
  const { span } = head;
  const { syntax, operands } = infixSyntax(operator, span.file.text.slice(span.start, span.end));
  const args = operands.map((name) => ({ value: { kind: "reference", span, name, explicit: false } as const }));
  return { kind: "notation", syntax, body: { kind: "application", span, head, args }, scope };
}

function notation(parser: Parser): CommandForm {
  if (!parser.atIdentifier()) return { kind: "notation", ...notationDefinition(parser) };
  const name = declaredName(parser);
  const parameters = parser.atIdentifier() ? parser.identifiers() : [];
  const body = notationBody(parser);
  return { kind: "abbreviation", name, parameters, body, onlyParsing: modifiers(parser).only === "parsing" };
}

function reserved(parser: Parser, { keyword }: Sentence): CommandForm {
  const syntax = { ...quotedText(parser), modifiers: modifiers(parser) };
  return { kind: "reserved-notation", syntax: keyword.endsWith("Infix") ? infixSyntax(syntax, "").syntax : syntax };
}

function literalNotation(parser: Parser, { keyword }: Sentence): CommandForm {
  const names = { type: parser.reference(), parser: parser.reference(), printer: parser.reference() };
  if (parser.accept("(")) {
    parser.separated(",", () => {
      if (parser.at("via")) parser.unsupported(`\`${keyword}\` with \`via\``);
      parser.expectOneOf(["warning", "abstract"]);
      parser.expect("after");
      return parser.natural();
    });
    parser.expect(")");
  }
  parser.expect(":");
  const literal = keyword.startsWith("Number") ? "number" : "string";
  return { kind: "literal-notation", literal, ...names, scope: parser.identifier() };
}

function scopeWith(parser: Parser): Name {
  const scope = parser.identifier();
  parser.expect("with");
  return scope;
}

export const notationCommands: CommandTable = {
  Notation: notation,
  Infix: infix,
  ...synonyms("Reserved Notation, Reserved Infix", reserved),
  ...synonyms("Number Notation, String Notation", literalNotation),
  "Declare Custom Entry": (parser) => ({ kind: "custom-entry", name: parser.identifier() }),
  "Declare Scope": (parser) => ({ kind: "declare-scope", scope: parser.identifier() }),
  "Open Scope": (parser) => ({ kind: "open-scope", scope: parser.identifier() }),
  "Close Scope": (parser) => ({ kind: "close-scope", scope: parser.identifier() }),
  "Undelimit Scope": (parser) => ({ kind: "undelimit-scope", scope: parser.identifier() }),
  "Delimit Scope": (parser) => ({ kind: "delimit-scope", scope: scopeWith(parser), key: parser.identifier() }),
  "Bind Scope": (parser) => ({ kind: "bind-scope", scope: scopeWith(parser), classes: globalNames(parser) }),
};
