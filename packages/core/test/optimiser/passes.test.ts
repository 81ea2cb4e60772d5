import { evaluateClosed, optimise, passNames, printClosed, printCps } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { answersByStage } from "../../../../tests/support/stages.ts";
import { examples, tree } from "./examples.ts";
import { lambdaBoxOf, measure } from "./programs.ts";

function expectAnswer(program, answer, options) {
  const answers = answersByStage(program, { args: [5n], ...options });
  expect(answers).toEqual(answers.map(({ stage }) => ({ stage, answer })));
  return answers.map(({ stage }) => stage);
}

describe.each(examples.map((example) => ({ name: `${example.pass} ${example.title ?? ""}`.trim(), ...example })))(
  "$name",
  ({ pass, besides = [], source, answer, gives }) => {
    it("keeps the answer, improves the code, and can be switched off", () => {
      const program = lambdaBoxOf(source);
      expect(expectAnswer(program, answer, { disabled: besides })).toContain(pass);
      expect(expectAnswer(program, answer, { disabled: [...besides, pass] })).not.toContain(pass);
      expect(measure(optimise(program, { disabled: besides }))).toMatchObject(gives);
      expect(measure(optimise(program, { disabled: [...besides, pass] }))).not.toMatchObject(gives);
      expectAnswer(program, answer, { disabled: passNames.filter((other) => other !== pass) });
    });
  },
);

function listing(source, options) {
  let text = "";
  const observe = ({ stage, program }) => {
    if (stage === "optimised") text = printCps(program);
  };
  optimise(lambdaBoxOf(source), { ...options, observe });
  return text;
}

describe("sink-loads", () => {
  const source = `${tree} Definition label t := match t with Leaf => 0 | Node _ y _ => y end.
    Definition main (n : Z) := match grow 2 n with Leaf => 0 | Node l x r => if x <? 3 then label l else label r end.`;

  it("keeps the answer, and reads a field only in the arm that needs it", () => {
    expect(expectAnswer(lambdaBoxOf(source), "10")).toContain("sink-loads");
    expect(listing(source)).toMatch(/ < 3\n +\S+ = \S+\.0\n/);
    expect(listing(source, { disabled: ["sink-loads"] })).toMatch(/ < 3\n +(?!\S+ = )\S/);
  });
});

it("has an example for every pass", () => {
  expect(new Set([...examples.map(({ pass }) => pass), "sink-loads"])).toEqual(new Set(passNames));
});

/** How often the program calls the host function that stands for `costly`. */
function callsOfCostly(source) {
  const program = lambdaBoxOf(`Definition costly (n : Z) := n. ${source}`);
  const [name, constant] = [...program.constants].find(([each]) => each.endsWith(".costly"));
  const x = { name: "x" };
  const body = {
    kind: "lambda",
    params: [x],
    body: { kind: "foreign", index: 0, args: [{ kind: "local", local: x }] },
  };
  let calls = 0;
  const closed = optimise(
    { ...program, constants: new Map(program.constants).set(name, { ...constant, body }) },
    { validate: true },
  );
  function costly(value) {
    calls++;
    return value;
  }
  evaluateClosed(closed, 0, [5n], [costly]);
  return calls;
}

describe("the amount of work", () => {
  it.each([
    [
      "a partial application's, once",
      "Definition staged a := let c := costly a in fun b => c + b. Definition main n := map (staged n) [1; 2; 3].",
      1,
    ],
    [
      "a value's that a loop uses, once",
      "Definition main n := let c := costly n in fold_left (fun a x => if x <? 0 then a else a + c) [1; 2; 3] 0.",
      1,
    ],
    [
      "a function's that a loop applies, once",
      `Fixpoint make (k : nat) (a : Z) : Z -> Z := match k with O => let c := costly a in fun b => c + b | S m => make m a end.
       Definition main n := let f := make 2 n in Z.iter n f 0.`,
      1,
    ],
    [
      "a constant's, once",
      "Definition table := costly 3. Definition main n := Z.iter n (fun a => a + table) table.",
      1,
    ],
    [
      "an unreached constant's, never",
      "Definition table := costly 3. Definition main n := if n <? 0 then table else 0.",
      0,
    ],
    ["the right of a settled `&&`, never", "Definition main n := (n <? 0) && ((costly n =? 1) || (costly 2 =? n)).", 0],
    [
      "a suspension's, once",
      `CoInductive later := Later (z : Z). Definition get l := match l with Later z => z end.
       CoFixpoint wait (n : Z) := Later (costly n).
       Definition main n := fold_left (fun a l => a + get l) (repeat (wait n) 3) 0.`,
      1,
    ],
  ])("does %s", (_, source, calls) => {
    expect(callsOfCostly(source)).toBe(calls);
  });
});

describe("dependent types", () => {
  it("does not unbox a parameter that is a pair only on some turns", () => {
    const source = `Fixpoint tuple (n : nat) : Type := match n with O => unit | S m => (Z * tuple m)%type end.
      Definition first (n : nat) : tuple n -> Z := match n with O => fun _ => -1 | S _ => fst end.
      Fixpoint nest (k n : nat) (t : tuple n) : Z := match k with O => first n t | S j => nest j (S n) (Z.of_nat k + 1, t) end.
      Definition main (n : Z) := [nest (Z.to_nat n) 0 tt; nest (Z.to_nat (n - 5)) 0 tt].`;
    expectAnswer(lambdaBoxOf(source), "[2; -1]");
  });

  it("compiles code that is ill typed where it is not reached", () => {
    const source = `Definition kind (b : bool) : Set := if b then Z -> Z else (Z * Z)%type.
      Definition cast (b : bool) (e : false = b) : kind b := eq_rect false kind (1, 2) b e.
      Definition main (n : Z) :=
        match bool_dec false (n <? n + 1) with
        | left e => (if n <? n + 1 as b return false = b -> Z then fun h => cast true h n else fun _ => 0) e
        | right _ => 7
        end.`;
    expectAnswer(lambdaBoxOf(source), "7");
  });
});

describe("a match against literals", () => {
  it.each([
    [
      "integers",
      "match z with -3 => 1 | 0 => 2 | 5 | 6 => 3 | 1000000 => 4 | _ => z end",
      "[1; -2; 2; 4; 3; 3; 7; 48; 4]",
      9,
    ],
    [
      "naturals",
      "match Z.to_nat z with 4%nat | 5%nat => 1 | 7%nat => 2 | _ => 3 end",
      "[3; 3; 3; 1; 1; 3; 2; 3; 3]",
      5,
    ],
    [
      "characters",
      `match ascii_of_N (Z.to_N z) with "0" | "1" | "2" => 1 | "@" => 2 | _ => 3 end%char`,
      "[3; 3; 3; 3; 3; 3; 3; 1; 2]",
      5,
    ],
  ])("compares %s whole", (_, match, answer, mostTests) => {
    const source = `Require Import Ascii. Definition f (z : Z) : Z := ${match}.`;
    expectAnswer(lambdaBoxOf(`${source} Definition main n := map f [-3; -2; 0; 4; n; 6; 7; 48; 1000000].`), answer);
    const { tests, operations } = measure(optimise(lambdaBoxOf(`${source} Definition main := f.`)));
    expect(tests).toBeLessThanOrEqual(mostTests);
    expect(operations).toBeLessThanOrEqual(1);
  });
});

describe("closure conversion", () => {
  it("applies unknown functions to too few and too many arguments", () => {
    const source = `Definition sums (n : Z) : list (Z -> Z -> Z -> Z) :=
        [fun a b c => a + b * c + n; fun a => if a <? n then Z.sub else Z.mul; fun a b => if a <? b then Z.add n else Z.opp].
      Definition main (n : Z) := flat_map (fun f => f 1 2 3 :: map (f 9 n) [1] ++ map (fun g => g 4) (map (f 2) [3])) (sums n).`;
    const answer = "[12; 19; 19; -1; 5; -1; 8; -1; 9]";
    expectAnswer(lambdaBoxOf(source), answer);
    expectAnswer(lambdaBoxOf(source), answer, { disabled: passNames });
  });

  it("closes mutual functions that escape", () => {
    const source = `Definition main (n : Z) := map (fun f => f 3%nat)
      [fix a (k : nat) := match k with O => n | S m => 2 * b m end with b (k : nat) := match k with O => - n | S m => 1 + a m end for a; Z.of_nat].`;
    expectAnswer(lambdaBoxOf(source), "[-18; 3]", { disabled: passNames });
  });

  it("closes a group whose functions need different things", () => {
    const source = `Definition main (n : Z) := let g := fun x => x + n in
      (fix a (k : nat) := match k with O => g 1 | S m => b m end with b (k : nat) := n for a) 1%nat + g 2.`;
    expectAnswer(lambdaBoxOf(source), "12", { disabled: passNames });
  });

  it("does not pass a function that has lost its parameters to one that is lifted", () => {
    const source = `Definition main (n : Z) := let xs := map (fun i => Z.of_nat i + n) (seq 0 13) in
      match xs with
      | [a; b; c; d; e; f; g; h; i; j; k; l; m] =>
        let wide := fun _ : Z => a + b + c + d + e + f + g + h + i + j + k + l + m in
        let narrow := fun x => wide x + wide (x + 1) + x in narrow 1 * narrow n
      | _ => 0 end.`;
    expectAnswer(lambdaBoxOf(source), "83517", { disabled: ["inline", "contify"] });
  });

  it("lays out constant data once, at compile time", () => {
    const closed = optimise(lambdaBoxOf(`Definition main (n : Z) := if n <? 0 then [1; 2; 1 + 2] else [0; 2; 3].`));
    expect(printClosed(closed)).toMatch(/^(s\d = block .*\n){4}entry/);
  });
});
