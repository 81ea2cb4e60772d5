/**
 * Inlines the functions that ask for it, those no larger than a call, and those with a single mention.
 *
 *     r = f(x + 1)    becomes    block end { p = x + 1; …; r = result; jump end }
 *
 * Callees are finished before their callers, and a function that is still being expanded is left as a call.
 */
import { byName } from "../../clight/layout.ts";
import { block, jump } from "../build.ts";
import type { Expr, FunctionDefinition, Program, Stmt, ValueType, Variable } from "../syntax.ts";
import {
  assignedVariable,
  forEachOperandNode,
  forEachStmt,
  mapBodies,
  mapShared,
  rewriteOperands,
} from "../traverse.ts";

/** Sizes count statements and the nodes of expressions. */
const callSize = 6;
/** Engines compile and optimise a function as a whole, so merging large ones costs more than the bytes it saves. */
const largestMerged = 400;
const largestCaller = 4000;
/** Bounds the recursion along a chain of calls. */
const deepestExpansion = 32;

type CallSite = Stmt & { kind: "call" | "tailCall" };
type Caller = { variables: ValueType[]; labelCount: number; size: number };
type Expanded = Readonly<{ definition: FunctionDefinition; size: number }>;

/** Gives the callee's body, in the caller's variables and labels. */
function instantiate(callee: FunctionDefinition, site: CallSite, caller: Caller): Stmt {
  const firstVariable = caller.variables.length;
  const firstLabel = caller.labelCount;
  const end = firstLabel + callee.labelCount;
  caller.labelCount = end + 1;
  const variables = callee.variables.map((type, i): Variable => {
    caller.variables.push(type);
    return { kind: "variable", type, index: firstVariable + i };
  });

  const assigned = new Set<number | undefined>();
  forEachStmt(callee.body, (stmt) => assigned.add(assignedVariable(stmt)));
  const values: Expr[] = [...variables];
  const prologue: Stmt[] = [];
  for (const [i, arg] of site.args.entries()) {
    const isAtom = arg.kind === "variable" || arg.kind === "int" || arg.kind === "symbol";
    if (isAtom && !assigned.has(i)) values[i] = arg;
    else prologue.push({ kind: "set", variable: variables[i], value: arg });
  }

  const rename = (node: Expr): Expr => (node.kind === "variable" ? values[node.index] : node);
  const copy = (body: readonly Stmt[]): Stmt[] =>
    body.flatMap((stmt) => adopt(mapBodies(rewriteOperands(stmt, rename), copy)));
  const adopt = (stmt: Stmt): Stmt | Stmt[] => {
    switch (stmt.kind) {
      case "set":
        return { kind: "set", variable: variables[stmt.variable.index], value: stmt.value };
      case "call":
        return { ...stmt, result: stmt.result && variables[stmt.result.index] };
      case "block":
      case "loop":
      case "jump":
        return { ...stmt, label: firstLabel + stmt.label };
      case "return":
        if (site.kind === "tailCall") return stmt;
        return site.result && stmt.value
          ? [{ kind: "set", variable: site.result, value: stmt.value }, jump(end)]
          : jump(end);
      case "tailCall":
        return site.kind === "tailCall" ? stmt : [{ ...stmt, kind: "call", result: site.result }, jump(end)];
      default:
        return stmt;
    }
  };
  const epilogue: Stmt[] = site.kind === "tailCall" && !callee.returns ? [{ kind: "return" }] : [];
  return block(end, [...prologue, ...copy(callee.body), ...epilogue]);
}

export function inlineFunctions(program: Program): Program {
  const definitions = byName(program.functions);
  const mentions = new Map<string, number>();
  const mention = (name: string): unknown => mentions.set(name, (mentions.get(name) ?? 0) + 1);
  const sizes = new Map<string, number>();
  let size = 0;
  const measure = (node: Expr): void => {
    size++;
    if (node.kind === "symbol") mention(node.name);
  };
  for (const name of [...program.exports, ...program.table]) mention(name);
  for (const { items } of program.data) for (const { value } of items) measure(value);
  for (const { name, body } of program.functions) {
    size = 0;
    forEachStmt(body, (stmt) => {
      size++;
      forEachOperandNode(stmt, measure);
    });
    sizes.set(name, size);
  }

  const isWorthInlining = ({ name, inline, paramCount }: FunctionDefinition, size: number, caller: Caller): boolean =>
    inline === "always" ||
    size <= callSize + paramCount ||
    (mentions.get(name) === 1 && size <= largestMerged && caller.size <= largestCaller);

  const finished = new Map<string, Expanded>();
  const open = new Set<string>();

  function inlineSite(site: CallSite, caller: Caller): Stmt {
    const callee = site.callee.kind === "symbol" ? definitions.get(site.callee.name) : undefined;
    if (!callee || callee.inline === "never" || callee.frameBytes > 0) return site;
    if (open.has(callee.name) || open.size > deepestExpansion) return site;
    if (!isWorthInlining(callee, sizes.get(callee.name) ?? 0, caller)) return site;
    const { definition, size } = expand(callee);
    if (!isWorthInlining(callee, size, caller)) return site;
    caller.size += size;
    return instantiate(definition, site, caller);
  }

  function expand(definition: FunctionDefinition): Expanded {
    const { name } = definition;
    const known = finished.get(name);
    if (known) return known;
    const caller = {
      variables: [...definition.variables],
      labelCount: definition.labelCount,
      size: sizes.get(name) ?? 0,
    };
    const visit = (body: readonly Stmt[]): readonly Stmt[] =>
      mapShared(body, (stmt) =>
        stmt.kind === "call" || stmt.kind === "tailCall" ? inlineSite(stmt, caller) : mapBodies(stmt, visit),
      );
    open.add(name);
    const body = visit(definition.body);
    open.delete(name);
    const { variables, labelCount, size } = caller;
    const expanded = { definition: { ...definition, variables, labelCount, body }, size };
    finished.set(name, expanded);
    return expanded;
  }

  return { ...program, functions: program.functions.map((definition) => expand(definition).definition) };
}
