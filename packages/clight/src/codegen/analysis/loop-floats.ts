/** Finds the floats that a loop can carry from one turn to the next in registers, like the sum in a dot product. */
import { type Closed, type FloatPrimitive, isFloatPrimitive } from "@bantam/core";
import { givesFloat, takesFloats } from "../floats.ts";
import { childrenOf, forEachUse, type Join, subtermsOf, type TermOf } from "./terms.ts";

export type FloatLoop = Readonly<{
  /** Within a turn, these parameters are only operands of operations on floats, or passed on as one another. */
  carried: ReadonlySet<Closed.Variable>;
  /** The subterms of the body from which the loop may go round again. They are all in its first region. */
  repeating: ReadonlySet<Closed.Term>;
}>;

export const isFloatOperation = (term: Closed.Term): term is TermOf<"let"> & { value: { op: FloatPrimitive } } =>
  term.kind === "let" && term.value.kind === "primitive" && isFloatPrimitive(term.value.op);

function findRepeating(loop: Join): Set<Closed.Term> {
  const repeating = new Set<Closed.Term>();
  const subterms = subtermsOf(loop.body);
  const bodies = new Map(subterms.flatMap((term) => (term.kind === "join" ? [[term.label, term.body]] : [])));
  const repeats = (term: Closed.Term | undefined): boolean => term !== undefined && repeating.has(term);
  // In this order, a join's body comes before the jumps to it.
  for (const term of subterms.reverse()) {
    if (
      term.kind === "jump"
        ? term.label === loop.label || repeats(bodies.get(term.label))
        : childrenOf(term).some(repeats)
    )
      repeating.add(term);
  }
  return repeating;
}

function findCarried(loop: Join, repeating: ReadonlySet<Closed.Term>): Set<Closed.Variable> {
  const computed = new Set<Closed.Variable>();
  const boxed = new Set<Closed.Variable>();
  const moves: Readonly<{ from: Closed.Variable; to: Closed.Variable }>[] = [];
  for (const term of repeating) {
    if (isFloatOperation(term)) {
      if (givesFloat(term.value.op)) computed.add(term.variable);
      if (!takesFloats(term.value.op)) forEachUse(term, (variable) => boxed.add(variable));
    } else if (term.kind === "jump" && term.label === loop.label) {
      for (const [at, arg] of term.args.entries())
        if (arg.kind === "variable") moves.push({ from: arg.variable, to: loop.params[at] });
    } else forEachUse(term, (variable) => boxed.add(variable));
  }
  // A set's iterator also visits what is added on the way.
  const carried = new Set(moves.filter(({ from }) => computed.has(from)).map(({ to }) => to));
  for (const source of carried) for (const { from, to } of moves) if (from === source) carried.add(to);
  for (const param of loop.params) if (!carried.has(param)) boxed.add(param);
  for (const variable of boxed) {
    carried.delete(variable);
    for (const { from, to } of moves) if (to === variable && carried.has(from)) boxed.add(from);
  }
  return carried;
}

export function findFloatLoops(
  subterms: readonly Closed.Term[],
  startsRegion: (term: Closed.Term) => boolean,
): ReadonlyMap<Closed.JoinLabel, FloatLoop> {
  const loops = new Map<Closed.JoinLabel, FloatLoop>();
  if (!subterms.some(isFloatOperation)) return loops;
  for (const loop of subterms) {
    if (loop.kind !== "join" || !loop.isLoop) continue;
    const repeating = findRepeating(loop);
    const splitsTurn = (term: Closed.Term): boolean =>
      startsRegion(term) && (term.kind !== "join" || repeating.has(term.body));
    if ([...repeating].some(splitsTurn)) continue;
    const carried = findCarried(loop, repeating);
    if (carried.size > 0) loops.set(loop.label, { carried, repeating });
  }
  return loops;
}
