import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rustBackend } from "@bantam/backend-rust";
import { describe, expect, it } from "vitest";
import { build, prelude, request, runFile, succeeded } from "../support/compile.ts";
import { numbersIn } from "../support/corpus.ts";
import { folderWith, writeTree } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

const options = { backend: rustBackend };
const pathOf = (source) => join(folderWith({ "prog.g": prelude + source }), "prog.g");

const library = `
Inductive tree (A : Type) := Leaf | Node (left : tree A) (key : A) (right : tree A).
Arguments Leaf {A}. Arguments Node {A}.
Record Summary := { total : Z; type : bool }.
Inductive tagged (Phantom : Type) := Tagged (n : nat).

(** Keeps the keys in order. *)
Fixpoint insert {A} (le : A -> A -> bool) (x : A) (t : tree A) : tree A :=
  match t with
  | Leaf => Node Leaf x Leaf
  | Node l k r => if le x k then Node (insert le x l) k r else Node l k (insert le x r)
  end.
Fixpoint keys {A} (t : tree A) : list A := match t with Leaf => [] | Node l k r => keys l ++ k :: keys r end.
Definition sort (l : list Z) := keys (fold_right (insert Z.leb) Leaf l).
Fixpoint sumTo (n : nat) (acc : Z) : Z := match n with O => acc | S m => sumTo m (acc + Z.of_nat n) end.
Definition summary := {| total := 2 ^ 100; type := true |}.
(* @remap rust smaller => std::cmp::min *)
Axiom smaller : Z -> Z -> Z.
Definition clamp (x : Z) := smaller x 10.
Definition divide (a b : Z) (h : b <> 0) := a / b.
Module Short. Definition one := 1. End Short. Module Long := Short.
Definition present {A B} (x : option A + B) := match x with inl (Some _) => true | _ => false end.
Definition only_annotations_say := present (inl None : option Z + bool).
Definition primes := [2; 3; 5].
(* Without collection these rounds would take 120 MB. They meet a constant for the first time on the way. *)
Fixpoint churn (n : nat) (big : Z) (t : tree Z) (l : list Z) := match n with
  | O => (big mod 1000, keys t, firstn 3 l)
  | S m => churn m (big + big) (if big mod 1021 =? 1 then insert Z.leb (Z.of_nat m) t else t)
      (map Z.succ (if Nat.eqb m 2000 then primes ++ skipn 3 l else l)) end.
Definition churned (n : nat) := (churn n 1 Leaf (repeat 0 1000), primes).
`;

const user = `use prog::{Arena, Int, Program};
fn main() {
    let arena = Arena::default();
    let program = Program::new(&arena);
    let sorted = program.sort(arena.list(&[3, -1, 2].map(Int::Small)));
    let sum = program.sum_to(Int::Small(3_000_000), Int::Small(0));
    print!("{sorted:?} {sum} {:?} {}", program.summary(), program.clamp(Int::Small(12)));
    let [seven, two, zero] = [7, 2, 0].map(Int::Small);
    print!(" {:?} {:?} {}", program.divide(seven, two), program.divide(seven, zero), program.short_one() == program.long_one());
    print!("\\n{:?}\\n", program.churned(Int::Small(5000)));
    std::panic::set_hook(Box::new(|_| ()));
    assert!(std::panic::catch_unwind(|| Program::new(&Arena::default()).sum_to(Int::Small(-1), Int::Small(0)) == Int::Small(0)).is_err());
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    print!("{}", status.lines().find(|line| line.starts_with("VmHWM")).unwrap_or_default());
}`;

describeWithTool("cargo", "a crate", (cargo) => {
  it("builds offline without warnings, and is called from Rust on an ordinary stack", async () => {
    const { folder, outcome } = await build(library, options);
    const files = succeeded(outcome).artifacts;
    expect(files.filter(({ contents }) => /\bunsafe\b/.test(contents)).map(({ path }) => path)).toEqual([
      "src/runtime/arena.rs",
    ]);
    expect(readFileSync(join(folder, "src/program.rs"), "utf8")).toMatch(
      /\/\/\/ Keeps the keys in order\.[^{]*pub fn insert</,
    );
    writeTree(folder, { "examples/user.rs": user });
    const env = { ...process.env, RUSTFLAGS: "-Dwarnings" };
    const printed = execFileSync(cargo, ["run", "--quiet", "--offline", "--example", "user"], {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    const [calls, churned, peak] = printed.split("\n");
    expect(calls).toBe(`[-1, 2, 3] 4500001500000 Summary { total: ${2n ** 100n}, type_: true } 10 Some(3) None true`);
    expect(numbersIn(churned)).toEqual(
      numbersIn(
        await runFile(pathOf(`${library.replace(/.*smaller.*/g, "")}Definition main := churned (Z.to_nat 5000).`)),
      ),
    );
    if (process.platform === "linux") expect(Number(peak.match(/\d+/))).toBeLessThan(40_000);
  });
});

describeWithTool("rustc", "bantam run", () => {
  it("prints what WebAssembly prints", async () => {
    const path = pathOf(`Record point := { x : Z; fine : x = x; label : string }.
      Definition main := ({| x := -2 ^ 70; fine := eq_refl; label := "é""" |}, exist (fun n => n = 1) 1 eq_refl,
        Z.eq_dec 1 2, [Some S; None], @inl _ bool tt, "a"%char, [I]).`);
    expect(await runFile(path, options)).toBe(await runFile(path));
  });

  it("reports an overflow of machine integers", async () => {
    const path = pathOf("(* @remap rust Z => i64 *) Definition main := fold_left Z.mul [2 ^ 40; 2 ^ 40] 1.");
    const { failure } = await request(path, { kind: "run", name: "main", args: [] }, options);
    expect(failure.message).toBe("a number does not fit in 64 bits");
  });
});

describe("what Rust cannot have", () => {
  it.for([
    [
      "Definition f (b : bool) : if b then Z else bool := if b return if b then Z else bool then 1 else true.",
      "`f` is not exported",
    ],
    ["(* @remap rust Z => i64 *) Definition f := 18446744073709551616.", "does not fit `i64`"],
    ["(* @remap rust list => Vec *) Definition f := 0.", "only numbers"],
    ["(* @remap rust f => a();b *) Definition f := 0.", "is not a name"],
  ])("%s", async ([source, title]) => {
    expect((await build(source, options)).titles.join()).toContain(title);
  });
});
