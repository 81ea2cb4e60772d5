// `?elm` must give what WebAssembly gives, and refuse what it refuses in the same words.
import { beforeAll, expect, it } from "vitest";
import { load } from "../support/compile.ts";
import { loadExports } from "./support.ts";

const source = `
From Bantam Require Bits. Require Import Floats Uint63. Open Scope Z_scope.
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
(* @opaque *) Inductive secret := Secret (n : Z).
Definition hide := Secret 1.
Definition bounded (n : Z) (h : forall m, n < m * m + 1) := n.
(* @import f from "node:util" *) Axiom outside : Z -> Z.
Definition calls_out x := outside x.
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
  ...[40, 65].map((length) => ["extend", [{ words: Uint32Array.of(2 ** 31 + 5, 6), length }]]),
];

let [elm, wasm] = [];
beforeAll(async () => {
  [elm, wasm] = await Promise.all([loadExports(source), load(source.replace("@import f", "@import inspect"))]);
});

async function outcomeOf(call) {
  try {
    return { value: await call() };
  } catch ({ name, message }) {
    return { name, message };
  }
}

it.each(calls)("%s, call %#", async (name, args) => {
  expect(await outcomeOf(() => elm.exports[name](...args))).toEqual(await outcomeOf(() => wasm[name](...args)));
});

it("gives constants as plain values, and modules as objects", async () => {
  expect(elm.exports.answer).toEqual([42n, "é", ["Red"]]);
  expect(elm.exports.default.Queue.default_).toBe(3n);
  expect(await elm.exports.Queue.push(2, [1])).toEqual([1n, 2n]);
});

it("answers overlapping calls, and goes on after its stack is exhausted", async () => {
  let deep = leaf;
  for (let depth = 0; depth < 100_000; depth++) deep = node(deep, 0, leaf);
  const [first, failed, last] = await Promise.allSettled([
    elm.exports.divide(6, 2),
    elm.exports.mirror(deep),
    elm.exports.divide(8, 2),
  ]);
  expect([first.value, last.value]).toEqual([3n, 4n]);
  expect(failed.reason.message).toBe("mirror: the recursion, or the data, is too deep for Elm's stack");
});

it("throws, rather than hang, where an assumed lemma is false", async () => {
  await expect(elm.exports.impossible(0)).rejects.toThrow("impossible: reached an impossible case");
});

it("leaves out what it cannot offer, and says why", () => {
  expect(elm.titles).toEqual([
    expect.stringContaining("`bounded` is not exported, because Bantam cannot check"),
    "`twice` is not exported, because Elm's ports cannot carry a function",
    "`hide` is not exported, because Elm's ports cannot carry a value that stays in the module",
    "`calls_out` is not exported: Elm cannot express `outside`, because it calls JavaScript",
  ]);
  expect(Object.keys(elm.exports).filter((name) => /bounded|twice|hide|calls_out/.test(name))).toEqual([]);
  expect(elm.declarations).not.toContain("twice");
  expect(elm.declarations).toContain("$divide(a: bigint | number, b: bigint | number): globalThis.Promise<bigint>");
});
