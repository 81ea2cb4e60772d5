/** Which section variables a declaration depends on: those become its parameters when the section ends. */
import type { GlobalName, Term } from "../../kernel/term.ts";
import { forEachSubterm } from "../../kernel/traverse.ts";
import type { Session } from "../session.ts";

export function globalsIn(terms: readonly Term[]): Set<GlobalName> {
  const globals = new Set<GlobalName>();
  const note = (term: Term): boolean => {
    if (term.kind === "constant" || term.kind === "inductive") globals.add(term.name);
    else if ("inductive" in term) globals.add(term.inductive);
    return true;
  };
  for (const term of terms) forEachSubterm(term, note);
  return globals;
}

export function variablesBehind({ variablesUsed }: Session, globals: Iterable<GlobalName>): Set<GlobalName> {
  const variables = new Set<GlobalName>();
  for (const global of globals) for (const variable of variablesUsed.get(global) ?? []) variables.add(variable);
  return variables;
}

/** `declared` are defined together, by `terms`. Gives whether their variables rest on a guess about a skipped proof. */
export function noteVariablesUsed(
  session: Session,
  declared: readonly GlobalName[],
  terms: readonly Term[],
  mentions: Iterable<GlobalName> = [],
): boolean {
  if (!session.inSection) return false;
  const globals = [...globalsIn(terms), ...mentions];
  const variables = variablesBehind(session, globals);
  for (const global of declared) session.journal.set(session.variablesUsed, global, variables);
  return globals.some((global) => session.provenance.get(global)?.guessedVariables);
}
