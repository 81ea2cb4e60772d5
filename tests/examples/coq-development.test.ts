import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/vite";
import { build } from "vite";
import { expect, it } from "vitest";
import { folderWith, repository, writeTree } from "../support/folders.ts";
import { execute, output } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";

const example = join(repository, "examples/coq-development");

function buildWith(proof) {
  const root = folderWith();
  for (const name of ["src", "theories", "_CoqProject"])
    cpSync(join(example, name), join(root, name), { recursive: true });
  const amount = readFileSync(join(example, "theories/Amount.v"), "utf8");
  writeTree(root, { "theories/Amount.v": amount.replace("destruct a, b; simpl; lia. Qed.", proof) });
  return build({ root, logLevel: "silent", build: { ssr: "src/main.js" }, plugins: [bantam({ proofs: "require" })] });
}

describeWithTool("coqc", "the example of a Coq development", () => {
  it("builds with its proofs required, and runs", async () => {
    expect((await output(execute("npm", ["start"], { cwd: example }))).split("\n").slice(-3)).toEqual([
      "customer 750, shop 1750",
      "a second payment gives null",
      "deposit: argument sum: requires 0 <= cents",
    ]);
  });

  it("fails to build with a broken proof", async () => {
    await expect(buildWith("reflexivity. Qed.")).rejects.toThrow(/Amount\.v:10:18: error: Coq /);
  });

  it("fails to build with an admitted proof", async () => {
    await expect(buildWith("Admitted.")).rejects.toThrow(/Amount\.v:10:18: error: This proof is `Admitted`/);
  });
});
