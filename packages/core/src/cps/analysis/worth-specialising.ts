/** Judges what a copy of a function would gain from knowing more about its call. */
import { blockOf } from "../fold.ts";
import type { Atom, Fn } from "../syntax.ts";
import { forEachPlace, sizeOf } from "../traverse.ts";

export type Prospects = Readonly<{
  size: number;
  /** For each parameter, whether knowing that it is some function or dictionary would turn calls into direct ones. */
  gainsFrom: readonly boolean[];
  returnsFunction: boolean;
}>;

const largestCopy = 400;

/** A call of the host costs far more than knowing the callee could save. */
function isCallback({ body }: Fn): boolean {
  let term = body;
  while (term.kind === "letContinuation") term = term.body;
  return term.kind === "call" && term.callee.kind === "foreign";
}

/** A known function, or a record that has some within `depth` levels, as an instance of a class does. */
export function holdsFunction(atom: Atom, depth = 3): boolean {
  if (atom.kind !== "variable") return atom.kind === "function" && !isCallback(atom);
  return depth > 0 && (blockOf(atom)?.fields.some((field) => holdsFunction(field, depth - 1)) ?? false);
}

export function prospectsOf(fn: Fn): Prospects {
  const size = sizeOf(fn, largestCopy);
  if (size > largestCopy || fn.role !== "plain") return { size, gainsFrom: [], returnsFunction: false };
  const examined = new Set<object>();
  /** The parameters that recursion changes. Specialising to one of them would only unroll it. */
  const changing = new Set<Atom>();
  let returnsFunction = false;
  forEachPlace(fn, ({ body: term }) => {
    if (term.kind === "let" && term.operator.kind === "field") examined.add(term.args[0]);
    if (term.kind === "jump" && term.to === fn.result) returnsFunction ||= term.args[0]?.kind === "function";
    if (term.kind !== "call") return;
    examined.add(term.callee);
    if (term.callee === fn) {
      for (const [index, param] of fn.params.entries()) if (term.args[index] !== param) changing.add(param);
    } else if (term.callee.kind === "function") {
      for (const arg of term.args) examined.add(arg);
      returnsFunction ||= term.to === fn.result;
    }
  });
  return { size, gainsFrom: fn.params.map((param) => examined.has(param) && !changing.has(param)), returnsFunction };
}
