import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cameligoBackend, liquidityBackend } from "@bantam/backend-ligo";
import { renderDiagnostic } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { request } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool, findTool } from "../support/tools.ts";
import { artifactsOf, contractOf, examples, play, scenarios } from "./scenarios.ts";
import { shapes } from "./shapes.ts";

const backends = { CameLIGO: cameligoBackend, Liquidity: liquidityBackend };

/** Only literals of `tez` and `timestamp`, and the marks of entry points, are not OCaml. */
const asOcaml = (contract) =>
  contract
    .replace(/\b1mutez|0\.000001tz/g, "1")
    .replaceAll('"1970-01-01T00:00:00Z"', "0")
    .replace("let%init storage", "let initial_storage")
    .replace("let%entry main", "let default")
    .replace(/\[@entry\]|%entry/g, "");

function replay(steps, { setup, message, state }) {
  let stored = "";
  return steps.map((step) => {
    const expected = step.accepted && state.ocaml(step.state);
    const operations = step.paid.map(({ tx_to, tx_amount }) => `("${tx_to.account}", ${tx_amount})`);
    const entry = step.msg === undefined ? "default ()" : `call ${message.ocaml(step.msg)}`;
    const call = step.isDeployment ? `([], initial_storage ${setup.ocaml(step.setup)})` : `${entry} ${stored}`;
    stored = expected || stored;
    const outcome = expected ? `(Some ([${operations.join("; ")}], ${expected}))` : "None";
    return `let () = Harness.step ${step.slot} "${step.from.account}" ${step.amount} ${step.balance} (fun () -> ${call}) ${outcome}`;
  });
}

describeWithTool("ocaml", "the output, under OCaml", (ocaml) => {
  const prelude = readFileSync(new URL("tezos.ml", import.meta.url), "utf8");

  async function run(language, name, calls) {
    const [{ contents }] = await artifactsOf(name, { backend: backends[language] });
    const program = [
      `module Harness = struct ${prelude} end open Harness open ${language}`,
      asOcaml(contents),
      ...calls,
    ];
    return execFileSync(ocaml, ["-w", "-a", join(folderWith({ "test.ml": program.join("\n") }), "test.ml")], {
      encoding: "utf8",
    });
  }

  const cases = Object.keys(backends).flatMap((language) => examples.map((name) => [language, name]));
  it.for([...cases, ["CameLIGO", "mixed"]])("of %s for %s agrees with WebAssembly", async ([language, name]) => {
    const calls = [];
    for (const scenario of Object.keys(scenarios).filter((each) => contractOf(each) === name))
      calls.push(...replay((await play(scenario)).steps, shapes[name]));
    expect(await run(language, name, calls)).toBe(".".repeat(calls.length));
  });

  it.for(Object.keys(backends))("of %s fails on a negative nat", async (language) => {
    const call = (index) => `(fun () -> call ([Push (Truth false); If; Observe (${index}); EndIf], []) [])`;
    const steps = [
      `let () = Harness.step 1 "1" 0 0 ${call(1)} (Some ([], []))`,
      `let () = Harness.step 1 "1" 0 0 ${call(-1)} None`,
    ];
    expect(await run(language, "interpreter", steps)).toBe("..");
  });
});

const ligo = findTool("ligo");
it.runIf(ligo).for(examples)("ligo compiles %s", async (name) => {
  const [{ path, contents }] = await artifactsOf(name, { backend: cameligoBackend });
  const michelson = execFileSync(ligo, ["compile", "contract", path], {
    cwd: folderWith({ [path]: contents }),
    encoding: "utf8",
  });
  expect(michelson).toContain("parameter");
});

const contractSource = (definitions) => `Require Import List ZArith. From Bantam Require Import Contracts.
Import ListNotations. Open Scope Z_scope.
${definitions}
Definition init (chain : Chain) (ctx : ContractCallContext) (setup : Z) := Some setup.
Definition receive (chain : Chain) (ctx : ContractCallContext) (s : Z) (msg : option Z) : option (Z * list (ActionBody Z)) :=
  Some (culprit s, []).
`;

describe("what a language cannot express is refused at its line", () => {
  it.for([
    [
      "CameLIGO",
      "Inductive tree := Leaf | Node (l r : tree).\nDefinition culprit (z : Z) := match (if z =? 0 then Leaf else Node Leaf Leaf) with Leaf => 0 | _ => 1 end.",
      "is recursive",
    ],
    [
      "CameLIGO",
      "Fixpoint culprit' (n : nat) := match n with O => 0 | S m => 1 + culprit' m end. Definition culprit z := culprit' (Z.to_nat z).",
      "not a tail call",
    ],
    ["CameLIGO", "Definition culprit (z : Z) := Z.of_N (account {| account := Z.to_N z |}).", "an address"],
    ["Liquidity", "Definition culprit (z : Z) := hd 0 (map (fun x => x + z) [z]).", "variables from around it"],
  ])("%s: %s", async ([language, definitions, reason]) => {
    const source = contractSource(definitions);
    const folder = folderWith({ "prog.g": source });
    const { diagnostics } = await request(
      join(folder, "prog.g"),
      { kind: "build", folder },
      { backend: backends[language] },
    );
    const line = source.split("\n").findIndex((each) => each.includes("culprit")) + 1;
    expect(renderDiagnostic(diagnostics[0])).toMatch(new RegExp(`prog.g:${line}:\\d+: error: .*${reason}`));
  });

  it("and so is a file that is no contract", async () => {
    const folder = folderWith({ "prog.g": "Definition init := 0." });
    const { diagnostics } = await request(
      join(folder, "prog.g"),
      { kind: "build", folder },
      { backend: cameligoBackend },
    );
    expect(diagnostics.map(({ code }) => code)).toEqual(["not-a-contract"]);
  });
});
