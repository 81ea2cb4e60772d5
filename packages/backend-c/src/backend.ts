/** `--target c`: a library of C sources with a header. */
import { type Backend, linkExports, optimiserStages } from "@bantam/core";
import { compileToC } from "./compile.ts";

export const cBackend: Backend = {
  stages: [...optimiserStages, "clight"],
  build(job) {
    const linked = linkExports(job.checked, job.options.only);
    for (const warning of linked.warnings) job.warn(warning);
    return compileToC(job, linked);
  },
  // Only running needs Node.
  run: async (job, term) => (await import("./run.ts")).runInC(job, term),
};
