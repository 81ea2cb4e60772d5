import { join } from "node:path";
import { renderDiagnostic } from "@bantam/core";
import { expect, it } from "vitest";
import { request, runFile } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";

const run = (files, main = "main.g") => runFile(join(folderWith(files), main));

async function errorsOf(files) {
  const { diagnostics } = await request(join(folderWith(files), "main.g"), { kind: "check" });
  return diagnostics.map((each) => renderDiagnostic(each)).join("\n");
}

it("finds a required file beside the one that requires it, and loads it once", async () => {
  const files = {
    "main.g": "Require Import Left Right Util.Deep. Definition main := (open left, deep).",
    "Left.g": "Require Import Base. Definition left := Box 1.",
    "Right.v": "Require Import Base. Definition open (b : box) := let (n) := b in n.",
    "Base.g": "Inductive box := Box (n : nat).",
    "Util/Deep.g": "Require Import Base Near. Definition deep := near.",
    "Util/Near.g": "Definition near := 2.",
  };
  expect(await run(files)).toBe("(1, 2)");
});

it("honours the -Q and -R lines of a _CoqProject", async () => {
  const files = {
    _CoqProject: '# -Q old Lib\r\n-Q "my lib" Lib -arg -w\r\n-R theories App\r\nsrc/main.g\r\n',
    "src/main.g":
      "Require Lib.Data.One. From Lib Require Import Two. Require Import Three. Definition main := (Lib.Data.One.one, two, App.Sub.Three.three).",
    "my lib/Data/One.g": "Definition one := 1.",
    "my lib/Data/Two.g": "Require Import Lib.Data.One. Definition two := S one.",
    "theories/Sub/Three.v": "Definition three := 3.",
  };
  expect(await run(files, "src/main.g")).toBe("(1, 2, 3)");
});

it("lets a file be named like the library that it requires, or unlike any", async () => {
  expect(await run({ "List.g": "Require Import List. Definition main := rev (seq 0 2)." }, "List.g")).toBe("[1; 0]");
  expect(await run({ "2 my-prog.test.g": "Definition main := 1." }, "2 my-prog.test.g")).toBe("1");
});

it("locates a missing file, a cycle, and a fault in a required file", async () => {
  expect(await errorsOf({ "main.g": "\nRequire Import Missing." })).toMatch(/main\.g:2:16: error: .*Missing/);
  expect(await errorsOf({ "main.g": "Require A.", "A.g": "Require B.", "B.g": "\nRequire A." })).toMatch(
    /B\.g:2:9: error: /,
  );
  expect(await errorsOf({ "main.g": "Require A.", "A.g": "\n\nDefinition a := b." })).toMatch(/A\.g:3:17: error: /);
});
