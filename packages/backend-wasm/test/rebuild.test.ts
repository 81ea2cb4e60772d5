import { readFileSync } from "node:fs";
import { join } from "node:path";
import { wasmBackend } from "@bantam/backend-wasm";
import { checkProgram, Reuse } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { repository } from "../../../tests/support/folders.ts";

function build(text, reuse) {
  const checked = checkProgram({ path: "prog.g", text }, { reuse });
  expect(checked.diagnostics).toEqual([]);
  return wasmBackend.build({ checked, stem: "prog", options: { names: true }, warn() {}, emit() {} });
}

function expectAsCold(versions) {
  const reuse = new Reuse();
  const modules = versions.map((text) => {
    const warm = build(text, reuse);
    expect(warm).toEqual(build(text));
    return warm[0].contents;
  });
  expect(new Set(modules).size).toBe(new Set(versions).size);
}

describe("a rebuild gives the bytes of a cold build", () => {
  it("when functions, closures, statics and big numbers are renumbered", () => {
    const source = (first) => `Require Import List ZArith. Import ListNotations. Open Scope Z_scope.
      ${first}
      Fixpoint depth (n : nat) (x : Z) : Z := match n with O => x | S m => depth m x * depth m (x + 1) end.
      Definition adders (n : Z) := [Z.add n; Z.mul (n + 2 ^ 70)].
      Definition table (n : nat) := nth n [1; 2; 3] (depth n 2).
      Definition slow := depth 3 5.
      Definition last (n : Z) := map (fun f => f slow) (adders n).`;
    expectAsCold(
      [
        "",
        "Definition early (n : Z) := [Z.sub n].",
        "Definition early (n : nat) := nth n [7; 8] 0.",
        "Definition early (n : Z) := n + 3 ^ 80.",
        "Module M. Fixpoint depth (n : nat) : Z := match n with O => 1 | S m => depth m * depth m end. End M.",
        "Definition depth_general1 (n : Z) := Z.gcd n 12. Definition early := Z.to_nat (Z.sqrt 99).",
        "",
      ].map(source),
    );
  });

  it("when a proof becomes data, and several definitions use it", () => {
    const source = (first) => `${first}
      Definition pair (n : nat) : T * T := (t, t).
      Definition one (n : nat) := (n, pair n).
      Definition two (n : nat) := (S n, pair n).
      Definition three (n : nat) := (pair n, n).`;
    const [proof, data] = [
      "Definition T : Prop := True. Definition t : T := I.",
      "Definition T : Set := nat. Definition t : T := 5.",
    ];
    expectAsCold([proof, data, proof].map(source));
  });

  it.each(["binom", "interp"])("when a number or the exports of %s change", (name) => {
    const text = readFileSync(join(repository, `bench/programs/${name}.g`), "utf8");
    const added = `${text}\nDefinition twice (n : Z) := bench (bench n).\n`;
    expectAsCold([text, added, added.replace(/\b48271\b/, "16807"), text]);
  });
});
