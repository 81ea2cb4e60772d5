import { readdirSync } from "node:fs";
import { join } from "node:path";
import { renderDiagnostic } from "@bantam/core";
import { expect, it } from "vitest";
import { request } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

async function check(source, options, files) {
  const folder = folderWith({ "prog.g": source, ...files });
  const outcome = await request(join(folder, "prog.g"), { kind: "check", summary: options.summary }, options);
  const headings = outcome.diagnostics.map((each) => renderDiagnostic(each).split("\n")[0].replace(`${folder}/`, ""));
  return {
    folder,
    headings,
    report: outcome.results.join("\n").replaceAll(`${folder}/`, ""),
    failure: outcome.failure,
  };
}

const mixed = `
  Lemma by_tactics : 1 + 1 = 2. Proof. reflexivity. Qed.
  Lemma by_term : 2 = 1 + 1. Proof (eq_sym by_tactics).
  Lemma given_up : 1 = 2. Admitted.
  Axiom oracle : forall n : nat, n = n.
  Theorem leaning : 2 = 1. Proof (eq_sym given_up).
  Definition plain := 1.
  Definition refined := exist (fun n => n = n) 1 (oracle 1).`;

it("lists what the kernel alone has checked", async () => {
  const saved = process.env.COQBIN;
  process.env.COQBIN = folderWith();
  const { report, headings } = await check(mixed, { proofs: "auto", summary: true }).finally(() => {
    if (saved === undefined) delete process.env.COQBIN;
    else process.env.COQBIN = saved;
  });
  expect(headings).toEqual([
    expect.stringContaining("warning: 1 tactic proof is unchecked"),
    expect.stringContaining("warning: 1 proof is admitted"),
  ]);
  expect(report.split("\n")).toEqual([
    "Theorems of prog.g, as checked by Bantam's kernel alone:",
    "  unchecked  by_tactics",
    "  proved     by_term, assuming by_tactics",
    "  admitted   given_up",
    "  proved     leaning, assuming given_up",
    "Exports of prog.g:",
    "  refined rests on oracle",
    "  no axiom is needed by plain",
  ]);
});

describeWithTool("coqc", "proof checking", () => {
  it("lists what Coq has checked, and leaves nothing beside the sources", async () => {
    const { report, folder } = await check(mixed, { proofs: "auto", summary: true });
    expect(report.split("\n").slice(1)).toEqual([
      "  proved     by_tactics",
      "  proved     by_term",
      "  admitted   given_up",
      "  proved     leaning, assuming given_up",
      "Exports of prog.g:",
      "  refined rests on oracle",
      "  no axiom is needed by plain",
    ]);
    expect(readdirSync(folder)).toEqual(["prog.g"]);
  });

  it("puts a false proof's error at its character, in a required file saved in any way", async () => {
    const base =
      "\uFEFFFrom Stdlib Require Import Arith.\r\nLemma wrong : 1 = 2.\r\nProof. (* é😀 *) reflexivity. Qed.";
    const files = { "Base.g": Buffer.from(base, "utf16le") };
    const { headings } = await check("Require Import Base.", { proofs: "auto" }, files);
    expect(headings).toEqual(['Base.g:3:17: error: Coq says: Unable to unify "2" with "1".']);
    expect((await check("Require Import Base.", { proofs: "skip" }, files)).headings).toEqual([]);
  });

  it.each([
    ["Goal False.\nAdmitted.", "prog.g:2:1: error: This proof is `Admitted`"],
    ["Axiom unused : False.", "prog.g:1:7: error: The axiom `prog.unused` is assumed"],
    [
      "Require Import Classical. Lemma l : forall P, ~ ~ P -> P. Proof. exact NNPP. Qed.",
      "The axiom `Coq.Logic.Classical_Prop.classic`",
    ],
    [
      "Unset Guard Checking.\nFixpoint loop (n : nat) : False := loop n.",
      "prog.g:1:1: error: This switches off one of Coq's checks",
    ],
    ["#[bypass_check(positivity)] Inductive bad := Bad (f : bad -> False).", "This switches off one of Coq's checks"],
  ])("when required, refuses %s", async (source, heading) => {
    expect((await check(source, { proofs: "require", frontend: "auto" })).headings).toEqual([
      expect.stringContaining(heading),
    ]);
  });

  it("when required, allows imports, primitives and named axioms", async () => {
    const source = `Require Import Classical PrimInt63.
      (* @import f from "./host.js" *) Axiom f : nat -> nat.
      Definition g := PrimInt63.add.
      Lemma l : forall P, ~ ~ P -> P. Proof. (* Admitted. *) exact NNPP. Qed.`;
    expect(
      await check(source, { proofs: "require", frontend: "auto", coq: { allowAxioms: ["classic"] } }),
    ).toMatchObject({ headings: [], failure: undefined });
  });
});
