import type { Closed } from "@bantam/core";
import { subtermsOf } from "./terms.ts";

/** General code calls the runtime for each, and about this many cost as much as the host's own call. */
const mostOperations = 8;

/**
 * The short entries that have no loop, and that the program itself never calls. Each runs once for a call from the
 * host, which costs more than its general code does, so fast code would only add to the module's size.
 */
export function findHostOnlyEntries({ entries, functions, statics }: Closed.Program): Set<Closed.FunctionId> {
  const found = new Set(entries);
  for (const allocation of statics) if (allocation.kind === "closure") found.delete(allocation.code);
  for (const [id, { body }] of functions.entries()) {
    let operations = 0;
    for (const term of subtermsOf(body)) {
      if (term.kind === "let" && term.value.kind === "primitive" && ++operations > mostOperations) found.delete(id);
      if (term.kind === "join" && term.isLoop) found.delete(id);
      else if (term.kind === "let" && term.value.kind === "closure") found.delete(term.value.code);
      else if ("callee" in term && term.callee.kind === "direct") found.delete(term.callee.code);
    }
  }
  return found;
}
