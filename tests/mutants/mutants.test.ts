/**
 * Bantam must accept no declaration that Coq refuses. By default a few programs are mutated; with BANTAM_MUTANTS=n
 * all are, n times for each declaration. BANTAM_SEED chooses other mutants.
 */
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, expect, it } from "vitest";
import { describeWithTool } from "../support/tools.ts";
import { picker } from "./mutate.ts";
import { judgeMutants } from "./verdicts.ts";

const { BANTAM_MUTANTS, BANTAM_SEED = "1" } = process.env;

const root = new URL("../../", import.meta.url);
const aimedAtKernel = "packages/core/test/kernel/verdicts/";
const programsIn = (folder) =>
  readdirSync(new URL(folder, root)).flatMap((name) => (name.endsWith(".g") ? folder + name : []));
const programs = BANTAM_MUTANTS
  ? [
      ...["kernel/verdicts", "elaborator/programs", "commands/cases"].map((folder) => `packages/core/test/${folder}/`),
      ...["core", "full", "edge", "styles"].map((level) => `tests/conformance/${level}/`),
    ].flatMap(programsIn)
  : ["guard.g", "positivity.g", "universes.g"].map((name) => aimedAtKernel + name);

describeWithTool("coqtop", "mutants of accepted programs", (coqtop) => {
  const all = [];

  it.each(programs)("%s", { timeout: 3_600_000 }, (path) => {
    const source = readFileSync(new URL(path, root), "utf8");
    const judged = judgeMutants(coqtop, source, Number(BANTAM_MUTANTS ?? 4), picker(Number(BANTAM_SEED)));
    all.push(...judged);
    expect(judged.filter(({ bantam, coq }) => bantam && !coq).map(({ mutant }) => mutant)).toEqual([]);
  });

  it("include many that both accept and many that both refuse", () => {
    expect(all.filter(({ bantam, coq }) => bantam && coq).length).toBeGreaterThan(all.length / 20);
    expect(all.filter(({ bantam, coq }) => !bantam && !coq).length).toBeGreaterThan(all.length / 20);
  });

  afterAll(() => {
    if (!BANTAM_MUTANTS) return;
    const onlyCoq = all.filter(({ bantam, coq }) => coq && !bantam).map(({ mutant }) => mutant);
    const accepted = all.filter(({ coq }) => coq).length;
    const summary = `${all.length} mutants. Coq accepts ${accepted}, of which Bantam refuses these ${onlyCoq.length}:`;
    process.stdout.write(`${[summary, ...onlyCoq].join("\n\n")}\n`);
  });
});
