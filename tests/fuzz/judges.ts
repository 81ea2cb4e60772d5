/** Computes a program's `main` in every way that there is: with Coq, and at each stage of each back end. */

import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { wasmBackend } from "@bantam/backend-wasm";
import {
  checkProgram,
  decodeSource,
  evaluateClosed,
  evaluateLambdaBox,
  linkNatives,
  linkTerm,
  optimise,
  renderDiagnostic,
} from "@bantam/core";
import { runFile } from "../support/compile.ts";
import { runCoq } from "../support/coq.ts";
import { numbersIn } from "../support/corpus.ts";
import { folderWith } from "../support/folders.ts";
import { answersByStage, printNumbers } from "../support/stages.ts";
import { header } from "./prelude.ts";

const moduleName = (index) => `P${index}`;
const asModule = (source, index) => `Module ${moduleName(index)}.\n${source}End ${moduleName(index)}.\n`;

/** Now and then Coq's compilation of a match rewrites the argument of a recursive call, which it then refuses. */
export const refused = "refused";

/** Coq's answer for each source: its numbers, `refused`, or undefined for a program that takes too long. */
export function askCoq(coqc, sources) {
  const modules = sources.map(
    (source, index) => `${asModule(source, index)}Goal True. idtac "@program".
try timeout 2 (let n := eval vm_compute in (List.length ${moduleName(index)}.main <? 2000)%nat in constr_eq n true;
  let v := eval vm_compute in ${moduleName(index)}.main in idtac "@answer" v). Abort.`,
  );
  const { status, stdout, stderr } = runCoq(coqc, `${header}\nSet Printing Depth 1000000.\n${modules.join("\n")}`);
  const reports = stdout.split("@program").slice(1);
  const answers = reports.map((report) => (report.includes("@answer") ? numbersIn(report).join(" ") : undefined));
  if (status === 0) return answers;
  if (!stderr.includes("is ill-formed"))
    throw new Error(`Coq refuses a generated program:\n${stderr}\n${sources[reports.length]}`);
  return [...answers, refused, ...askCoq(coqc, sources.slice(reports.length + 1))];
}

const fileOf = (path, text) => decodeSource(path, new TextEncoder().encode(text));

const check = (source) => checkProgram(fileOf("Main.g", `${header}\n${source}`));
const firstError = ({ diagnostics }) => diagnostics.find(({ severity }) => severity === "error");

const tiny = { nurseryWords: 64, depthBudget: 256 };

/** These start other programs, which takes so long that a whole group goes at once. */
const slowWays = {
  c: ["C with a tiny nursery and depth budget", { target: "c", ...tiny }],
  coq: ["the Coq front end", { frontend: "coq" }],
};

export const groupWays = Object.keys(slowWays);

/** One program, whose answer is those of all the others in turn. */
export function combine(sources) {
  const mains = sources.map((_, index) => `${moduleName(index)}.main`);
  return `${sources.map(asModule).join("")}Definition main : list Z := concat [${mains.join("; ")}].\n`;
}

/**
 * Undefined for a long computation, which would be made again after each of some forty passes. This evaluator also runs
 * the unused `let`s that Coq and the optimiser drop, and those can take years.
 */
function evaluateBriefly(program) {
  try {
    const evaluate = () => printNumbers(evaluateLambdaBox(program, 0));
    return runInNewContext("evaluate()", { evaluate }, { timeout: 300 });
  } catch (error) {
    if (error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return undefined;
    throw error;
  }
}

async function* answersOf(source, { disabled, way }) {
  if (way in slowWays) {
    const [stage, options] = slowWays[way];
    const path = join(folderWith({ "Main.g": `${header}\n${source}` }), "Main.g");
    yield { stage, answer: await runFile(path, { disabled, ...options }) };
    return;
  }
  const checked = check(source);
  const error = firstError(checked);
  if (error) throw new Error(renderDiagnostic(error));
  const main = checked.elaborate(fileOf("argument", "main"));
  const { program } = linkTerm(checked, main.term);
  const inWasm = (options) =>
    wasmBackend.run({ checked, stem: "Main", options: { disabled, ...options }, warn() {}, emit() {} }, main);
  // It lets a failure be shrunk without Coq.
  const reference = evaluateBriefly(linkNatives(program));
  if (reference !== undefined) yield { stage: "the reference evaluator", answer: reference };
  if (way === "stages" && reference !== undefined) {
    yield* answersByStage(program, { disabled });
    const inParts = optimise(program, { disabled, validate: true, partSize: 30 });
    yield { stage: "optimising in parts", answer: printNumbers(evaluateClosed(inParts, 0)) };
  } else if (way === "tiny") yield { stage: "Wasm with a tiny nursery and depth budget", answer: await inWasm(tiny) };
  else yield { stage: "Wasm", answer: await inWasm({ validate: true }) };
}

/** Says how Bantam first departs from `expected`, or else from its own first answer. Undefined if it never does. */
export async function findFault(source, expected, trial) {
  if (expected === refused) return firstError(check(source)) ? undefined : { kind: "accepted, though Coq refuses it" };
  let wanted = expected;
  try {
    for await (const { stage, answer } of answersOf(source, trial)) {
      const numbers = numbersIn(answer).join(" ");
      wanted ??= numbers;
      if (numbers !== wanted)
        return { kind: `a wrong answer from ${stage}`, detail: `${numbers}\ninstead of\n${wanted}` };
    }
  } catch (error) {
    return { kind: error.message.split("\n")[0].replace(/\d+/g, ""), detail: error.stack };
  }
  return undefined;
}
