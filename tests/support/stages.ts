/** Runs a λ□T program on the reference evaluators, before the optimiser and after each of its passes. */
import { evaluateClosed, evaluateCps, evaluateLambdaBox, optimise } from "@bantam/core";

/** The integers of a list, or the integer itself. */
export function printNumbers(value) {
  const numbers = [];
  for (let rest = value; typeof rest !== "bigint"; rest = rest.fields[1]) numbers.push(rest.fields[0]);
  return typeof value === "bigint" && value !== 0n ? `${value}` : `[${numbers.join("; ")}]`;
}

const evaluators = { natives: evaluateLambdaBox, cps: evaluateCps, pass: evaluateCps, closed: evaluateClosed };

/** What entry 0 gives at each stage, with every checker on. */
export function answersByStage(program, { args = [], ...options } = {}) {
  const answers = [];
  function observe({ stage, pass, program: current }) {
    if (stage in evaluators)
      answers.push({ stage: pass ?? stage, answer: printNumbers(evaluators[stage](current, 0, args)) });
  }
  optimise(program, { ...options, validate: true, observe });
  return answers;
}
