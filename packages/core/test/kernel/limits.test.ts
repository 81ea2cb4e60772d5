import { checkProgram, linkExports, positionAt } from "@bantam/core";
import { describe, expect, it } from "vitest";

const repeat = (count, part) => Array.from({ length: count }, (_, at) => part(at)).join(" ");
const check = (text) => checkProgram({ path: "P.g", text });

describe("work that would never end", () => {
  it("is refused where it stands, and the next command has a budget of its own", () => {
    const { diagnostics } = check(`Definition pair_up {A} (x : A) := (x, x).
      Definition huge (A : Type) (a : A) := ${repeat(60, () => "pair_up (")} a ${")".repeat(60)}.
      Definition small (A : Type) (a : A) := pair_up (pair_up a).`);
    const found = diagnostics.map(({ code, primary: { span } }) => [code, positionAt(span.file, span.start).line]);
    expect(found).toEqual([["too-much-computation", 2]]);
  });
});

describe("exponentially large types", () => {
  it.each([
    [
      "computed",
      "Fixpoint T n : Type := match n with O => nat | S k => T k * T k end. Local Definition f (x : T 60) := 0. Definition main := let g := f in 0.",
    ],
    ["shared", `Definition main := let x0 := 0 in ${repeat(60, (at) => `let x${at + 1} := (x${at}, x${at}) in`)} 0.`],
  ])("are checked and erased when they are %s", (_, text) => {
    const checked = check(text);
    expect(checked.diagnostics).toEqual([]);
    expect([...linkExports(checked).program.constants.keys()]).toContain("P.main");
  });
});
