import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { describeAbsent } from "./absent.ts";
import { check } from "./inventory.ts";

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

describeWithTool("coqc", "the table of absent libraries", (coqc) => {
  test("is what Coq's sources say", async () => {
    const theories = join(execFileSync(coqc, ["-where"], { encoding: "utf8" }).trim(), "theories");
    await expect(describeAbsent(theories)).toMatchFileSnapshot("../../src/front-end/absent-libraries.ts");
  });
});
