/** Clight as C99. The builtins come from `runtime/builtins.h`. */
import { byName } from "../layout.ts";
import { keywords } from "../lexicon.ts";
import { globalsUsedBy } from "../reachable.ts";
import type { FunctionDefinition, GlobalVariable, Initialiser, Program, StructDefinition, Type } from "../syntax.ts";
import { isScalar, signatureOf } from "../types.ts";
import { ExpressionPrinter, tableName } from "./expressions.ts";
import { printFunction } from "./functions.ts";
import { printType } from "./types.ts";

export type PrintOptions = Readonly<{
  /** Text that declares the structs, the builtins and every external name, to stand in place of the printer's own. */
  preamble?: string;
  /** The external variables that the preamble declares `const`. */
  readonly?: readonly string[];
}>;

/** The functions that the parser itself may call, or that have a prototype which Clight's types cannot spell. */
const libraryHeaders: Readonly<Record<string, RegExp>> = {
  "string.h": /^(mem(cpy|move|set|cmp|chr)|str(len|n?cmp|n?cpy|cat|r?chr|str))$/,
  "stdio.h":
    /^((f|s|sn)?printf|s?scanf|f?put[cs]|putchar|f?getc|getchar|f(gets|flush|open|close|read|write)|std(in|out|err))$/,
};

export const printStruct = ({ name, union, fields }: StructDefinition): string =>
  `${union ? "union" : "struct"} ${name} {\n${fields.map((field) => `  ${printType(field.type, field.name)};\n`).join("")}};\n`;

/** `const` goes beside the name, where it applies to the variable whatever its type. */
export function printVariable({ name, type, readonly }: GlobalVariable): string {
  let item = type;
  while (item.kind === "array") item = item.of;
  if (!readonly) return printType(type, name);
  return item.kind === "pointer" ? printType(type, `const ${name}`) : `const ${printType(type, name)}`;
}

function ownPreamble({ structs, globals, functions }: Program): string {
  const defined = byName([...globals, ...functions]);
  const used = new Map([...globals, ...functions].flatMap((definition) => [...globalsUsedBy(definition)]));
  const externals = [...used].filter(([name]) => !defined.has(name) && !name.startsWith("__builtin_"));
  const headerOf = (name: string): string | undefined =>
    Object.keys(libraryHeaders).find((header) => libraryHeaders[header].test(name));
  const headers = new Set(["stdint.h", ...externals.flatMap(([name]) => headerOf(name) ?? [])]);
  return [
    `${[...headers].map((header) => `#include <${header}>\n`).join("")}#include "builtins.h"\n`,
    structs.map(({ name, union }) => `${union ? "union" : "struct"} ${name};\n`).join("") +
      structs.map(printStruct).join(""),
    externals.map(([name, type]) => (headerOf(name) ? "" : `extern ${printType(type, name)};\n`)).join(""),
  ]
    .filter(Boolean)
    .join("\n");
}

const wordsPerLine = 8;

function printInitialiser(
  init: Initialiser,
  type: Type,
  structs: ReadonlyMap<string, StructDefinition>,
  expressions: ExpressionPrinter,
): string {
  if (init.kind !== "items") return expressions.converted(init);
  if (init.items.length === 0) return isScalar(type) ? "0" : "{0}";
  const fields = (type.kind === "struct" && structs.get(type.name)?.fields) || [];
  const items = init.items.flatMap((item, i) => {
    if (type.kind === "array") return printInitialiser(item, type.of, structs, expressions);
    const isZero = item.kind === "items" && item.items.length === 0;
    return isZero ? [] : `.${fields[i].name} = ${printInitialiser(item, fields[i].type, structs, expressions)}`;
  });
  if (items.length <= wordsPerLine) return `{${items.join(", ") || "0"}}`;
  return `{${items.map((item, i) => (i % wordsPerLine === 0 ? `\n  ${item}` : ` ${item}`)).join(",")}\n}`;
}

export function printClight(program: Program, options: PrintOptions = {}): string {
  const { globals, functions, table = [] } = program;
  const exported = new Set(program.exports);
  const structs = byName(program.structs);
  const readonly = new Set([
    ...(options.readonly ?? []),
    ...globals.filter((each) => each.readonly).map(({ name }) => name),
  ]);
  const taken = new Set(
    [...globals, ...functions].flatMap((definition) => [definition.name, ...globalsUsedBy(definition).keys()]),
  );
  const scope = { readonly, isTaken: (name: string) => taken.has(name) || keywords.has(name) };
  const expressions = new ExpressionPrinter(readonly, ({ name }) => name);
  const storage = (name: string): string => (exported.has(name) ? "" : "static ");
  const prefixOf = ({ name, inline }: FunctionDefinition): string =>
    inline === "always" && !exported.has(name) ? "static inline " : storage(name);

  // Only a variable that is mentioned above its definition needs a declaration.
  const mentioned = new Set<string>();
  const early = globals.filter((variable) => {
    const isEarly = mentioned.has(variable.name);
    for (const name of globalsUsedBy(variable).keys()) mentioned.add(name);
    return isEarly;
  });
  const defineVariable = (variable: GlobalVariable): string => {
    const { name, type, init } = variable;
    return `${storage(name)}${printVariable(variable)}${init ? ` = ${printInitialiser(init, type, structs, expressions)}` : ""};\n`;
  };
  const entries = table.map((name) => `  (void (*)(void))${name},\n`).join("");
  return [
    options.preamble ?? ownPreamble(program),
    functions.map((each) => `${prefixOf(each)}${printType(signatureOf(each), each.name)};\n`).join(""),
    early.map((variable) => `${storage(variable.name) || "extern "}${printVariable(variable)};\n`).join(""),
    globals.map(defineVariable).join(""),
    entries && `static void (*const ${tableName}[])(void) = {\n${entries}};\n`,
    ...functions.map((each) => printFunction(each, prefixOf(each), scope)),
  ]
    .filter(Boolean)
    .join("\n");
}
