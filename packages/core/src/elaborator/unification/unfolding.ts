/** Unfolding definitions a step at a time, so that solutions and messages keep the user's names. */
import type { Context } from "../../kernel/context.ts";
import { sameTerm } from "../../kernel/equality.ts";
import { unfoldHead, whnf, whnfCore } from "../../kernel/reduce.ts";
import { headOf, type Term } from "../../kernel/term.ts";

/** The head of a transparent constant's body, under its parameters. */
function definedHead(cx: Context, head: Term): Term | undefined {
  if (head.kind !== "constant") return undefined;
  const { body } = cx.env.constant(head.name);
  if (body.kind !== "transparent") return undefined;
  let result = body.term;
  while (result.kind === "lambda") result = result.body;
  return headOf(result);
}

/** Undefined if the head is not a definition, or is a recursive one that is stuck. */
export function unfoldOnce(cx: Context, term: Term): Term | undefined {
  if (definedHead(cx, headOf(term))?.kind === "fix") {
    const reduced = whnf(cx, term);
    return sameTerm(reduced, term) ? undefined : reduced;
  }
  const unfolded = unfoldHead(cx, term);
  return unfolded && whnfCore(cx, unfolded);
}

/** Whether unfolding `term` looks like the way to make its head that of `other`. */
export function unfoldsTowards(cx: Context, term: Term, other: Term): boolean {
  const head = headOf(term);
  if (head.kind === "local") return head.value !== undefined;
  const goal = headOf(other);
  for (let next = definedHead(cx, head); next; next = definedHead(cx, next)) if (sameTerm(next, goal, 1)) return true;
  return false;
}
