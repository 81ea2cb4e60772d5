/** Between `map := fun f => fix go l := … go t …` and the `map f l := … map f t …` that a person would write. */
import type { Expr, GlobalName, RecursiveFunction } from "../lambda-box/syntax.ts";
import { variable } from "../natives/builders.ts";
import {
  apply,
  asCall,
  asFunction,
  callsOf,
  globalsIn,
  lambda,
  mapSubterms,
  mapTails,
  referentOf,
  replaceSubterms,
  substitute,
} from "./rewrite.ts";

export function liftRecursion(name: GlobalName, definition: Expr): Expr {
  const { params, body } = asFunction(definition);
  if (body.kind !== "fix" || body.functions.length > 1) return definition;
  const [self] = body.functions;
  if (referentOf(body.body) !== self.local) return definition;
  const recur = apply({ kind: "global", name }, params.map(variable));
  return lambda([...params, ...self.params], substitute(self.body, new Map([[self.local, recur]])));
}

/** Whether the function's one use in its group is a tail call by another member. */
function isContinuation({ local }: RecursiveFunction, group: readonly RecursiveFunction[]): boolean {
  const callers = group.flatMap((each) => callsOf(local, each.body).map(() => each));
  if (callers.length !== 1 || callers[0].local === local) return false;
  let isTail = false;
  mapTails(callers[0].body, (tail) => {
    isTail ||= referentOf(asCall(tail).callee) === local;
    return tail;
  });
  return isTail;
}

/** Unfolds such functions, so that `even` and `odd` each call only themselves, and can be loops. */
export function mergeTailCalls(root: Expr): Expr {
  const expr = mapSubterms(root, mergeTailCalls);
  if (expr.kind !== "fix" || expr.body.kind !== "local") return expr;
  let { functions } = expr;
  for (const { local } of expr.functions) {
    const merged = functions.find((each) => each.local === local) as RecursiveFunction;
    if (local === expr.body.local || !isContinuation(merged, functions)) continue;
    const code = new Map([[local, lambda(merged.params, merged.body)]]);
    functions = functions
      .filter((each) => each !== merged)
      .map((each) => ({ ...each, body: substitute(each.body, code) }));
  }
  return { ...expr, functions };
}

/** The definition as an expression that does not mention its own name. */
export function closeRecursion(name: GlobalName, hint: string, definition: Expr): Expr {
  if (definition.kind !== "lambda" || !globalsIn(definition).has(name)) return definition;
  const local = { name: hint };
  const body = replaceSubterms(definition.body, (expr) => (referentOf(expr) === name ? variable(local) : undefined));
  return { kind: "fix", functions: [{ local, params: definition.params, body }], body: variable(local) };
}
