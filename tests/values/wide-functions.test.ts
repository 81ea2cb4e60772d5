import { join } from "node:path";
import { expect, it } from "vitest";
import { build, loadModule, prelude } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { bantam, output } from "../support/processes.ts";

const taking = (count) =>
  `Definition wide (${Array.from({ length: count }, (_, at) => `a${at}`).join(" ")} : Z) := a0 - a${count - 1}.`;

it("runs a function of 750 arguments", async () => {
  // Through the command line, which has a deep stack for a file like this.
  const cwd = folderWith({ "prog.g": prelude + taking(750) });
  await output(bantam(["build", "prog.g", "-o", ".", "--proofs", "skip"], { cwd }));
  const { wide } = loadModule(join(cwd, "prog.mjs"));
  expect(wide(...Array.from({ length: 750 }, (_, at) => at))).toBe(-749n);
});

it("refuses one of 751, at its name", async () => {
  const [{ title, primary }] = (await build(taking(751))).outcome.diagnostics;
  expect(title).toBe("`wide` takes 751 arguments, and a function may take at most 750");
  expect(primary.span.file.text.slice(primary.span.start, primary.span.end)).toBe("wide");
});
