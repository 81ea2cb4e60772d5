import { beforeAll, describe, expect, it } from "vitest";
import { build, loadModule } from "../support/compile.ts";

let m = null;
let warnings = null;
beforeAll(async () => {
  const { path, titles } = await build(
    `
    (* @opaque *)
    Definition stack (A : Type) := list A.
    Definition empty {A} : stack A := [].
    Definition push {A} (x : A) (s : stack A) : stack A := x :: s.
    Definition items {A} (s : stack A) : list A := s.
    Definition merge {A} (stacks : list (option (stack A) * A)) : list A :=
      flat_map (fun '(s, x) => match s with Some s => x :: s | None => [x] end) stacks.
    Record desk (A : Type) := { label : string; tray : stack A }.
    Inductive chain (A : Type) := Last (desks : list (desk A)) | Link (rest : chain A).
    Definition file {A} (x : A) (d : desk A) : list A := x :: tray _ d.
    Fixpoint gather {A} (x : A) (c : chain A) : list A :=
      match c with Last _ desks => flat_map (file x) desks | Link _ rest => gather x rest end.
    Definition either {A} (x : A) (s : bool + stack A) : list A := match s with inl _ => [] | inr s => x :: s end.
    Definition numbers (l : list Z) : stack Z := l.
    Definition total (s : stack Z) := fold_right Z.add 0 s.
    Definition digits : stack { n : Z | n < 10 } := [exist _ 7 eq_refl].

    Inductive even : nat -> Prop := zero : even 0 | more n : even n -> even (S (S n)).
    Record pairs := { count : nat; is_even : even count }.
    Definition none := {| count := 0; is_even := zero |}.
    Definition grow (p : pairs) := {| count := S (S (count p)); is_even := more _ (is_even p) |}.
    Definition evens := { n : nat | even n }.
    Definition two (_ : unit) : evens := exist _ 2%nat (more _ zero).

    (* @opaque *)
    Inductive residue (modulus : Z) := Residue (value : Z).
    Definition mod5 (n : Z) : residue 5 := Residue _ (n mod 5).
    Definition mod7 (n : Z) : residue 7 := Residue _ (n mod 7).
    Definition get5 (r : residue (2 + 3)) := let (n) := r in n.
    Definition get (modulus : Z) (r : residue modulus) := let (n) := r in n.
    (* @trust *)
    Definition trusted_get (modulus : Z) (r : residue modulus) := let (n) := r in n.

    Definition denote (b : bool) : Type := if b then Z else string.
    Definition sample (b : bool) : denote b := match b with true => 1 | false => "one"%string end.
    Definition known : denote true := 1.
    `,
    { nurseryWords: 256 },
  );
  m = loadModule(path);
  warnings = titles;
});

describe("a handle", () => {
  it("keeps its value, and the JavaScript values in it, across collections", () => {
    const item = {};
    const stack = m.push(item, m.empty());
    for (let round = 0; round < 50; round++) m.total(m.numbers(new Int32Array(10_000)));
    expect(m.items(stack)[0]).toBe(item);
    expect(stack.value).toBeUndefined();
  });

  it("tells a generic function what its items are", () => {
    expect(m.total(m.push(1, m.numbers([2, 3])))).toBe(6n);
    expect(m.items(m.numbers([2]))).toEqual([2n]);
    expect(m.total(m.empty())).toBe(0n);
    expect(() => m.push("x", m.numbers([]))).toThrow("push: argument x: expected an integer");
    expect(() => m.total(m.push("x", m.empty()))).toThrow(
      /^total: argument s: expected a .*stack, got one with other parameters/,
    );
  });

  it("does so from inside a list, a tuple or an option too", () => {
    const stacks = [
      [null, 1],
      [m.empty(), 2],
      [m.numbers([4]), 3],
    ];
    expect(m.merge(stacks)).toEqual([1n, 2n, 3n, 4n]);
    expect(() => m.merge([...stacks, [m.push("x", m.empty()), 5]])).toThrow(TypeError);
  });

  it("does so from inside a record, however deep", () => {
    const desk = { label: "", tray: m.numbers([2]) };
    expect(m.file(1, desk)).toEqual([1n, 2n]);
    expect(m.either(1, { tag: "inr", _0: m.numbers([2]) })).toEqual([1n, 2n]);
    let chain = { tag: "Last", desks: [desk] };
    for (let link = 0; link < 50_000; link++) chain = { tag: "Link", rest: chain };
    expect(m.gather(1, chain)).toEqual([1n, 2n]);
    chain.rest = chain;
    expect(() => m.gather(1, chain)).toThrow("gather: argument c.rest: the value contains itself");
    expect(() => m.gather(1, { tag: "toString" })).toThrow(/^gather: argument c.tag: expected "Last" or "Link"/);
  });

  it("is itself passed through untouched where a type variable is wanted", () => {
    expect(m.items(m.push(1, m.push(m.none, m.empty())))[1]).toBe(m.none);
  });

  it("lets no unchecked item in through a generic function", () => {
    expect(m.items(m.digits)).toEqual([7n]);
    expect(() => m.push(99, m.digits)).toThrow(TypeError);
  });

  it("is what a type with an undecidable invariant becomes, and can be read", () => {
    expect(m.grow(m.grow(m.none)).value).toEqual({ count: 4n });
    expect(m.two().value).toBe(2n);
  });

  it("cannot be forged or mistaken for another", () => {
    for (const forged of [{ count: 1n }, { value: { count: 1n } }, Object.create(m.none), m.two(), null])
      expect(() => m.grow(forged)).toThrow(/^grow: argument p: expected a /);
    expect(m.get5(m.mod5(7))).toBe(2n);
    expect(() => m.get5(m.mod7(7))).toThrow(TypeError);
  });

  it("is not accepted where its type depends on another argument, unless that is trusted", () => {
    expect(warnings).toEqual([
      "`get` is not exported, because Bantam cannot check that a value has the type `residue modulus`",
    ]);
    expect(m.trusted_get(7, m.mod7(8))).toBe(1n);
  });

  it("stands for a value of a computed type", () => {
    expect(m.sample(true).dispose).toBeTypeOf("function");
    expect(m.known).toBe(1n);
  });

  it("can be disposed of, and is then refused", () => {
    const pairs = m.grow(m.none);
    pairs[Symbol.dispose]();
    pairs.dispose();
    expect(() => m.grow(pairs)).toThrow("grow: argument p: the handle has been disposed of");
    expect(() => pairs.value).toThrow(TypeError);
  });
});
