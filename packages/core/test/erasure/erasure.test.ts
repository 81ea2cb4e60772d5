import { checkLambdaBox, checkProgram, evaluateLambdaBox, printLambdaBox, renderDiagnostic } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { Eraser } from "../../dist/erasure/eraser.js";

/** The program that `main` needs. */
function erase(text, bodies) {
  const file = { path: "P.g", text };
  const { env, diagnostics, originOf } = checkProgram(file);
  expect(diagnostics.filter(({ severity }) => severity === "error").map((each) => renderDiagnostic(each))).toEqual([]);
  const eraser = new Eraser(env, { bodies, spanOf: (name) => originOf(name)?.span, span: { file, start: 0, end: 0 } });
  const program = eraser.program([{ name: "entry", params: [], body: { kind: "global", name: "P.main" } }]);
  checkLambdaBox(program);
  return program;
}

function showMain(text) {
  const constants = new Map([["P.main", erase(text).constants.get("P.main")]]);
  const printed = printLambdaBox({ inductives: new Map(), constants, entries: [] });
  return printed
    .replace(/\b(?:\w+\.)+(?=\w)/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

const run = (text) => evaluateLambdaBox(erase(text), 0, []);

function refusal(text) {
  try {
    erase(text);
  } catch (error) {
    return renderDiagnostic(error.diagnostics[0]);
  }
  throw new Error("It was erased");
}

const stream = "CoInductive stream := More (head : nat) (tail : stream).\n";

describe("erased terms and types", () => {
  it.each([
    ["Definition main (A : Type) (P : A -> Prop) (x : A) (H : P x) : sig P := exist P x H."],
    ["Definition main (H : False) : nat := match H with end."],
    ["Definition main (n m : nat) (e : n = m) (P : nat -> Type) (p : P n) : P m := match e with eq_refl => p end."],
    ["Definition main (b : bool) : if b then nat else True := if b return if b then nat else True then 1 else I."],
    ["Definition main := let T := nat in let H := I in let n : T := 2 in @cons T n."],
    ["Definition main (f : forall A : Type, A -> A) := (f nat 1, f True I)."],
    ["Definition twice (A : Type) := (A * A)%type. Definition main (p : twice {n : nat & list bool}) := p."],
    [`${stream}CoFixpoint main := More 1 main.`],
    [`${stream}CoFixpoint main (b : bool) := if b then More 0 (main false) else More 1 (main true).`],
  ])("%s", (text) => {
    expect(showMain(text)).toMatchSnapshot();
  });

  it("marks the fields that hold types and proofs, and loses the types that depend on them", () => {
    const { inductives } = erase(`
      Record pack (A : Type) (n : nat) := Pack { T : Type; x : T; a : A; twice := n + n; H : n > 0 }.
      Definition main (p : pack bool 1) := p.`);
    const { typeVariables, constructors } = inductives.get("P.pack");
    expect(typeVariables).toEqual(["A"]);
    expect(constructors[0].fields.map(({ name, type }) => `${name}: ${type.kind}`)).toEqual([
      "T: box",
      "x: unknown",
      "a: variable",
      "H: box",
    ]);
  });
});

describe("erased programs", () => {
  it.each([
    [
      "apply □",
      "Definition ap (A : Type) (f : nat -> A) (k : A -> nat) := k (f 0). Definition main := ap True (fun _ => I) (fun _ => 7).",
    ],
    [
      "match on □",
      "Definition second (A : Type) (p : A * A) (k : A -> nat) := k (snd p). Definition main := second True (I, I) (fun _ => 7).",
    ],
    [
      "leave an absurd function unrun",
      "Definition never (H : False) : nat := match H with end. Definition main := fst (7, never).",
    ],
    ["see through Qed", "Definition hidden : nat. Proof (3 + 4). Definition main := hidden."],
    [
      "need no proof of termination",
      "Axiom wf : well_founded lt. Definition main := Fix wf (fun _ => nat) (fun n => match n with O => fun _ => 0 | S k => fun rec => S (rec k (le_n _)) end) 7.",
    ],
    [
      "pass a constructor as a function",
      "Definition main := fst ((fun c : nat -> bool -> nat * bool => c 7 true) pair).",
    ],
    [
      "skip a let-bound field",
      "Inductive t := C (a : nat) (b := S a) (c : nat). Definition main := match C 2 4 with C a b c => b + c end.",
    ],
    [
      "suspend a let-bound corecursive call",
      `${stream}CoFixpoint from n := let s := from (S n) in More n s. Definition main := let (_, t) := from 6 in let (h, _) := t in h.`,
    ],
  ])("%s", (_, text) => {
    expect(run(text)).toBe(7n);
  });

  it("compute each cell of a cyclic stream once", () => {
    const text = `${stream}Axiom costly : nat -> nat.
      CoFixpoint tick := More (costly 0) tock with tock := More 1 tick.
      Fixpoint sum n (s : stream) := match n, s with S k, More h t => h + sum k t | O, _ => 0 end.
      Definition main := sum 10 (cofix s := More (costly 0) s) + sum 10 tick.`;
    const body = { kind: "lambda", params: [{ name: "n" }], body: { kind: "foreign", index: 0, args: [] } };
    let calls = 0;
    const costly = () => {
      calls++;
      return 2n;
    };
    const program = erase(text, (name) => (name === "P.costly" ? body : undefined));
    expect(evaluateLambdaBox(program, 0, [], [costly])).toBe(35n);
    expect(calls).toBe(2);
  });
});

describe("constants without code", () => {
  it("are errors where a program could run them", () => {
    expect(
      refusal("Axiom oracle : nat.\nDefinition helper := S oracle.\nDefinition main := helper."),
    ).toMatchSnapshot();
    expect(refusal("Definition built : nat. Proof. auto. Defined.\nDefinition main := built.")).toMatchSnapshot();
  });

  it("are harmless as types, in proofs and in unused definitions", () => {
    const text = `Axiom T : Type. Axiom oracle : nat. Definition unused := oracle.
      Definition main := (fun (_ : oracle = oracle) (_ : option T) => 7) eq_refl None.`;
    expect(run(text)).toBe(7n);
  });
});
