/**
 * The strategies of `Eval`. Each gives a term convertible with its input, so a program's value never depends on them.
 * `simpl` and `cbn` unfold a constant only where that lets a match be decided, without Coq's finer heuristics.
 */
import { referenceKey } from "../environment/reference.ts";
import type { Context } from "../kernel/context.ts";

import { foldLiteral } from "../kernel/literals.ts";
import { normalise, unfoldHead, whnf, whnfCore } from "../kernel/reduce.ts";
import { instantiate, lambdaOver, piOver } from "../kernel/substitute.ts";
import { argsOf, type GlobalName, headOf, mkLocal, type Term } from "../kernel/term.ts";
import { mapChildren } from "../kernel/traverse.ts";
import type * as Syntax from "../syntax/ast.ts";
import { refuseAt } from "./errors.ts";
import type { Session } from "./session.ts";

type Delta = (name: GlobalName) => boolean;

function deltaOf({ tables, globals }: Session, { strategy, flags, constants }: Syntax.Reduction): Delta {
  const listed = new Set(constants?.names.map((name) => referenceKey(globals.reference(name))));
  if (constants && !constants.except) return (name) => listed.has(name);
  if (flags.length > 0 && !flags.includes("delta")) return () => false;
  const heedsOpaque = strategy !== "vm_compute" && strategy !== "native_compute";
  return (name) => !listed.has(name) && !(heedsOpaque && tables.opaque.get(name));
}

/** What stands at the head of `term` once the definitions there are unfolded. */
function headBehind(cx: Context, term: Term, delta: Delta): Term {
  const head = headOf(term);
  const unfolded = head.kind === "constant" && delta(head.name) ? unfoldHead(cx, term) : undefined;
  return unfolded ? headBehind(cx, unfolded, delta) : head;
}

function simplifyHead(cx: Context, term: Term, delta: Delta): Term {
  const core = whnfCore(cx, term, { delta });
  const { kind } = headBehind(cx, core, delta);
  if (kind !== "match" && kind !== "fix" && kind !== "projection") return core;
  const reduced = whnf(cx, core, { delta });
  return headOf(reduced).kind === kind ? core : reduced;
}

function simplify(cx: Context, term: Term, delta: Delta): Term {
  const reduced = simplifyHead(cx, term, delta);
  if (reduced.kind === "lambda" || reduced.kind === "pi") {
    const local = mkLocal(reduced.name, simplify(cx, reduced.type, delta));
    const body = simplify(cx, instantiate(reduced.body, [local]), delta);
    return (reduced.kind === "lambda" ? lambdaOver : piOver)([local], body);
  }
  const head = argsOf(reduced).length > 0 ? headOf(reduced) : undefined;
  return foldLiteral(
    mapChildren(reduced, (child, depth) => (depth > 0 || child === head ? child : simplify(cx, child, delta))),
  );
}

export function reduceBy(session: Session, reduction: Syntax.Reduction, term: Term): Term {
  const cx = { env: session.env };
  const delta = deltaOf(session, reduction);
  switch (reduction.strategy) {
    case "hnf":
      return whnf(cx, term, { delta });
    case "red":
      return unfoldHead(cx, term) ?? refuseAt(reduction.span, "not-reducible", "This term has no head to unfold");
    case "simpl":
    case "cbn":
      return simplify(cx, term, delta);
    default:
      return normalise(cx, term, { delta, refold: false });
  }
}
