/** What Coq's library defines by `Qed`, or through an opaque proof, has a value only once it is extracted. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { runFile } from "../support/compile.ts";
import { describeWithTool } from "../support/tools.ts";

const path = join(import.meta.dirname, "extracted.g");

describeWithTool("coqc", "library functions that Coq cannot compute", () => {
  test("run as Coq's own do", { timeout: 120_000 }, async () => {
    const builtIn = await runFile(path, { target: "eval" });
    expect(builtIn.match(/\d+/g).length).toBeGreaterThan(500);
    expect(builtIn).toBe(await runFile(path, { target: "eval", frontend: "coq" }));
  });
});
