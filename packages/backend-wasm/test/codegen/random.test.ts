import { evaluateClosed } from "@bantam/core";
import { expect, test } from "vitest";
import { start } from "./host.ts";
import { randomProgram } from "./random-program.ts";

const settings = [{}, { nurseryWords: 1 }, { depthBudget: 1 }, { nurseryWords: 40, depthBudget: 300 }];
const foreign = [(x) => 7n - x];
const inputs = [
  [0n, 1n],
  [12345n, -77n],
  [2n ** 62n - 1n, 3n],
  [-(2n ** 62n), 2n ** 31n],
  [2n ** 64n + 5n, -(2n ** 63n)],
];

const programs = Number(process.env.BANTAM_RANDOM_PROGRAMS ?? 60);

test.each(Array.from({ length: programs }, (_, seed) => seed))(
  "random program %i agrees with the evaluator",
  (seed) => {
    const program = randomProgram(Math.imul(seed + 1, 0x9e3779b1));
    const { call } = start(program, settings[seed % settings.length], foreign);
    for (const args of inputs) expect(call(0, ...args)).toBe(evaluateClosed(program, 0, args, foreign));
  },
);
