import { parseTerm } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { prelude, read } from "./read.ts";
import { show } from "./show.ts";

const parse = (text, grammar = prelude) => parseTerm({ path: "test.g", text }, grammar);

function grammarWith(declarations) {
  const { grammar, diagnostics } = read(declarations);
  expect(diagnostics).toEqual([]);
  return grammar;
}

describe("built-in terms", () => {
  it.each([
    ["f x (g y) z", "(f x (g y) z)"],
    ["@M.f _ (A := nat) (1 := x)", "(@M.f _ A:=nat 1:=x)"],
    ["f x%Z y.(g a).(h)", "(f x%Z y.(g a).(h))"],
    ["fun x y : A => x : B", "(fun (x y : A) (x : B))"],
    ["fun x {y} [z : C] '(a, b) (v := 1) => x", "(fun (x) {y} [z : C] '(«( _ , _ , .. , _ )» a <b>) (v := 1) x)"],
    ["forall `{Eq A, e : !Ord A}, A", "(forall `{_ : (Eq A)} `{e : (Ord A)} A)"],
    ["fun (n : nat | P n) => n", "(fun (n : («{ _ : _ | _ }» n nat (P n))) n)"],
    [
      "let f x := x in let (a, _) as p return T := q in let 'C c := r in a",
      "(let f (x) x (let <a,_> as p return T q (let' (C c) r a)))",
    ],
    ["let fix f n {struct n} := f n in f", "(let f (fix (f (n) struct (f n)) #0) f)"],
    ["fix f n := g n with g n := f n for g", "(fix (f (n) (g n)) (g (n) (f n)) #1)"],
    ["if a as b return P b then c else if d then e else f", "(if a as b return (P b) c (if d e f))"],
    [
      "match a as x in I _ n, b return T with | A, _ | B, _ => c end",
      "(match a as x in (I _ n) b return T [A, _ | B, _ => c])",
    ],
    ["match a with S (0 | 1) as n :: _ => c end", "(match a [(«_ :: _» ((S (0 | 1)) as n) _) => c])"],
    ["match if a then b else c with end", "(match (if a b c))"],
    ["match r with {| x := -1; y := _; |} => {| x := 1|} end", "(match r [{x=-1 y=_} => {x=1}])"],
    ["[| a; b | c : T |]", "[|a b|c : T|]"],
    ["[| | c |]", "[||c|]"],
    ["f ltac:(now (apply H; ())) x", "(f (ltac now apply H) x)"],
  ])("%s", (text, tree) => expect(show(parse(text))).toBe(tree));

  it("spans a term from its first token to its last", () => {
    const { span, args } = parse("  (a) + f (b) (* c *)");
    expect([span.start, span.end, args[0].term.span.start]).toEqual([2, 13, 3]);
  });
});

describe("tokens", () => {
  it.each([
    ['"a ""b"" (* c"', '"a \\"b\\" (* c"'],
    ['f (* a (* b *) "*)" *) x', "(f x)"],
    ["f x₁ α' 名前 _y int", "(f x₁ α' 名前 _y int)"],
    ["- 3 - -0 - - (3)", "(«_ - _» («_ - _» -3 («- _» 0)) («- _» 3))"],
    ["f -1", "(«_ - _» f 1)"],
    ["a<=b<c", "(«_ <= _ < _» a b c)"],
  ])("%s", (text, tree) => expect(show(parse(text))).toBe(tree));

  it.each([
    ["1_000", { mantissa: 1000n, exponent: 0, integral: true }],
    ["0xFf", { mantissa: 255n, exponent: 0, integral: true, hexadecimal: true }],
    ["12.50e-3", { mantissa: 1250n, exponent: -5, integral: false }],
    ["-0x1.8p3", { mantissa: 24n, exponent: -1, negative: true }],
  ])("reads the numeral %s", (text, value) => expect(parse(text).value).toMatchObject(value));
});

describe("notations", () => {
  it.each([
    ["a /\\ forall x, b /\\ c", "(«_ /\\ _» a (forall (x) («_ /\\ _» b c)))"],
    ["a -> b <-> c -> d", "(«_ -> _» a («_ -> _» («_ <-> _» b c) d))"],
    ["{a = b} + {c} + {d}", "(«_ + { _ }» («{ _ } + { _ }» («_ = _» a b) c) d)"],
    ["{forall x, P} + {Q}", "(«{ _ } + { _ }» (forall (x) P) Q)"],
    ["{x : A | P & Q}", "(«{ _ : _ | _ & _ }» x A P Q)"],
    ["exists x (y : A), P", "(«exists _ .. _ , _» <(x) (y : A)> P)"],
    ["(a, b, c, d)", "(«( _ , _ , .. , _ )» a <b c d>)"],
  ])("%s", (text, tree) => expect(show(parse(text))).toBe(tree));

  it.each([
    [
      `Notation "[ ]" := n. Notation "[ x ]" := n. Notation "[ x ; y ; .. ; z ]" := n.`,
      "f [] [a] [a; b; c]",
      "(f («[ ]») («[ _ ]» a) («[ _ ; _ ; .. ; _ ]» a <b c>))",
    ],
    [`Notation "<< x , .. , y , z >>" := n.`, "<< a, b, c >>", "(«<< _ , .. , _ , _ >>» <a b> c)"],
    [`Notation "[[ x ; .. ; y | z , .. , w ]]" := n.`, "[[ a | b, c ]]", "(«[[ _ ; .. ; _ | _ , .. , _ ]]» <a> <b c>)"],
    [
      `Notation "x <- m ;; k" := n (at level 61, m at next level, right associativity).`,
      "x <- f a ;; y <- b ;; c",
      "(«_ <- _ ;; _» x (f a) («_ <- _ ;; _» y b c))",
    ],
    [
      `Notation "'let*' p ':=' m 'in' k" := n (at level 200, p pattern).`,
      "let*(a, b) := m in let c := a in c",
      "(«let* _ := _ in _» <'(«( _ , _ , .. , _ )» a <b>)> m (let c a c))",
    ],
    [
      `Notation "'if' c 'is' p 'then' a 'else' b" := n (at level 200, p pattern at level 100).`,
      "if c is S n then a else if d then e else f",
      "(«if _ is _ then _ else _» c <'(S n)> a (if d e f))",
    ],
    [`Infix "mod" := n (at level 40, no associativity).`, "f a mod Nat.mod b", "(«_ mod _» (f a) (Nat.mod b))"],
    [`Notation "( x | y )" := n.`, "match (a | b) with (A | B) => c end", "(match («( _ | _ )» a b) [(A | B) => c])"],
    [`Notation "x .3" := n (at level 1).`, "f p.3 q", "(f («_ .3» p) q)"],
    [`Notation "x ²" := n (at level 1).`, "x² + y", "(«_ + _» («_ ²» x) y)"],
    [`Notation "'rec' x 'of' y" := n (at level 0, x name, y at level 0).`, "f of", "(f of)"],
    [
      `Declare Custom Entry e. Notation "<{ x }>" := x (x custom e at level 99).
       Notation "x" := x (in custom e at level 0, x constr at level 0). Notation "( x )" := x (in custom e, x at level 99).
       Notation "x y" := n (in custom e at level 1, left associativity). Notation "x ; y" := n (in custom e at level 90).`,
      "<{ a b c ; (d) }>",
      "(«<{ _ }>» («e:  _ ; _» («e:  _ _» («e:  _ _» («e:  _» a) («e:  _» b)) («e:  _» c)) («e:  ( _ )» («e:  _» d))))",
    ],
  ])("%s", (declarations, text, tree) => expect(show(parse(text, grammarWith(declarations)))).toBe(tree));

  it("leaves the grammar that it extends as it was", () => {
    const extended = grammarWith(`Notation "x 'plus' y" := n (at level 50).`);
    expect([extended, prelude].map((grammar) => show(parse("a plus b", grammar)))).toEqual([
      "(«_ plus _» a b)",
      "(a plus b)",
    ]);
  });

  it("does not parse what is only for printing", () => {
    const grammar = grammarWith(`Notation "x 'plus' y" := n (at level 50, only printing).`);
    expect(show(parse("a plus b", grammar))).toBe("(a plus b)");
  });
});
