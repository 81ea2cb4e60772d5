/** Lifts inner functions to the top. Each takes the variables that it used from around it as its first parameters. */
import type { Expr, GlobalName, Local, RecursiveFunction } from "../../lambda-box/syntax.ts";
import { countUses, forEachSubterm } from "../../lambda-box/traverse.ts";
import { variable } from "../../natives/builders.ts";
import type { Annotations } from "../inference/infer.ts";
import { bindersIn, mapSubterms, referentOf } from "../rewrite.ts";
import { arrow, type Type, uncurry } from "../syntax.ts";

/**
 * A top-level function, or a constant if it has no parameters. Its body has no `fix`, and gives every global at least
 * as many arguments as that has parameters.
 */
export type Procedure = Annotations &
  Readonly<{
    name: string;
    /** The definition that it is, or that it was lifted from. */
    owner: GlobalName;
    /** Its name within the owner, if it was lifted. */
    innerName?: string;
    params: readonly Local[];
    body: Expr;
    result: Type;
  }>;

function capturesOf(functions: readonly RecursiveFunction[]): Map<Local, Set<Local>> {
  const captures = new Map(functions.map(({ local }) => [local, new Set<Local>()]));
  const scopes = functions.map(({ local, params, body }) => ({
    captured: captures.get(local) as Set<Local>,
    mentioned: [...countUses(body).keys()],
    bound: new Set([...params, ...bindersIn(body)]),
  }));
  for (let isGrowing = true; isGrowing; ) {
    isGrowing = false;
    for (const { captured, mentioned, bound } of scopes) {
      const before = captured.size;
      for (const local of mentioned)
        for (const used of captures.get(local) ?? [local]) if (!bound.has(used)) captured.add(used);
      isGrowing ||= captured.size > before;
    }
  }
  return captures;
}

/** `root` is saturated, and is a lambda of `arity` parameters unless that is 0. The definition itself comes first. */
export function lift(owner: GlobalName, root: Expr, arity: number, annotations: Annotations): Procedure[] {
  const functions: RecursiveFunction[] = [];
  forEachSubterm(root, (expr) => {
    if (expr.kind === "fix") functions.push(...expr.functions);
  });
  const captures = capturesOf(functions);
  const names = new Map(functions.map(({ local }, at) => [local, `${owner}#${at}`]));
  const types = new Map<Expr | Local, Type>();
  const typeOf = (node: Expr | Local): Type => types.get(node) ?? annotations.typeOf(node);
  const typed = (expr: Expr, type: Type): Expr => {
    types.set(expr, type);
    return expr;
  };

  function visit(expr: Expr): Expr {
    if (expr.kind === "fix") return visit(expr.body);
    const local = expr.kind === "apply" && (referentOf(expr.callee) as Local);
    const name = local && names.get(local);
    if (!name) return typed(mapSubterms(expr, visit), typeOf(expr));
    const captured = [...(captures.get(local) ?? [])].map((each) => typed(variable(each), typeOf(each)));
    const type = captured.reduceRight((to, from) => arrow(typeOf(from), to), typeOf(expr.callee));
    const args = [...captured, ...expr.args.map(visit)];
    return typed({ kind: "apply", callee: typed({ kind: "global", name }, type), args }, typeOf(expr));
  }

  const shared = { owner, typeOf, variableName: annotations.variableName };
  const own = arity > 0 && root.kind === "lambda" ? root : { params: [], body: root };
  return [
    { ...shared, name: owner, params: own.params, body: visit(own.body), result: uncurry(typeOf(root), arity).result },
    ...functions.map(({ local, params, body }) => ({
      ...shared,
      name: names.get(local) as string,
      innerName: local.name,
      params: [...(captures.get(local) ?? []), ...params],
      body: visit(body),
      result: typeOf(body),
    })),
  ];
}
