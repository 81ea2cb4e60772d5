import { expect, it } from "vitest";
import { request, runFile } from "../support/compile.ts";
import { corpus, numbersIn } from "../support/corpus.ts";
import { describeWithTool } from "../support/tools.ts";

const unextractable = "edge/pair_of_proofs.g";

describeWithTool("coqc", "Coq's answers through the Coq front end", () => {
  const programs = corpus("coq", "core", "full", "edge");

  it.concurrent.for(programs.filter(({ name }) => name !== unextractable))("$name", async ({ path, expected }) => {
    expect(numbersIn(await runFile(path, { frontend: "coq" }))).toEqual(expected);
  });

  it("passes on extraction's refusal of a pair of proofs", async () => {
    const { path } = programs.find(({ name }) => name === unextractable);
    const { diagnostics } = await request(path, { kind: "run", name: "main", args: [] }, { frontend: "coq" });
    expect(diagnostics).toMatchObject([
      { title: "Coq accepts this program, but cannot extract it", notes: [expect.stringContaining("Prop")] },
    ]);
  });
});
