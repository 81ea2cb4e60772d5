import { byName } from "../../clight/layout.ts";
import type { Expr, Program } from "../syntax.ts";
import { forEachOperandNode, forEachStmt } from "../traverse.ts";

/** Keeps only the functions and the data that the exports and the table reach. */
export function removeUnreachable(program: Program): Program {
  const functions = byName(program.functions);
  const data = byName(program.data);
  const reached = new Set([...program.exports, ...program.table]);
  const note = (node: Expr): void => {
    if (node.kind === "symbol") reached.add(node.name);
  };
  for (const name of reached) {
    forEachStmt(functions.get(name)?.body ?? [], (stmt) => forEachOperandNode(stmt, note));
    for (const { value } of data.get(name)?.items ?? []) note(value);
  }
  return {
    ...program,
    data: program.data.filter(({ name }) => reached.has(name)),
    functions: program.functions.filter(({ name }) => reached.has(name)),
  };
}
