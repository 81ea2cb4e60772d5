import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkProgram } from "@bantam/core";
import { describe, expect, it, onTestFinished } from "vitest";
import { describeWithTool } from "../../../../tests/support/tools.ts";

function answers(text) {
  const { diagnostics, outputs } = checkProgram({ path: "terms.g", text });
  expect(diagnostics).toEqual([]);
  return outputs.map((output) => output.text).join("\n");
}

describeWithTool("coqc", "printing, against Coq", (coqc) => {
  it("differs from Coq's only in where lines break", () => {
    const text = readFileSync(new URL("terms.g", import.meta.url), "utf8");
    const folder = mkdtempSync(join(tmpdir(), "bantam-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "terms.v"), text);
    const pieces = (output) => output.split("\n     : ").map((piece) => piece.replace(/\s+/g, " ").trim());
    expect(pieces(answers(text))).toEqual(pieces(execFileSync(coqc, ["terms.v"], { cwd: folder, encoding: "utf8" })));
  });
});

describe("layout", () => {
  it("fills the lines of a long list", () => {
    expect(answers("Require Import List. Import ListNotations. Compute seq 100 20.")).toBe(
      [
        "     = [100; 101; 102; 103; 104; 105; 106; 107; 108; 109; 110; 111; 112; 113;",
        "        114; 115; 116; 117; 118; 119]",
        "     : list nat",
      ].join("\n"),
    );
  });

  it("gives each branch a line", () => {
    expect(answers("Check fun n => match n with O => None | S m => Some m end.").split("\n")).toEqual([
      "fun n : nat =>",
      "  match n with",
      "  | 0 => None",
      "  | S m => Some m",
      "  end",
      "     : nat -> option nat",
    ]);
  });

  it("prints a list of 20,000 items in full", () => {
    const printed = answers("Require Import List NArith. Import ListNotations. Compute N.iter 20000 (cons tt) [].");
    expect(printed.match(/tt/g)).toHaveLength(20_000);
  });
});
