import type { Span } from "../../diagnostics/source.ts";
import { asInductive, branchType } from "../../kernel/inductive-types.ts";
import { whnf } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { hasLocal, mkApp, mkLocal, type Term } from "../../kernel/term.ts";
import type { Elaboration } from "../inference/elaboration.ts";
import type { Scope } from "../unification/scope.ts";

/** Whether a type is still well typed after some of its subterms were replaced by variables. */
export function isWellTyped(el: Elaboration, scope: Scope, term: Term, span: Span): boolean {
  if (!hasLocal(term)) return true;
  const check = (part: Term): boolean => isWellTyped(el, scope, part, span);
  const hasType = (part: Term, type: Term): boolean =>
    check(part) && el.fits(scope, typeOf(el.kernel, part), type, span);
  switch (term.kind) {
    case "app": {
      if (!check(term.head)) return false;
      let type = typeOf(el.kernel, term.head);
      return term.args.every((arg) => {
        const product = whnf(el.kernel, type);
        if (product.kind !== "pi" || !hasType(arg, product.type)) return false;
        type = instantiate(product.body, [arg]);
        return true;
      });
    }
    case "lambda":
    case "pi":
    case "let": {
      const value = term.kind === "let" ? term.value : undefined;
      if (!check(term.type) || (value && !hasType(value, term.type))) return false;
      const local = mkLocal(term.name, term.type, value);
      return isWellTyped(el, scope.push(local), instantiate(term.body, [local]), span);
    }
    case "match": {
      const instance = check(term.scrutinee) ? asInductive(el.kernel, typeOf(el.kernel, term.scrutinee)) : undefined;
      if (!instance || !check(mkApp(term.motive, [...instance.indices, term.scrutinee]))) return false;
      const { inductive, parameters } = instance;
      return term.branches.every((branch, at) =>
        hasType(branch, branchType(el.kernel, inductive, at, parameters, term.motive)),
      );
    }
    default:
      return true;
  }
}
