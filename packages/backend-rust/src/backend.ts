import type { Backend } from "@bantam/core";
import { typedStages } from "@bantam/core/typed";
import { writeContract } from "./concordium/contract.ts";
import { writeCrate } from "./crate.ts";

/** `--target rust`: a crate with no dependencies. Only running needs Node. */
export const rustBackend: Backend = {
  stages: [...typedStages, "rust"],
  build: writeCrate,
  run: async (job, term) => (await import("./run/run.ts")).runInRust(job, term),
};

/** `--target concordium`: a crate with a contract's entry points. */
export const concordiumBackend: Backend = { stages: typedStages, build: writeContract };
