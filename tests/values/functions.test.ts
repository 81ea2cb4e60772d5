import { beforeAll, describe, expect, it } from "vitest";
import { build, load } from "../support/compile.ts";

describe("functions", () => {
  let m = null;
  beforeAll(async () => {
    m = await load(
      `
      Definition mapZ (f : Z -> Z) (l : list Z) := map f l.
      Definition fold {A B} (f : B -> A -> B) (start : B) (l : list A) := fold_left f l start.
      Definition twice (f : Z -> Z) (x : Z) := f (f x).
      Definition adders (l : list Z) := map Z.add l.
      Definition composed (f g : Z -> Z) := Some (fun x => f (g x)).
      Definition visit (f : (Z -> Z) -> Z) (n : Z) := f (Z.mul n).
      Definition both (id : forall A, A -> A) := (id Z 1, id string "s"%string).
      Record stepper (A : Type) := { step : Z -> A }.
      Definition curried (s : stepper (Z -> Z)) := step _ s 10 3.
      Definition subtraction : stepper (Z -> Z) := {| step := Z.sub |}.
      Definition sum (l : list Z) := fold_right Z.add 0 l.
      `,
      { nurseryWords: 256 },
    );
  });

  it("go in", () => {
    expect(m.mapZ((x) => x * 2n, [1, 2])).toEqual([2n, 4n]);
    expect(m.fold((text, word) => `${text} ${word}`, ">", ["a", "b"])).toBe("> a b");
    expect(() => m.mapZ(1, [])).toThrow("mapZ: argument f: expected a function, got 1");
    expect(() => m.mapZ(() => "x", [1])).toThrow('mapZ: argument f(…): expected an integer, got "x"');
  });

  it("come out, and outlive collections", () => {
    const [increment] = m.adders([1]);
    const composed = m.composed(increment, (x) => x * 10n);
    m.sum(new Int32Array(100_000));
    expect([increment(1), composed(4), m.visit((times) => times(6), 7)]).toEqual([2n, 41n, 42n]);
  });

  it("take the arguments that their declared type shows", () => {
    expect(m.curried({ step: (a) => (b) => a - b })).toBe(7n);
    expect(m.subtraction.step(10)(3)).toBe(7n);
  });

  it("may call the module again", () => {
    const descend = (n) => (n === 0n ? 0n : m.mapZ((x) => descend(x) + m.sum([x, 1]), [n - 1n])[0]);
    expect(descend(300n)).toBe(45_150n);
  });

  it("may throw, even a stack overflow, and the module goes on", () => {
    const thrown = new Error("mine");
    const fail = () => {
      throw thrown;
    };
    expect(() => m.mapZ(fail, [1])).toThrow(thrown);
    const endless = (x) => m.twice(endless, x);
    expect(() => endless(0)).toThrow(RangeError);
    expect(m.twice((x) => x + 1n, 0)).toBe(2n);
  });

  it("cannot forge a value of a type that the module chooses", () => {
    expect(m.both((x) => x)).toEqual([1n, "s"]);
    expect(() => m.both(() => 1n)).toThrow(TypeError);
    const seen = [];
    expect(() => m.both((x) => seen[seen.push(x) * 0])).toThrow(TypeError);
  });
});

describe("@import", () => {
  const files = {
    "host.mjs": `export const root = (n) => n < 100n ? BigInt(Math.floor(Math.sqrt(Number(n)))) : n;
      export const answer = 42; export const parse = (text) => new URL(text); export default (url) => url.hostname;`,
  };

  it("calls JavaScript, and checks the result like an argument", async () => {
    const m = await load(
      `
      (* @import root from "./host.mjs" *) Axiom root : forall n : Z, { r : Z | r * r <= n }.
      (* @import answer from "./host.mjs" *) Axiom answer : Z.
      (* @import answer from "./host.mjs" *) Axiom wrong : string.
      Axiom url : Type.
      (* @import parse from "./host.mjs" *) Axiom parse : string -> url.
      (* @import default from "./host.mjs" *) Axiom host : url -> string.
      Definition f (n : Z) := proj1_sig (root n) + answer.
      Definition g (_ : unit) := wrong.
      Definition home := parse "https://example.org/".
      Definition hosts (text : string) := [host (parse text); host home].
      `,
      { files },
    );
    expect(m.f(17)).toBe(46n);
    expect(() => m.f(100)).toThrow(/^f: root\(…\): requires r \* r <= n/);
    expect(() => m.g()).toThrow("wrong: expected a string, got 42");
    expect(m.home).toBeInstanceOf(URL);
    expect(m.hosts("https://example.com/a")).toEqual(["example.com", "example.org"]);
  });

  it.each([
    ["Axiom f : Z -> Z.", /could run `f`/],
    ["(* @import f *) Axiom f : Z -> Z.", /does not say what to import/],
    [
      '(* @import f from "./host.mjs" *) Axiom g : forall n : Z, { m | exists k, m = k * n }. Definition f n := proj1_sig (g n).',
      /`g` cannot be imported/,
    ],
  ])("refuses %s", async (axiom, title) => {
    const { titles } = await build(`${axiom} Definition main := f 1.`, { files });
    expect(titles).toEqual([expect.stringMatching(title)]);
  });
});
