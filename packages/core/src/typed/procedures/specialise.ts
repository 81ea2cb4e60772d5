/** Removes closures, for targets in which each one is an allocation and an indirect call. */
import { lastComponent } from "../../interface/names.ts";
import type { Expr, GlobalName } from "../../lambda-box/syntax.ts";
import { forEachSubterm } from "../../lambda-box/traverse.ts";
import { closeRecursion } from "../recursion.ts";
import { asFunction, globalsIn, invariantParameters } from "../rewrite.ts";
import { simplify } from "../simplify.ts";

/** In nodes. Specialising may make a definition this much larger than a few times its size. */
const largestUnfolded = 300;
const growth = 4;

function sizeOf(root: Expr): number {
  let size = 0;
  forEachSubterm(root, () => void size++);
  return size;
}

/**
 * Whether the expression only chooses and builds a value, so that little is lost by computing it at each use. A function
 * with such a body can take the arguments of its result too, as `eval e : M A` takes those of the monad.
 */
export function isCheap(root: Expr, arityOf: (name: GlobalName) => number): boolean {
  function visit(expr: Expr): boolean {
    switch (expr.kind) {
      case "let":
        return visit(expr.value) && visit(expr.body);
      case "match":
        return visit(expr.on) && expr.branches.every(({ body }) => visit(body));
      case "compare":
        return [expr.left, expr.right, expr.ifTrue, expr.ifFalse].every(visit);
      case "construct":
        return expr.args.every(visit);
      case "primitive":
        return (expr.op === "add" || expr.op === "sub") && expr.args.every(visit);
      case "apply":
        return expr.callee.kind === "global" && expr.args.length < arityOf(expr.callee.name) && expr.args.every(visit);
      default:
        return expr.kind !== "fix";
    }
  }
  return visit(root);
}

const isFunction = (expr: Expr): boolean => (expr.kind === "let" ? isFunction(expr.body) : expr.kind === "lambda");

/**
 * Unfolds each small function that is given a known one: `fold_left (fun a x => …)` becomes a loop of its own, and a
 * monad's `bind` a `match`. `root` and what `bodyOf` gives are saturated. Throws `Inexpressible` if it takes too long.
 */
export function specialiseCalls(root: Expr, bodyOf: (name: GlobalName) => Expr | undefined): Expr {
  let isChanged = false;
  function unfold(name: GlobalName, args: readonly Expr[]): Expr | undefined {
    const body = args.some(isFunction) ? bodyOf(name) : undefined;
    if (!body || sizeOf(body) > largestUnfolded) return undefined;
    const { params } = asFunction(body);
    const isInvariant = invariantParameters(name, params, body);
    if (globalsIn(body).has(name) && !args.some((arg, at) => isFunction(arg) && isInvariant[at])) return undefined;
    isChanged = true;
    return closeRecursion(name, lastComponent(name), body);
  }
  const most = growth * sizeOf(root) + 2 * largestUnfolded;
  const specialised = simplify(root, { unfold, unrolls: false, sharesData: true, mostSteps: 20 * most });
  return isChanged && sizeOf(specialised) <= most ? specialised : root;
}
