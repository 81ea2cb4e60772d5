import { byName } from "../../clight/layout.ts";
import { summaryOf } from "../summary.ts";
import type { Program } from "../syntax.ts";

/** Keeps only the functions and the data that the exports and the table reach. */
export function removeUnreachable(program: Program): Program {
  const functions = byName(program.functions);
  const data = byName(program.data);
  const reached = new Set([...program.exports, ...program.table]);
  const reach = (_: number, name: string): unknown => reached.add(name);
  for (const name of reached) {
    const definition = functions.get(name);
    if (definition) summaryOf(definition).mentions.forEach(reach);
    else for (const { value } of data.get(name)?.items ?? []) if (value.kind === "symbol") reached.add(value.name);
  }
  return {
    ...program,
    data: program.data.filter(({ name }) => reached.has(name)),
    functions: program.functions.filter(({ name }) => reached.has(name)),
  };
}
