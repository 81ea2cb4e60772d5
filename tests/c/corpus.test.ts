import { readFileSync } from "node:fs";
import { readCopy } from "@bantam/backend-c";
import { printValue } from "@bantam/core";
import { expect, it } from "vitest";
import { corpus, numbersIn } from "../support/corpus.ts";
import { execute, output } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";
import { link, reparse, runnable, sanitised, strict } from "./support.ts";

const programs = corpus("core", "full", "edge").filter(({ expected }) => expected);
const tiny = { nurseryWords: 256, depthBudget: 2048, maxMemory: 2 ** 29 };

/**
 * Sanitised builds are slow, so by default every eleventh program gets one, and the programs take turns at the
 * collectors. With BANTAM_THOROUGH set, every program is sanitised with both.
 */
const collectors = ["generational", "simple"];
const builds = programs.flatMap((each, at) =>
  process.env.BANTAM_THOROUGH
    ? collectors.map((collector) => ({ ...each, collector, isSanitised: true }))
    : { ...each, collector: collectors[at % 2], isSanitised: at % 11 === 0 },
);

describeWithTool("gcc", "Coq's answers in C, with a tiny nursery and depth budget", (gcc) => {
  it.for(builds)("$name, $collector, sanitised: $isSanitised", async ({ path, expected, collector, isSanitised }) => {
    const { files, env, type } = await runnable(path, { ...tiny, collector, validate: isSanitised });
    if (isSanitised) reparse(files, "prog.c");
    const executable = await link(gcc, isSanitised ? [...strict, ...sanitised] : strict, files);
    await output(execute(executable, [`${executable}.out`]));
    const words = new BigInt64Array(new Uint8Array(readFileSync(`${executable}.out`)).buffer);
    expect(numbersIn(printValue(env, type, readCopy(words)))).toEqual(expected);
  });
});
