/** Reduction on terms, for everyone who is not conversion. Terms must have no loose indices. */
import type { Context } from "./context.ts";
import { sameTerm } from "./equality.ts";
import { foldLiteral } from "./literals.ts";
import { type Bindings, bind, Closure, freshVariable, isData, suspend } from "./machine/closure.ts";
import type { Flags } from "./machine/definitions.ts";
import { Machine } from "./machine/machine.ts";
import { quoteEvaluated, refold } from "./machine/quote.ts";
import { applyBeta } from "./substitute.ts";
import { argsOf, headOf, mkApp, mkArray, mkBound, mkMatch, mkProjection, type Term } from "./term.ts";
import { mapChildren } from "./traverse.ts";

export type { Flags };

function isPlainlyNormal(term: Term): boolean {
  const head = headOf(term);
  if (head.kind === "local") return head.value === undefined;
  if (head.kind === "lambda") return head === term;
  return head.kind === "inductive" || head.kind === "pi" || head.kind === "sort" || isData(head);
}

function reduceHead(cx: Context, term: Term, flags: Flags | undefined, headUnfoldings?: number): Term {
  if (isPlainlyNormal(term)) return term;
  const machine = new Machine(cx, flags);
  const result = quoteEvaluated(machine.definitions, machine.evaluate(new Closure(term), headUnfoldings));
  return sameTerm(result, term, 32) ? term : result;
}

/** The weak head normal form. A stuck call of a recursive constant stays folded, as in `Nat.add x y`. */
export const whnf = (cx: Context, term: Term, flags?: Flags): Term => reduceHead(cx, term, flags);

/** Likewise, but it stops at a constant or a let-bound local at the head. Scrutinees are still evaluated fully. */
export const whnfCore = (cx: Context, term: Term, flags?: Flags): Term => reduceHead(cx, term, flags, 0);

/** Replaces the constant or let-bound local at the head by its body, if it has one. */
export function unfoldHead(cx: Context, term: Term): Term | undefined {
  const head = headOf(term);
  if (head.kind === "local") return head.value && applyBeta(head.value, argsOf(term));
  if (head.kind !== "constant") return undefined;
  const { body } = cx.env.constant(head.name);
  return body.kind === "transparent" ? applyBeta(body.term, argsOf(term)) : undefined;
}

/** The metavariable, local or constant that evaluation ends at; undefined if it ends at a value. */
export function blocker(cx: Context, term: Term): Term | undefined {
  const machine = new Machine(cx);
  let closure: Closure | undefined = machine.evaluate(new Closure(term));
  while (closure) {
    const head: Term = closure.term;
    if (head.kind === "meta" || head.kind === "local" || head.kind === "constant")
      return quoteEvaluated(machine.definitions, new Closure(head, closure.bindings));
    if (head.kind === "cofix") return undefined;
    closure = head.kind === "fix" ? closure.args[head.functions[head.index].decreasing] : closure.subject;
  }
  return undefined;
}

/** The full normal form, with numbers and strings as literals. */
export function normalise(cx: Context, term: Term, flags?: Flags): Term {
  const machine = new Machine(cx, flags);
  /** For each variable that stands for a binder, how many binders are outside that one. */
  const levels = new Map<Term, number>();

  function under(child: Term, outer: Bindings, depth: number, binders: number): Term {
    let bindings = outer;
    for (let count = 0; count < binders; count++) {
      const variable = freshVariable();
      levels.set(variable.term, depth + count);
      bindings = bind(variable, bindings);
    }
    return visit(suspend(child, bindings), depth + binders);
  }

  function visitHead({ term: head, bindings, subject }: Closure, depth: number): Term {
    const level = levels.get(head);
    if (level !== undefined) return mkBound(depth - 1 - level);
    const child = (part: Term, binders = 0): Term => under(part, bindings, depth, binders);
    if (subject && head.kind === "projection") return mkProjection(head.inductive, head.field, visit(subject, depth));
    if (!subject || head.kind !== "match") return mapChildren(head, child);
    const branches = head.branches.map((branch) => child(branch));
    return mkMatch(head.inductive, child(head.motive), visit(subject, depth), branches);
  }

  /** Loops along last arguments, which is where lists and numbers are long. */
  function visit(start: Closure, depth: number): Term {
    const spine: [head: Term, args: Term[]][] = [];
    let result: Term | undefined;
    for (let closure = start; !result; ) {
      machine.spend(4);
      machine.evaluate(closure);
      if (closure.term.kind === "array") {
        const [type, fallback, ...elements] = closure.args.map((part) => visit(part, depth));
        result = mkArray(type, elements, fallback);
        break;
      }
      const [head, args] = refold(machine.definitions, closure) ?? [visitHead(closure, depth), closure.args];
      const last = args.at(-1);
      if (last) {
        spine.push([head, args.slice(0, -1).map((arg) => visit(arg, depth))]);
        closure = last;
      } else result = foldLiteral(head);
    }
    return spine.reduceRight((last, [head, args]) => foldLiteral(mkApp(head, [...args, last])), result);
  }

  return visit(new Closure(term), 0);
}
