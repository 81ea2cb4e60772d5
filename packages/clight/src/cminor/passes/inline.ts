/**
 * Inlines the functions that ask for it, those no larger than a call, and those with a single mention.
 *
 *     r = f(x + 1)    becomes    block end { p = x + 1; …; r = result; jump end }
 *
 * Callees are finished before their callers, and a function that is still being expanded is left as a call.
 */
import { byName } from "../../clight/layout.ts";
import { Memo } from "../../memo.ts";
import { block, jump } from "../build.ts";
import { type CallSite, summaryOf } from "../summary.ts";
import type { Expr, FunctionDefinition, Program, Stmt, ValueType, Variable } from "../syntax.ts";
import { assignedVariable, forEachStmt, mapBodies, mapShared, rewriteOperands } from "../traverse.ts";
import { simplifyJumps } from "./simplify-jumps.ts";

/** Sizes count statements and the nodes of expressions. */
const callSize = 6;
/** Engines compile and optimise a function as a whole, so merging large ones costs more than the bytes it saves. */
const largestMerged = 400;
const largestCaller = 4000;
/** Bounds the recursion along a chain of calls. */
const deepestExpansion = 32;

type Caller = { variables: ValueType[]; labelCount: number };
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

/** `callees` has, for each call of the function, what to put in its place, if anything. */
function withInlined(
  definition: FunctionDefinition,
  callees: readonly (FunctionDefinition | undefined)[],
): FunctionDefinition {
  const caller = { variables: [...definition.variables], labelCount: definition.labelCount };
  let position = 0;
  const visit = (body: readonly Stmt[]): readonly Stmt[] =>
    mapShared(body, (stmt) => {
      if (stmt.kind !== "call" && stmt.kind !== "tailCall") return mapBodies(stmt, visit);
      const callee = callees[position++];
      return callee ? instantiate(callee, stmt, caller) : stmt;
    });
  const body = visit(definition.body);
  return simplifyJumps({ ...definition, ...caller, body });
}

const inlined = new Memo<FunctionDefinition, FunctionDefinition>();

function countMentions({ exports, table, data, functions }: Program): ReadonlyMap<string, number> {
  const mentions = new Map<string, number>();
  const mention = (count: number, name: string): unknown => mentions.set(name, (mentions.get(name) ?? 0) + count);
  for (const name of [...exports, ...table]) mention(1, name);
  for (const { items } of data) for (const { value } of items) if (value.kind === "symbol") mention(1, value.name);
  for (const definition of functions) summaryOf(definition).mentions.forEach(mention);
  return mentions;
}

export function inlineFunctions(program: Program): Program {
  const candidates = byName(
    program.functions.filter(({ inline, frameBytes }) => inline !== "never" && frameBytes === 0),
  );
  const mentions = countMentions(program);
  const isWorthInlining = (
    { name, inline, paramCount }: FunctionDefinition,
    size: number,
    callerSize: number,
  ): boolean =>
    inline === "always" ||
    size <= callSize + paramCount ||
    (mentions.get(name) === 1 && size <= largestMerged && callerSize <= largestCaller);

  const finished = new Map<string, Expanded>();
  const open = new Set<string>();

  function choose(site: CallSite, callerSize: number): Expanded | undefined {
    const callee = site.callee.kind === "symbol" ? candidates.get(site.callee.name) : undefined;
    if (!callee || open.has(callee.name) || open.size > deepestExpansion) return undefined;
    if (!isWorthInlining(callee, summaryOf(callee).size, callerSize)) return undefined;
    const expanded = expand(callee);
    return isWorthInlining(callee, expanded.size, callerSize) ? expanded : undefined;
  }

  function expand(definition: FunctionDefinition): Expanded {
    const { name } = definition;
    const known = finished.get(name);
    if (known) return known;
    let { size, calls } = summaryOf(definition);
    open.add(name);
    const callees = calls.map((site) => {
      const chosen = choose(site, size);
      size += chosen?.size ?? 0;
      return chosen?.definition;
    });
    open.delete(name);
    const rewrite = (): FunctionDefinition => withInlined(definition, callees);
    const expanded = {
      definition: callees.some(Boolean) ? inlined.get(definition, rewrite, callees) : definition,
      size,
    };
    finished.set(name, expanded);
    return expanded;
  }

  return { ...program, functions: program.functions.map((definition) => expand(definition).definition) };
}
