/** Between `map := fun f => fix go l := … go t …` and the `map f l := … map f t …` that a person would write. */
import type { Expr, GlobalName } from "../lambda-box/syntax.ts";
import { variable } from "../natives/builders.ts";
import { apply, asFunction, globalsIn, lambda, referentOf, replaceSubterms, substitute } from "./rewrite.ts";

export function liftRecursion(name: GlobalName, definition: Expr): Expr {
  const { params, body } = asFunction(definition);
  if (body.kind !== "fix" || body.functions.length > 1) return definition;
  const [self] = body.functions;
  if (referentOf(body.body) !== self.local) return definition;
  const recur = apply({ kind: "global", name }, params.map(variable));
  return lambda([...params, ...self.params], substitute(self.body, new Map([[self.local, recur]])));
}

/** The definition as an expression that does not mention its own name. */
export function closeRecursion(name: GlobalName, hint: string, definition: Expr): Expr {
  if (definition.kind !== "lambda" || !globalsIn(definition).has(name)) return definition;
  const local = { name: hint };
  const body = replaceSubterms(definition.body, (expr) => (referentOf(expr) === name ? variable(local) : undefined));
  return { kind: "fix", functions: [{ local, params: definition.params, body }], body: variable(local) };
}
