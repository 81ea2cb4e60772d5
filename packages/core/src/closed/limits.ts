import { fail } from "../diagnostics/diagnostic.ts";
import type { CheckedProgram, Member } from "../front-end/program.ts";
import type { Program } from "./syntax.ts";

/** WebAssembly engines take 1,000 parameters, and code that resumes a function takes its live values besides. */
const mostParameters = 750;

function constantNamed(members: readonly Member[], name: string): Extract<Member, { global: string }> | undefined {
  for (const member of members) {
    const found = member.kind === "module" ? constantNamed(member.members, name) : member;
    if (found?.name === name) return found;
  }
  return undefined;
}

/** Refuses a program that no engine would load. */
export function requireWithinLimits({ functions }: Program, checked: CheckedProgram): void {
  const widest = functions.find(({ params }) => params.length > mostParameters);
  if (widest === undefined) return;
  const origin = constantNamed(checked.members, widest.name)?.origin;
  fail({
    code: "too-large",
    title: `\`${widest.name}\` takes ${widest.params.length} arguments, and a function may take at most ${mostParameters}`,
    primary: { span: origin?.span ?? { file: checked.files[0], start: 0, end: 0 } },
    hint: "Gather its arguments in a record.",
  });
}
