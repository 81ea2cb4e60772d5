import { parseTactic } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { prelude, read } from "./read.ts";

function only(text) {
  const { commands, diagnostics } = read(text);
  expect(diagnostics).toEqual([]);
  expect(commands).toHaveLength(1);
  return commands[0];
}

const kinds = (text) => read(text).commands.map(({ kind }) => kind);
const named = (text) => ({ text });

describe("commands", () => {
  it.each([
    [
      '#[local, deprecated(since="1")] Program Definition f := 1.',
      { locality: "local", program: true, attributes: [{ name: "deprecated", args: [{ value: "1" }] }] },
    ],
    [
      "Definition f := Eval cbv beta delta -[g] in 1.",
      { body: { reduction: { flags: ["beta", "delta"], constants: { except: true } } } },
    ],
    [
      "Let CoFixpoint f := g with g := f.",
      { kind: "fixpoint", corecursive: true, sectionLocal: true, functions: [{}, {}] },
    ],
    [
      "Inductive t (A : Set) | (n : nat) := a | b :> nat -> t with u := .",
      {
        types: [
          { uniformBinders: 1, body: { constructors: [{ coercion: false }, { coercion: true }] } },
          { body: { constructors: [] } },
        ],
      },
    ],
    [
      "Class C := mk { a :> D | 3; b x := x; }.",
      { types: [{ body: { constructorName: named("mk"), fields: [{ coercion: true, priority: 3 }, { value: {} }] } }] },
    ],
    ["Variables (a b : A) (c : B).", { variable: true, groups: [{ names: [named("a"), named("b")] }, {}] }],
    ["Instance : C | 2 := { a := 1 }.", { name: undefined, priority: 2, fields: [{}], proof: undefined }],
    ["#[refine] Instance i : C := {}. auto. Defined.", { fields: [], proof: { ending: "Defined" } }],
    ["Program Instance i : C.", { proof: undefined }],
    ["Coercion f : a >-> Funclass.", { kind: "coercion", classes: { target: named("Funclass") } }],
    ["Coercion f (x : a) : b := x.", { kind: "definition", keyword: "Coercion" }],
    [
      "Arguments f {A B}%type !x / & [y], A : rename, clear scopes.",
      {
        lists: [
          [
            { implicitness: "maximal", scope: named("type") },
            {},
            { name: named("x") },

            { name: named("&") },
            { implicitness: "non-maximal" },
          ],
          [{}],
        ],
        flags: ["rename", "clear scopes"],
      },
    ],
    [
      "Module Import M (X : S with Definition t := nat) <: T := F X <+ G.",
      {
        mode: "import",
        parameters: [{ signature: { kind: "with-definition" } }],
        checkedAgainst: [{}],
        body: [{ kind: "apply" }, {}],
      },
    ],
    [
      "From Coq Require Export -(notations) A(t(..)) B.",
      { from: named("Coq"), categories: { except: true }, modules: [{ only: [{ withConstructors: true }] }, {}] },
    ],
    ['Export Set Default Goal Selector "!".', { locality: "export", name: "Default Goal Selector", value: "!" }],
    ["Hint Extern 1 (_ : _) => apply (f : T) : core db.", { hint: "Extern", databases: ["core", "db"] }],
    ["Time Fail Lemma l : x.", { kind: "fail", command: { kind: "theorem" } }],
    ['Ltac t := match goal with [ H : ?x |- _ ] => idtac "a. b" end.', { kind: "ignored" }],
    ["Add Morphism f with signature a ==> b as m. Proof. auto. Qed.", { kind: "ignored", proof: { ending: "Qed" } }],
  ])("%s", (text, expected) => expect(only(text)).toMatchObject(expected));

  it("keeps documentation and directives", () => {
    const type = only(`(** * Part *) (** A tree.
        It has leaves. *) (* note *) (* @import f from "./f.js" *) Inductive t := (** Empty. *) | a | (* @opaque *) b.`);
    expect(type.comments).toMatchObject({
      doc: "A tree.\nIt has leaves.",
      directives: [{ name: "import", text: 'f from "./f.js"' }],
    });
    expect(type.types[0].body.constructors.map(({ comments }) => [comments.doc, comments.directives.length])).toEqual([
      ["Empty.", 0],
      [undefined, 1],
    ]);
    expect(only("(** * Part *) Definition a := 1.").comments.doc).toBeUndefined();
  });
});

describe("proofs", () => {
  it("steps over bullets, braces, strings and comments", () => {
    const { proof } = only(
      `Lemma l : P. Proof using a Type*. split... - { idtac "Qed. ". } (* Qed. *) ++ 2: { apply M.f. } Time Qed.`,
    );
    expect(proof.steps.map(({ identifiers }) => identifiers)).toEqual([["split"], ["idtac"], ["apply", "M.f"]]);
    expect(proof.using.parts.map(({ kind }) => kind)).toEqual(["name", "closure"]);
  });

  it("hands over the commands inside a proof after it", () => {
    expect(kinds("Lemma l : P. Open Scope s. Check H. Transparent f. auto. Qed. Check l.")).toEqual([
      "theorem",
      "open-scope",
      "opacity",
      "check",
    ]);
  });

  it("reads the tactics that build programs", () => {
    const { steps } = only(
      "Goal P. intros a _; (refine (f _); [ auto | lia ]); repeat decide equality. apply f in H. Qed.",
    ).proof;
    expect(steps.map((step) => parseTactic(step, prelude))).toMatchObject([
      {
        tactics: [
          { names: [named("a"), named("_")] },
          { tactics: [{ kind: "refine" }, { kind: "other" }] },
          { kind: "other", name: "repeat" },
        ],
      },
      { kind: "other", name: "apply" },
    ]);
  });
});

describe("recovery", () => {
  it.each([
    ["Definition a := ). Check a.", ["invalid", "check"]],
    ["Lemma l : ). Proof. auto. Qed. Check a.", ["invalid", "check"]],
    ["Lemma l : ). auto. Qed. Check a.", ["invalid", "check"]],
    ["Definition a := 1\nLocal Definition b := 2.", ["invalid", "definition"]],
    ["Lemma l : P. auto.\nLemma m : P. auto. Qed.", ["invalid", "theorem"]],
    ["Lemma l : P. Proof (). Check a.", ["invalid", "check"]],
  ])("%s", (text, expected) => expect(kinds(text)).toEqual(expected));

  it("remembers the names that a faulty command declared", () => {
    expect(read("Inductive t := a | b : ).").commands[0].declares.map(({ text }) => text)).toEqual(["t", "a", "b"]);
  });
});
