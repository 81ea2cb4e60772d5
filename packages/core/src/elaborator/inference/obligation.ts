/**
 * States a missing proof as a closed lemma. The guard condition would not let a function be passed to a lemma in its
 * own body, so each recursive call in the statement becomes a variable, for which the call is passed.
 */

import { sameTerm } from "../../kernel/equality.ts";
import { typeOf } from "../../kernel/retype.ts";
import { piOver } from "../../kernel/substitute.ts";
import { headOf, type Local, mkLocal, type Term } from "../../kernel/term.ts";
import { mentionsLocal, replace } from "../../kernel/traverse.ts";
import type { Elaboration } from "./elaboration.ts";

export type Obligation = Readonly<{ statement: Term; args: readonly Term[] }>;

export function stateObligation(el: Elaboration, context: readonly Local[], claim: Term): Obligation {
  const binders: Local[] = [];
  const args: Term[] = [];
  const renamed = new Map<Term, Local>();
  const calls: [call: Term, result: Local][] = [];
  const recursive = new Set<Term>(el.recursive);
  const isRecursive = (term: Term): boolean => recursive.has(term);
  // A local function that calls a recursive one cannot be passed either.
  for (const local of context) {
    const value = local.value && el.metas.zonk(local.value);
    if ((value?.kind === "fix" || value?.kind === "lambda") && mentionsLocal(value, isRecursive)) recursive.add(local);
  }

  function assume(name: string, type: Term, argument: Term): Local {
    const local = mkLocal(name, generalise(type));
    binders.push(local);
    args.push(argument);
    return local;
  }

  function resultOf(call: Term): Local {
    const result =
      calls.find(([known]) => sameTerm(known, call))?.[1] ?? assume("result", typeOf(el.kernel, call), call);
    calls.push([call, result]);
    return result;
  }

  function generalise(term: Term): Term {
    return replace(el.metas.zonk(term), (part) =>
      isRecursive(headOf(part)) && part.looseRange === 0 ? resultOf(part) : renamed.get(part),
    );
  }

  for (const local of context.filter((each) => !isRecursive(each))) {
    const { name, type, value } = local;
    if (value && !mentionsLocal(el.metas.zonk(value), isRecursive)) {
      const defined = mkLocal(name, generalise(type), generalise(value));
      binders.push(defined);
      renamed.set(local, defined);
    } else renamed.set(local, assume(name, type, local));
  }
  const conclusion = generalise(claim);
  return { statement: piOver(binders, conclusion), args };
}
