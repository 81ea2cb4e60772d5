import type { Closed } from "@bantam/core";
import { subtermsOf } from "./terms.ts";

/**
 * The entries that have no loop, and that the program itself never calls. Each runs once for a call from the host,
 * which costs more than its general code does, so fast code would only add to the module's size.
 */
export function findHostOnlyEntries({ entries, functions, statics }: Closed.Program): Set<Closed.FunctionId> {
  const found = new Set(entries);
  for (const allocation of statics) if (allocation.kind === "closure") found.delete(allocation.code);
  for (const [id, { body }] of functions.entries()) {
    for (const term of subtermsOf(body)) {
      if (term.kind === "join" && term.isLoop) found.delete(id);
      else if (term.kind === "let" && term.value.kind === "closure") found.delete(term.value.code);
      else if ("callee" in term && term.callee.kind === "direct") found.delete(term.callee.code);
    }
  }
  return found;
}
