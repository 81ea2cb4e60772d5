/** From closures back to terms, with no further evaluation. */
import { mkApp, mkArray, mkConstant, type Term } from "../term.ts";
import { replace } from "../traverse.ts";
import { type Bindings, type Closure, lookup } from "./closure.ts";
import type { Definitions } from "./definitions.ts";

export function substitute(definitions: Definitions, term: Term, bindings: Bindings): Term {
  if (term.looseRange === 0) return term;
  return replace(term, (child, depth) => {
    if (child.looseRange <= depth) return child;
    return child.kind === "bound" ? quote(definitions, lookup(bindings, child.index - depth)) : undefined;
  });
}

function quote(definitions: Definitions, closure: Closure): Term {
  closure.quoted ??= quoteEvaluated(definitions, closure.origin ?? closure);
  return closure.quoted;
}

/** The constant that a closure's fixpoint came from, and all of its arguments. */
export function refold(definitions: Definitions, { term, bindings, args }: Closure): [Term, Closure[]] | undefined {
  const named = term.kind === "fix" || term.kind === "cofix" ? definitions.nameOf(term) : undefined;
  if (!named) return undefined;
  const prefix = Array.from({ length: named.prefix }, (_, at) => lookup(bindings, named.prefix - 1 - at));
  return [mkConstant(named.name), [...prefix, ...args]];
}

/** Shows the head as far as it has been evaluated. */
export function quoteEvaluated(definitions: Definitions, closure: Closure): Term {
  const { term, bindings, isFinal } = closure;
  const [head, args] = refold(definitions, closure) ?? [term, closure.args];
  const quotedArgs = args.map((arg) => quote(definitions, arg));
  if (term.kind === "array" && isFinal) return mkArray(quotedArgs[0], quotedArgs.slice(2), quotedArgs[1]);
  return mkApp(substitute(definitions, head, bindings), quotedArgs);
}
