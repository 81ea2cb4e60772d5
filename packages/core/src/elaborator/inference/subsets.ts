/** The coercions of `Program`: into and out of subset types, and between instances of a family. They leave proofs. */
import type { Span } from "../../diagnostics/source.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { typeOf } from "../../kernel/retype.ts";
import { applyBeta } from "../../kernel/substitute.ts";
import { mkApp, mkConstant, mkConstructor, mkInductive, mkLocal, type Term } from "../../kernel/term.ts";
import type { Scope } from "../unification/scope.ts";
import { tryCoerce } from "./coercions.ts";
import type { Elaboration, Typed } from "./elaboration.ts";

export const subsetName = "Coq.Init.Specif.sig";

/** `[A, P]` for `{x : A | P x}`. */
export function asSubset(el: Elaboration, type: Term): readonly Term[] | undefined {
  const instance = el.program ? asInductive(el.kernel, type) : undefined;
  return instance?.inductive.name === subsetName ? instance.parameters : undefined;
}

export function forgetSubset(el: Elaboration, { term, type }: Typed): Typed | undefined {
  const subset = asSubset(el, type);
  return subset && { term: mkApp(mkConstant("Coq.Init.Specif.proj1_sig"), [...subset, term]), type: subset[0] };
}

const obligation = (el: Elaboration, scope: Scope, statement: Term, span: Span): Term =>
  el.hole(scope, statement, span, { kind: "written" });

/** Rewrites the indices that differ, one at a time. */
function transport(el: Elaboration, scope: Scope, value: Typed, expected: Term, span: Span): Term | undefined {
  const [from, to] = [asInductive(el.kernel, value.type), asInductive(el.kernel, expected)];
  if (!from || from.inductive !== to?.inductive || from.indices.length === 0) return undefined;
  const equal = (left: Term, right: Term): boolean => el.unify({ left, right, order: "equal", scope, span });
  if (!from.parameters.every((parameter, at) => equal(parameter, to.parameters[at]))) return undefined;
  return from.indices.reduce((term, index, at) => {
    if (equal(index, to.indices[at])) return term;
    const type = typeOf(el.kernel, index);
    const local = mkLocal("i", type);
    const args = [...from.parameters, ...to.indices.slice(0, at), local, ...from.indices.slice(at + 1)];
    const family = el.metas.lambdaOver([local], mkApp(mkInductive(from.inductive.name), args));
    const proof = obligation(el, scope, mkApp(mkInductive("Coq.Init.Logic.eq"), [type, index, to.indices[at]]), span);
    return mkApp(mkConstant("Coq.Init.Logic.eq_rect"), [type, index, family, term, to.indices[at], proof]);
  }, value.term);
}

export function coerceInProgram(
  el: Elaboration,
  scope: Scope,
  value: Typed,
  expected: Term,
  span: Span,
): Term | undefined {
  const plain = forgetSubset(el, value);
  if (plain) return tryCoerce(el, scope, plain, expected, span);
  const subset = asSubset(el, expected);
  if (!subset) return transport(el, scope, value, expected, span);
  const witness = tryCoerce(el, scope, value, subset[0], span);
  if (!witness) return undefined;
  const proof = obligation(el, scope, applyBeta(el.metas.head(subset[1]), [witness]), span);
  return mkApp(mkConstructor(subsetName, 0), [...subset, witness, proof]);
}
