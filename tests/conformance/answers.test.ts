import { describe, expect, it } from "vitest";
import { runFile } from "../support/compile.ts";
import { corpus, numbersIn } from "../support/corpus.ts";

describe.each([
  ["the reference evaluator", { target: "eval" }],
  ["WebAssembly", { target: "wasm" }],
  ["WebAssembly with a tiny nursery and depth budget", { target: "wasm", nurseryWords: 256, depthBudget: 512 }],
])("Coq's answers on %s", (_, options) => {
  it.for(corpus("core", "full", "edge", "styles"))("$name", async ({ path, expected }) => {
    expect(numbersIn(await runFile(path, options))).toEqual(expected);
  });
});
