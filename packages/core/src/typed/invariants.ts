/** What a type promises beyond its ML shape. A typed host must not build such values itself. */
import { classify } from "../erasure/classify.ts";
import type { Context } from "../kernel/context.ts";
import { asInductive, constructorFields } from "../kernel/inductive-types.ts";
import { whnf } from "../kernel/reduce.ts";
import { typeOf } from "../kernel/retype.ts";
import { openPi } from "../kernel/telescope.ts";
import { argsOf, type GlobalName, headOf, type Term } from "../kernel/term.ts";

/** Whether a value of the type's ML form may fail to be of the type, even if it was built by the module. */
function saysMoreThanMl(cx: Context, type: Term): boolean {
  const content = classify(cx, type);
  if (content !== "data") return content === "proof";
  const { locals, body } = openPi(cx, type);
  if (locals.length > 0) return saysMoreThanMl(cx, body) || locals.some((local) => saysMoreThanMl(cx, local.type));
  const reduced = whnf(cx, body);
  const instance = asInductive(cx, reduced);
  const head = headOf(reduced);
  // Erasure sees through a sealed type, so its ML form is what the signature hides.
  if (head.kind === "constant") return !["axiom", "primitive"].includes(cx.env.constant(head.name).body.kind);
  if (!instance) return head.kind !== "local" && head.kind !== "sort";
  const isPlainType = (arg: Term): boolean =>
    whnf(cx, typeOf(cx, arg)).kind === "sort" && classify(cx, arg) === "data" && !saysMoreThanMl(cx, arg);
  return instance.indices.length > 0 || !argsOf(reduced).every(isPlainType);
}

/** Whether the type is that of a function with a precondition, or of data that holds one. */
export function hasPreconditions(cx: Context, type: Term): boolean {
  if (classify(cx, type) !== "data") return false;
  const { locals, body } = openPi(cx, type);
  const holdsOne = (arg: Term): boolean => whnf(cx, typeOf(cx, arg)).kind === "sort" && hasPreconditions(cx, arg);
  return locals.some((local) => saysMoreThanMl(cx, local.type)) || argsOf(whnf(cx, body)).some(holdsOne);
}

/** Whether the constructors of an inductive type ask for more than ML can check. */
export function hasInvariant(cx: Context, name: GlobalName): boolean {
  const inductive = cx.env.inductive(name);
  const parameters = openPi(cx, inductive.type, inductive.parameterCount).locals;
  return inductive.constructors.some((_, index) =>
    constructorFields(cx, inductive, index, parameters).fields.some(({ type }) => saysMoreThanMl(cx, type)),
  );
}
