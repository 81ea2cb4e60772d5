// `?elm` must give what WebAssembly gives, and refuse what it refuses in the same words.
import { beforeAll, expect, it } from "vitest";
import { load } from "../support/compile.ts";
import { loadExports } from "./support.ts";

const source = `
From Bantam Require Bits. Require Import Floats Uint63 Streams. Require PArray. Open Scope Z_scope.
Inductive colour := Red | Green.
Inductive tree (A : Type) := Leaf | Node (left : tree A) (key : A) (right : tree A).
Record range := { low : Z; high : Z; ordered : low <= high }.
Record wrapper := { inside : nat }.
Inductive vec : nat -> Type := vnil : vec 0 | vcons n (head : Z) (tail : vec n) : vec (S n).
Definition answer := (42, "é"%string, [Red]).
(* @lazy *) Definition later := 7.
Definition scalars (x : nat * positive * ascii * unit * bool * float * int * string) := x.
(* @bytes *) Definition cut (s : string) := substring 0 1 s.
Definition cut_text (s : string) := substring 0 1 s.
Definition nested (o : option (option Z)) := o.
Definition wrap {A} (x : A) := Some x.
Fixpoint mirror {A} (t : tree A) := match t with Leaf _ => Leaf A | Node _ l k r => Node A (mirror r) k (mirror l) end.
Definition mirror_numbers := @mirror Z.
Definition width (r : range) := high r - low r.
Definition bump (w : wrapper) := {| inside := S (inside w) |}.
Definition divide (a b : Z) (h : b <> 0) := a / b.
Definition count (l : list {n : Z | 0 < n}) := List.length l.
Definition distinct (l : list colour) (h : NoDup l) := l.
Definition same (a b : int) (h : a = b) := a.
Definition pair_of (v : vec 2) := v.
Definition is_zero (n : Z) := Z.eq_dec n 0.
Definition extend (s : Bits.bits) := Bits.bseq (Bits.booleans_of s ++ [true]).
Lemma wrong : 0 = 1. Admitted.
Definition impossible (n : Z) : Z := False_rect Z (Z.neq_succ_diag_r 0 wrong).
Module Queue. Definition default := 3. Definition push (x : Z) (l : list Z) := l ++ [x]. End Queue.

Definition twice (f : Z -> Z) x := f (f x).
Definition adder (n : Z) := (n, fun m (h : m <> 0) (k : nat) => n / m + Z.of_nat k).
Definition checked (f : forall n : Z, {m | n < m}) := proj1_sig (f 1).
Record ordering A := { before : A -> A -> bool; least : A }.
Definition reversed {A} (o : ordering A) := {| before := fun x y => before A o y x; least := least A o |}.
Definition reversed_numbers := @reversed Z.
(* @opaque *) Inductive secret := Secret (n : Z).
Definition hide := Secret 1.
Definition reveal (s : secret) := let (n) := s in n.
(* @opaque *) Inductive stack (A : Type) := Stack (items : list A).
Definition no_items {A} := Stack A [].
Definition numbers := Stack Z [1; 2].
Definition positives := Stack {n | 0 < n} [].
Definition push {A} (x : A) (s : stack A) := let (l) := s in Stack A (x :: l).
Definition items {A} (s : stack A) := let (l) := s in l.
Definition total (s : stack Z) := fold_left Z.add (items s) 0.
Record square := { area : Z; is_square : exists n, area = n * n }.
Definition square_of (n : Z) := Build_square (n * n) (ex_intro _ n eq_refl).
CoFixpoint from (n : Z) := Cons n (from (n + 1)).
Definition step (s : Stream Z) := (Streams.hd s, Streams.tl s).
Definition first {A} (s : Stream A) := Streams.hd s.
Definition table := PArray.make 3 7.
Definition cell {A} (t : PArray.array A) := PArray.get t 1.
Definition bounded (n : Z) (h : forall m, n < m * m + 1) := n.
Definition either (b : bool) : if b then Z else bool := match b with true => 1 | false => true end.
(* @import format from "node:util" *) Axiom outside : forall n : Z, n <> 0 -> {s : string | s <> "13n"%string}.
Definition calls_out x h := proj1_sig (outside x h).
(* @import toUSVString from "node:util" *) Axiom forge : forall A, A -> A.
Inductive dialogue := Done (n : Z) | Ask (next : string -> dialogue).
Definition question := Ask (fun s => Done (Z.of_nat (String.length s))).
Definition doubling (k : (Z -> Z) -> Z) := k (fun x => x * 2).
Definition forged (n : Z) := forge Z n.
`;

const leaf = { tag: "Leaf" };
const node = (left, key, right) => ({ tag: "Node", left, key, right });
const scalars = (changes = {}) => [
  Object.assign([1, 2n ** 70n, 255, undefined, true, -0, 2n ** 63n - 1n, "😀"], changes),
];
const vcons = (n, head, tail) => ({ tag: "vcons", n, head, tail });
const calls = [
  ["later", []],
  ["scalars", scalars()],
  ["scalars", scalars({ 5: Number.NaN, 7: new Uint8Array([195, 169]) })],
  ...[
    { 0: -1 },
    { 0: 2 ** 53 },
    { 1: 0 },
    { 2: 256 },
    { 3: null },
    { 4: 1 },
    { 5: 1n },
    { 6: -1 },
    { 7: "\ud800" },
  ].map((change) => ["scalars", scalars(change)]),
  ["scalars", [[1]]],
  ["cut", ["é"]],
  ["cut_text", ["é"]],
  ...[null, { some: null }, { some: -3 }, 3].map((value) => ["nested", [value]]),
  ...[new Map([[1, 2]]), undefined, null].map((value) => ["wrap", [value]]),
  ["mirror", [node(node(leaf, "a", leaf), [1], leaf)]],
  ["mirror_numbers", [node(leaf, 1, node(leaf, "2", leaf))]],
  ["mirror_numbers", [{ tag: "Twig" }]],
  ["width", [{ low: -(2n ** 60n), high: 1 }]],
  ["width", [{ low: 2, high: 1 }]],
  ["bump", [{ inside: 1 }]],
  ["divide", [7, -2]],
  ["divide", [7, 0]],
  ["count", [new Int8Array([1, 2])]],
  ["count", [[1, 2, 0]]],
  ...[["Red", "Green"], ["Red", "Green", "Red"], ["Blue"]].map((list) => ["distinct", [list]]),
  ["same", [2n ** 62n, 2n ** 62n]],
  ["same", [1, 2]],
  ["pair_of", [vcons(1, 5, vcons(0, 6, { tag: "vnil" }))]],
  ["pair_of", [vcons(0, 6, { tag: "vnil" })]],
  ["is_zero", [0]],
  ...[(x) => x * x, () => "4", 5].map((f) => ["twice", [f, 3]]),
  ...[2, 1].map((m) => ["checked", [() => m]]),
  ...[12, 13, 0].map((n) => ["calls_out", [n]]),
  ["forged", [1]],
  ["reveal", [{ tag: "Secret", n: 1 }]],
  ...[40, 65].map((length) => ["extend", [{ words: Uint32Array.of(2 ** 31 + 5, 6), length }]]),
];

let [elm, wasm] = [];
beforeAll(async () => {
  [elm, wasm] = await Promise.all([loadExports(source), load(source)]);
});

function outcomeOf(call) {
  try {
    return { value: call() };
  } catch ({ name, message }) {
    return { name, message };
  }
}

it.each(calls)("%s, call %#", (name, args) => {
  expect(outcomeOf(() => elm.exports[name](...args))).toEqual(outcomeOf(() => wasm[name](...args)));
});

const ascending = { before: (x, y) => x < y, least: 0 };

it.each([
  [(m) => m.adder(12)[1](4, 1), 4n],
  [(m) => m.adder(12)[1](0, 1), /requires/],
  [(m) => m.twice((x) => m.twice((y) => y + 1n, x), 0), 4n],
  [(m) => m.reversed(ascending).before("a", "b"), false],
  [(m) => m.reversed_numbers(ascending).before(2, 1), true],
  [(m) => m.reveal(m.hide), 1n],
  [(m) => m.total(m.push(4, m.numbers)), 7n],
  [(m) => m.items(m.push(4, m.numbers)), [4n, 1n, 2n]],
  [(m) => m.total(m.no_items()), 0n],
  [(m) => m.items(m.push("a", m.no_items())), ["a"]],
  [(m) => m.total(m.push(4, m.no_items())), /other parameters/],
  [(m) => m.push("a", m.numbers), /expected an integer/],
  [(m) => m.push(-1, m.positives), /cannot check/],
  [(m) => m.reveal(m.numbers), /got a prog.stack/],
  [(m) => m.square_of(3).value, { area: 9n }],
  [(m) => m.area([m.square_of(3)].find((handle) => !handle.dispose())), /disposed/],
  [(m) => m.first(Array.from({ length: 20_000 }).reduce((rest) => m.step(rest)[1], m.from(0))), 20_000n],
  [(m) => m.question.next("é"), { tag: "Done", n: 2n }],
  [(m) => m.doubling((double) => double(21)), 42n],
  [(m) => m.cell(m.table), 7n],
])("%s", (use, expected) => {
  const outcome = outcomeOf(() => use(elm.exports));
  expect(outcome).toEqual(outcomeOf(() => use(wasm)));
  expect(outcome).toMatchObject(
    expected instanceof RegExp ? { message: expect.stringMatching(expected) } : { value: expected },
  );
});

it("gives constants as plain values, and modules as objects", () => {
  expect(elm.exports.answer).toEqual([42n, "é", ["Red"]]);
  expect(elm.exports.default.Queue.default_).toBe(3n);
  expect(elm.exports.Queue.push(2, [1])).toEqual([1n, 2n]);
});

it("goes on after its stack is exhausted", () => {
  let deep = leaf;
  for (let depth = 0; depth < 100_000; depth++) deep = node(deep, 0, leaf);
  expect(() => elm.exports.mirror(deep)).toThrow("mirror: the recursion, or the data, is too deep for Elm's stack");
  expect(elm.exports.divide(8, 2)).toBe(4n);
});

it("throws, rather than hang, where an assumed lemma is false", () => {
  expect(() => elm.exports.impossible(0)).toThrow("impossible: reached an impossible case");
});

it("leaves out what it cannot offer, and says why", () => {
  expect(elm.titles).toEqual([
    expect.stringContaining("`bounded` is not exported, because Bantam cannot check"),
    expect.stringContaining("`either` is not exported: Elm cannot express `either`"),
  ]);
  expect(Object.keys(elm.exports).filter((name) => /bounded|either/.test(name))).toEqual([]);
  expect(elm.declarations).not.toContain("either");
  expect(elm.declarations).toContain("$divide(a: bigint | number, b: bigint | number): bigint");
});
