/** Replaces a load from read-only data with what is stored there. This is how a program configures the runtime. */
import { byName } from "../../clight/layout.ts";
import type { Data, DataItem, Expr, Program, Stmt } from "../syntax.ts";
import { mapBodies, mapShared, rewriteOperands } from "../traverse.ts";

function itemAt({ items }: Data, offset: number): DataItem | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return items[low]?.offset === offset ? items[low] : undefined;
}

export function foldConstantLoads(program: Program): Program {
  const constants = byName(program.data.filter(({ readonly }) => readonly));
  const fold = (node: Expr): Expr => {
    if (node.kind !== "load" || node.address.kind !== "symbol") return node;
    const data = constants.get(node.address.name);
    const item = data && itemAt(data, node.address.offset + node.offset);
    return item?.chunk === node.chunk ? item.value : node;
  };
  const foldBody = (body: readonly Stmt[]): readonly Stmt[] =>
    mapShared(body, (stmt) => mapBodies(rewriteOperands(stmt, fold), foldBody));
  return { ...program, functions: program.functions.map((each) => ({ ...each, body: foldBody(each.body) })) };
}
