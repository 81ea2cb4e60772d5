import type { SourceFile } from "@bantam/core";
import type { Program, Type } from "../clight/syntax.ts";
import { Cursor } from "./grammar/cursor.ts";
import { parseDeclaration } from "./grammar/declarations.ts";
import { parseConstant } from "./grammar/expressions.ts";
import { parseSystemDeclaration } from "./grammar/system-headers.ts";
import type { Token } from "./preprocessor/lexer.ts";
import { type PreprocessorOptions, preprocess } from "./preprocessor/preprocess.ts";
import { type TypingOptions, Unit } from "./typing/unit.ts";

export type ParseOptions = PreprocessorOptions & TypingOptions;

/** `declarations` gives the type of every function and variable that the file declares, defined there or not. */
export type ParsedProgram = Program & Readonly<{ declarations: ReadonlyMap<string, Type> }>;

function evaluateCondition(condition: readonly Token[]): boolean {
  const tokens = new Cursor(condition);
  const value = parseConstant({ tokens, unit: new Unit({}, []) });
  if (tokens.peek().kind !== "end") tokens.expected("the end of the line");
  return value !== 0n;
}

/** Translates a file of C to Clight. Throws `CompileError` at the first thing that is wrong or outside the subset. */
export function parseC(file: SourceFile, options: ParseOptions = {}): ParsedProgram {
  const input = preprocess(file, options, evaluateCondition);
  const tokens = new Cursor(input);
  const unit = new Unit(
    options,
    input.filter(({ kind }) => kind === "name").map(({ text }) => text),
  );
  while (tokens.peek().kind !== "end") {
    if (!tokens.accept(";")) (tokens.peek().isSystem ? parseSystemDeclaration : parseDeclaration)({ tokens, unit });
  }
  const isExported = (name: string): boolean => unit.declared.get(name)?.isStatic === false;
  return {
    structs: [...unit.structs.values()],
    globals: [...unit.globals.values()],
    functions: [...unit.functions.values()],
    exports: [...unit.globals.keys(), ...unit.functions.keys()].filter(isExported),
    declarations: new Map(Array.from(unit.declared, ([name, { type }]) => [name, type])),
  };
}
