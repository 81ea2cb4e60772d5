/** Has Bantam and Coq each judge the mutants of one program, in one run: every mutant stands under `Fail`. */
import { spawnSync } from "node:child_process";
import { checkProgram } from "@bantam/core";
import { declarationsOf, mutantsOf } from "./mutate.ts";

/** The source with each mutant before the sentence that it came from. */
function interleave(source, perSentence, pick) {
  const mutants = [];
  let text = "";
  let copied = 0;
  for (const tokens of declarationsOf(source)) {
    text += source.slice(copied, tokens[0].start);
    copied = tokens[0].start;
    for (const mutant of mutantsOf(source, tokens, perSentence, pick)) {
      const start = text.length;
      text += `Fail ${mutant}\nLocate mutant_${mutants.length}.\n`;
      mutants.push({ mutant, start, end: text.length });
    }
  }
  return { text: text + source.slice(copied), mutants };
}

/** `coqtop` goes on after an error, and the `Locate` after each mutant splits what it prints. */
function acceptedByCoq(coqtop, text) {
  const { stdout } = spawnSync("sh", ["-c", '"$0" -q -w -all 2>&1', coqtop], {
    input: `Set Default Timeout 10.\n${text}`,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const parts = stdout.split(/No object of basename mutant_(\d+)/);
  const verdicts = new Map();
  for (let at = 1; at < parts.length; at += 2)
    if (!parts[at - 1].includes("Timeout!")) verdicts.set(Number(parts[at]), parts[at - 1].includes("has not failed"));
  return verdicts;
}

/** A check stops after some errors, so it is repeated with the mutants up to the last error blanked out. */
function acceptedByBantam(whole, mutants) {
  const accepted = new Set();
  let text = whole;
  for (let judged = 0; ; ) {
    const errors = checkProgram({ path: "Main.g", text }).diagnostics.filter(({ severity }) => severity === "error");
    const places = errors.map(({ primary: { span } }) =>
      mutants.findIndex(({ start, end }) => start <= span.start && span.start < end),
    );
    for (const [at, { code }] of errors.entries()) if (code === "did-not-fail") accepted.add(places[at]);
    const last = Math.max(...places);
    if (last < judged) return accepted;
    for (const { start, end } of mutants.slice(judged, last + 1))
      text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
    judged = last + 1;
  }
}

/** For each mutant that Coq judged: its text, and whether each of the two accepts it. */
export function judgeMutants(coqtop, source, perSentence, pick) {
  const { text, mutants } = interleave(source, perSentence, pick);
  const accepted = acceptedByBantam(text, mutants);
  const verdicts = acceptedByCoq(coqtop, text);
  return mutants.flatMap(({ mutant }, index) =>
    verdicts.has(index) ? [{ mutant, coq: verdicts.get(index), bantam: accepted.has(index) }] : [],
  );
}
