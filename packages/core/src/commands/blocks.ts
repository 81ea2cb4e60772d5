/** Matches each `End` with the section or the module that it closes. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type * as Syntax from "../syntax/ast.ts";
import { refuseAt } from "./errors.ts";
import { closeModule } from "./modules/module.ts";
import { closeSection } from "./sections/section.ts";
import type { Session } from "./session.ts";

export function runEnd(session: Session, { name, span }: Syntax.CommandOf<"end">): void {
  const { opening } = session.block;
  if (!opening) refuseAt(span, "unexpected-end", `There is no open section or module \`${name.text}\` to end`);
  if (opening.name.text !== name.text)
    fail({
      code: "mismatched-end",
      title: `The ${opening.kind} to end here is \`${opening.name.text}\`, not \`${name.text}\``,
      primary: { span: name.span },
      related: [{ span: opening.name.span, label: "opened here" }],
    });
  if (opening.kind === "section") closeSection(session);
  else closeModule(session, opening, span);
}

export function unclosedBlock({ block: { opening } }: Session): Diagnostic | undefined {
  return (
    opening && {
      severity: "error",
      code: "unclosed-block",
      title: `The ${opening.kind} \`${opening.name.text}\` is never ended`,
      primary: { span: opening.span },
      hint: `Add \`End ${opening.name.text}.\``,
    }
  );
}
