import { argsOf, headOf, type Term } from "../../kernel/term.ts";

function inductiveAtHead(term: Term): string | undefined {
  const head = headOf(term);
  return head.kind === "inductive" ? head.name : undefined;
}

/** Whether an instance with this conclusion plainly cannot solve the goal, as `Show (list A)` cannot solve `Show nat`. */
export function clashes(conclusion: Term, goal: Term): boolean {
  const className = inductiveAtHead(goal);
  if (className === undefined || className !== inductiveAtHead(conclusion)) return false;
  const wanted = argsOf(goal);
  return argsOf(conclusion).some((arg, at) => {
    const offered = inductiveAtHead(arg);
    return offered !== undefined && at < wanted.length && (inductiveAtHead(wanted[at]) ?? offered) !== offered;
  });
}
