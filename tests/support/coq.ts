import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Compiles one source with `coqc`, in a folder that is removed afterwards. */
export function runCoq(coqc, source) {
  const cwd = mkdtempSync(join(tmpdir(), "bantam-coq-"));
  try {
    writeFileSync(join(cwd, "Main.v"), source);
    const { status, stdout, stderr } = spawnSync(coqc, ["-w", "-all", "Main.v"], {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return { status, stdout, stderr };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
