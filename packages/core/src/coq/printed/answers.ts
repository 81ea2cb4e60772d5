/** Reads what `About` and `Print` say under `Set Printing All`, where terms hold no notation and leave nothing implicit. */
import { CompileError } from "../../diagnostics/diagnostic.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { Grammar } from "../../syntax/grammar/grammar.ts";
import { CommandReader, parseTerm } from "../../syntax/parse.ts";
import { identifier, qualifiedName } from "../sentences.ts";

export type About = Readonly<{
  kind: "constant" | "inductive" | "constructor";
  /** In full. */
  name: string;
  type: string;
  isTransparent: boolean;
  /** A type does not show the name of a parameter that it does not depend on. */
  argumentNames: readonly string[];
}>;

const paragraphsOf = (answer: string): string[] => answer.trim().split(/\n\s*\n/);
const entriesOf = (answer: string): string[] => answer.split(/\n(?=\S)/);

/** The names in `Arguments f {A}%type_scope (x y)%nat_scope _`, by the name of f. */
export function argumentNamesIn(answer: string): Map<string, string[]> {
  const lines = answer.matchAll(/^Arguments (\S+)((?:.|\n +)*)/gm);
  return new Map(
    [...lines].map(([, name, rest]) => {
      const first = rest.split(/[,:]|\(where /)[0].replace(/%\w+/g, "");
      return [name, first.match(new RegExp(identifier, "gu")) ?? []];
    }),
  );
}

export function readAbout(answer: string): About | undefined {
  const [, kind, name] = /^Expands to:\s+(Constant|Inductive|Constructor)\s+(\S+)/m.exec(answer) ?? [];
  if (name === undefined) return undefined;
  const [typing] = paragraphsOf(answer);
  return {
    kind: kind.toLowerCase() as About["kind"],
    name,
    type: typing.slice(typing.indexOf(":") + 1),
    isTransparent: /\sis\s+(?:basically\s+)?transparent/.test(answer),
    argumentNames: [...argumentNamesIn(answer).values()][0] ?? [],
  };
}

/** Of a constant: `name = body`, and on a line of its own, the type. */
export function bodyIn(answer: string): string | undefined {
  const [definition] = paragraphsOf(answer);
  const start = /^\S+\s+=/.exec(definition)?.[0].length;
  const end = definition.lastIndexOf("\n     : ");
  return start === undefined || end === -1 ? undefined : definition.slice(start, end);
}

export const declarationIn = (answer: string): string => paragraphsOf(answer)[0];

/** Every global name is qualified, and no local one is. */
export const namesIn = (text: string): string[] =>
  [...text.matchAll(new RegExp(String.raw`(?<![\p{L}\p{N}_'.])${identifier}\.${qualifiedName}`, "gu"))].map(
    ([name]) => name,
  );

/** Of `Print Namespace` and `Print Assumptions`: lines `name : type`, whose types go on in indented lines. */
export function typedNamesIn(answer: string): Readonly<{ name: string; type: string }>[] {
  const entry = new RegExp(String.raw`^(${qualifiedName})\s*:\s+(\S[\s\S]*)`, "u");
  return entriesOf(answer).flatMap((text) => {
    const [, name, type] = entry.exec(text) ?? [];
    return name === undefined ? [] : [{ name, type: type.trim() }];
  });
}

/** Undefined for syntax that only a later Coq has. */
export function parsePrintedTerm(text: string): Syntax.Term | undefined {
  try {
    return parseTerm({ path: "<Coq>", text }, Grammar.initial);
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export function parsePrintedTypes(text: string): readonly Syntax.InductiveDefinition[] | undefined {
  const command = new CommandReader({ path: "<Coq>", text }).next(Grammar.initial);
  return command?.kind === "inductive" ? command.types : undefined;
}
