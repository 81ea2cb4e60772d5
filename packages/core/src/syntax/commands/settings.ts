/** Commands that steer elaboration: `Arguments`, options, opacity and hints. */

import type { ArgumentSpecification, CommandForm, Implicitness, Name } from "../ast.ts";
import { isIdentifier } from "../lexer/characters.ts";
import { endsSentence } from "../lexer/lexer.ts";
import type { Parser } from "../parser.ts";
import { brackets } from "../terms/binders.ts";
import { type CommandTable, globalName, globalNames, type Sentence, synonyms } from "./sentence.ts";

const scopeSuffix = (parser: Parser): Name | undefined => (parser.accept("%") ? parser.identifier() : undefined);

const atArgument = (parser: Parser): boolean => parser.atBinderName() || parser.at("!");

/** `!`, like `/`, concerns only `simpl`. */
function argument(parser: Parser, implicitness: Implicitness): ArgumentSpecification {
  parser.accept("!");
  return { name: parser.binderName(), implicitness, scope: scopeSuffix(parser) };
}

function argumentList(parser: Parser): ArgumentSpecification[] {
  const list: ArgumentSpecification[] = [];
  for (;;) {
    const bracket = brackets.get(parser.token.text);
    if (bracket) {
      const { start } = parser.advance();
      const group = parser.some(
        () => atArgument(parser),
        () => argument(parser, bracket.implicitness),
      );
      parser.expect(bracket.closing, start);
      const scope = scopeSuffix(parser);
      list.push(...group.map((item) => ({ ...item, scope: item.scope ?? scope })));
    } else if (atArgument(parser)) list.push(argument(parser, "explicit"));
    else if (parser.at("&")) {
      const { start } = parser.advance();
      list.push({ name: { text: "&", span: parser.spanFrom(start) }, implicitness: "explicit" });
    } else if (!parser.accept("/")) return list;
  }
}

const argumentFlags = [
  "clear implicits",
  "clear scopes",
  "clear bidirectionality hint",
  "default implicits",
  "extra scopes",
  "simpl never",
  "simpl nomatch",
  "rename",
  "assert",
];

function argumentFlag(parser: Parser): string[] {
  if (parser.accept("clear", "scopes", "and", "implicits") || parser.accept("clear", "implicits", "and", "scopes")) {
    return ["clear implicits", "clear scopes"];
  }
  const flag = argumentFlags.find((words) => parser.accept(...words.split(" ")));
  return flag ? [flag] : parser.expected("a flag such as `clear implicits` or `rename`");
}

function argumentsCommand(parser: Parser): CommandForm {
  const name = globalName(parser);
  const lists = parser.separated(",", () => argumentList(parser));
  const flags = parser.accept(":") ? parser.separated(",", () => argumentFlag(parser)).flat() : [];
  return { kind: "arguments", name, lists, flags };
}

function optionValue(parser: Parser): boolean | number | string {
  if (parser.token.kind === "string") return parser.string();
  if (parser.accept("-")) return -parser.natural();
  return parser.atNatural() ? parser.natural() : true;
}

function option(parser: Parser, { keyword }: Sentence): CommandForm {
  if (!parser.atIdentifier()) parser.expected("the name of an option");
  const words = parser.many(
    () => isIdentifier(parser.token.text),
    () => parser.advance().text,
  );
  return { kind: "option", name: words.join(" "), value: keyword === "Set" && optionValue(parser) };
}

/** Steps over the rest of the sentence, which may be a tactic, and reads `: db1 db2` back from its end. */
function hintDatabases(parser: Parser): string[] {
  parser.skipSentence();
  const tokens = parser.consumed();
  const colon = tokens.findLastIndex(({ kind }) => kind !== "identifier");
  return tokens[colon]?.text === ":" ? tokens.slice(colon + 1).map(({ text }) => text) : [];
}

function externHint(parser: Parser): CommandForm {
  const priority = Number(parser.advance().text);
  const names: Name[] = [];
  while (!parser.at("=>") && !endsSentence(parser.token)) {
    if (parser.atReference()) names.push(parser.reference());
    else parser.advance();
  }
  return { kind: "hint", hint: "Extern", names, priority, databases: hintDatabases(parser) };
}

function modeHint(parser: Parser): CommandForm {
  const names = [globalName(parser)];
  const marks = parser.many(
    () => /^[-+!]+$/.test(parser.token.text),
    () => parser.advance().text,
  );
  return { kind: "hint", hint: "Mode", names, mode: marks.join(""), databases: hintDatabases(parser) };
}

function hint(parser: Parser): CommandForm {
  const kind = parser.identifier().text;
  if (kind === "Extern") return externHint(parser);
  if (kind === "Mode") return modeHint(parser);
  const listsNames = !["Rewrite", "Cut"].includes(kind) && parser.atReference();
  return { kind: "hint", hint: kind, names: listsNames ? parser.references() : [], databases: hintDatabases(parser) };
}

export const settingCommands: CommandTable = {
  Arguments: argumentsCommand,
  ...synonyms("Set, Unset", option),
  "Generalizable All Variables": () => ({ kind: "generalizable", variables: "all" }),
  "Generalizable No Variables": () => ({ kind: "generalizable", variables: "none" }),
  ...synonyms("Generalizable Variable, Generalizable Variables", (parser) => ({
    kind: "generalizable",
    variables: parser.identifiers(),
  })),
  ...synonyms("Opaque, Transparent, Typeclasses Opaque, Typeclasses Transparent", (parser, { keyword }) => ({
    kind: "opacity",
    opaque: keyword.endsWith("Opaque"),
    forClasses: keyword.startsWith("Typeclasses"),
    names: globalNames(parser),
  })),
  Hint: hint,
  "Remove Hints": (parser) => {
    const { start } = parser.token;
    const changesInstances = hintDatabases(parser).includes("typeclass_instances");
    return changesInstances ? parser.unsupported("removing an instance", parser.spanFrom(start)) : { kind: "ignored" };
  },
};
