/** Some files of the library prove a side condition by `ltac:(…)`, which only Coq can run. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runCoq } from "../../../../tests/support/coq.ts";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { libraries } from "./inventory.ts";

const sourceOf = (library) =>
  readFileSync(new URL(`../../library/${library.split(".").slice(1).join("/")}.g`, import.meta.url), "utf8");

/** Coq runs a tactic as soon as it reads it, so each constructor must look at the expected type first. */
const preamble = `Require Import ZArith Lia Lqa. Close Scope Q_scope.
Arguments exist [A] P & x _. Arguments left {A B} & _. Arguments right {A B} & _. Arguments conj [A B] & _ _.
Arguments inl {A B} & _. Arguments inr {A B} & _.
`;

/** `Proof term` would hide the expected type. Only Bantam can declare numerals without their functions. */
const forCoq = (source) =>
  source
    .replace(/\bLemma\b/g, "Definition")
    .replace(/\.\s+Proof \(/g, " := (")
    .replace(/^Number Notation.*/gm, "");

describeWithTool("coqc", "the tactics in the built-in library", (coqc) => {
  test("prove what they stand for", { timeout: 300_000 }, () => {
    const modules = libraries
      .map((library) => [library.replaceAll(".", "_"), sourceOf(library)])
      .filter(([, source]) => source.includes("ltac:("))
      .map(([name, source]) => `Module ${name}.\n${forCoq(source)}\nEnd ${name}.`);
    expect(modules.length).toBeGreaterThan(5);
    const { status, stderr } = runCoq(coqc, preamble + modules.join("\n"));
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});
