import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { describeAbsent } from "./absent.ts";
import { check } from "./inventory.ts";
import { describeOmitted } from "./omitted.ts";

const titlesOf = (text) => check(text).diagnostics.map(({ code, title }) => `${code}: ${title}`);

test("a name of a library that Bantam lacks hides an earlier one, built in or not", () => {
  expect(titlesOf("Require Import List BinList. Definition first := @nth nat.")).toEqual([
    "unsupported: `nth` is defined by `BinList`, which the built-in library lacks",
  ]);
  expect(titlesOf("Module M. Definition sqrt := S. End M. Import M. Require Import Reals. Check sqrt.")).toEqual([
    "unsupported: `sqrt` is defined by `R_sqrt`, which the built-in library lacks",
  ]);
});

test("it hides nothing that comes later, and nothing unless it is imported", () => {
  expect(titlesOf("Require Import BinList List. Definition first := @nth nat.")).toEqual([]);
  expect(titlesOf("Require Import List. Require BinList. Definition first := @nth nat.")).toEqual([]);
  expect(titlesOf("Require Import BinList. Definition nth := 0. Check nth.")).toEqual([]);
});

test("it brings in the built-in libraries that it exports, and the scopes that it opens", () => {
  expect(titlesOf("Require Import Qring. Check 1 : Q.")).toEqual([]);
});

test("a lemma that is not stated here may prove what a program needs, and is then unchecked", () => {
  const { diagnostics, assumptions } = check(`Require Import Arith.
    Definition half (n : nat) (big : 1 < n) : {m | 0 < m} :=
      exist _ (n / 2) (proj2 (Nat.div_str_pos_iff n 2 (Nat.neq_succ_0 1)) big).`);
  expect(diagnostics).toEqual([]);
  expect(assumptions.map(({ kind }) => kind)).toEqual(["unchecked"]);
});

test("anywhere else, a name that is left out needs Coq, provided that Coq would find it", () => {
  expect(titlesOf("Require Import Arith. Definition fact := Nat.div_str_pos_iff.")).toEqual([
    "unsupported: Coq's library has `Nat.div_str_pos_iff`, but the built-in library does not",
  ]);
  expect(titlesOf("Require Import Arith. Definition one : nat := Nat.div_str_pos_iff.")[0]).toMatch(/^unsupported/);
  expect(titlesOf("Require Import QArith. Definition one := @id IQ 1.")[0]).toMatch(
    /^unsupported: Coq's library has `IQ`/,
  );
  expect(titlesOf("Check HelloWorld.")).toEqual(["unknown-name: Cannot find `HelloWorld`"]);
  expect(titlesOf("Require Import String. Check HelloWorld.")[0]).toMatch(/^unsupported/);
});

describeWithTool("coqc", "the tables of what is not built in", (coqc) => {
  const theories = () => join(execFileSync(coqc, ["-where"], { encoding: "utf8" }).trim(), "theories");

  test("list the absent files as Coq's sources do", async () => {
    await expect(describeAbsent(theories())).toMatchFileSnapshot("../../src/front-end/absent-libraries.ts");
  });

  test("list the omitted names as Coq does", async () => {
    const text = describeOmitted(coqc, theories());
    await expect(text).toMatchFileSnapshot("../../src/environment/omitted-names.ts");
  });
});
