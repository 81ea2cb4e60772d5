import { readFileSync } from "node:fs";
import {
  checkProgram,
  LibraryCache,
  linkExports,
  printLambdaBox,
  Reuse,
  renderDiagnostic,
  writeDeclarations,
} from "@bantam/core";
import { describe, expect, it } from "vitest";
import { corpus } from "../../../../tests/support/corpus.ts";
import { faultsOf, hostOf } from "./check.ts";

const header = "Require Import List ZArith. Import ListNotations.\n";
const check = (text, reuse) => checkProgram({ path: "Main.g", text }, { reuse });

/** All that a build could show of a checked file. */
function observe(checked) {
  const diagnostics = checked.diagnostics.map((each) => renderDiagnostic(each));
  if (checked.diagnostics.some(({ severity }) => severity === "error")) return { diagnostics };
  const { members, assumptions, outputs, env } = checked;
  const common = { diagnostics, members, assumptions, outputs, universes: env.universes.constraintsSince(0) };
  try {
    const linked = linkExports(checked);
    return { ...common, code: printLambdaBox(linked.program), types: writeDeclarations(linked.interface) };
  } catch (error) {
    return { ...common, refusal: error.message };
  }
}

function expectAsFromScratch(versions) {
  const reuse = new Reuse();
  for (const text of versions) expect(observe(check(text, reuse))).toEqual(observe(check(text)));
}

describe("checking a file again", () => {
  it("checks only the edited definition and those that read it", () => {
    const source = (step) => `${header}
      Definition before := 1. Definition edited x := x + ${step}. Definition user := edited 2.
      Inductive colour := Red | Green. Definition further := user + before.`;
    const reuse = new Reuse();
    const names = ["before", "edited", "user", "colour", "further"];
    const [first, second] = [source(1), source(22)].map((text) => {
      const { env } = check(text, reuse);
      return names.map((name) => env.find(`Main.${name}`));
    });
    expect(names.filter((_, at) => first[at] === second[at])).toEqual(["before", "colour", "further"]);
  });

  it.each([
    [
      "a body that a later type unfolds through another",
      (n) => `Definition a := ${n}. Definition b := a. Definition c : b = 1 := eq_refl.`,
      [1, 2],
    ],
    [
      "a name that hides the library's",
      (d) => `${d} Definition b := length [1].`,
      ["", "Definition length (l : list nat) := 7."],
    ],
    [
      "a constructor that takes a pattern variable's name",
      (d) => `${d} Definition f (n : nat) := match n with x => 1 end.`,
      ["", "Inductive t := x."],
    ],
    ["a name that is taken later", (d) => `${d} Definition b := 2.`, ["", "Definition b := 1."]],
    ["a notation", (op) => `Notation "x +++ y" := (x ${op} y) (at level 50). Definition b := 2 +++ 3.`, ["+", "*"]],
    ["the libraries", (r) => `${r} Definition b := 2. Check "b"%string.`, ["", "Require Import String."]],
    ["a library further down", (r) => `Definition a := 1. ${r} Check String.length.`, ["Require String.", ""]],
    ["a name that a type is printed by", (d) => `Definition a (n : nat) := n. ${d}`, ["", "Definition nat := 1."]],
    [
      "a name that hides an abbreviation",
      (d) => `Module M. Notation pairs := (list (nat * nat)). End M. Import M. Definition a (l : pairs) := l. ${d}`,
      ["", "Definition pairs := 1."],
    ],
    ["a scope", (s) => `${s} Definition b := 2.`, ["", "Open Scope Z_scope."]],
    [
      "an instance",
      (d) => `Class C := { c : nat }. #[local] Instance one : C := { c := 1 }. ${d} Definition b := c.`,
      ["", "#[local] Instance two : C := { c := 2 }."],
    ],
    [
      "implicit arguments",
      (b) => `Definition i ${b} (x : A) := x. Definition b := i nat.`,
      ["(A : Type)", "{A : Type}"],
    ],
    [
      "the section variables that a definition uses",
      (x) =>
        `Section S. Variable v : nat. Definition a := ${x}. Definition b := a. Definition c := b. End S. Definition d := c.`,
      ["1", "v"],
    ],
    [
      "universes",
      (d) => `Definition T := Type. Definition U := Type. ${d} Definition b : T := U.`,
      ["", "Definition a : U := T."],
    ],
    ["a directive", (c) => `Definition a := 1.\n${c} Definition b := 2.`, ["", "(* @lazy *)", "(** Two. *)"]],
    ["what follows a full stop", (rest) => `Definition a := 1.${rest}`, ["", "5.", " "]],
    [
      "an imported module",
      (d) => `Module M. ${d} End M. Import M. Definition b := pred 2.`,
      ["", "Definition pred := S."],
    ],
    ["a type that erasure reads", (s) => `Definition T : Type := ${s}. Definition i (x : T) := x.`, ["nat", "Prop"]],
  ])("notices a change of %s", (_, write, choices) => {
    const versions = choices.map((choice) => header + write(choice));
    expect(observe(check(versions[0]))).not.toEqual(observe(check(versions[1])));
    expectAsFromScratch([...versions, ...versions.toReversed()]);
  });

  it("notices a change of a required file", () => {
    const [reuse, cache] = [new Reuse(), new LibraryCache()];
    const source = { path: "Main.g", text: "Require Import Other. Definition a : b = 1 := eq_refl." };
    const faults = ["1", "2", "true", "1"].map((value) =>
      faultsOf(checkProgram(source, { reuse, cache, host: hostOf({ Other: `Definition b := ${value}.` }) })),
    );
    expect(faults.map(({ length }) => length)).toEqual([0, 1, 1, 0]);
  });

  const programs = corpus("core", "styles").filter((_, at) => at % (Number(process.env.BANTAM_STRIDE) || 16) === 0);
  it.each(programs)("agrees with a fresh check over edits of $name", ({ path }) => {
    const text = readFileSync(path, "utf8");
    const lines = text.split(/\n(?=[A-Z])/);
    const middle = lines.length >> 1;
    const edits = [
      lines.with(middle, lines[middle].replace(/\b\d+\b/, "3")),
      lines.toSpliced(middle, 1),
      lines.toSpliced(middle - 1, 2, lines[middle], lines[middle - 1]),
      lines.toSpliced(middle, 0, "Definition length := tt."),
    ];
    expectAsFromScratch([text, ...edits.map((edit) => edit.join("\n")), text]);
  });
});
