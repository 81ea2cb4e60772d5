import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../tests/support/folders.ts";
import { describeWithTool } from "../../../tests/support/tools.ts";
import { allocateRegisters } from "../dist/allocation/allocate.js";
import { colourGraph } from "../dist/allocation/colour.js";
import { linkC, machineNamed } from "../dist/index.js";
import { optimiseRtl } from "../dist/pipeline.js";

const text = "double g(double); double f(int a, int b, double x) { return g(x) * x + a / b + a; }";

describe.each(["x86-64", "powerpc"])("the colouring validator on %s", (name) => {
  const machine = machineNamed(name);
  const [definition] = optimiseRtl(linkC([{ path: "f.c", text }], { isWhole: false }, { machine }), { machine });
  const [a, b, x] = definition.params;
  const unusedSlot = (bank) => ({ kind: "slot", bank, area: "local", offset: 800, chunk: "f64" });

  const allocateWith = (change) => () =>
    allocateRegisters(definition, machine, (graph) => {
      const colouring = colourGraph(graph, machine);
      change(colouring);
      return colouring;
    });

  it("accepts a correct colouring that the heuristic would not give", () => {
    expect(allocateWith((colouring) => colouring.set(a, unusedSlot("int")))().params[0]).toEqual(unusedSlot("int"));
  });

  it.for([
    ["one register for two that interfere", (colouring) => colouring.set(a, colouring.get(b))],
    ["one slot for two that interfere", (colouring) => colouring.set(a, unusedSlot("int")).set(b, unusedSlot("int"))],
    ["a caller-saved register across a call", (colouring) => colouring.set(x, machine.allocatable.float[9])],
    ["the wrong class", (colouring) => colouring.set(x, unusedSlot("int"))],
    ["no colour", (colouring) => colouring.delete(b)],
  ])("refuses %s", ([, change]) => {
    expect(allocateWith(change)).toThrow("The validator refused the register allocation of f");
  });
});

describeWithTool("coqc", "the validator's proof", (coqc) => {
  it("is accepted by Coq, and rests on no axiom", () => {
    const source = readFileSync(new URL("../src/allocation/validator.g", import.meta.url), "utf8");
    const cwd = folderWith({ "validator.v": `${source}\nPrint Assumptions validate_decides.` });
    expect(execFileSync(coqc, ["validator.v"], { cwd, encoding: "utf8" }).trim()).toBe(
      "Closed under the global context",
    );
  });
});
