import { beforeAll, describe, expect, it } from "vitest";
import { build, load, loadModule } from "../support/compile.ts";

describe("a proposition about the arguments", () => {
  const cases = [
    ["x = y", "Z", [1, 1], [1, 2]],
    ["x <> y", "Z", [1, 2], [2n ** 70n, 2n ** 70n]],
    ["0 <= x < y", "Z", [0, 1], [1, 1]],
    ["(x <= y)%nat", "nat", [2, 2], [3, 2]],
    ["(x > y)%nat", "nat", [2n ** 70n, 2], [2, 2]],
    ["(x < y)%N \\/ x = 7%N", "N", [7, 0], [6, 0]],
    ["(x < y)%positive", "positive", [1, 2], [2, 1]],
    ["x > 0 -> y > 0", "Z", [0, 0], [1, 0]],
    ["x = 0 <-> y = 0", "Z", [1, 2], [1, 0]],
    ["~ (x = 1 /\\ y = 1)", "Z", [1, 0], [1, 1]],
    ["Z.even (x + y) = true", "Z", [1, 1], [1, 2]],
    ["x = y", "string", ["é", "é"], ["é", "e"]],
    [
      "x = y",
      "list (option (Z * bool))",
      [
        [null, [1, true]],
        [null, [1, true]],
      ],
      [[[1, true]], [[1, false]]],
    ],
    ["length x = length y", "list Z", [[1], [2]], [[1], []]],
    [
      "Forall (fun n => In n y) x",
      "list Z",
      [
        [1, 2],
        [2, 1],
      ],
      [
        [1, 3],
        [2, 1],
      ],
    ],
    ["Exists (fun n => n < 0) (x ++ y)", "list Z", [[1], [-1]], [[1], [0]]],
    [
      "NoDup (x ++ y)",
      "list string",
      [
        ["b", "a", "ab"],
        ["c", ""],
      ],
      [
        ["b", "a", "ab"],
        ["c", "b"],
      ],
    ],
    ["forall n, In n x -> ~ In n y", "list Z", [[1], [2]], [[1, 2], [2]]],
    [
      "ascending (x ++ y)",
      "list Z",
      [
        [1, 2],
        [2, 5],
      ],
      [
        [1, 3],
        [2, 5],
      ],
    ],
    ["match x with Some n => y = Some (- n) | None => True end", "option Z", [1, -1], [1, null]],
  ];
  let m = null;
  beforeAll(async () => {
    m = await load(`
      Fixpoint ascending (l : list Z) : Prop :=
        match l with a :: (b :: _) as rest => a <= b /\\ ascending rest | _ => True end.
      ${cases.map(([condition, type], at) => `Definition f${at} (x y : ${type}) (H : ${condition}) := true.`).join("\n")}
    `);
  });

  it.for(cases.map((each, at) => [...each, at]))("%s is checked on %s", ([, , good, bad, at]) => {
    expect(m[`f${at}`](...good)).toBe(true);
    expect(() => m[`f${at}`](...bad)).toThrow(RangeError);
  });
});

describe("a condition within a type", () => {
  let m = null;
  beforeAll(async () => {
    m = await load(`
      Definition divide (a b : Z) (nonzero : b <> 0) := a / b.
      Definition head {A} (l : list A) : l <> [] -> A :=
        match l with [] => fun H => False_rect A (H eq_refl) | x :: _ => fun _ => x end.
      Definition small := { n : Z | n < 10 }.
      Definition total (l : list (bool * small * Z)) := fold_right (fun p sum => proj1_sig (snd (fst p)) + sum) 0 l.
      Record range := { low : Z; high : Z; ordered : low <= high }.
      Inductive tree := Leaf | Node (left : tree) (span : option range) (right : tree).
      Definition is_leaf (t : tree) := match t with Leaf => true | _ => false end.
      Inductive vec (A : Type) : nat -> Type := Nil : vec A 0 | Cons (n : nat) (x : A) (rest : vec A n) : vec A (S n).
      Definition top {A} (n : nat) (v : vec A (S n)) : A := match v with Cons _ _ x _ => x end.
      Definition distinct (l : list Z) (H : NoDup l) := length l.
      Definition pick (choose : forall n : Z, { m : Z | n < m }) := proj1_sig (choose 5).
      Definition agree (dec : forall a b : Z, {a = b} + {a <> b}) := if dec 1 1 then 1 else 0.
      Definition dividers : list (forall b : Z, b <> 0 -> Z) := [divide 12].
    `);
  });

  it("is quoted in the message", () => {
    expect(m.divide(6, 3)).toBe(2n);
    expect(() => m.divide(6, 0)).toThrow(new RangeError("divide: requires b <> 0"));
    expect(m.head(["x"])).toBe("x");
    expect(() => m.head([])).toThrow("head: requires l <> []");
  });

  it("is found at any depth, and its place is named", () => {
    expect(m.total([[true, 9, 0]])).toBe(9n);
    expect(() =>
      m.total([
        [true, 9, 0],
        [true, 10, 0],
      ]),
    ).toThrow("total: argument l[1][1]: requires n < 10");
    const node = (left, span) => ({ tag: "Node", left, span, right: { tag: "Leaf" } });
    expect(m.is_leaf(node({ tag: "Leaf" }, { low: 1, high: 1 }))).toBe(false);
    expect(() => m.is_leaf(node(node({ tag: "Leaf" }, { low: 2, high: 1 }), null))).toThrow(
      "is_leaf: argument t.left.span: requires low <= high",
    );
  });

  it("may be an index", () => {
    const one = { tag: "Cons", n: 0, x: "x", rest: { tag: "Nil" } };
    expect(m.top(0, one)).toBe("x");
    expect(() => m.top(1, one)).toThrow(/^top: argument v: does not have the indices/);
    expect(() => m.top(0, { tag: "Nil" })).toThrow(RangeError);
    expect(() => m.top(1, { ...one, n: 1 })).toThrow(/^top: argument v\.rest: /);
  });

  it("is decided for a long list without comparing every pair", () => {
    const items = Array.from({ length: 300_000 }, (_, at) => (at * 7919) % 1_000_003);
    expect(m.distinct(items)).toBe(300_000n);
    expect(() => m.distinct([...items, items[1234]])).toThrow("distinct: requires NoDup l");
  });

  it("binds what a callback returns", () => {
    expect(m.pick((n) => n + 1n)).toBe(6n);
    expect(() => m.pick((n) => n)).toThrow(/^pick: argument choose\(…\): requires /);
    expect(m.agree((a, b) => a === b)).toBe(1n);
    expect(() => m.agree(() => false)).toThrow(/^agree: argument dec\(…\): requires a <> b/);
  });

  it("binds the callers of a function that comes out", () => {
    expect(m.dividers[0](4)).toBe(3n);
    expect(() => m.dividers[0](0)).toThrow(/requires b <> 0/);
  });
});

describe("what cannot be decided", () => {
  it("keeps a function from being exported, unless it is trusted", async () => {
    const { path, titles } = await build(`
      Definition root (n : Z) (H : exists m, n = m * m) := Z.sqrt n.
      Definition search {A} (dec : forall a b : A, {a = b} + {a <> b}) (a : A) := if dec a a then 1 else 0.
      (* @trust *)
      Definition trusted (n : Z) (H : exists m, n = m * m) (P : 0 < n) := Z.sqrt n.
    `);
    expect(titles).toEqual([
      expect.stringMatching(/^`root` is not exported, because Bantam cannot check `exists m/),
      "`search` is not exported, because Bantam cannot check `a = b`",
    ]);
    const m = loadModule(path);
    expect(Object.keys(m.default)).toEqual(["trusted"]);
    expect(m.trusted(9)).toBe(3n);
    expect(() => m.trusted(0)).toThrow("trusted: requires 0 < n");
  });
});
