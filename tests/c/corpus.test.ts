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

describeWithTool("gcc", "the corpus in C, with a tiny nursery, under AddressSanitizer and UBSan", (gcc) => {
  // Each program has one of the collectors, and BANTAM_SWAP_COLLECTORS gives it the other.
  const collectorFor = (at) =>
    (at + (process.env.BANTAM_SWAP_COLLECTORS ? 1 : 0)) % 2 === 0 ? "generational" : "simple";

  it.for(programs.map((each, at) => ({ ...each, collector: collectorFor(at) })))(
    "$name, $collector",
    async ({ path, expected, collector }) => {
      const { files, env, type } = await runnable(path, { ...tiny, collector });
      reparse(files, "prog.c");
      const executable = await link(gcc, [...strict, ...sanitised], files);
      await output(execute(executable, [`${executable}.out`]));
      const words = new BigInt64Array(new Uint8Array(readFileSync(`${executable}.out`)).buffer);
      expect(numbersIn(printValue(env, type, readCopy(words)))).toEqual(expected);
    },
  );
});
