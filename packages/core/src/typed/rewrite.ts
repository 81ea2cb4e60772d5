/** Helpers for rewriting λ□T. */
import type { Expr, GlobalName, Local } from "../lambda-box/syntax.ts";
import { forEachSubterm, subterms } from "../lambda-box/traverse.ts";

export function mapSubterms(expr: Expr, map: (part: Expr) => Expr): Expr {
  const mapBody = <Part extends Readonly<{ body: Expr }>>(part: Part): Part => ({ ...part, body: map(part.body) });
  const mapAll = (parts: readonly Expr[]): Expr[] => parts.map((part) => map(part));
  switch (expr.kind) {
    case "lambda":
    case "delay":
      return mapBody(expr);
    case "apply":
      return { ...expr, callee: map(expr.callee), args: mapAll(expr.args) };
    case "let":
      return mapBody({ ...expr, value: map(expr.value) });
    case "fix":
      return mapBody({ ...expr, functions: expr.functions.map(mapBody) });
    case "construct":
    case "primitive":
    case "foreign":
      return { ...expr, args: mapAll(expr.args) };
    case "match":
      return { ...expr, on: map(expr.on), branches: expr.branches.map(mapBody) };
    case "compare": {
      const [left, right, ifTrue, ifFalse] = mapAll([expr.left, expr.right, expr.ifTrue, expr.ifFalse]);
      return { ...expr, left, right, ifTrue, ifFalse };
    }
    case "force":
      return { ...expr, suspension: map(expr.suspension) };
    default:
      return expr;
  }
}

/** Outermost first. What `replace` gives is not searched again. */
export function replaceSubterms(root: Expr, replace: (expr: Expr) => Expr | undefined): Expr {
  const visit = (expr: Expr): Expr => replace(expr) ?? mapSubterms(expr, visit);
  return visit(root);
}

export const substitute = (root: Expr, values: ReadonlyMap<Local, Expr>): Expr =>
  replaceSubterms(root, (expr) => (expr.kind === "local" ? values.get(expr.local) : undefined));

/** Rewrites the expressions whose value is that of the whole. */
export function mapTails(expr: Expr, map: (tail: Expr) => Expr): Expr {
  switch (expr.kind) {
    case "let":
    case "fix":
      return { ...expr, body: mapTails(expr.body, map) };
    case "match":
      return { ...expr, branches: expr.branches.map(({ fields, body }) => ({ fields, body: mapTails(body, map) })) };
    case "compare":
      return { ...expr, ifTrue: mapTails(expr.ifTrue, map), ifFalse: mapTails(expr.ifFalse, map) };
    default:
      return map(expr);
  }
}

export function apply(callee: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return callee;
  return callee.kind === "apply" ? { ...callee, args: [...callee.args, ...args] } : { kind: "apply", callee, args };
}

export function lambda(params: readonly Local[], body: Expr): Expr {
  if (params.length === 0) return body;
  return body.kind === "lambda" ? { ...body, params: [...params, ...body.params] } : { kind: "lambda", params, body };
}

export const asFunction = (expr: Expr): Readonly<{ params: readonly Local[]; body: Expr }> =>
  expr.kind === "lambda" ? expr : { params: [], body: expr };

export const asCall = (expr: Expr): Readonly<{ callee: Expr; args: readonly Expr[] }> =>
  expr.kind === "apply" ? expr : { callee: expr, args: [] };

export const freshLocals = (length: number): Local[] => Array.from({ length }, () => ({ name: "x" }));

/** What a local or a global refers to. */
export function referentOf(expr: Expr): Local | GlobalName | undefined {
  if (expr.kind === "local") return expr.local;
  return expr.kind === "global" ? expr.name : undefined;
}

export function globalsIn(root: Expr): Set<GlobalName> {
  const globals = new Set<GlobalName>();
  forEachSubterm(root, (expr) => {
    if (expr.kind === "global") globals.add(expr.name);
  });
  return globals;
}

export function bindersIn(root: Expr): Set<Local> {
  const binders = new Set<Local>();
  forEachSubterm(root, (expr) => {
    for (const { binds } of subterms(expr)) for (const local of binds) binders.add(local);
  });
  return binders;
}

/** The arguments of each use of `referent`. A use that is no call has none. */
export function callsOf(referent: Local | GlobalName, root: Expr): (readonly Expr[])[] {
  const calls: (readonly Expr[])[] = [];
  let uses = 0;
  forEachSubterm(root, (expr) => {
    if (referentOf(expr) === referent) uses++;
    else if (expr.kind === "apply" && referentOf(expr.callee) === referent) calls.push(expr.args);
  });
  return uses > calls.length ? [...calls, []] : calls;
}

/** For each parameter of a recursive function, whether every recursive call hands it on unchanged. */
export function invariantParameters(self: Local | GlobalName, params: readonly Local[], body: Expr): boolean[] {
  const calls = callsOf(self, body);
  return params.map((param, at) => calls.every((args) => at < args.length && referentOf(args[at]) === param));
}
