import { join } from "node:path";
import { checkProgram } from "@bantam/core";
import { BitVector, rankParameters } from "@bantam/succinct";
import bantam from "@bantam/unplugin/vite";
import { build as bundle } from "vite";
import { expect, test } from "vitest";
import { bitsOf, firstDifference, shapes } from "../../packages/succinct/test/support.ts";
import { build, loadModule, request, runFile, succeeded } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";

const source = `From Bantam Require Import Rank.
Definition index := rank_init.
Definition lookup := rank_lookup.
Definition lookups := rank_lookups.
Definition sizes (r : rank_index) := (bsize (first_directory r), bsize (second_directory r)).
Definition main :=
  let s := bappend (bword 70 519) (bseq (true :: false :: true :: nil)) in
  (rank_lookups (rank_init true s) (0 :: 3 :: 71 :: 99 :: nil), getword 70 9 s, bappend (bword 2 6) bnil).
`;
const answer = "([0; 3; 5; 6], 5, bseq [false; true])";
const path = () => join(folderWith({ "rank.g": source }), "rank.g");

function expectLibraryAnswers({ index, lookup, lookups, sizes }, lengths) {
  for (const shape of Object.keys(shapes)) {
    for (const length of lengths) {
      const vector = BitVector.from(bitsOf(shape, length));
      const positions = new Float64Array(Math.min(length + 1, 1500)).map(
        (_, at) => (length + 7919 * at) % (length + 1),
      );
      for (const bit of [0, 1]) {
        const built = index(bit === 1, { words: vector.toWords(), length });
        const answers = positions.map((position) => Number(lookup(built, position)));
        expect(firstDifference(answers, vector[`rank${bit}Many`](positions))).toBe(-1);
        expect(firstDifference(answers, lookups(built, positions).map(Number))).toBe(-1);
        const { k, nn, w1, w2 } = rankParameters(length);
        expect(sizes(built).map(Number)).toEqual([(Math.floor(nn / k) + 1) * w1, (nn + 1) * w2]);
      }
    }
  }
}

test("the proved rank, imported through the plugin, agrees with the library", async () => {
  const root = folderWith({ "rank.g": source, "main.js": 'export * from "./rank.g";' });
  await bundle({
    root,
    logLevel: "silent",
    plugins: [bantam({ proofs: "skip", dts: false })],
    build: { lib: { entry: "main.js", formats: ["es"], fileName: () => "main.mjs" } },
  });
  expectLibraryAnswers(loadModule(join(root, "dist/main.mjs")), [0, 1, 2, 58, 63, 64, 1023, 1024, 300_001]);
});

test.each(["wasm", "eval"])("it runs on %s", async (target) => {
  expect(await runFile(path(), { target })).toBe(answer);
});

test("it needs no files, and its proofs do not count as the user's unchecked ones", () => {
  const { diagnostics, assumptions } = checkProgram({ path: "rank.g", text: source });
  expect([diagnostics, assumptions]).toEqual([[], []]);
});

describeWithTool("cc", "in C", () => {
  test("it runs", async () => {
    expect(await runFile(path(), { target: "c" })).toBe(answer);
  });
});

describeWithTool("coqc", "with Coq", () => {
  test("Bits and Rank are proved, with nothing admitted and no axiom", async () => {
    const statements = `${source}
      Check rank_lookup_correct : forall b s i,
        rank_lookup (rank_init b s) i = occurrences b (List.firstn i (booleans_of s)).
      Example agrees : main = (0 :: 3 :: 5 :: 6 :: nil, 5, bseq (false :: true :: nil))%list.
      Proof. vm_compute. reflexivity. Qed.`;
    const folder = folderWith({ "rank.g": statements });
    const outcome = await request(join(folder, "rank.g"), { kind: "build", folder }, { proofs: "require" });
    expect(succeeded(outcome).diagnostics).toEqual([]);
  });

  test("its extraction is packed too", async () => {
    const { path, outcome } = await build(`Close Scope Z_scope. ${source}`, { frontend: "coq" });
    succeeded(outcome);
    expectLibraryAnswers(loadModule(path), [0, 70, 100_000]);
  });
});
