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
  expect(optimise(program).statics.length).toBeLessThan(text.length / 32);
});

describe("a table is packed", () => {
  const row = (at) => `(${BigInt(at - 40) ** 21n}, "r${at}é"%string, ${at % 2 ? `Some (exist _ ${at} I)` : "None"})`;
  const rowTotal = (at) => BigInt(at - 40) ** 21n + BigInt(`r${at}`.length + 2 + (at % 2) * at);
  const header = `Require Import String.
    Definition add (sum : Z) (row : Z * string * option {x : Z | True}) := let '(a, s, o) := row in
      sum + a + Z.of_nat (String.length s) + match o with Some x => proj1_sig x | None => 0 end.`;

  function expectPacked(source, answer) {
    const closed = optimise(lambdaBoxOf(`${header}\n${source}`), { validate: true });
    expect(evaluateClosed(closed, 0, [1n])).toBe(answer);
    return closed.statics.length;
  }

  it("if it is long", () => {
    const rows = Array.from({ length: 450 }, (_, at) => at);
    const source = `Definition main (n : Z) := fold_left add [${rows.map(row).join(";")}] n.`;
    expect(
      expectPacked(
        source,
        rows.reduce((sum, at) => sum + rowTotal(at), 1n),
      ),
    ).toBeLessThan(500);
  });

  it("if its program has many, but for what is computed", () => {
    const rows = Array.from({ length: 14 }, (_, at) => `(n, "${"x".repeat(3999)}${at % 10}"%string, None)`);
    const source = `Definition main (n : Z) := fold_left add [${rows.join(";")}] 0.`;
    expect(expectPacked(source, 14n * 4001n)).toBeLessThan(1000);
  });
});

it("has one copy of a group of mutual functions that is larger than a part", () => {
  const member = (at) => `f${at} (n : nat) : Z := match n with O => ${at} | S m => f${(at + 1) % 30} m * f${at} m end`;
  const names = Array.from({ length: 30 }, (_, at) => at);
  const program = lambdaBoxOf(`Fixpoint ${names.map(member).join(" with ")}.
    Definition main (n : Z) := ${names.map((at) => `f${at} (Z.to_nat n)`).join(" + ")}.`);
  const closed = optimise(program, { validate: true, partSize: 20 });
  expect(evaluateClosed(closed, 0, [1n])).toBe(8120n);
  expect(closed.functions.length).toBeLessThan(70);
});
