/** Generic walks over λ□T. None of them recurses, so a list literal may be as long as it likes. */
import { encodeLiteral } from "../natives/machine-numbers.ts";
import type { Expr, Local } from "./syntax.ts";

/** An immediate subterm, with the variables that its parent binds around it. */
export type Subterm = Readonly<{ binds: readonly Local[]; body: Expr }>;

const nothing: readonly Local[] = [];
const plain = (body: Expr): Subterm => ({ binds: nothing, body });

export function subterms(expr: Expr): readonly Subterm[] {
  switch (expr.kind) {
    case "box":
    case "local":
    case "global":
    case "number":
    case "int":
    case "float":
    case "string":
    case "absurd":
      return [];
    case "lambda":
      return [{ binds: expr.params, body: expr.body }];
    case "apply":
      return [expr.callee, ...expr.args].map(plain);
    case "let":
      return [plain(expr.value), { binds: [expr.local], body: expr.body }];
    case "fix": {
      const names = expr.functions.map(({ local }) => local);
      const bodies = expr.functions.map(({ params, body }) => ({ binds: names.concat(params), body }));
      return [...bodies, { binds: names, body: expr.body }];
    }
    case "construct":
    case "primitive":
    case "foreign":
      return expr.args.map(plain);
    case "match":
      return [plain(expr.on), ...expr.branches.map(({ fields, body }) => ({ binds: fields, body }))];
    case "compare":
      return [expr.left, expr.right, expr.ifTrue, expr.ifFalse].map(plain);
    case "delay":
      return [{ binds: expr.self ? [expr.self] : nothing, body: expr.body }];
    case "force":
      return [plain(expr.suspension)];
  }
}

/** The same node over new immediate subterms. */
export function mapSubterms(expr: Expr, map: (subterm: Expr) => Expr): Expr {
  const withBody = <Part extends Readonly<{ body: Expr }>>(part: Part): Part => ({ ...part, body: map(part.body) });
  switch (expr.kind) {
    case "lambda":
    case "delay":
      return withBody(expr);
    case "apply":
      return { ...expr, callee: map(expr.callee), args: expr.args.map((arg) => map(arg)) };
    case "let":
      return withBody({ ...expr, value: map(expr.value) });
    case "fix":
      return withBody({ ...expr, functions: expr.functions.map(withBody) });
    case "construct":
    case "primitive":
    case "foreign":
      return { ...expr, args: expr.args.map((arg) => map(arg)) };
    case "match":
      return { ...expr, on: map(expr.on), branches: expr.branches.map(withBody) };
    case "compare":
      return {
        ...expr,
        left: map(expr.left),
        right: map(expr.right),
        ifTrue: map(expr.ifTrue),
        ifFalse: map(expr.ifFalse),
      };
    case "force":
      return { ...expr, suspension: map(expr.suspension) };
    default:
      return expr;
  }
}

export function forEachSubterm(root: Expr, visit: (expr: Expr) => void): void {
  const pending = [root];
  for (let expr = pending.pop(); expr !== undefined; expr = pending.pop()) {
    visit(expr);
    if (expr.kind === "local" || expr.kind === "global") continue;
    if (expr.kind === "apply") pending.push(expr.callee);
    // The commonest nodes, and groups that may be wide, are spared the making of their `subterms`.
    if ("args" in expr) for (let at = 0; at < expr.args.length; at++) pending.push(expr.args[at]);
    else if (expr.kind === "fix") {
      for (const { body } of expr.functions) pending.push(body);
      pending.push(expr.body);
    } else for (const { body } of subterms(expr)) pending.push(body);
  }
}

export function countUses(root: Expr): ReadonlyMap<Local, number> {
  const uses = new Map<Local, number>();
  forEachSubterm(root, (expr) => {
    if (expr.kind === "local") uses.set(expr.local, (uses.get(expr.local) ?? 0) + 1);
  });
  return uses;
}

/** What tells a node from the others of its kind, apart from its subterms and variables. */
function detailOf(expr: Expr): string | number | bigint | undefined {
  switch (expr.kind) {
    case "global":
      return expr.name;
    case "construct":
      return `${expr.index} ${expr.inductive}`;
    case "match":
      return expr.inductive;
    case "number":
    case "int":
    case "float":
      return encodeLiteral(expr);
    case "string":
      return expr.bytes;
    case "primitive":
    case "compare":
      return expr.op;
    case "foreign":
      return expr.index;
    default:
      return undefined;
  }
}

/** Equality up to the names of bound variables. */
export function isSameExpr(first: Expr, second: Expr): boolean {
  const counterparts = new Map<Local, Local>();
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
    const [left, right] = pair;
    if (left.kind !== right.kind || detailOf(left) !== detailOf(right)) return false;
    if (left.kind === "local" && right.kind === "local") {
      if ((counterparts.get(left.local) ?? left.local) !== right.local) return false;
    }
    const [lefts, rights] = [subterms(left), subterms(right)];
    if (lefts.length !== rights.length) return false;
    for (const [index, { binds, body }] of lefts.entries()) {
      if (binds.length !== rights[index].binds.length) return false;
      for (const [at, local] of binds.entries()) counterparts.set(local, rights[index].binds[at]);
      pending.push([body, rights[index].body]);
    }
  }
  return true;
}
