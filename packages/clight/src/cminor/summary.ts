/** What the passes over a whole program need to know of a function, found in one walk. */
import { Memo } from "../memo.ts";
import type { Access, Expr, FunctionDefinition, Stmt } from "./syntax.ts";
import { forEachOperandNode, forEachStmt } from "./traverse.ts";

export type CallSite = Stmt & { kind: "call" | "tailCall" };
export type Load = Expr & { kind: "load" };

export type Summary = Readonly<{
  /** Counts statements and the nodes of expressions. */
  size: number;
  /** How often each symbol occurs. */
  mentions: ReadonlyMap<string, number>;
  /** In the order of the text. */
  calls: readonly CallSite[];
  /** Those from a symbol's address. */
  loads: readonly Load[];
  /** Those to a symbol's address. */
  stores: readonly Access[];
}>;

const summaries = new Memo<FunctionDefinition, Summary>();

export const summaryOf = (definition: FunctionDefinition): Summary => summaries.get(definition, summarise);

function summarise({ body }: FunctionDefinition): Summary {
  const summary = {
    size: 0,
    mentions: new Map<string, number>(),
    calls: [] as CallSite[],
    loads: [] as Load[],
    stores: [] as Access[],
  };
  const note = (node: Expr): void => {
    summary.size++;
    if (node.kind === "symbol") summary.mentions.set(node.name, (summary.mentions.get(node.name) ?? 0) + 1);
    else if (node.kind === "load" && node.address.kind === "symbol") summary.loads.push(node);
  };
  forEachStmt(body, (stmt) => {
    summary.size++;
    if (stmt.kind === "call" || stmt.kind === "tailCall") summary.calls.push(stmt);
    else if (stmt.kind === "store" && stmt.address.kind === "symbol") summary.stores.push(stmt);
    forEachOperandNode(stmt, note);
  });
  return summary;
}
