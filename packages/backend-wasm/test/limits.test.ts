import { generateClight } from "@bantam/clight";
import { linkExports, optimiseFor, renderDiagnostic } from "@bantam/core";
import { expect, it } from "vitest";
import { build } from "../../../tests/support/compile.ts";
import { wasmTarget } from "../dist/target.js";

it("refuses a program with more call sites than the target takes, at the definition that goes past the limit", async () => {
  const backend = {
    stages: [],
    build: (job) =>
      generateClight(optimiseFor(job, linkExports(job.checked).program), { ...wasmTarget, mostFunctions: 20 }),
  };
  const { outcome } = await build(
    `Local Fixpoint f (n : nat) : Z := match n with O => 1 | S m => f m * f m + 1 end.
    Definition many (n : nat) := ${Array.from({ length: 30 }, (_, at) => `f (n + ${at})`).join(" * ")}.`,
    { backend },
  );
  expect(outcome.failure).toBeUndefined();
  expect(renderDiagnostic(outcome.diagnostics[0])).toMatch(
    /prog\.g:3:16: error: With `many`, the program has more than 20 /,
  );
});
