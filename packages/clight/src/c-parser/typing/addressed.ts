import * as C from "../../clight/build.ts";
import type { FunctionDefinition, Place, Stmt, Temp } from "../../clight/syntax.ts";
import { mapStmts, type Renaming, renameOperands } from "../../clight/traverse.ts";
import type { FunctionState } from "./unit.ts";

/** Turns the temporaries whose address was taken into locals. Parameters and results arrive through new temporaries. */
export function moveAddressedToMemory(
  definition: FunctionDefinition,
  { addressed, names }: FunctionState,
): FunctionDefinition {
  if (addressed.size === 0) return definition;
  const local = ({ name, type }: Temp): Place => ({ kind: "local", name, type });
  const rename: Renaming = (place) => (place.kind === "temp" && addressed.has(place.name) ? local(place) : place);
  const carrier = (temp: Temp): Temp => (addressed.has(temp.name) ? C.temp(names.fresh(temp.name), temp.type) : temp);
  const unload = (temp: Temp, from: Temp): Stmt[] => (from === temp ? [] : [C.assign(local(temp), from)]);

  const params = definition.params.map(carrier);
  const body = mapStmts(definition.body, (original) => {
    const stmt = renameOperands(original, rename);
    if (stmt.kind !== "call" || !stmt.result) return stmt;
    const result = carrier(stmt.result);
    return [{ ...stmt, result }, ...unload(stmt.result, result)];
  });
  return {
    ...definition,
    params,
    locals: [...definition.locals, ...Array.from(addressed, ([name, type]) => ({ name, type }))],
    body: [...definition.params.flatMap((param, i) => unload(param, params[i])), ...body],
  };
}
