import { argsOf, headOf, type Term } from "../../kernel/term.ts";

function inductiveAtHead(term: Term): string | undefined {
  const head = headOf(term);
  return head.kind === "inductive" ? head.name : undefined;
}

/** Whether an instance of this type plainly cannot solve the goal, as `Show (list A)` cannot solve `Show nat`. */
export function clashes(instanceType: Term, goal: Term): boolean {
  let conclusion = instanceType;
  while (conclusion.kind === "pi") conclusion = conclusion.body;
  const className = inductiveAtHead(goal);
  if (className === undefined || className !== inductiveAtHead(conclusion)) return false;
  const wanted = argsOf(goal);
  return argsOf(conclusion).some((arg, at) => {
    const offered = inductiveAtHead(arg);
    return offered !== undefined && at < wanted.length && (inductiveAtHead(wanted[at]) ?? offered) !== offered;
  });
}
