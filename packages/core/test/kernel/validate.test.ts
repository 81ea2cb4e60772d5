import { checkProgram } from "@bantam/core";
import { expect, test } from "vitest";
import { mkConstant, mkInductive } from "../../dist/kernel/term.js";
import { validateDeclarations } from "../../dist/kernel/validate.js";

const text = `
Section Counting. Variable A : Type. Inductive chain := End | Link (a : A) (rest : chain). Definition none := End. End Counting.
Module Type Counter. Parameter t : Type. Parameter zero : t. End Counter.
Module Sealed : Counter. Definition t := nat. Definition zero := 0. End Sealed.
Module Twice (C : Counter). Definition both := (C.zero, C.zero). End Twice.
Module Applied := Twice Sealed.
Inductive either : Prop := Left | Right.`;

const validateAfter = (name, damage) => () => {
  const { env } = checkProgram({ path: "Top.g", text }, { validate: true });
  env.add({ ...env.find(name), ...damage });
  validateDeclarations(env, [name]);
};

test("what sections, functors and seals store is well typed", () => {
  expect(checkProgram({ path: "Top.g", text }, { validate: true }).diagnostics).toEqual([]);
});

test.each([
  ["Top.none", { type: mkInductive("Top.chain") }],
  ["Top.chain", { parameterCount: 0 }],
  ["Top.Sealed.zero", { body: { kind: "opaque", term: mkConstant("Top.none") } }],
  ["Top.Applied.both", { type: mkConstant("Top.Sealed.t") }],
  ["Top.either", { eliminatesAnywhere: true }],
])("a wrong rewrite of %s is caught", (name, damage) => {
  expect(validateAfter(name, damage)).toThrow(`the kernel refuses ${name}`);
});
