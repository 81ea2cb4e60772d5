/**
 * Makes every use of a named function a call with all its arguments: `map (add 1)` becomes `map (fun y => add 1 y)`.
 * The result shares no node, so that each can have its own type.
 */
import { letIn } from "../../interface/checks/code.ts";
import type { Expr, GlobalName, Local } from "../../lambda-box/syntax.ts";
import { variable } from "../../natives/builders.ts";
import { apply, asCall, asFunction, freshLocals, lambda, mapSubterms, referentOf } from "../rewrite.ts";

const isAtom = ({ kind }: Expr): boolean => kind === "local" || kind === "number";
const isOperand = (expr: Expr): boolean => isAtom(expr) || ["apply", "global", "primitive"].includes(expr.kind);

/** Binds to a variable each of `exprs` that may not stay where it is. */
function naming(exprs: readonly Expr[], mayStay: (expr: Expr) => boolean, body: (named: Expr[]) => Expr): Expr {
  const locals = exprs.map((expr) => (mayStay(expr) ? undefined : { name: "x" }));
  return locals.reduceRight<Expr>(
    (rest, local, at) => (local ? letIn(local, exprs[at], rest) : rest),
    body(locals.map((local, at) => (local ? variable(local) : exprs[at]))),
  );
}

/** Also, what is called, matched or compared becomes a variable or a call, and a function that `let` binds a `fix`. */
export function saturate(root: Expr, arityOf: (name: GlobalName) => number): Expr {
  const arities = new Map<Local, number>();

  function call(callee: Expr, args: readonly Expr[]): Expr {
    const referent = referentOf(callee);
    if (referent === undefined) return naming([visit(callee)], isOperand, ([named]) => apply(named, args));
    const arity = typeof referent === "string" ? arityOf(referent) : (arities.get(referent) ?? 0);
    if (args.length >= arity) return apply({ ...callee }, args);
    const added = freshLocals(arity - args.length);
    return naming(args, isAtom, (atoms) => lambda(added, apply({ ...callee }, [...atoms, ...added.map(variable)])));
  }

  function visit(expr: Expr): Expr {
    switch (expr.kind) {
      case "local":
      case "global":
      case "apply":
        return call(asCall(expr).callee, asCall(expr).args.map(visit));
      case "let": {
        const [local, value] = [expr.local, visit(expr.value)];
        if (value.kind !== "lambda") return letIn(local, value, visit(expr.body));
        const { params, body } = asFunction(value);
        arities.set(local, params.length);
        return { kind: "fix", functions: [{ local, params, body }], body: visit(expr.body) };
      }
      case "fix":
        for (const { local, params } of expr.functions) arities.set(local, params.length);
        return mapSubterms(expr, visit);
      case "match":
        if (expr.branches.length === 0) return { kind: "absurd" };
        return naming([visit(expr.on)], isOperand, ([on]) => ({
          ...expr,
          on,
          branches: expr.branches.map(({ fields, body }) => ({ fields, body: visit(body) })),
        }));
      case "compare":
        return naming([visit(expr.left), visit(expr.right)], isOperand, ([left, right]) => ({
          ...expr,
          left,
          right,
          ifTrue: visit(expr.ifTrue),
          ifFalse: visit(expr.ifFalse),
        }));
      default:
        return { ...mapSubterms(expr, visit) };
    }
  }
  const { params, body } = asFunction(root);
  return params.length === 0 ? visit(body) : { kind: "lambda", params, body: visit(body) };
}
