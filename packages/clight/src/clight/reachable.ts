import { byName } from "./layout.ts";
import type { Expr, FunctionDefinition, GlobalVariable, Program, Type } from "./syntax.ts";
import { forEachExpr, forEachExprIn } from "./traverse.ts";

/** The globals that a definition mentions, with the types that it gives them. */
export function globalsUsedBy(definition: FunctionDefinition | GlobalVariable): Map<string, Type> {
  const used = new Map<string, Type>();
  const note = (expr: Expr): unknown => expr.kind === "global" && used.set(expr.name, expr.type);
  if ("body" in definition) forEachExprIn(definition.body, note);
  else if (definition.init) forEachExpr(definition.init, note);
  return used;
}

/** Keeps only the functions and the variables that the exports and the table reach. */
export function keepReachable(program: Program): Program {
  const definitions = byName([...program.globals, ...program.functions]);
  const reached = new Set([...program.exports, ...(program.table ?? [])]);
  for (const name of reached) {
    const definition = definitions.get(name);
    if (definition) for (const used of globalsUsedBy(definition).keys()) reached.add(used);
  }
  const isReached = ({ name }: Readonly<{ name: string }>): boolean => reached.has(name);
  return { ...program, globals: program.globals.filter(isReached), functions: program.functions.filter(isReached) };
}
