/** Drops the functions that nothing mentions: helpers that are not needed, and those that were inlined everywhere. */
import { byName, type Cminor } from "@bantam/clight";
import type { Exit, Instruction, RtlFunction } from "./syntax.ts";

function symbolOf(step: Instruction | Exit): string | undefined {
  const part = step.kind === "compute" ? step.operation : step;
  if ("mode" in part) return typeof part.mode.base === "string" ? undefined : part.mode.base.symbol;
  return "symbol" in part ? part.symbol : undefined;
}

export function keepUsed(functions: readonly RtlFunction[], { exports, table, data }: Cminor.Program): RtlFunction[] {
  const definitions = byName(functions);
  const inData = data.flatMap(({ items }) => items.flatMap(({ value }) => (value.kind === "symbol" ? value.name : [])));
  const used = new Set<string | undefined>([...exports, ...table, ...inData]);
  for (const name of used) {
    for (const { body, exit } of definitions.get(name ?? "")?.blocks.values() ?? [])
      for (const step of [...body, exit]) used.add(symbolOf(step));
  }
  return functions.filter(({ name }) => used.has(name));
}
