/**
 * Applies a function in the branch that chooses it, where it is known, and not after the branches have joined.
 *
 *     let k(m) = j <- m(s) in if c then k(f) else k <- g(a)      becomes      if c then j <- f(s) else j <- g(a, s)
 */
import * as build from "../build.ts";
import type { Atom, Call, Continuation, Jump, Program, Target, Term } from "../syntax.ts";
import { calleeOf, forEachPlace } from "../traverse.ts";

/** The term that passes `args` to whatever `arrival` delivers, and returns to `to`. */
export function applyResult(arrival: Call | Jump, args: readonly Atom[], to: Target): Term {
  if (arrival.kind === "jump") return build.call(arrival.args[0], [...args], to);
  const known = calleeOf(arrival);
  if (known?.role === "plain" && known.params.length > 0) return build.call(known, [...arrival.args, ...args], to);
  const result = build.variable("f");
  const rest = build.continuation([result], build.call(result, [...args], to));
  return build.letContinuation(rest, build.call(arrival.callee, arrival.args, rest));
}

/** The call, if all that the continuation does at first is to apply its parameter. */
function applicationIn({ params, body, isLoop, uses }: Continuation): Call | undefined {
  const call = body.kind === "letContinuation" ? body.body : body;
  const applies = call.kind === "call" && params.length === 1 && call.callee === params[0] && params[0].uses === 1;
  return applies && !isLoop && uses > 1 ? call : undefined;
}

export function pushApplications(program: Program): boolean {
  const pushed = new Map<Target, Call>();
  forEachPlace(program, (place) => {
    for (let term = place.body; term.kind === "letContinuation"; term = place.body) {
      const { continuation } = term;
      const call = applicationIn(continuation);
      if (call === undefined) break;
      pushed.set(continuation, call);
      place.body = term.body;
      if (continuation.body.kind !== "letContinuation") continue;
      // What follows the application takes the continuation's place.
      place.body = build.letContinuation(continuation.body.continuation, term.body);
      break;
    }
    for (let term = place.body; term.kind === "call" || term.kind === "jump"; term = place.body) {
      const call = pushed.get(term.to);
      if (call === undefined) break;
      place.body = applyResult(term, call.args, call.to);
    }
  });
  return pushed.size > 0;
}
