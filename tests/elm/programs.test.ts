// Programs aimed at the Elm runtime and at Elm's own quirks. The reference evaluator says what each should give.
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { prelude, runFile } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { runAll } from "./support.ts";

const sizes = [
  0n,
  1n,
  7n,
  2n ** 24n - 1n,
  2n ** 24n,
  2n ** 31n,
  2n ** 48n + 1n,
  2n ** 53n - 1n,
  2n ** 53n,
  2n ** 72n - 1n,
  3n ** 90n,
];
const numbers = `[${sizes.flatMap((size) => [size, -size]).join("; ")}]`;
const table = (operations, right = "numbers") => `Definition numbers := ${numbers}.
  Definition main := flat_map (fun f => flat_map (fun x => map (f x) ${right}) numbers) [${operations}].`;

const programs = {
  "arithmetic at the edges of limbs and of doubles": table(
    "Z.add; Z.sub; Z.mul; Z.div; Z.modulo; Z.quot; Z.rem; Z.gcd; Z.land; Z.lor; Z.lxor; Z.max",
  ),
  "shifts, powers and roots": table(
    "Z.shiftl; Z.shiftr; Z.pow; (fun x _ => Z.sqrt x); (fun x _ => Z.log2 x)",
    "[-30; 0; 1; 24; 52; 53; 97]",
  ),
  "strings that are cut inside a character, and joined again": `
    Definition text := "a""\\é€😀{- \t"%string.
    Fixpoint codes (s : string) := match s with EmptyString => [] | String c r => N_of_ascii c :: codes r end.
    Definition of_codes l := fold_right (fun n => String (ascii_of_N n)) EmptyString l.
    Definition halves n := (substring 0 n text, substring n 99 text).
    Definition odd := [[237; 160; 128]; [192; 128]; [244; 144; 128; 128]; [255; 128; 128; 128]; [239; 191; 191]; [226; 130]]%N.
    Definition main :=
      (text, map (fun n => let (a, b) := halves n in (codes a, codes b, String.eqb (a ++ b) text)) (seq 0 14),
       map (fun l => codes (of_codes l)) odd).`,
  "closures made in a loop": `
    Fixpoint adders (n : nat) (acc : list (nat -> nat)) := match n with O => acc | S k => adders k ((fun x => n + x)%nat :: acc) end.
    Fixpoint counters (n : nat) (acc : list (nat -> nat)) :=
      match n with O => acc | S k => counters k ((fix go m := match m with O => k | S j => S (go j) end) :: acc) end.
    Fixpoint sum (l : list Z) (k : Z -> Z) := match l with [] => k 0 | x :: r => sum r (fun s => k (x + s)) end.
    Definition main := (map (fun f => f 10%nat) (adders 3 [] ++ counters 3 []), sum [1; 20; 300] (fun s => s)).`,
  "a tail call 100,000 deep": `
    Fixpoint count (n : nat) (acc : Z) := match n with O => acc | S k => count k (acc + 2) end.
    Definition main := count (Z.to_nat 100000) 0.`,
  "mutual tail calls, and the library's functions, 100,000 deep": `
    Fixpoint even n := match n with O => true | S m => odd m end with odd n := match n with O => false | S m => even m end.
    Definition n := Z.to_nat 100000.
    Definition main := (odd n, length (firstn n (combine (seq 0 n) (repeat 7 n))), combine (seq 5 3) (firstn 2 [1; 2; 3])).`,
  "names that Elm has taken": `
    Inductive List (number : Type) := Just (port : number) | Nothing | true' | True_.
    Record type := { module : Z; exposing : Z; α : bool }.
    Definition case (of not identity : Z) := let of := of + not in let of := of * identity in of.
    Definition my_name := 1. Definition myName := 2.
    Definition main := (case my_name myName 3, [Just Z 1; Nothing Z; true' Z; True_ Z], {| module := 1; exposing := 2; α := true |}).`,
  "a type that recurs at other arguments": `
    Inductive perfect (A : Type) := Tip (a : A) | Deeper (t : perfect (A * A)).
    Fixpoint build {A} (n : nat) (a : A) : perfect A := match n with O => Tip A a | S k => Deeper A (build k (a, a)) end.
    Definition main := build 2 7.`,
  "a bitstring": "From Bantam Require Bits. Definition main := Bits.bseq (false :: repeat true 40).",
  "a constant whose arguments are all logical": `
    Definition never (h : False) : Z := match h with end.
    Definition first {A} (l : list A) : l <> [] -> A := match l with [] => fun h => False_rect A (h eq_refl) | x :: _ => fun _ => x end.
    Definition one (h : True) := 1.
    Definition main := (one I, length [never], first [5] (fun h => nil_cons (eq_sym h))).`,
};

const folder = folderWith(
  Object.fromEntries(Object.values(programs).map((source, at) => [`p${at}.g`, prelude + source])),
);
const cases = Object.keys(programs).map((title, at) => ({ title, at, path: join(folder, `p${at}.g`) }));
let results = [];
beforeAll(async () => {
  results = await runAll(cases.map(({ path }) => path));
});

it.each(cases)("$title", async ({ at, path }) => {
  expect(results[at]).toBe(await runFile(path, { target: "eval" }));
});
