import { beforeAll, expect, it } from "vitest";
import { corpus, numbersIn } from "../support/corpus.ts";
import { describeWithTool } from "../support/tools.ts";
import { buildAll } from "./support.ts";

/** Each of the others must run. */
const refused = ["core/rank2_polymorphism.g", "core/typed_expressions.g", "edge/loop_carried_floats.g"];

describeWithTool("rustc", "Coq's answers in Rust", (rustc) => {
  const programs = corpus("core", "full", "edge");
  let outcomes = new Map();
  beforeAll(async () => {
    outcomes = await buildAll(
      rustc,
      programs.map(({ path }) => path),
    );
  }, 600_000);

  it.for(programs)("$name", ({ name, path, expected }) => {
    const { diagnostics, run } = outcomes.get(path);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.map(({ code, primary }) => [code, primary.span.end > 0])).toEqual(
      refused.includes(name) ? [["not-expressible", true]] : [],
    );
    if (run) expect(numbersIn(run())).toEqual(expected);
  });
});
