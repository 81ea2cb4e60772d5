import { readFileSync } from "node:fs";
import { checkProgram, evaluateClosed, linkTerm, optimise } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { corpus, numbersIn } from "../../../../tests/support/corpus.ts";
import { answersByStage, printNumbers } from "../../../../tests/support/stages.ts";
import { lambdaBoxOf } from "./programs.ts";

describe("a program in parts", () => {
  function optimiseInParts(program, partSize) {
    let parts = 0;
    const observe = ({ stage }) => {
      if (stage === "optimised") parts++;
    };
    return { closed: optimise(program, { validate: true, partSize, observe }), parts };
  }

  const stride = Number(process.env.BANTAM_STRIDE) || 12;
  it.each(corpus("core", "styles").filter((_, at) => at % stride === 1))("gives Coq's answer for $name", (program) => {
    const checked = checkProgram({ path: "Main.g", text: readFileSync(program.path, "utf8") });
    const linked = linkTerm(checked, checked.elaborate({ path: "argument", text: "main" }).term);
    const { closed, parts } = optimiseInParts(linked.program, 10);
    expect(parts).toBeGreaterThan(1);
    expect(numbersIn(printNumbers(evaluateClosed(closed, 0)))).toEqual(program.expected);
  });

  it("computes a constant in one place, whichever parts use it", () => {
    const program = lambdaBoxOf(`
      Fixpoint slow (n : nat) : Z := match n with O => 1 | S m => slow m * slow m + 1 end.
      Definition shared := slow 4.
      Definition first (x : Z) := shared + x. Definition second (x : Z) := shared * first x.
      Definition main (n : Z) := second n - shared.`);
    const { closed } = optimiseInParts(program, 1);
    expect(evaluateClosed(closed, 0, [5n])).toBe(461037n);
    expect(closed.functions.filter(({ name }) => name === "slow")).toHaveLength(1);
  });
});

it("has one copy of a group of mutual functions", () => {
  const closed = optimise(
    lambdaBoxOf(`
      Fixpoint a (n : nat) : Z := match n with O => 1 | S m => a m * b m end
      with b (n : nat) : Z := match n with O => 2 | S m => b m * a m + 1 end.
      Definition main (n : Z) := a (Z.to_nat n) - b (Z.to_nat n).`),
  );
  expect(closed.functions.map(({ name }) => name).sort()).toEqual(["a", "b", "main"]);
  expect(evaluateClosed(closed, 0, [5n])).toBe(-1n);
});

it("unpacks a long string, which takes little static data", () => {
  const text = `${"\u0001aé\u007f".repeat(1000)}end`;
  const program = lambdaBoxOf(`Require Import Ascii String.
    Definition main (n : Z) := map (fun c => Z.of_N (N_of_ascii c)) (list_ascii_of_string "${text}").`);
  const answer = `[${new TextEncoder().encode(text).join("; ")}]`;
  for (const each of answersByStage(program, { args: [0n] })) expect(each.answer).toBe(answer);
  expect(optimise(program).statics.length).toBeLessThan(100);
});
