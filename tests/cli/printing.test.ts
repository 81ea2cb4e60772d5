import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { prelude, runFile } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";

const types = `${prelude}
  Record point := { x : Z; y : Z }.
  Inductive tree := Leaf | Node (l : tree) (k : Z) (r : tree).
  Fixpoint comb (n : nat) := match n with O => Leaf | S k => Node (comb k) 0 Leaf end.
  Definition denote (b : bool) : Type := if b then Z else string.
`;

describe.each(["wasm", "eval"])("a result on %s", (target) => {
  const print = (term) =>
    runFile(join(folderWith({ "prog.g": `${types} Definition main := ${term}.` }), "prog.g"), { target });

  it.each([
    [
      '(Some (-1), [true; false], tt, "a""é"%string, "c"%char, 2 ^ 70)',
      '(Some (-1), [true; false], tt, "a""é", "c", 1180591620717411303424)',
    ],
    ["(1, (2, 3), @nil Z)", "(1, (2, 3), [])"],
    ["[{| x := 1; y := -2 |}]", "[{| x := 1; y := -2 |}]"],
    ["Node (Node Leaf 1 Leaf) 2 Leaf", "Node (Node Leaf 1 Leaf) 2 Leaf"],
    ["(Z.add 1, exist (fun n => n = 1) 1 eq_refl, Z.eq_dec 1 2)", "(<fun>, exist 1 _, right _)"],
    ['[existT denote true 1; existT denote false "s"%string]', '[existT true 1; existT false "s"]'],
  ])("prints %s", async (term, printed) => {
    expect(await print(term)).toBe(printed);
  });

  it("prints however deep it is", async () => {
    expect((await print("comb (300 * 300)")).match(/Node/g)).toHaveLength(90_000);
  });
});
