/** The code of each function in the last build of a program, for those that an edit leaves as they were. */
import type { Closed } from "@bantam/core";
import type { Expr } from "../clight/syntax.ts";
import { areIdentical } from "../memo.ts";
import type { Output, Unit } from "./unit.ts";
import { fitsImmediate } from "./words.ts";

type Written = Readonly<{ key: readonly unknown[]; output: Output }>;

export class CodeMemory {
  known: ReadonlyMap<string, Written> = new Map();
}

/**
 * Yields each function with its code. `write` may read the function, the names of those that it calls, the words of its
 * constants and closures, and its `verdict`. A `memory` is for one target, which has `addressesAsCodes`.
 */
export function* recallOrWrite(
  unit: Unit,
  verdict: (id: Closed.FunctionId) => unknown,
  write: (id: Closed.FunctionId) => Output,
  memory: CodeMemory | undefined,
): Generator<[Closed.Code, Output]> {
  const known = new Map<string, Written>();
  for (const [id, code] of unit.source.functions.entries()) {
    // This numbers closures and big integers, so it is done with or without a memory.
    const key = unit.target.addressesAsCodes ? flatten(unit, [code, verdict(id)]) : [];
    const last = memory?.known.get(unit.names[id]);
    const written = last && areIdentical(last.key, key) ? last : { key, output: write(id) };
    if (memory) known.set(unit.names[id], written);
    yield [code, written.output];
  }
  if (memory) memory.known = known;
}

type Reference = Closed.Atom | Closed.Callee | Closed.Allocation;

/** The number of a function or a static means nothing in another build, so what the code has in its place is used. */
function resolved(unit: Unit, part: Reference): string | Expr | unknown[] | undefined {
  switch (part.kind) {
    case "direct":
      return unit.names[part.code];
    case "closure":
      return "code" in part ? [unit.closureHeader(part.code, 0), part.captured] : undefined;
    case "integer":
      return fitsImmediate(part.value) ? undefined : unit.data.atom(part);
    case "static":
    case "erased":
      return unit.data.atom(part);
    default:
      return undefined;
  }
}

/** The leaves of a tree, with the keys of its objects and the lengths of its arrays. */
function flatten(unit: Unit, pending: unknown[]): unknown[] {
  const leaves: unknown[] = [];
  while (pending.length > 0) {
    const part = pending.pop();
    if (typeof part !== "object" || part === null) leaves.push(part);
    else if (Array.isArray(part)) {
      leaves.push(part.length);
      for (let at = 0; at < part.length; at++) pending.push(part[at]);
    } else {
      const replacement = resolved(unit, part as Reference);
      if (replacement !== undefined) pending.push(replacement);
      else {
        for (const key in part) {
          leaves.push(key);
          pending.push(part[key as keyof typeof part]);
        }
        leaves.push(null);
      }
    }
  }
  return leaves;
}
