/**
 * Generated programs must give Coq's answer at every stage. By default a few are tried; `pnpm fuzz` goes on for
 * BANTAM_MINUTES, from the seed BANTAM_SEED.
 */
import { passNames } from "@bantam/core";
import { expect, it } from "vitest";
import { describeWithTool } from "../support/tools.ts";
import { generateProgram, sourceOf } from "./generate.ts";
import { askCoq, findFault } from "./judges.ts";
import { header } from "./prelude.ts";
import { randomFrom } from "./random.ts";
import { shrink } from "./shrink.ts";

const { BANTAM_MINUTES = "0", BANTAM_SEED = "1" } = process.env;
const batchSize = BANTAM_MINUTES === "0" ? 12 : 100;

/**
 * Programs take turns at the ways of running, since more programs find more faults than more ways do. One in four has
 * some passes switched off, so that each pass meets code which the others would have tidied.
 */
function trialFor(seed) {
  const random = randomFrom(-seed);
  return {
    way: seed % 250 === 1 ? "all" : ["stages", "wasm", "tiny"][seed % 3],
    disabled: seed % 4 === 0 ? passNames.filter(() => random.chance(0.25)) : [],
  };
}

async function report(coqc, seed, program, fault) {
  const trial = trialFor(seed);
  // Coq is slow to start, so it is asked again only if the fault does not show without it.
  const needsCoq = (await findFault(sourceOf(program), undefined, trial)) === undefined;
  const faultIn = (source) => findFault(source, needsCoq ? askCoq(coqc, [source])[0] : undefined, trial);
  const source = sourceOf(
    await shrink(program, async (smaller) => (await faultIn(sourceOf(smaller)))?.kind === fault.kind),
  );
  const { kind, detail } = (await faultIn(source)) ?? fault;
  return `Seed ${seed}, without [${trial.disabled}]: ${kind}\n${detail}\n\n${header}\n${source}`;
}

describeWithTool("coqc", "generated programs", (coqc) => {
  it("give Coq's answer at every stage", { timeout: 0 }, async () => {
    const deadline = Date.now() + Number(BANTAM_MINUTES) * 60_000;
    const faults = new Map();
    let [next, compared] = [Number(BANTAM_SEED), 0];
    do {
      const seeds = Array.from({ length: batchSize }, (_, index) => next + index);
      const programs = seeds.map(generateProgram);
      for (const [index, expected] of askCoq(coqc, programs.map(sourceOf)).entries()) {
        if (expected === undefined) continue;
        compared++;
        const fault = await findFault(sourceOf(programs[index]), expected, trialFor(seeds[index]));
        if (fault === undefined) continue;
        if (!faults.has(fault.kind))
          process.stdout.write(`${await report(coqc, seeds[index], programs[index], fault)}\n`);
        faults.set(fault.kind, [...(faults.get(fault.kind) ?? []), seeds[index]]);
      }
      next += batchSize;
      const failed = [...faults.values()].flat().length;
      if (BANTAM_MINUTES !== "0")
        process.stdout.write(`Up to seed ${next - 1}: ${compared} compared, ${failed} failed\n`);
    } while (Date.now() < deadline);
    expect(faults).toEqual(new Map());
    expect(compared).toBeGreaterThan((next - Number(BANTAM_SEED)) * 0.8);
  });
});
