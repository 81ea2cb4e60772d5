import { elmBackend } from "@bantam/backend-elm";
import { positionAt } from "@bantam/core";
import { beforeAll, expect, it } from "vitest";
import { request } from "../support/compile.ts";
import { corpus, numbersIn } from "../support/corpus.ts";
import { runAll } from "./support.ts";

/** The programs that Elm cannot express: the text of the line that is blamed, and the reason. */
const refused = {
  // `get` returns a value whose type is computed from an index that is known only as the interpreter runs.
  "core/typed_expressions.g": [/^Fixpoint get/, /Elm cannot express `get`, because one value would have to be both/],
  // The type of the second half of a pair depends on the first.
  "edge/loop_carried_floats.g": [
    /^Definition show/,
    /Elm cannot express `show`, because one value would have to be both/,
  ],
};

/** Its recursion is not a tail call, and is a million deep. */
const tooDeep = "core/deep_recursion.g";

const all = corpus("core", "full", "edge");
const programs = all.filter(({ name }) => name !== tooDeep);
let results = [];
beforeAll(async () => {
  results = await runAll(programs.map(({ path }) => path));
}, 300_000);

it.each(programs.map((program, at) => ({ ...program, at })))("$name", ({ name, expected, at }) => {
  const result = results[at];
  if (!refused[name]) return expect(numbersIn(result.title ?? result)).toEqual(expected);
  const { file, start } = result.primary.span;
  expect(file.text.split("\n")[positionAt(file, start).line - 1]).toMatch(refused[name][0]);
  expect(result.title).toMatch(refused[name][1]);
});

it("says so when a program exhausts Elm's stack", async () => {
  const { path } = all.find(({ name }) => name === tooDeep);
  const { failure } = await request(path, { kind: "run", name: "main", args: [] }, { backend: elmBackend });
  expect(failure).toEqual({ blame: "program", message: "the recursion, or the data, is too deep for Elm's stack" });
});
