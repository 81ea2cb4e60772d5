/** Takes a file through a front end, and sees to its proofs. */
import { ToolError } from "../backend.ts";
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { checkProgram } from "../front-end/check-program.ts";
import type { CheckedProgram } from "../front-end/program.ts";
import { LibraryCache } from "../front-end/user-files.ts";
import type { Files } from "./files.ts";
import { LoadPath } from "./load-path.ts";
import type { Request } from "./request.ts";

const cache = new LibraryCache();

function uncheckedProofs({ assumptions }: CheckedProgram): Diagnostic[] {
  const unchecked = assumptions.filter(({ kind }) => kind === "unchecked");
  if (unchecked.length === 0) return [];
  return [
    {
      severity: "warning",
      code: "unchecked-proofs",
      title: unchecked.length === 1 ? "1 tactic proof is unchecked" : `${unchecked.length} tactic proofs are unchecked`,
      primary: { span: unchecked[0].span },
      hint: "Only Coq can check a tactic script. `--proofs skip` silences this.",
    },
  ];
}

/** Throws a `CompileError` if the file is refused. */
export async function checkFile(
  request: Request,
  files: Files,
  warn: (warning: Diagnostic) => void,
): Promise<CheckedProgram> {
  if (request.frontend === "coq" || request.proofs === "require")
    throw new ToolError("this version of Bantam cannot run Coq");
  const source = files.readSource(request.path);
  const host = new LoadPath(files, request.path);
  const checked = checkProgram(source, { host, library: host.libraryOf(request.path), cache });
  if (checked.diagnostics.some(({ severity }) => severity === "error")) throw new CompileError(checked.diagnostics);
  for (const warning of [...checked.diagnostics, ...(request.proofs === "skip" ? [] : uncheckedProofs(checked))])
    warn(warning);
  return checked;
}
