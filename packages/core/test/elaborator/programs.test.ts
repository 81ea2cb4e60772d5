// Each program states its own verdicts: `Fail` marks what must be refused, and `eq_refl` what a term must compute to.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkProgram, renderDiagnostic } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { describeWithTool } from "../../../../tests/support/tools.ts";

const folder = join(import.meta.dirname, "programs");
const names = readdirSync(folder);

describe("the elaborator", () => {
  it.each(names)("gives the verdicts of %s", (name) => {
    const { diagnostics } = checkProgram({ path: name, text: readFileSync(join(folder, name), "utf8") });
    expect(diagnostics.filter(({ severity }) => severity === "error").map((each) => renderDiagnostic(each))).toEqual(
      [],
    );
  });
});

describeWithTool("coqc", "Coq", (coqc) => {
  it.each(names)("gives the verdicts of %s", (name) => {
    const scratch = mkdtempSync(join(tmpdir(), "bantam-elaborator-"));
    try {
      copyFileSync(join(folder, name), join(scratch, "program.v"));
      expect(() => execFileSync(coqc, ["-q", "program.v"], { cwd: scratch, stdio: "pipe" })).not.toThrow();
    } finally {
      rmSync(scratch, { recursive: true });
    }
  });
});
