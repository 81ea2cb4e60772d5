/**
 * Generated programs must give Coq's answer at every stage. By default a few are tried; `pnpm fuzz` goes on for
 * BANTAM_MINUTES, from the seed BANTAM_SEED.
 */
import { passNames } from "@bantam/core";
import { expect, it } from "vitest";
import { describeWithTool } from "../support/tools.ts";
import { generateProgram, sourceOf } from "./generate.ts";
import { askCoq, combine, findFault, groupWays, refused } from "./judges.ts";
import { header } from "./prelude.ts";
import { randomFrom } from "./random.ts";
import { shrink } from "./shrink.ts";

const { BANTAM_MINUTES = "0", BANTAM_SEED = "1" } = process.env;
const batchSize = BANTAM_MINUTES === "0" ? 12 : 100;
const groupSize = 12;

/**
 * Programs take turns at the ways of running, since more programs find more faults than more ways do. One in four has
 * some passes switched off, so that each pass meets code which the others would have tidied.
 */
function trialFor(seed) {
  const random = randomFrom(-seed);
  return {
    way: ["stages", "wasm", "tiny"][seed % 3],
    disabled: seed % 4 === 0 ? passNames.filter(() => random.chance(0.25)) : [],
  };
}

async function report(coqc, { seed, program, trial, fault }) {
  // Coq is slow to start, so it is asked again only if the fault does not show without it.
  const needsCoq = (await findFault(sourceOf(program), undefined, trial)) === undefined;
  const faultIn = (source) => findFault(source, needsCoq ? askCoq(coqc, [source])[0] : undefined, trial);
  const source = sourceOf(
    await shrink(program, async (smaller) => (await faultIn(sourceOf(smaller)))?.kind === fault.kind),
  );
  const { kind, detail = "" } = (await faultIn(source)) ?? fault;
  return `Seed ${seed}, without [${trial.disabled}]: ${kind}\n${detail}\n\n${header}\n${source}`;
}

async function* faultsOfEach(cases, trialOf) {
  for (const { seed, program, expected } of cases) {
    const trial = trialOf(seed);
    const fault = await findFault(sourceOf(program), expected, trial);
    if (fault) yield { seed, program, trial, fault };
  }
}

/** If the group fails, each program is also tried alone, for a case that can be shrunk. */
async function* faultsOfGroup(cases, way) {
  const trial = { way, disabled: [] };
  const source = combine(cases.map(({ program }) => sourceOf(program)));
  const fault = await findFault(source, cases.flatMap(({ expected }) => expected || []).join(" "), trial);
  if (!fault) return;
  yield* faultsOfEach(cases, () => trial);
  yield { seed: cases[0].seed, trial, fault: { ...fault, kind: `in the group that starts here, ${fault.kind}` } };
}

async function* faultsOf(cases, batch) {
  yield* faultsOfEach(cases, trialFor);
  // A short run has one batch, whose one group goes every way. In a long one the batches take turns.
  const ways = BANTAM_MINUTES === "0" ? groupWays : [groupWays[batch % groupWays.length]];
  const group = cases.filter(({ expected }) => expected !== refused).slice(0, groupSize);
  for (const way of ways) yield* faultsOfGroup(group, way);
}

describeWithTool("coqc", "generated programs", (coqc) => {
  it("give Coq's answer at every stage", { timeout: 0 }, async () => {
    const deadline = Date.now() + Number(BANTAM_MINUTES) * 60_000;
    const faults = new Map();
    let [batches, compared] = [0, 0];
    do {
      const seeds = Array.from({ length: batchSize }, (_, index) => Number(BANTAM_SEED) + batches * batchSize + index);
      const programs = seeds.map(generateProgram);
      const cases = askCoq(coqc, programs.map(sourceOf))
        .map((expected, index) => ({ seed: seeds[index], program: programs[index], expected }))
        .filter(({ expected }) => expected !== undefined);
      for await (const found of faultsOf(cases, batches++)) {
        const { kind } = found.fault;
        if (!faults.has(kind)) process.stdout.write(`${found.program ? await report(coqc, found) : kind}\n`);
        faults.set(kind, [...(faults.get(kind) ?? []), found.seed]);
      }
      compared += cases.length;
      const failed = [...faults.values()].flat().length;
      if (BANTAM_MINUTES !== "0")
        process.stdout.write(`Up to seed ${seeds.at(-1)}: ${compared} compared, ${failed} failed\n`);
    } while (Date.now() < deadline);
    expect(faults).toEqual(new Map());
    expect(compared).toBeGreaterThan(batches * batchSize * 0.8);
  });
});
