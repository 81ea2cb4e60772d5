import { readFileSync } from "node:fs";
import { CommandReader, CompileError, declareNotation, Grammar } from "@bantam/core";

function notationsOf(command) {
  if (command.kind === "notation" || command.kind === "reserved-notation") return [command.syntax];
  return (command.notations ?? []).map(({ syntax }) => syntax);
}

/** Parses a file with no elaboration: every notation stays in force to the end, and `Require` does nothing. */
export function read(text, initial = prelude, path = "test.g") {
  const reader = new CommandReader({ path, text });
  const result = { commands: [], keys: [], diagnostics: [], grammar: initial };
  for (let command = reader.next(result.grammar); command; command = reader.next(result.grammar)) {
    result.commands.push(command);
    if (command.kind === "invalid") result.diagnostics.push(command.diagnostic);
    if (command.kind === "custom-entry") result.grammar = result.grammar.withCustomEntry(command.name.text);
    for (const syntax of notationsOf(command)) {
      try {
        const { key, rule } = declareNotation(result.grammar, syntax);
        result.grammar = result.grammar.extend(rule);
        result.keys.push(key);
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        result.diagnostics.push(...error.diagnostics);
      }
    }
  }
  return result;
}

const libraryText = (name) => readFileSync(new URL(`../../library/Init/${name}.g`, import.meta.url), "utf8");

export const prelude = read(
  ["Notations", "Logic", "Datatypes", "Specif"].map(libraryText).join("\n"),
  Grammar.initial,
).grammar;
