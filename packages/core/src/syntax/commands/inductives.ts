/** Inductive types, records and classes, and the schemes derived from them. */
import type { CommandForm, Constructor, Field, InductiveDefinition, NotationDefinition, Scheme } from "../ast.ts";
import type { Parser } from "../parser.ts";
import { binders } from "../terms/binders.ts";
import { fieldsUntil } from "../terms/literals.ts";
import { attributes } from "./attributes.ts";
import { whereNotations } from "./notations.ts";
import { type CommandTable, declaredName, globalName, priority, synonyms } from "./sentence.ts";

/** What constructors and fields share. */
function member(parser: Parser, name = declaredName(parser)): Omit<Constructor, "span" | "comments"> {
  const header = { name, binders: binders(parser) };
  const coercion = parser.accept(":>");
  return { ...header, coercion, type: coercion ? parser.term() : parser.termAfter(":") };
}

/** Its comments may stand on either side of its bar. */
function constructorOf(parser: Parser): Constructor {
  const beforeBar = parser.comments();
  const afterBar = parser.accept("|") ? parser.comments() : beforeBar;
  const comments = afterBar.doc || afterBar.directives.length > 0 ? afterBar : beforeBar;
  const { start } = parser.token;
  return { comments, ...member(parser), span: parser.spanFrom(start) };
}

function field(parser: Parser): Field {
  const { start } = parser.token;
  return {
    comments: parser.comments(),
    attributes: attributes(parser),
    ...member(parser, parser.token.text === "_" ? parser.binderName() : undefined),
    value: parser.termAfter(":="),
    span: parser.spanFrom(start),
    priority: priority(parser),
    notations: whereNotations(parser),
  };
}

function inductiveBody(parser: Parser): InductiveDefinition["body"] {
  if (!parser.accept(":=")) return { kind: "constructors", constructors: [] };
  const constructorName = parser.atIdentifier() && parser.peek(1).text === "{" ? declaredName(parser) : undefined;
  const { start } = parser.token;
  if (parser.accept("{")) {
    const fields = fieldsUntil(parser, "}", start, () => field(parser));
    if (parser.accept("as")) parser.identifier();
    return { kind: "fields", constructorName, fields };
  }
  const constructors = parser.atIdentifier() ? [constructorOf(parser)] : [];
  while (parser.at("|")) constructors.push(constructorOf(parser));
  return { kind: "constructors", constructors };
}

function inductiveDefinition(parser: Parser): InductiveDefinition {
  const { start } = parser.token;
  const header = { coercion: parser.accept(">"), name: declaredName(parser) };
  const uniform = binders(parser);
  const varying = parser.accept("|") ? binders(parser) : undefined;
  return {
    ...header,
    parameters: [...uniform, ...(varying ?? [])],
    uniformBinders: varying && uniform.length,
    type: parser.termAfter(":"),
    body: inductiveBody(parser),
    span: parser.spanFrom(start),
  };
}

function inductive(parser: Parser): CommandForm {
  const notations: NotationDefinition[] = [];
  const types = parser.separated("with", () => {
    const type = inductiveDefinition(parser);
    notations.push(...whereNotations(parser));
    return type;
  });
  return { kind: "inductive", types, notations };
}

function scheme(parser: Parser): Scheme {
  const name = parser.peek(1).text === ":=" ? declaredName(parser) : undefined;
  if (name) parser.advance();
  const kind = parser.expectOneOf(["Induction", "Minimality", "Elimination", "Case"]);
  parser.expect("for");
  const inductive = globalName(parser);
  parser.expect("Sort");
  return { name, kind, inductive, sort: parser.expectOneOf(["Prop", "Set", "Type", "SProp"]) };
}

export const inductiveCommands: CommandTable = {
  ...synonyms("Inductive, CoInductive, Variant, Record, Structure, Class", inductive),
  Scheme: (parser) => ({ kind: "scheme", schemes: parser.separated("with", () => scheme(parser)) }),
  ...synonyms("Scheme Equality, Scheme Boolean Equality", (parser, { keyword }) => {
    parser.expect("for");
    return { kind: "scheme-equality", inductive: globalName(parser), booleanOnly: keyword.includes("Boolean") };
  }),
  "Combined Scheme": (parser) => {
    const name = declaredName(parser);
    parser.expect("from");
    return { kind: "combined-scheme", name, parts: parser.separated(",", () => parser.identifier()) };
  },
};
