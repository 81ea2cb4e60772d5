/** Applications. As in Coq, the arguments are checked from left to right before the result meets what is expected. */

import { asInductive } from "../../kernel/inductive-types.ts";
import { typeOf } from "../../kernel/retype.ts";
import { refuseIfSkippedIn } from "../../kernel/skipped.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { headOf, type Meta, mkApp, type Pi, type Term } from "../../kernel/term.ts";
import { nameOf, plural, refuse } from "../errors.ts";
import type { Preterm, PretermOf } from "../preterm.ts";
import type { Scope } from "../unification/scope.ts";
import { isImplicit } from "./call-site.ts";
import { coerce, coerceToFunction } from "./coercions.ts";
import type { Elaboration, Expected, Typed } from "./elaboration.ts";
import { itHasType, refuseMismatch } from "./mismatch.ts";
import { elaborate } from "./terms.ts";

function refuseExtraArgument(el: Elaboration, callee: Typed, source: PretermOf<"app">, at: number): never {
  refuseIfSkippedIn(el.kernel, callee.type);
  const name = nameOf(el.globals.env, callee.term);
  const taken = source.args.slice(0, at).filter((arg) => !isImplicit(arg)).length;
  const subject = name.includes(" ") ? "This" : `\`${name}\``;
  const title = taken === 0 ? `${subject} is not a function` : `${subject} takes only ${plural(taken, "argument")}`;
  return refuse(source.args[at].span, "not-a-function", title, {
    label: taken === 0 ? "but it is given this argument" : "this one is too many",
    notes: itHasType(el, callee.type),
    hint: "A parenthesis, an operator or a separator may be missing.",
  });
}

/** Under `Program`, a constructor takes its parameters from the expected type, so that its fields can be coerced. */
function knownParameters(el: Elaboration, head: Term, expected: Expected | undefined): readonly Term[] {
  const instance = el.program && expected && head.kind === "constructor" && asInductive(el.kernel, expected.type);
  return instance && instance.inductive.name === head.inductive ? instance.parameters : [];
}

export function elaborateApplication(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"app">,
  expected: Expected | undefined,
): Typed {
  const head = elaborate(el, scope, source.head);
  const known = knownParameters(el, head.term, expected);
  const eagerCount =
    (expected && source.head.kind === "term" && el.globals.signature(head.term)?.bidirectional) ?? false;
  const delayed: Readonly<{ meta: Meta; arg: Preterm; wanted: Expected }>[] = [];
  let { term, type } = head;
  let args: Term[] = [];
  /** The last of `args`, which `type` has yet to be instantiated with. */
  let pending: Term[] = [];
  let position = 0;
  for (const [at, arg] of source.args.entries()) {
    let product: Pi;
    if (type.kind === "pi") product = type;
    else {
      const partial = { term: mkApp(term, args), type: instantiate(type, pending) };
      ({ term, type: product } =
        coerceToFunction(el, scope, partial, source.head.span) ?? refuseExtraArgument(el, head, source, at));
      args = [];
      pending = [];
    }
    if (!isImplicit(arg)) position++;
    const wanted: Expected = {
      type: instantiate(product.type, pending),
      reason: { kind: "argument", call: source, callee: head, position },
    };
    let value: Term;
    if (at < known.length && arg.kind === "hole") value = known[at];
    else if (eagerCount !== false && at >= eagerCount) {
      value = el.hole(scope, wanted.type, arg.span, { kind: "written" });
      delayed.push({ meta: value, arg, wanted });
    } else value = elaborate(el, scope, arg, wanted).term;
    args.push(value);
    pending.push(value);
    type = product.body;
  }
  term = mkApp(term, args);
  // The sort of a template polymorphic type depends on its arguments.
  type = headOf(term).kind === "inductive" ? typeOf(el.kernel, term) : instantiate(type, pending);
  const result = coerce(el, scope, { term, type }, expected, source.span);
  for (const { meta, arg, wanted } of delayed) {
    const value = elaborate(el, scope, arg, wanted);
    if (!el.fits(scope, value.term, meta, arg.span)) refuseMismatch(el, value, wanted, arg.span);
  }
  return result;
}
