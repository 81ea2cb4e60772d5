/** The worker that checks and compiles. It never runs the visitor's program. */
import { type CheckedProgram, CompileError, checkProgram, renderDiagnostic } from "@bantam/core";
import { serve } from "../../threads/serve.ts";
import type { Compiler } from "../protocol.ts";
import { analyse } from "./analyse.ts";
import { buildModule, listings } from "./listings.ts";

let latest: CheckedProgram | undefined;

function check(text: string): CheckedProgram {
  if (latest?.files[0].text !== text) latest = checkProgram({ path: "playground.g", text });
  return latest;
}

/** Firefox throws an `InternalError` about recursion, and the others a `RangeError` about the call stack. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|too much recursion/.test(error.message);

function explain(error: unknown): string {
  if (error instanceof CompileError) return error.diagnostics.map((each) => renderDiagnostic(each)).join("\n\n");
  latest = undefined;
  return isStackOverflow(error)
    ? "This program is nested too deeply for a browser's stack. The command line and the plugins have a far larger one."
    : `Bantam failed on this program. This is a bug in Bantam.\n${error}`;
}

const compiler: Compiler = {
  analyse: (source) => analyse(check(source)),
  list: async (source, listing) => listings[listing](check(source)),
  build: (source, only) => buildModule(check(source), only),
};

serve(compiler, explain);
