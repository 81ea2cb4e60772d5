import { beforeAll, describe, expect, it } from "vitest";
import { load } from "../support/compile.ts";

let m = null;
beforeAll(async () => {
  m = await load(`
    Definition z (x : Z) := x.
    Definition natural (x : nat) := x.
    Definition pos (x : positive) := x.
    Definition add (x y : Z) := x + y.
    Definition flip (b : bool) := negb b.
    Definition same (x y : nat) := Nat.eq_dec x y.
    Definition code (c : ascii) : N := N_of_ascii c.
    Definition letter : ascii := "a"%char.
    Definition nothing (u : unit) := u.
    Definition greet (s : string) := ("hi " ++ s)%string.
    Definition size (s : string) := String.length s.
    Definition head (s : string) := substring 0 1 s.
    (* @bytes *)
    Definition head_bytes (s : string) := substring 0 1 s.
    Definition reverse (l : list Z) := rev l.
    Definition rotate (t : Z * bool * string) := let '(a, b, c) := t in (c, (a, b)).
    Definition point := (Z * Z)%type.
    Definition tagged (p : point * bool) := p.
    Definition first (l : list Z) := hd_error l.
    Definition first_of (l : list (option Z)) := hd_error l.
    Definition join (o : option (option Z)) := match o with Some x => x | None => Some 0 end.
    Definition first_any {A} (l : list A) := hd_error l.
    Definition swap {A B} (p : A * B) := (snd p, fst p).
    Record entry := { key : Z; label : string }.
    Record boxed := { inside : Z }.
    Definition keys (l : list entry) := map key l.
    Definition relabel (e : entry) := {| key := key e + 1; label := "new" |}.
    Definition rebox (b : boxed) := {| inside := - inside b |}.
    Inductive colour := Red | Green | Blue.
    Definition next (c : colour) := match c with Red => Green | Green => Blue | Blue => Red end.
    Inductive tree (A : Type) := Leaf | Node (left : tree A) (item : A) (right : tree A).
    Arguments Leaf {A}. Arguments Node {A}.
    Fixpoint mirror {A} (t : tree A) := match t with Leaf => Leaf | Node l x r => Node (mirror r) x (mirror l) end.
    Inductive shape := Dot | Box : Z -> Z -> shape | Tagged (tag : Z) | Ring.
    Definition shapes (l : list shape) := rev l.
    Inductive rose := Rose (children : list rose).
    Definition wrap (r : rose) := Rose [r; r].
    Inductive perfect (A : Type) := One (item : A) | Twice (rest : perfect (A * A)).
    Definition balanced (p : perfect Z) := p.
    Definition either (x : Z + bool) := x.
    Definition primes := [2; 3; 5].
    (* @lazy *)
    Definition later := 6 * 7.
    Definition empty {A} : list A := [].
    Definition default := 1.
    Definition then' := 2.
    Definition class := 3.
    Definition __proto__ := 4.
    Definition λ_π := 5.
    Local Definition hidden := 6.
    Definition a_type := list Z.
    Definition a_proof : 1 = 1 := eq_refl.
    Module Outer. Definition one := 1. Module Inner. Definition double (x : Z) := 2 * x. End Inner. End Outer.
  `);
});

describe("numbers", () => {
  const edges = [31n, 32n, 53n, 61n, 62n, 63n, 64n, 128n, 1000n].flatMap((bits) =>
    [-1n, 0n, 1n].map((step) => 2n ** bits + step),
  );

  it("cross exactly at every width", () => {
    for (const value of [0n, ...edges, ...edges.map((each) => -each)]) {
      expect(m.z(value)).toBe(value);
      expect(m.add(value, 1n)).toBe(value + 1n);
    }
  });

  it("may be given as safe integers", () => {
    for (const value of [0, -0, -1, 2 ** 30, 2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1, 1 - 2 ** 53])
      expect(m.z(value)).toBe(BigInt(value));
  });

  it("are checked for range", () => {
    expect(m.natural(0)).toBe(0n);
    expect(m.pos(2n ** 31n)).toBe(2n ** 31n);
    for (const value of [-1, -1n, -(2n ** 64n)]) expect(() => m.natural(value)).toThrow(RangeError);
    expect(() => m.pos(0n)).toThrow(new RangeError("pos: argument x: expected an integer that is at least 1, got 0n"));
    expect(() => m.z(2 ** 53)).toThrow(RangeError);
  });

  it.each([1.5, Number.NaN, "1", null, undefined, true, {}])("are not made from %s", (value) => {
    expect(() => m.z(value)).toThrow(/^z: argument x: expected an integer/);
  });
});

describe("small types", () => {
  it("are JavaScript's own", () => {
    expect([m.flip(true), m.same(1, 1), m.same(1, 2), m.code(255), m.letter, m.nothing(undefined)]).toEqual([
      false,
      true,
      false,
      255n,
      97,
      undefined,
    ]);
    expect(() => m.flip(0)).toThrow(TypeError);
    expect(() => m.code(256)).toThrow(RangeError);
  });
});

describe("strings", () => {
  it("are UTF-8", () => {
    expect(m.greet("\uFEFFé😀\0")).toBe("hi \uFEFFé😀\0");
    expect(m.size("é😀")).toBe(6n);
    expect(m.size(new Uint8Array([255, 0]))).toBe(2n);
  });

  it("throw when ill-formed, unless bytes were asked for", () => {
    expect(() => m.greet("\uD800")).toThrow(/^greet: argument s: expected well-formed text/);
    expect(() => m.head("é")).toThrow(/^head: a string in the result is not UTF-8/);
    expect(m.head_bytes("é")).toEqual(new Uint8Array([0xc3]));
  });
});

describe("lists, tuples and options", () => {
  it("cross as arrays", () => {
    expect(m.reverse([1, 2n, 3])).toEqual([3n, 2n, 1n]);
    expect(m.reverse(new Int8Array([-1, 2]))).toEqual([2n, -1n]);
    expect(m.reverse(new BigInt64Array([7n]))).toEqual([7n]);
    expect(() => m.reverse("12")).toThrow("reverse: argument l: expected an array");
  });

  it("flatten a tuple as its type shows it", () => {
    expect(m.rotate([1, true, "s"])).toEqual(["s", [1n, true]]);
    expect(m.tagged([[1, 2], true])).toEqual([[1n, 2n], true]);
    expect(() => m.rotate([1, true])).toThrow("rotate: argument t: expected an array of 3, got an array of 2");
  });

  it("keep nested options apart", () => {
    expect([m.first([]), m.first([1])]).toEqual([null, 1n]);
    expect([m.first_of([]), m.first_of([null]), m.first_of([1])]).toEqual([null, { some: null }, { some: 1n }]);
    expect([m.join(null), m.join({ some: null }), m.join({ some: 5 })]).toEqual([0n, null, 5n]);
    expect(() => m.first_any([null])).toThrow(/^first_any: .*Some null/);
  });

  it("pass a type variable's values through untouched", () => {
    const values = [{}, Symbol("s"), -0, undefined, () => 1];
    for (const value of values) expect(m.swap([value, 1])[1]).toBe(value);
  });
});

describe("records and inductive types", () => {
  it("use their fields' names", () => {
    expect(m.relabel({ key: 1, label: "" })).toEqual({ key: 2n, label: "new" });
    expect(m.rebox({ inside: 1 })).toEqual({ inside: -1n });
    expect(m.next("Blue")).toBe("Red");
    const shapes = [{ tag: "Dot" }, { tag: "Box", _0: 1n, _1: 2n }, { tag: "Tagged", tag_: 3n }, { tag: "Ring" }];
    expect(m.shapes(shapes)).toEqual(shapes.toReversed());
    expect(m.either({ tag: "inr", _0: true })).toEqual({ tag: "inr", _0: true });
  });

  it("may recur through other types, and at other arguments", () => {
    const Leaf = { tag: "Leaf" };
    const small = { tag: "Node", left: Leaf, item: "b", right: Leaf };
    expect(m.mirror({ tag: "Node", left: small, item: "a", right: Leaf })).toEqual({
      tag: "Node",
      left: Leaf,
      item: "a",
      right: small,
    });
    const rose = { tag: "Rose", children: [] };
    expect(m.wrap(rose)).toEqual({ tag: "Rose", children: [rose, rose] });
    const perfect = {
      tag: "Twice",
      rest: {
        tag: "Twice",
        rest: {
          tag: "One",
          item: [
            [1n, 2n],
            [3n, 4n],
          ],
        },
      },
    };
    expect(m.balanced(perfect)).toEqual(perfect);
  });

  it("name the place of a fault", () => {
    const good = { key: 1, label: "" };
    expect(() => m.keys([good, good, good, { key: "4", label: "" }])).toThrow(
      new TypeError('keys: argument l[3].key: expected an integer, got "4"'),
    );
    expect(() => m.keys(Array(50_000_000))).toThrow(/^keys: argument l\[0\]: expected an object, got undefined$/);
    expect(() => m.next("toString")).toThrow('next: argument c: expected "Red" or "Green" or "Blue", got "toString"');
    expect(() => m.mirror({ tag: "Node", left: { tag: "Laef" } })).toThrow(
      'mirror: argument t.left.tag: expected "Leaf" or "Node", got "Laef"',
    );
  });
});

describe("exports", () => {
  it("give constants as values, unless they are lazy or take logical arguments", () => {
    expect([m.primes, m.later(), m.empty()]).toEqual([[2n, 3n, 5n], 42n, []]);
  });

  it("have names that JavaScript can use", () => {
    expect([m.default_, m["then'"], m.class_, m.class, m.__proto___, m.λ_π]).toEqual([1n, 2n, 3n, 3n, 4n, 5n]);
    expect(m.default.add).toBe(m.add);
  });

  it("nest modules, and leave out what is local or logical", () => {
    expect(m.Outer.Inner.double(m.Outer.one)).toBe(2n);
    expect(() => m.Outer.Inner.double()).toThrow(/^Outer\.Inner\.double: argument x/);
    for (const name of ["hidden", "a_type", "a_proof", "tree_rect", "Leaf"]) expect(m.default).not.toHaveProperty(name);
  });
});
