import type { Backend } from "@bantam/core";
import { typedStages } from "@bantam/core/typed";
import { writeContract } from "./contract.ts";
import { cameligo, type Dialect, liquidity } from "./dialects.ts";

const backendFor = (dialect: Dialect): Backend => ({
  stages: typedStages,
  build: (job) => [{ path: `${job.stem}.${dialect.extension}`, contents: writeContract(job, dialect) }],
});

export const cameligoBackend: Backend = backendFor(cameligo);
export const liquidityBackend: Backend = backendFor(liquidity);
