/**
 * Removes the parameters that a function ignores: `length □ l` becomes `length l`. Choosing a mask is apart from
 * applying it, which checks it first. A call that lacks a masked argument is η-expanded, so nothing runs earlier.
 */
import type { Constant, Expr, GlobalName, Local } from "../lambda-box/syntax.ts";
import { countUses } from "../lambda-box/traverse.ts";
import { requireThat } from "../lambda-box/value.ts";
import { variable } from "../natives/builders.ts";
import { apply, asCall, asFunction, freshLocals, lambda, mapSubterms, referentOf } from "./rewrite.ts";
import { arrow, type Type, uncurry } from "./syntax.ts";

/** True for each parameter that goes. */
export type Mask = readonly boolean[];

/** A function whose parameters would all go keeps the last, or else its body would run when the program loads. */
const keepingOne = (mask: Mask): Mask => (mask.includes(false) ? mask : mask.map((_, at) => at < mask.length - 1));

/** How many parameters it takes to reach each logical one, and one that is not if there is any. */
export const parametersWanted = (isLogical: Mask): number =>
  isLogical.includes(true) ? Math.max(isLogical.lastIndexOf(true), isLogical.indexOf(false)) + 1 : 0;

/** For code that had no kernel term to expand, and for a `fix`. */
export function etaExpand({ type, body }: Constant): Expr {
  const wanted = parametersWanted(uncurry(type).params.map(({ kind }) => kind === "box"));
  const shown = asFunction(body);
  const added = freshLocals(Math.max(0, wanted - shown.params.length));
  return lambda([...shown.params, ...added], apply(shown.body, added.map(variable)));
}

/** A stable signature loses only what is logical, so that it does not change when the body does. */
export function chooseMask({ type, body }: Constant, isStable: boolean, keep: readonly string[]): Mask {
  const uses = countUses(body);
  const types = uncurry(type).params;
  return keepingOne(
    asFunction(body).params.map(
      (param, at) => !uses.has(param) && !keep.includes(param.name) && (!isStable || types[at]?.kind === "box"),
    ),
  );
}

const without = <Item>(mask: Mask, items: readonly Item[]): Item[] => items.filter((_, at) => !mask[at]);

export function maskType(type: Type, mask: Mask): Type {
  const { params, result } = uncurry(type, mask.length);
  // The parameters that a computed type hides are part of what is unknown.
  return without(mask, params).reduceRight((to, from) => arrow(from, to), result);
}

function maskCall(callee: Expr, args: readonly Expr[], mask: Mask): Expr {
  const isComplete = !mask.slice(args.length).includes(true);
  const added = freshLocals(isComplete ? 0 : parametersWanted(mask) - args.length);
  return lambda(added, apply(callee, without(mask, [...args, ...added.map(variable)])));
}

/** Applies the constant's own mask, and those of the constants and local fixpoints that it calls. */
export function dearg({ name, body }: Constant, maskOf: (name: GlobalName) => Mask): Expr {
  const uses = countUses(body);
  const localMasks = new Map<Local, Mask>();

  function visit(expr: Expr): Expr {
    const { callee, args } = asCall(expr);
    const referent = referentOf(callee);
    if (referent !== undefined) {
      const mask = typeof referent === "string" ? maskOf(referent) : localMasks.get(referent);
      return maskCall(callee, args.map(visit), mask ?? []);
    }
    if (expr.kind !== "fix") return mapSubterms(expr, visit);
    const functions = expr.functions.map((each) => {
      const mask = keepingOne(each.params.map((param) => !uses.has(param)));
      localMasks.set(each.local, mask);
      return { ...each, params: without(mask, each.params) };
    });
    return mapSubterms({ ...expr, functions }, visit);
  }

  const own = asFunction(body);
  const mask = maskOf(name);
  requireThat(
    mask.every((goes, at) => !goes || (at < own.params.length && !uses.has(own.params[at]))),
    () => `the mask of ${name} removes a parameter that is used`,
  );
  return lambda(without(mask, own.params), visit(own.body));
}
