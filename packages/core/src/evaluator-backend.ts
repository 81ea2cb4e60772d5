/** `--target eval`: runs a program on the reference evaluator of λ□T, with no optimiser and no code generator. */

import { type Backend, RunError } from "./backend.ts";
import { fail } from "./diagnostics/diagnostic.ts";
import { linkTerm } from "./interface/linker.ts";
import { printValue } from "./interface/print-value.ts";
import { checkLambdaBox } from "./lambda-box/check.ts";
import { evaluateLambdaBox } from "./lambda-box/evaluate.ts";
import { linkNatives } from "./lambda-box/link-natives.ts";
import { packBits } from "./lambda-box/pack-bits.ts";
import { printLambdaBox } from "./lambda-box/print.ts";
import { AbsurdError } from "./lambda-box/value.ts";

export const evaluatorBackend: Backend = {
  stages: ["lambda-box", "natives"],
  run(job, { term, type }) {
    const { checked } = job;
    const linked = linkTerm(checked, term);
    for (const foreign of linked.interface.foreigns) {
      const span = foreign.kind === "import" && checked.originOf(foreign.axiom)?.span;
      if (span)
        fail({
          code: "import-in-evaluator",
          title: "The reference evaluator cannot call JavaScript",
          primary: { span, label: "the program needs this import" },
          hint: "Run it with `--target wasm`.",
        });
    }
    job.emit("lambda-box", () => printLambdaBox(linked.program));
    const program = linkNatives(packBits(linked.program));
    job.emit("natives", () => printLambdaBox(program));
    if (job.options.validate) checkLambdaBox(program);
    try {
      return printValue(checked.env, type, evaluateLambdaBox(program, 0));
    } catch (error) {
      throw error instanceof AbsurdError ? new RunError(error.message) : error;
    }
  },
};
