import { fail } from "../diagnostics/diagnostic.ts";
import type { CheckedProgram, Member } from "../front-end/program.ts";
import type { Program } from "./syntax.ts";

/** WebAssembly engines take 1,000 parameters, and code that resumes a function takes its live values besides. */
const mostParameters = 750;

/** A back end has found the program too large for its target, on reaching the function `definition`. */
export class LimitError extends Error {
  override readonly name = "LimitError";
  readonly definition: string;
  readonly hint: string;

  constructor(message: string, definition: string, hint: string) {
    super(message);
    this.definition = definition;
    this.hint = hint;
  }

  /** The same as a `CompileError`. */
  refuse(checked: CheckedProgram): never {
    const span = constantNamed(checked.members, this.definition)?.origin?.span ?? {
      file: checked.files[0],
      start: 0,
      end: 0,
    };
    return fail({ code: "too-large", title: this.message, primary: { span }, hint: this.hint });
  }
}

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
  const title = `\`${widest.name}\` takes ${widest.params.length} arguments, and a function may take at most ${mostParameters}`;
  new LimitError(title, widest.name, "Gather its arguments in a record.").refuse(checked);
}
