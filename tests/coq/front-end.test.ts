import { readFileSync } from "node:fs";
import { join } from "node:path";
import { renderDiagnostic } from "@bantam/core";
import { writeFiles } from "@bantam/core/node";
import { beforeAll, describe, expect, it } from "vitest";
import { build, load, loadModule, prelude, request, succeeded } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

const source = `
  Require Import Extraction ExtrOcamlBasic ExtrOcamlZInt ExtrOcamlNativeString Floats Uint63 Streams.
  Open Scope Z_scope.
  (** A span of numbers. *)
  Record range := { low : Z; high : Z; ordered : low <= high }.
  Inductive tree (A : Type) := Leaf | Node (left : tree A) (item : A) (right : tree A).
  Fixpoint size {A} (t : tree A) : nat := match t with Leaf _ => O | Node _ l _ r => S (size l + size r) end.
  Extract Inductive tree => "list" ["[]" "(::)"].
  Extract Constant size => "(fun _ -> 0)".
  Definition width (r : range) := high r - low r.
  Fixpoint ascending (l : list Z) : Prop := match l with a :: (b :: _) as rest => a <= b /\\ ascending rest | _ => True end.
  Local Definition limit := 3%nat.
  Definition least (l : list Z) (H : ascending l) (short : (length l <= limit)%nat) := hd_error l.
  Definition join (a b : string) := (a ++ b)%string.
  Definition mixed (x : float) (n : int) := ((x * 2)%float, (n + 1)%uint63).
  Open Scope uint63_scope.
  Definition bounded (x : float) (n : int) (H : PrimFloat.ltb (-1.5) x = true) (K : Uint63.ltb n 10 = true) := n.
  Open Scope float_scope.
  Open Scope Z_scope.
  Definition root (n : Z) (H : exists m, n = m * m) := Z.sqrt n.
  CoFixpoint from (n : Z) : Stream Z := Cons n (from (n + 1)).
  Definition second (s : Stream Z) := hd (tl s).
  (* @import twice from "./host.mjs" *) Axiom twice : forall n : Z, 0 <= n -> { m : Z | n <= m }.
  Definition doubled (n : Z) (H : 0 <= n) := proj1_sig (twice n H).
  Module Type Counter. Parameter t : Type. Parameter start : t. Parameter read : t -> nat. End Counter.
  Module Sealed : Counter. Definition t := nat. Definition start := 7%nat. Definition read (c : t) := c. End Sealed.
  Module Stack (C : Counter).
    (* @opaque *) Definition stack := list C.t.
    Local Definition hidden := [C.start].
    (* @lazy *) Definition initial : stack := hidden.
    Definition depth (s : stack) := length s.
  End Stack.
  Module Counters := Stack Sealed.
  Module Extended. Include Stack Sealed. End Extended.
  Scheme tree_fold := Induction for tree Sort Type.
`;

describeWithTool("coqc", "the Coq front end", () => {
  describe("and the built-in one", () => {
    const built = {};
    beforeAll(async () => {
      for (const frontend of ["coq", "builtin"])
        built[frontend] = await build(source, {
          frontend,
          files: { "host.mjs": "export const twice = (n) => n === 1n ? 0n : 2n * n;" },
        });
    });

    it.each(["coq", "builtin"])("convert and check the same values: %s", (frontend) => {
      expect(built[frontend].titles).toEqual([expect.stringMatching(/^`root` is not exported/)]);
      const m = loadModule(built[frontend].path);
      expect(m.width({ low: 1, high: 2n ** 70n })).toBe(2n ** 70n - 1n);
      expect(() => m.width({ low: 2, high: 1 })).toThrow("width: argument r: requires low <= high");
      expect(m.size({ tag: "Node", left: { tag: "Leaf" }, item: "x", right: { tag: "Leaf" } })).toBe(1n);
      expect(m.least([1, 2])).toBe(1n);
      expect(() => m.least([2, 1])).toThrow("least: requires ascending l");
      expect(() => m.least([1, 2, 3, 4])).toThrow(RangeError);
      expect([m.join("é", "b"), m.mixed(0.25, 2n ** 63n - 1n), m.second(m.from(4)), m.doubled(4)]).toEqual([
        "éb",
        [0.5, 0n],
        5n,
        8n,
      ]);
      expect(m.bounded(-1, 9)).toBe(9n);
      expect(() => m.bounded(-1.5, 9)).toThrow(RangeError);
      expect(() => m.bounded(-1, 10)).toThrow(RangeError);
      expect(() => m.doubled(1)).toThrow(RangeError);
      expect(m.Sealed.read(m.Sealed.start)).toBe(7n);
      expect(() => m.Sealed.read(7n)).toThrow(TypeError);
    });

    it.each(["coq", "builtin"])("keep directives and `Local` through functors and `Include`: %s", (frontend) => {
      const m = loadModule(built[frontend].path);
      for (const stacks of [m.Counters, m.Extended]) {
        expect(Object.keys(stacks)).toEqual(["initial", "depth"]);
        expect(stacks.depth(stacks.initial())).toBe(1n);
        expect(() => stacks.depth([])).toThrow(TypeError);
      }
    });

    it("write the same declarations, but for the Gallina types in the comments", () => {
      const [coq, builtin] = Object.values(built).map(({ folder }) =>
        readFileSync(join(folder, "prog.d.mts"), "utf8").replace(/```coq[^`]*```|`.*`/g, ""),
      );
      expect(coq).toContain("A span of numbers.");
      expect(coq).toBe(builtin);
    });
  });

  it("is chosen for what only Coq can build, and then reports real errors", async () => {
    const byTactics =
      "Definition half (n : nat) : nat. Proof. induction n as [|_ IH]; [exact O | exact (S IH)]. Defined.";
    expect((await load(byTactics, { frontend: "auto" })).half(3)).toBe(3n);
    const { outcome } = await build(`Require Import Recdef.\n(* é *) Function f (n : nat) : nat := true.`, {
      frontend: "auto",
    });
    expect(renderDiagnostic(outcome.diagnostics[0])).toMatch(
      /prog\.g:3:39: error: [\s\S]*expected to have type\s+"nat"/,
    );
  });

  it("reads universe polymorphic types", async () => {
    const m = await load(
      `Polymorphic Record box@{u} (A : Type@{u}) := { item : A }.
      Polymorphic Definition wrap@{u} {A : Type@{u}} (x : A) := Build_box A x.`,
      { frontend: "coq" },
    );
    expect(m.wrap("x")).toEqual({ item: "x" });
  });

  it("reads types that libraries compute", async () => {
    const m = await load(
      `From mathcomp Require Import ssreflect ssrbool eqtype ssrnat seq.
      Definition count_of (x : nat_eqType) (s : seq nat) (H : x \\in s) := count_mem x s.`,
      { frontend: "coq" },
    );
    expect(m.count_of(1, [1, 2, 1])).toBe(2n);
    expect(() => m.count_of(3, [1])).toThrow(RangeError);
  });

  it("refuses an axiom that a program could run, at its line", async () => {
    const { outcome } = await build("Axiom oracle : nat.\nDefinition f (n : nat) := (n + oracle)%nat.", {
      frontend: "coq",
    });
    expect(renderDiagnostic(outcome.diagnostics[0])).toMatch(/prog\.g:2:7: error: The program could run `oracle`/);
  });

  it("runs a function on arguments, which stay terms", async () => {
    const path = join(
      folderWith({
        "my-prog.g": `From Stdlib Require Import ZArith.\n${prelude}Definition pair (n : Z) := (n, Some [n]).`,
      }),
      "my-prog.g",
    );
    const run = (arg) => request(path, { kind: "run", name: "pair", args: [arg] }, { frontend: "coq" });
    expect((await run("-2")).results).toEqual(["(-2, Some [-2])"]);
    for (const arg of ["true", "1). Definition x := (1", "1 (*"])
      expect(renderDiagnostic((await run(arg)).diagnostics[0])).toMatch(/^<argument 1>:1:1: error/);
  });

  it("builds a file that is named like a command of Coq's, and exports nothing that Equations generates", async () => {
    const folder = folderWith({
      "Graph.g": `From Equations Require Import Equations.
        Inductive edge := Loop | Arc (target : nat). Derive NoConfusion for edge.
        Equations follow (e : edge) (n : nat) : nat := follow Loop n := n; follow (Arc m) _ := m.`,
    });
    const outcome = await request(join(folder, "Graph.g"), { kind: "build", folder }, { frontend: "coq" });
    writeFiles(folder, succeeded(outcome).artifacts);
    const graph = loadModule(join(folder, "Graph.mjs")).default;
    expect(Object.keys(graph)).toEqual(["follow"]);
    expect(graph.follow({ tag: "Arc", target: 4 }, 1)).toBe(4n);
  });
});
