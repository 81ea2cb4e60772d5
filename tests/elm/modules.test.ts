// The module that hand-written Elm imports.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { elmBackend, evaluating } from "@bantam/backend-elm";
import { writeFiles } from "@bantam/core/node";
import { expect, it } from "vitest";
import { build, prelude, request, succeeded } from "../support/compile.ts";
import { runCoq } from "../support/coq.ts";
import { corpus } from "../support/corpus.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { makeAll } from "./support.ts";

const generate = (source, options) => build(source, { backend: elmBackend, ...options });
const sourcesOf = async (source) => succeeded((await generate(source)).outcome).artifacts;

/** Compiles a program that reports the Elm expression `text`, and gives its value. */
async function evaluate(sources, imports, text) {
  const contents = `port module Main exposing (main)\n${imports.map((each) => `import ${each}\n`).join("")}
port report : String -> Cmd msg
port unused : (String -> msg) -> Sub msg
main : Program () () String
main = Platform.worker { init = \\() -> ( (), report (${text}) ), update = \\_ () -> ( (), Cmd.none ), subscriptions = \\() -> unused identity }
`;
  const { Main } = new Function(
    `return ${evaluating(await makeAll([[{ path: "Main.elm", contents }, ...sources]]))}`,
  )();
  return new Promise((resolve) => Main.init().ports.report.subscribe(resolve));
}

const accounts = `
(** A customer. Braces {- and -} stay text. *)
Record customer := { full_name : string; visits : nat }.
Record range := { low : Z; high : Z; ordered : low <= high }.
Inductive shape := Dot | Line (r : range).
Definition table (A : Type) := list (string * A).
(** Looks a key up. *)
Fixpoint find {A} (key : string) (t : table A) : option A :=
  match t with [] => None | (k, v) :: rest => if String.eqb k key then Some v else find key rest end.
Definition visit (c : customer) (unused : bool) := {| full_name := full_name c; visits := S (visits c) |}.
Definition point (z : Z) := Build_range z z (Z.le_refl z).
Definition divide (a b : Z) (h : b <> 0) := a / b.
Definition empty {A} : table A := [].
(* @keep h *) Definition with_proof (n : Z) (h : True) := n.
(* @keep positive *) Inductive amount := Amount (n : Z) (positive : 0 < n).
Definition one := Amount 1 eq_refl.
(* @inline *) Local Definition double (n : Z) := n + n.
Definition quadruple n := double (double n).
Definition ascending := { l : list Z | forall n, nth n l 0 <= nth (S n) l 0 }.
Definition least (l : ascending) := hd 0 (proj1_sig l).
Definition dividers := [divide].
Definition either (b : bool) : if b then Z else bool := match b with true => 1 | false => true end.
`;

it("prints a module that a person could have written", async () => {
  const { outcome, titles } = await generate(accounts);
  await expect(outcome.artifacts[0].contents).toMatchFileSnapshot("snapshots/Prog.elm");
  expect(titles).toEqual([
    "`least` is not exported, because Elm's types cannot keep up the invariant of one of its arguments",
    "`dividers` is not exported, because its preconditions cannot be checked in Elm",
    "`either` is not exported: Elm cannot express `either`, because one value would have to be both `bool` and `number`",
  ]);
});

it("lets Elm call the module, but not break its invariants", async () => {
  const sources = await sourcesOf(accounts);
  const quotient = (divisor) =>
    `Maybe.withDefault "none" (Maybe.map Bantam.toString (Prog.divide (Prog.quadruple (Bantam.z (2 ^ 52))) (Bantam.z ${divisor})))`;
  expect(await evaluate(sources, ["Bantam", "Prog"], `${quotient(-1)} ++ " " ++ ${quotient(0)}`)).toBe(
    "-18014398509481984 none",
  );
  const forged = "Bantam.toString (Prog.low (Prog.BuildRange (Bantam.z 2) (Bantam.z 1)))";
  await expect(evaluate(sources, ["Bantam", "Prog"], forged)).rejects.toThrow(
    "I cannot find a `Prog.BuildRange` variant",
  );
});

it("remaps numbers, types and functions", async () => {
  const sources = await sourcesOf(`
    (* @remap elm Z => Int *)
    (* @remap elm light => Lights.Light with Lights.Stop | Lights.Go *)
    Inductive light := Red | Green.
    (* @remap elm show => String.fromInt *)
    Axiom show : Z -> string.
    Definition describe (l : light) (n : Z) := match l with Red => "stop"%string | Green => show (n * n / 2 - 1) end.`);
  expect(sources[0].contents).toContain("describe : Lights.Light -> Int -> String");
  const lights = { path: "Lights.elm", contents: "module Lights exposing (Light(..))\ntype Light = Stop | Go\n" };
  expect(await evaluate([...sources, lights], ["Lights", "Prog"], "Prog.describe Lights.Go 100001")).toBe("5000099999");
});

it.each([
  ["elm Z", "This `@remap` is malformed"],
  ["elm missing => Int", "`missing` is not the name of a definition or of a type"],
  ["elm f => x;y", "`x;y` is not a name in elm"],
  ["elm Z => Float", "A type of numbers can be remapped only to `Int`"],
  ["elm list => Array.Array", "This type is `List` in Elm, and cannot be anything else"],
  ["elm sum => Result with Ok", "`sum` does not have 1 constructors"],
])("refuses @remap %s", async (text, title) => {
  expect((await generate(`(* @remap ${text} *) Definition f (n : Z) := n.`)).titles).toEqual([title]);
});

/** The npm package's launcher replaces itself with the binary, after which pnpm's wrapper cannot start it. */
const elmFormat = createRequire(createRequire(import.meta.url).resolve("elm-format")).resolve(
  `@avh4/elm-format-${process.platform}-${process.arch}/elm-format${process.platform === "win32" ? ".exe" : ""}`,
);

it("gives Elm a well-typed module for every export of the corpus, which elm-format leaves as it is", async () => {
  const modules = [];
  for (const { path } of corpus("core", "full", "edge"))
    modules.push(succeeded(await request(path, { kind: "build", folder: "." }, { backend: elmBackend })).artifacts);
  const names = modules.map(([{ path }]) => path.slice(0, -4));
  expect(await evaluate(modules.flat(), names, '"compiled"')).toBe("compiled");
  const [folder, files] = [folderWith(), [...modules.flat(), ...(await sourcesOf(accounts))]];
  writeFiles(folder, files);
  execFileSync(elmFormat, ["--yes", "--elm-version=0.19", folder]);
  // It also respells the Markdown of doc comments, which is the user's text.
  const code = (text) => text.replace(/\{-\|[\s\S]*?-\}/g, "{-| -}");
  for (const { path, contents } of files) expect(code(contents)).toBe(code(readFileSync(join(folder, path), "utf8")));
}, 300_000);

it("says how to get a missing compiler", async () => {
  process.env.BANTAM_ELM = "/nowhere/elm";
  await expect(makeAll([await sourcesOf("Definition one := 1.")])).rejects.toThrow(
    "npm install --save-dev --save-exact elm@0.19.1-6",
  );
  delete process.env.BANTAM_ELM;
});

describeWithTool("coqc", "with Coq", (coqc) => {
  const source = `
    Class Monad (M : Type -> Type) := { ret : forall {A}, A -> M A; bind : forall {A B}, M A -> (A -> M B) -> M B }.
    #[export] Instance options : Monad option := { ret A a := Some a; bind A B m k := match m with Some a => k a | None => None end }.
    Definition add (x y : option Z) := bind x (fun a => bind y (fun b => ret (a + b + 3))).
    Definition sum_to := nat_rect (fun _ => nat) 0%nat (fun n total => (n + total)%nat).
    (* @inline *) Definition double (n : Z) := n + n.
    Definition firsts (l : list (nat * bool)) := map (pair (S 0)) (map (@fst nat _) l).
    Definition size := @List.length.
    Module M. Fixpoint doubles (l : list Z) := match l with [] => ["end"%string] | x :: r => if double (x + 1) =? 2 then doubles r else [] end. End M.`;

  it("writes a certificate that Coq accepts, unless it is tampered with", async () => {
    const [{ text }] = succeeded((await generate(source, { emit: ["certificate"] })).outcome).listings;
    expect(text.startsWith(prelude + source)).toBe(true);
    expect(text.match(/\w+(?='transformed)/g).sort()).toEqual(["M_doubles", "add", "firsts", "size", "sum_to"]);
    expect(text.slice((prelude + source).length)).not.toMatch(/@(bind|nat_rect|double)\b/);
    expect(text).toMatch(/After eta-expansion\. \*\)\nDefinition size'transformed :\n.*\n *\(fun /);
    expect(runCoq(coqc, text)).toMatchObject({ status: 0 });
    expect(runCoq(coqc, text.replace("a + b + 3", "a + b + 4")).stderr).toContain("cannot unify");
  });

  it("compiles what only Coq can elaborate", async () => {
    const tactics =
      "Definition others (l : list Z) : nat. destruct l as [| _ rest]; [exact O | exact (List.length rest)]. Defined.";
    const { artifacts } = succeeded((await generate(tactics, { frontend: "coq" })).outcome);
    const text = "Bantam.toString (Prog.others (List.map Bantam.z [ 4, 5, 6 ]))";
    expect(await evaluate(artifacts, ["Bantam", "Prog"], text)).toBe("2");
  });
});
