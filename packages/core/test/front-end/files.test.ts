import { checkProgram, LibraryCache } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { check, faultsOf } from "./check.ts";

describe("required files", () => {
  const files = {
    Base: `Require Export List. Definition one := 1. Notation "# x" := (S x) (at level 5).
      Module Type T. Parameter n : nat. End T. Module Double (X : T). Definition n := X.n + X.n. End Double.
      Lemma fine : one = 1. Proof. reflexivity. Qed.`,
    Left: "Require Export Base. Definition two := # one. Module Two. Definition n := two. End Two.",
    Right: "Require Import Base. Definition three := 2 + one.",
  };

  it("bring their names, notations, functors and exports", () => {
    const program = check(
      "Require Import Left. Module D := Double Two. Example e : map S (D.n :: nil) = # 4 :: nil := eq_refl.",
      files,
    );
    expect(faultsOf(program)).toEqual([]);
    expect(faultsOf(check("Require Import Right. Check Base.one. Check one.", files))).toEqual([
      "Main.g:1 unknown-name",
    ]);
  });

  it("are listed once, with their unchecked proofs", () => {
    const program = check("Require Left Right.", files);
    expect(program.files.map(({ path }) => path)).toEqual(["Main.g", "Base.g", "Left.g", "Right.g"]);
    expect(program.assumptions).toMatchObject([{ kind: "unchecked", name: "Base.fine" }]);
  });

  it("are checked again only when they or their dependencies change", () => {
    const cache = new LibraryCache();
    const declarations = (current) => {
      const { env } = check("Require Left Right.", current, { cache });
      return ["Base.one", "Left.two", "Right.three"].map((name) => env.find(name));
    };
    const first = declarations(files);
    const reused = (current) => declarations(current).map((declaration, at) => declaration === first[at]);
    expect(reused(files)).toEqual([true, true, true]);
    expect(reused({ ...files, Left: `${files.Left} ` })).toEqual([true, false, true]);
    expect(reused({ ...files, Base: `${files.Base} ` })).toEqual([false, false, false]);
  });

  it("report a fault once, where it is, however warm the cache", () => {
    const cache = new LibraryCache();
    const main = "Require Import Left Right. Check two.";
    check(main, files, { cache });
    expect(faultsOf(check(main, { ...files, Base: "Check (S true)." }, { cache }))).toEqual(["Base.g:1 type-mismatch"]);
    expect(faultsOf(check(main, { ...files, Base: "Require Left." }, { cache }))).toEqual(["Base.g:1 require-cycle"]);
    expect(faultsOf(check(main, files, { cache }))).toEqual([]);
  });

  it("cannot contradict each other's universes", () => {
    const universes = {
      Sorts: "Definition U := Type. Definition V := Type.",
      Up: "Require Import Sorts. Definition up : V := U.",
      Down: "Require Import Sorts. Definition down : U := V.",
    };
    expect(faultsOf(check("Require Up.", universes))).toEqual([]);
    expect(faultsOf(check("Require Up Down.", universes))).toEqual(["Main.g:1 universe-inconsistency"]);
  });
});

describe("the built-in library", () => {
  it.each(["List", "Lists.List", "Coq.Lists.List", "Stdlib.Lists.List"])("answers to %s", (name) => {
    expect(faultsOf(check(`Require Import ${name}. Check map.`))).toEqual([]);
  });

  it.each(["Coq", "Stdlib", "Coq.Lists"])("is found under %s, whatever the user's files are called", (root) => {
    expect(faultsOf(check(`From ${root} Require Import List. Check map.`, { List: "" }))).toEqual([]);
  });

  it("keeps its names, whose code is native, from a file called Coq", () => {
    const text = "Module ZArith. Module BinIntDef. Module Z. Definition add := 1. End Z. End BinIntDef. End ZArith.";
    expect(checkProgram({ path: "Coq.g", text }).env.find("Coq.ZArith.BinIntDef.Z.add")).toBeUndefined();
  });
});
