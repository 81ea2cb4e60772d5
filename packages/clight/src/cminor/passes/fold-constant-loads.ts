/** Replaces a load from read-only data with what is stored there. This is how a program configures the runtime. */
import { byName } from "../../clight/layout.ts";
import { Memo } from "../../memo.ts";
import { type Load, summaryOf } from "../summary.ts";
import type { Constant, Data, DataItem, Expr, FunctionDefinition, Program, Stmt } from "../syntax.ts";
import { mapBodies, mapShared, rewriteOperands } from "../traverse.ts";
import { simplifyJumps } from "./simplify-jumps.ts";

function itemAt({ items }: Data, offset: number): DataItem | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return items[low]?.offset === offset ? items[low] : undefined;
}

/** Each build makes its constants anew. */
const keyOf = (value: Constant | undefined): unknown =>
  value?.kind === "symbol" ? `${value.name}+${value.offset}` : value?.kind === "float" ? value : value?.value;

const folded = new Memo<FunctionDefinition, FunctionDefinition>();

/** `values` has, for each load in the function's summary, what it gives, if that is known. */
function withValues(definition: FunctionDefinition, values: readonly (Constant | undefined)[]): FunctionDefinition {
  const known = new Map<Expr, Constant | undefined>(summaryOf(definition).loads.map((load, at) => [load, values[at]]));
  const fold = (node: Expr): Expr => known.get(node) ?? node;
  const foldBody = (body: readonly Stmt[]): readonly Stmt[] =>
    mapShared(body, (stmt) => mapBodies(rewriteOperands(stmt, fold), foldBody));
  return simplifyJumps({ ...definition, body: foldBody(definition.body) });
}

export function foldConstantLoads(program: Program): Program {
  const constants = byName(program.data.filter(({ readonly }) => readonly));
  const stored = ({ address, offset, chunk }: Load): Constant | undefined => {
    if (address.kind !== "symbol") return undefined;
    const data = constants.get(address.name);
    const item = data && itemAt(data, address.offset + offset);
    return item?.chunk === chunk ? item.value : undefined;
  };

  function foldFunction(definition: FunctionDefinition): FunctionDefinition {
    const values = summaryOf(definition).loads.map(stored);
    return values.some(Boolean)
      ? folded.get(definition, () => withValues(definition, values), values.map(keyOf))
      : definition;
  }

  return { ...program, functions: program.functions.map(foldFunction) };
}
