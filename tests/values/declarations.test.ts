import { readFileSync } from "node:fs";
import { join } from "node:path";
import plugin from "@bantam/unplugin/rollup";
import { beforeAll, expect, it } from "vitest";
import { prelude } from "../support/compile.ts";
import { folderWith, writeTree } from "../support/folders.ts";
import { bantam, output, tsc } from "../support/processes.ts";

const source = `${prelude}
  (** A search tree. *)
  Inductive tree (A : Type) := Leaf | Node (left : tree A) (key : A) (right : tree A).
  Record entry := { name : string; score : Z }.
  Inductive colour := Red | Black.
  (** Counts the nodes. */ is no end. *)
  Fixpoint size {A} (t : tree A) : nat := match t with Leaf _ => O | Node _ l _ r => S (size l + size r) end.
  Definition best (l : list entry) : option (entry * colour) := option_map (fun e => (e, Red)) (hd_error l).
  Definition divide (a b : Z) (H : b <> 0) := a / b.
  Definition transform {A B} (f : A -> B) (l : list A) := map f l.
  Definition total (f : Z -> Z) (l : list Z) := fold_right Z.add 0 (map f l).
  (* @opaque *) Definition queue (A : Type) := list A.
  (* @opaque *) Definition stack (A : Type) := list A.
  Definition queue_of {A} (l : list A) : queue A := l.
  Definition pop {A} (s : stack A) := hd_error s.
  Definition square := { n : Z | exists m, n = m * m }.
  Definition four : square := exist _ 4 (ex_intro _ 2 eq_refl).
  Inductive number := class (new : Z) | Handle.
  Definition delete (this : number) (function : list (option (option Z))) := (this, function).
  Record slot (A : Type) := { held : option A }.
  Inductive chain (A : Type) := Last | Link (first : slot A) (rest : chain A).
  Definition chains (a : chain Z) (b : chain (option Z)) := (a, b).
  Module Inner. Definition limit := 10. Inductive t := On | Off. Definition initial := On. End Inner.
`;

const right = `
  import m, { best, delete_, divide, type entry, four, Inner, type Inner_t, queue_of, size, total, transform, type tree } from "./prog.g";
  const leaf: tree<string> = { tag: "Leaf" };
  const count: bigint = size({ tag: "Node", left: leaf, key: "k", right: leaf }) + divide(4, 2n) + Inner.limit + m.Inner.limit;
  const winner = best([{ name: "a", score: 1 }]);
  const found: readonly [entry, "Red" | "Black"] | null = winner;
  const lengths: readonly number[] = transform((text) => text.length, ["a"]);
  const sum: bigint = total((x) => Number(x * 2n), new Int32Array(3)) + four.value;
  queue_of([1]).dispose();
  delete_({ tag: "class", new: 1 }, [null, { some: 1 }]);
  const last = { tag: "Last" } as const;
  const [, nested] = m.chains({ tag: "Link", first: { held: 1 }, rest: last }, { tag: "Link", first: { held: { some: null } }, rest: last });
  export const inner: bigint | null | undefined = nested.tag === "Link" ? nested.first.held?.some : null;
  export const keyOf = (t: tree<string>): string => (t.tag === "Node" ? t.key : "");
  export const state: Inner_t = Inner.initial;
  export { count, found, lengths, sum };
`;

const wrong = [
  'm.divide("4", 2)',
  "m.divide(4)",
  "m.divide(4, 2, 1)",
  "m.divide(4, 2) + 1",
  'm.size({ tag: "Laef" })',
  'm.best([{ name: "a" }])',
  "m.best([])[0]",
  "m.transform((x: string) => x, [1])",
  'm.total(() => "x", [])',
  "m.pop(m.queue_of([1]))",
  "m.pop([1])",
  "m.transform((x) => x, [1]).push(2)",
  'm.chains({ tag: "Last" }, { tag: "Link", first: { held: 1 }, rest: { tag: "Last" } })',
  "m.missing",
];

let folder = null;
beforeAll(async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2020",
    module: "preserve",
    allowArbitraryExtensions: true,
    types: [],
  };
  folder = folderWith({
    "src/prog.g": source,
    "src/right.ts": right,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  await output(bantam(["types", ".", "--proofs", "skip"], { cwd: folder }));
});

it("carries over doc comments, and states preconditions", () => {
  const declarations = readFileSync(join(folder, "src/prog.d.g.ts"), "utf8");
  expect(declarations).toContain("/** A search tree. */\nexport type tree<A>");
  expect(declarations).toContain("Counts the nodes.");
  expect(declarations).toContain("Requires `b <> 0` (checked).");
});

it("types an import with ?only= once a plugin has loaded it", async () => {
  const cwd = folderWith({
    "prog.g": "Record point := { x : nat }. Definition origin := {| x := 0 |}. Definition other := 1.",
    "use.ts": `import m, { origin, type point } from "./prog.g?only=origin";
      export const both: point[] = [origin, m.origin];
      // @ts-expect-error
      m.other;`,
    "tsconfig.json": readFileSync(join(folder, "tsconfig.json")),
  });
  const { load } = plugin({ proofs: "skip" });
  await (load.handler ?? load).call({ addWatchFile() {} }, join(cwd, "prog.g?import&only=origin&t=1"));
  expect(await tsc([], { cwd })).toMatchObject({ status: 0, stdout: "" });
});

it("lets tsc --strict accept right uses, and refuse each wrong one", async () => {
  expect(await tsc([], { cwd: folder })).toMatchObject({ status: 0, stdout: "" });
  writeTree(folder, { "src/wrong.ts": ['import m from "./prog.g";', ...wrong].join(";\n") });
  const { stdout } = await tsc([], { cwd: folder });
  const lines = [...stdout.matchAll(/wrong\.ts\((\d+),/g)].map(([, line]) => Number(line));
  expect(lines.map((line) => wrong[line - 2])).toEqual(wrong);
});
