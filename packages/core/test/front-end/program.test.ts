import { expect, it } from "vitest";
import { check } from "./check.ts";

it("lists the members of a file, without its functors and module types", () => {
  const { members, isSealed, originOf } = check(`
    (** The answer. *) (* @lazy *) Definition answer := 42.
    Local Definition hidden := 1.
    Module Type T. Parameter n : nat. End T.
    Module F (X : T). End F.
    Module M : T. Definition helper := 1. Definition n := helper. End M.
    Record r := { field : nat }.`);
  const shape = ({ name, members }) => (members ? { [name]: members.map(shape) } : name);
  expect(members.map(shape)).toEqual(["answer", "hidden", { M: ["n"] }, "r", "field"]);
  expect(originOf("Main.answer").comments).toMatchObject({ doc: "The answer.", directives: [{ name: "lazy" }] });
  expect(originOf("Main.hidden").local).toBe(true);
  expect(originOf("Main.field").generated).toBe("projection");
  expect(["Main.M.n", "Main.answer"].map(isSealed)).toEqual([true, false]);
});

it("counts what the kernel took on trust, and nothing else", () => {
  const { assumptions } = check(`Require Import Arith Program.
    Lemma script : True. Proof. exact I. Qed.
    Lemma term : True. Proof I.
    Lemma open : False. Admitted.
    Lemma dropped : False. Abort.
    Axiom assumed : nat.
    Definition from_library := Nat.add_comm.
    Section S. Variable v : nat. End S.
    Module Type T. Parameter n : nat. End T.
    Declare Module D : T.
    Program Definition small : {n | n < 3} := 1.
    Fail Axiom undone : nowhere.`);
  expect(assumptions.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    "unchecked Main.script",
    "admitted Main.open",
    "axiom Main.assumed",
    "axiom Main.D.n",
    "unchecked Main.small_obligation_1",
  ]);
});

it.each([
  ["Compute 1 + 2.", "     = 3\n     : nat"],
  ["Check (S, true).", "(S, true)\n     : (nat -> nat) * bool"],
  ["Definition d n := n + n. Eval unfold d in d 1.", "     = 1 + 1\n     : nat"],
  ["Eval simpl in fun n => 2 + n + (n + 1).", "     = fun n : nat => S (S (n + (n + 1)))\n     : nat -> nat"],
  ["Axiom n : nat. Eval hnf in 2 + n.", "     = S (1 + n)\n     : nat"],
  ["Definition k := 1. Opaque k. Eval compute in S k.", "     = S k\n     : nat"],
  ["Definition k := 1. Print k.", "k = 1\n     : nat"],
  ["Axiom a : nat. Definition k := S a. Print Assumptions k.", "Axioms:\na : nat"],
  ["Require Import ZArith. Open Scope Z_scope. Check Some 2%nat.", "Some 2%nat\n     : option nat"],
  ["Print option.", "Inductive option (A : Type) : Type :=\n  | Some : A -> option A\n  | None : option A."],
  ["Record p := P { x : nat; y : bool }. Print p.", "Record p : Set := P\n  { x : nat;  y : bool }."],
  ["Print Assumptions Nat.add.", "Closed under the global context"],
])("answers %s", (source, answer) => {
  expect(check(source).outputs.map(({ text }) => text)).toEqual([answer]);
});

it("reads further terms at the end of the file", () => {
  const program = check("Require Import ZArith. Definition twice (z : Z) := (z + z)%Z.");
  const { term, type } = program.elaborate({ path: "NAME", text: "twice" }, { path: "ARG", text: "-3" });
  expect([term, type].map(program.print)).toEqual(["twice (-3)", "Z"]);
  expect(() => program.elaborate({ path: "NAME", text: "twice" }, { path: "ARG", text: "true" })).toThrow("wrong type");
});

it("suggests a value, not a type or a proof, when there is no `main` to run", () => {
  const program = check("Definition two := 2. Definition count := nat. Definition same : two = 2 := eq_refl.");
  expect(() => program.elaborate({ path: "NAME", text: "main" })).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ hint: expect.stringContaining("FILE two") })] }),
  );
});
