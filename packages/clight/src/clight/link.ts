import { byName } from "./layout.ts";
import type { Program } from "./syntax.ts";

type Unit = Readonly<{ table?: readonly string[]; exports: readonly string[] }>;

/** What linking means in any language: no name is defined twice, and one unit at most has a function table. */
export function linkSymbols(
  units: readonly Unit[],
  definitions: readonly Readonly<{ name: string }>[],
): Required<Unit> {
  const defined = new Set<string>();
  for (const { name } of definitions) {
    if (defined.has(name)) throw new Error(`${name} is defined twice`);
    defined.add(name);
  }
  const tables = units.flatMap(({ table }) => (table?.length ? [table] : []));
  if (tables.length > 1) throw new Error("More than one unit has a function table");
  return { table: tables[0] ?? [], exports: units.flatMap(({ exports }) => exports) };
}

/** Structs of one name are taken to be the same, as when they come from one header. */
export function linkClight(units: readonly Program[]): Program {
  const globals = units.flatMap((unit) => unit.globals);
  const functions = units.flatMap((unit) => unit.functions);
  const structs = [...byName(units.flatMap((unit) => unit.structs)).values()];
  return { structs, globals, functions, ...linkSymbols(units, [...globals, ...functions]) };
}
