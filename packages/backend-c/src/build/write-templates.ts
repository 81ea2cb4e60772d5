/** Runs when the package is built: turns the C of both runtime folders into the texts that every program shares. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  C,
  type Clight,
  checkClight,
  keepReachable,
  type ParsedProgram,
  parseC,
  printClight,
  printStruct,
  printType,
} from "@bantam/clight";
import { CompileError, renderDiagnostic } from "@bantam/core";
import type { texts } from "../templates.js";
import { ThreadInfo, templatePrefix } from "../thread-info.ts";
import { privateVariables, threadState } from "./thread-state.ts";

/** The library's own side, in an order in which each part needs only those before it. */
const hostParts = [
  "session",
  "types",
  "type-syntax",
  "handles",
  "instance",
  "numbers",
  "data",
  "calls",
  "show",
  "export",
];
const includeInternal = '#include "prog_internal.h"\n';
const programConstants = ["bt_erased", "bt_entry_arities"];

function read(path: string): string {
  const own = new URL(`../../runtime/${path}`, import.meta.url);
  return readFileSync(
    existsSync(own) ? own : fileURLToPath(import.meta.resolve(`@bantam/clight/runtime/${path}`)),
    "utf8",
  );
}

const parse = (path: string, text = read(path)): ParsedProgram => parseC({ path, text }, { include: read });

function print(program: Clight.Program, preamble: string): string {
  checkClight(program);
  return printClight(program, { preamble, readonly: programConstants });
}

/** The structs of the internal header, and its text up to the prototypes of the runtime. */
function declareState(runtime: Clight.Program): Readonly<{ text: string; parsed: ParsedProgram }> {
  const state = { name: "bt_runtime_state", union: false, fields: privateVariables(runtime) };
  const text = [
    read("builtins.h"),
    read("values.h"),
    [...runtime.structs, state].map(printStruct).join(""),
    read("thread-info.h"),
    read("description.h"),
  ].join("\n");
  return { text, parsed: parse("internal.h", `#include <stdint.h>\n#include <stdio.h>\n${read("public.h")}\n${text}`) };
}

function generationalCollector(info: ThreadInfo, exports: readonly string[]): string {
  const source = parse("generational.c");
  const state = { name: "collector", union: false, fields: privateVariables(source) };
  const type: Clight.Type = { kind: "struct", name: state.name };
  const threaded = threadState(source, info, C.deref(C.cast(C.pointerTo(type), info.field("collector"))));
  const size = { name: "bt_collector_bytes", type: C.usize, init: C.sizeOf(type), readonly: true };
  const ownStructs = [...source.structs.filter(({ name }) => !info.structs.some((each) => each.name === name)), state];
  const program = keepReachable({
    ...threaded,
    structs: [...threaded.structs, state],
    globals: [...threaded.globals, size],
    exports: [...threaded.exports.filter((name) => exports.includes(name)), size.name],
  });
  const title =
    "/* A generational copying collector. Any file that defines the same external names can replace it. */\n";
  return print(program, `${title}${includeInternal}\n${ownStructs.map(printStruct).join("\n")}`);
}

function buildTemplates(): string {
  const source = parse("common.c");
  const header = declareState(source);
  const info = new ThreadInfo(header.parsed.structs, templatePrefix);
  const runtime = threadState(source, info, info.field("runtime"));
  const offered = runtime.functions.filter(({ name }) => runtime.exports.includes(name));
  const declared = [...header.parsed.declarations.keys()].filter((name) => name.startsWith("bt_"));
  const internal = [
    "#ifndef BANTAM_INTERNAL_H\n#define BANTAM_INTERNAL_H\n",
    '#include "prog.h"\n',
    "/* With its own names for all that is external, a program can be linked with any other. */",
    [...declared, ...runtime.exports].map((name) => `#define ${name} prog_${name}\n`).join(""),
    header.text,
    "/* ---- The runtime ---- */\n",
    offered.map((definition) => `${printType(C.signatureOf(definition), definition.name)};\n`).join(""),
    "#endif\n",
  ].join("\n");
  const libraries = "#include <setjmp.h>\n#include <stdlib.h>\n\n";
  const built: typeof texts = {
    api: read("public.h"),
    internal,
    runtime: [
      libraries + includeInternal,
      ...hostParts.map((part) => read(`host/${part}.c`)),
      print(runtime, "/* ---- Big numbers, arrays, roots and the driver ---- */\n"),
    ].join("\n"),
    generational: generationalCollector(info, declared),
    simple: read("simple-collector.c"),
    main: read("run-main.c"),
  };
  return `export const texts = ${JSON.stringify(built)};\nexport const structs = ${JSON.stringify(header.parsed.structs)};\n`;
}

try {
  writeFileSync(new URL("../templates.js", import.meta.url), buildTemplates());
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  for (const diagnostic of error.diagnostics) console.error(renderDiagnostic(diagnostic));
  process.exitCode = 1;
}
