/** Applications. As in Coq, the arguments are checked from left to right before the result meets what is expected. */

import { asInductive } from "../../kernel/inductive-types.ts";
import { typeOf } from "../../kernel/retype.ts";
import { refuseIfSkippedIn } from "../../kernel/skipped.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { hasLocal, headOf, type Meta, mkApp, type Pi, type Term } from "../../kernel/term.ts";
import { nameOf, plural, refuse } from "../errors.ts";
import type { Preterm, PretermOf } from "../preterm.ts";
import { flexibleHead } from "../unification/flexible.ts";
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

/** One application, whose arguments are supplied in order. */
class Call {
  readonly #source: PretermOf<"app">;
  readonly #el: Elaboration;
  readonly #scope: Scope;
  readonly #expected: Expected | undefined;
  readonly #head: Typed;
  readonly #known: readonly Term[];
  /** After `Arguments f x & y`, the arguments from `y` on wait until the result has met what is expected. */
  readonly #eagerCount: number;
  readonly #delayed: Readonly<{ meta: Meta; arg: Preterm; wanted: Expected }>[] = [];
  #callee: Term;
  #args: Term[] = [];
  /** The type of `callee` applied to `args`, with loose indices for the last `pendingCount` of them. */
  #type: Term;
  #pendingCount = 0;
  #at = 0;
  #writtenCount = 0;

  constructor(el: Elaboration, scope: Scope, source: PretermOf<"app">, expected: Expected | undefined) {
    this.#source = source;
    this.#el = el;
    this.#scope = scope;
    this.#expected = expected;
    this.#head = elaborate(el, scope, source.head);
    this.#callee = this.#head.term;
    this.#type = this.#head.type;
    this.#known = knownParameters(el, this.#callee, expected);
    const signature = expected && source.head.kind === "term" ? el.globals.signature(source.head.term) : undefined;
    this.#eagerCount = signature?.bidirectional ?? source.args.length;
  }

  #instantiate(type: Term): Term {
    return type.looseRange === 0 ? type : instantiate(type, this.#args.slice(-this.#pendingCount));
  }

  /** Starts again from the partial application, coerced to a function. */
  #restart(): Pi {
    const partial = { term: mkApp(this.#callee, this.#args), type: this.#instantiate(this.#type) };
    const coerced =
      coerceToFunction(this.#el, this.#scope, partial, this.#source.head.span) ??
      refuseExtraArgument(this.#el, this.#head, this.#source, this.#at);
    this.#callee = coerced.term;
    this.#args = [];
    this.#pendingCount = 0;
    return coerced.type;
  }

  /** What the next argument must be. */
  #nextExpected(): Expected {
    const product = this.#type.kind === "pi" ? this.#type : this.#restart();
    this.#type = product.body;
    if (!isImplicit(this.#source.args[this.#at])) this.#writtenCount++;
    return {
      type: this.#instantiate(product.type),
      reason: { kind: "argument", call: this.#source, callee: this.#head, position: this.#writtenCount },
    };
  }

  /** In `left (match x with … end)`, only the expected result can say how the match's type depends on `x`. */
  #needsResult(arg: Preterm, wanted: Expected): boolean {
    const isUnknown = (type: Term): boolean => flexibleHead(this.#el.metas.head(type)) !== undefined;
    if (arg.kind !== "match" || arg.returnType || this.#at < this.#source.args.length - 1 || !this.#expected)
      return false;
    const { metas } = this.#el;
    return isUnknown(wanted.type) && !isUnknown(this.#expected.type) && hasLocal(metas.zonk(this.#expected.type));
  }

  supply(argument: Term): void {
    this.#args.push(argument);
    this.#pendingCount++;
    this.#at++;
  }

  /** Checks the arguments. If the last is an application too, it stops there, and gives that one to be supplied. */
  advance(): Call | undefined {
    const el = this.#el;
    const { args } = this.#source;
    while (this.#at < args.length) {
      const arg = args[this.#at];
      const wanted = this.#nextExpected();
      if (this.#at < this.#known.length && arg.kind === "hole") this.supply(this.#known[this.#at]);
      else if (this.#at >= this.#eagerCount || this.#needsResult(arg, wanted)) {
        const meta = el.hole(this.#scope, wanted.type, arg.span, { kind: "written" });
        this.#delayed.push({ meta, arg, wanted });
        this.supply(meta);
      } else if (arg.kind === "app" && this.#at === args.length - 1) return new Call(el, this.#scope, arg, wanted);
      else this.supply(elaborate(el, this.#scope, arg, wanted).term);
    }
    return undefined;
  }

  finish(): Typed {
    const el = this.#el;
    const term = mkApp(this.#callee, this.#args);
    // The sort of a template polymorphic type depends on its arguments.
    const type = headOf(term).kind === "inductive" ? typeOf(el.kernel, term) : this.#instantiate(this.#type);
    const result = coerce(el, this.#scope, { term, type }, this.#expected, this.#source.span);
    for (const { meta, arg, wanted } of this.#delayed) {
      const value = elaborate(el, this.#scope, arg, wanted);
      if (!el.fits(this.#scope, value.term, meta, arg.span)) refuseMismatch(el, value, wanted, arg.span);
    }
    return result;
  }
}

/** It loops along last arguments, which is where lists are long. */
export function elaborateApplication(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"app">,
  expected: Expected | undefined,
): Typed {
  const waiting: Call[] = [];
  let call = new Call(el, scope, source, expected);
  for (let inner = call.advance(); inner; inner = call.advance()) {
    waiting.push(call);
    call = inner;
  }
  return waiting.reduceRight((argument: Typed, outer) => {
    outer.supply(argument.term);
    return outer.finish();
  }, call.finish());
}
