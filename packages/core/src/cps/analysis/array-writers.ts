/**
 * Finds the code that may make or update a primitive array. Only an array's latest version is quick to use, so a pass
 * that moved a read past such code, or shared one array where two were made, could slow the program without bound.
 */
import { isArrayPrimitive } from "../../natives/primitives.ts";
import type { Place, Program, Term } from "../syntax.ts";
import { calleeOf, forEachPlace, functionsIn, ownPlaces } from "../traverse.ts";
import { append } from "./sites.ts";

const readers: ReadonlySet<string> = new Set(["arrayGet", "arrayLength", "arrayDefault"]);

const writesItself = (term: Term): boolean =>
  term.kind === "let" &&
  term.operator.kind === "primitive" &&
  isArrayPrimitive(term.operator.op) &&
  !readers.has(term.operator.op);

/** No pass brings in an operation on arrays. */
const withoutWrites = new WeakSet<Program>();

export function arrayWriters(program: Program): (term: Term) => boolean {
  let hasWrites = false;
  if (!withoutWrites.has(program)) {
    forEachPlace(program, ({ body }) => {
      hasWrites ||= writesItself(body);
    });
  }
  if (!hasWrites) {
    withoutWrites.add(program);
    return () => false;
  }

  const writers = new Set<Place>();
  const callers = new Map<Place, Place[]>();
  function mayWrite(term: Term): boolean {
    if (term.kind !== "call") return writesItself(term);
    const callee = calleeOf(term);
    return callee === undefined || writers.has(callee);
  }
  for (const fn of functionsIn(program)) {
    for (const { body: term } of ownPlaces(fn)) {
      const callee = term.kind === "call" && calleeOf(term);
      if (callee) append(callers, callee, fn);
      else if (mayWrite(term)) writers.add(fn);
    }
  }
  for (const writer of writers) for (const caller of callers.get(writer) ?? []) writers.add(caller);
  return mayWrite;
}
