/** The programs of `pnpm bench --section limits`, at sizes that are quick. */
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runaways } from "../../bench/src/limits/runaways.ts";
import { others, promised, sourceOf } from "../../bench/src/limits/shapes.ts";
import { request, runFile } from "../support/compile.ts";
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
