/** The programs of `pnpm bench --section limits`, at sizes that are quick. */
import { join } from "node:path";
import { checkProgram, positionAt } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { oversized, runaways } from "../../bench/src/limits/runaways.ts";
import { others, promised, sourceOf } from "../../bench/src/limits/shapes.ts";
import { load, request, runFile } from "../support/compile.ts";
import { corpus, numbersIn } from "../support/corpus.ts";
import { folderWith } from "../support/folders.ts";

const fileWith = (source) => join(folderWith({ "large.g": source }), "large.g");

describe("a large program gives its answer", () => {
  it.each([...promised, ...others])("with many $name", async (shape) => {
    const size = Math.min(shape.size / 10, shape.name === "bytes of a string" ? 10_000 : 200);
    expect(await runFile(fileWith(sourceOf(shape, size)))).toMatch(new RegExp(`^${shape.answer(size)}$`));
  });
});

it.each(["a type that doubles", "a notation that doubles"])("refuses %s", async (name) => {
  const { diagnostics } = await request(fileWith(runaways[name]), { kind: "types" });
  expect(diagnostics.map(({ code }) => code)).toEqual(["too-much-computation"]);
});

describe("a program that is too large", () => {
  it.each([
    ["20 million characters", 1, "16,000,000 characters"],
    ["5 million tokens", 3989, "4,000,000 tokens"],
    ["300,000 definitions", 250_001, "250,000 declarations"],
  ])("is refused where it goes past the limit: %s", async (name, line, limit) => {
    const [{ title, primary }] = (await request(fileWith(oversized()[name]), { kind: "check" })).diagnostics;
    expect(title).toContain(limit);
    expect(positionAt(primary.span.file, primary.span.start).line).toBe(line);
  });

  it("is measured with the files that it requires, and without the words in its comments", () => {
    const comment = `(* ${"Definition ".repeat(800_000)}*)`;
    const host = { resolve: () => ({ library: "Other", source: { path: "Other.g", text: comment } }) };
    const check = (text) => checkProgram({ path: "Main.g", text }, { host }).diagnostics;
    expect(check("Require Other.")).toEqual([]);
    expect(check(`${comment} Require Other.`)).toMatchObject([
      { code: "too-large", primary: { span: { file: { path: "Other.g" } } } },
    ]);
  });
});

it("computes a constant inside a module when it is first read", async () => {
  const { M } = await load("Module M. Definition huge := Z.shiftl 1 (2 ^ 30). Definition small := [1; 2]. End M.", {
    maxMemory: 2 ** 24,
  });
  expect(M.small).toEqual([1n, 2n]);
  expect(M.small).toBe(M.small);
  expect(() => M.huge).toThrow("out of memory");
});

it("gives the same answers when functions are encoded in batches", async () => {
  const chain = others.find(({ name }) => name === "mutual functions");
  const path = fileWith(sourceOf(chain, 120));
  expect(await runFile(path, { largestWhole: 0, nurseryWords: 64, depthBudget: 256 })).toBe("2000");
  for (const { path, expected } of corpus("core", "styles").filter((_, at) => at % 25 === 3))
    expect(numbersIn(await runFile(path, { largestWhole: 0 }))).toEqual(expected);
});
