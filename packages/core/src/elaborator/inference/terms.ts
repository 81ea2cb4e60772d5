/** Bidirectional type inference, from preterms to kernel terms. */
import { arrayName } from "../../kernel/literals.ts";
import { whnf } from "../../kernel/reduce.ts";
import { isArity, typeOf } from "../../kernel/retype.ts";
import { isPropSort, productSort, propSort, type Sort } from "../../kernel/sort.ts";
import { instantiate } from "../../kernel/substitute.ts";
import {
  type Local,
  mkApp,
  mkArray,
  mkBound,
  mkConstant,
  mkLet,
  mkLocal,
  mkSort,
  propTerm,
  setTerm,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal } from "../../kernel/traverse.ts";
import { indent, refuse } from "../errors.ts";
import { elaborateDestructuring } from "../matching/destructuring.ts";
import { elaborateMatch } from "../matching/match.ts";
import type { Prebinder, Preterm, PretermOf } from "../preterm.ts";
import { refreshSort } from "../unification/flexible.ts";
import type { Scope } from "../unification/scope.ts";
import { elaborateApplication } from "./applications.ts";
import { coerce, coerceToSort } from "./coercions.ts";
import type { Elaboration, Expected, Typed } from "./elaboration.ts";
import { elaborateFix } from "./fixpoints.ts";

const withType = (el: Elaboration, term: Term): Typed => ({ term, type: typeOf(el.kernel, term) });

/** The result has the `expected` type, if there is one. */
export function elaborate(el: Elaboration, scope: Scope, source: Preterm, expected?: Expected): Typed {
  const { span } = source;
  switch (source.kind) {
    case "variable":
      return coerce(el, scope, withType(el, el.valueOfVariable(source.variable)), expected, span);
    case "term":
      return coerce(el, scope, withType(el, source.term), expected, span);
    case "sort": {
      const sort = source.sort === "Prop" ? propTerm : source.sort === "Set" ? setTerm : el.freshSort();
      return coerce(el, scope, withType(el, sort), expected, span);
    }
    case "hole": {
      const type = expected?.type ?? el.typeHole(scope, span, source.origin);
      return { term: el.hole(scope, type, span, source.origin), type };
    }
    case "app":
      return elaborateApplication(el, scope, source, expected);
    case "fun":
    case "let":
      return elaborateAbstraction(el, scope, source, expected);
    case "forall":
      return coerce(el, scope, elaborateProduct(el, scope, source, expected), expected, span);
    case "destructure":
      return elaborateDestructuring(el, scope, source, expected);
    case "match":
      return elaborateMatch(el, scope, source, expected);
    case "fix":
      return elaborateFix(el, scope, source, expected);
    case "cast":
      return coerce(el, scope, elaborateCast(el, scope, source, expected), expected, span);
    case "array":
      return coerce(el, scope, elaborateArray(el, scope, source), expected, span);
    case "fold":
      throw new Error("A fold outside a notation");
  }
}

/** The `type` of the result is a sort. */
export function elaborateType(el: Elaboration, scope: Scope, source: Preterm): Typed {
  if (source.kind === "hole") return withType(el, el.typeHole(scope, source.span, source.origin));
  return coerceToSort(el, scope, elaborate(el, scope, source), source.span);
}

const annotated = (type: Term, { span }: Preterm): Expected => ({ type, reason: { kind: "annotation", span } });

/** Makes the binder's local. `domain` is the type that a function's context gives to its argument. */
function declare(
  el: Elaboration,
  scope: Scope,
  binder: Prebinder,
  domain?: Term,
): Readonly<{ local: Local; sort?: Term }> {
  const { span, variable } = binder;
  const written = binder.type && elaborateType(el, scope, binder.type);
  if (written && domain && !el.fits(scope, domain, written.term, span))
    refuse(binder.type?.span ?? span, "type-mismatch", `The parameter \`${variable.name}\` has the wrong type`, {
      notes: [`This function is used where its parameter has type\n${indent(el.show(domain))}`],
    });
  const value =
    binder.value && elaborate(el, scope, binder.value, binder.type && written && annotated(written.term, binder.type));
  const type =
    written?.term ??
    (value && refreshSort(el, el.metas.zonk(value.type), true)) ??
    domain ??
    el.typeHole(scope, span, { kind: "binder-type", name: variable.name });
  const local = mkLocal(variable.name, el.metas.zonk(type), value && el.metas.zonk(value.term));
  el.assign(variable, local);
  return { local, sort: written?.type };
}

export function elaborateBinders(
  el: Elaboration,
  outer: Scope,
  binders: readonly Prebinder[],
): { scope: Scope; locals: Local[] } {
  let scope = outer;
  const locals = binders.map((binder) => {
    const { local } = declare(el, scope, binder);
    scope = scope.push(local);
    return local;
  });
  return { scope, locals };
}

/** A whole run of `fun` and `let` at once, so that its body is closed only once. */
function elaborateAbstraction(el: Elaboration, outer: Scope, first: Preterm, expected: Expected | undefined): Typed {
  const locals: Local[] = [];
  let scope = outer;
  let goal = expected?.type;
  let source = first;
  for (; source.kind === "fun" || source.kind === "let"; source = source.body) {
    const product = source.kind === "fun" && goal ? whnf(el.kernel, goal) : undefined;
    if (product && product.kind !== "pi") break;
    const { local } = declare(el, scope, source.binder, product?.type);
    locals.push(local);
    scope = scope.push(local);
    if (product) goal = instantiate(product.body, [local]);
  }
  if (locals.length === 0) return coerce(el, scope, elaborate(el, scope, source), expected, source.span);
  const body = elaborate(el, scope, source, expected && goal && { ...expected, type: goal });
  const close = (type: Term, local: Local): Term =>
    local.value ? el.metas.substitute(type, [local], [local.value]) : el.metas.piOver([local], type);
  return {
    term: el.metas.functionOver(outer, locals, body.term),
    type: expected?.type ?? locals.reduceRight(close, body.type),
  };
}

function sortIn(el: Elaboration, type: Term): Sort {
  const sort = whnf(el.kernel, type);
  return sort.kind === "sort" ? sort.sort : propSort;
}

function elaborateProduct(el: Elaboration, outer: Scope, first: Preterm, expected: Expected | undefined): Typed {
  const locals: Local[] = [];
  const sorts: Sort[] = [];
  let scope = outer;
  let source = first;
  for (; source.kind === "forall"; source = source.body) {
    const { local, sort } = declare(el, scope, source.binder);
    locals.push(local);
    sorts.push(sortIn(el, sort ?? typeOf(el.kernel, local.type)));
    scope = scope.push(local);
  }
  const wanted = expected && whnf(el.kernel, expected.type);
  const isProposition = wanted?.kind === "sort" && isPropSort(wanted.sort);
  const body =
    isProposition && source.kind === "hole" ? elaborate(el, scope, source, expected) : elaborateType(el, scope, source);
  const sort = sorts.reduceRight((codomain, domain) => productSort(domain, codomain), sortIn(el, body.type));
  return { term: el.metas.piOver(locals, body.term), type: mkSort(sort) };
}

function elaborateCast(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"cast">,
  expected: Expected | undefined,
): Typed {
  const { term: type } = elaborateType(el, scope, source.type);
  const result = elaborate(el, scope, source.term, annotated(type, source.type));
  // A cast leaves no trace for the kernel to check, so one that is about universes is kept as a solved hole.
  const demand = (wanted: Term, term: Term): void =>
    el.metas.define(el.hole(scope, wanted, source.span, { kind: "cast" }), term);
  if (isArity(el.kernel, type)) demand(type, result.term);
  if (type.kind === "sort" && expected && el.metas.head(expected.type).kind === "sort")
    demand(el.metas.head(expected.type), mkLocal("_", type));
  // The guard condition must see a recursive call in the type.
  const isRecursive = el.recursive.size > 0 && mentionsLocal(el.metas.zonk(type), (local) => el.recursive.has(local));
  return isRecursive ? { term: mkLet("_", type, result.term, mkBound(0)), type } : result;
}

function elaborateArray(el: Elaboration, scope: Scope, source: PretermOf<"array">): Typed {
  if (!el.globals.env.find(arrayName))
    refuse(source.span, "unknown-name", "Arrays are not loaded", { hint: "Add `Require Import PArray.`" });
  const type = source.type ? elaborateType(el, scope, source.type).term : el.typeHole(scope, source.span);
  const element = (item: Preterm): Term => elaborate(el, scope, item, { type, reason: { kind: "element" } }).term;
  const fallback = element(source.fallback);
  return { term: mkArray(type, source.items.map(element), fallback), type: mkApp(mkConstant(arrayName), [type]) };
}
