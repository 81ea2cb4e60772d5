/** Has Bantam and Coq each judge the mutants of one program, in one run: every mutant stands under `Fail`. */
import { spawnSync } from "node:child_process";
import { checkProgram, renderDiagnostic } from "@bantam/core";
import { folderWith } from "../support/folders.ts";
import { declarationsOf, mutantsOf } from "./mutate.ts";

const probeStart = "(* mutant *) Fail";
const probe = (mutant, index) => `${probeStart} ${mutant}\nLocate mutant_${index}.\n`;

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
      text += probe(mutant, mutants.length);
      mutants.push({ mutant, start, end: text.length, context: source.slice(0, copied) });
    }
  }
  return { text: text + source.slice(copied), mutants };
}

/** `coqtop` goes on after an error, and the `Locate` after each mutant splits what it prints. */
function acceptedByCoq(coqtop, text) {
  const { stdout } = spawnSync("sh", ["-c", '"$0" -q -w -all 2>&1', coqtop], {
    input: text.replaceAll(probeStart, "Timeout 10 Fail"),
    cwd: folderWith(),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const parts = stdout.split(/No object of basename mutant_(\d+)/);
  const verdicts = new Map();
  for (let at = 1; at < parts.length; at += 2)
    if (!parts[at - 1].includes("Timeout!")) verdicts.set(Number(parts[at]), parts[at - 1].includes("has not failed"));
  return verdicts;
}

/**
 * A check stops after some errors, and one that `Fail` does not absorb (of syntax, say) spoils the rest of the file.
 * So it is repeated, with the mutants that have been judged blanked out.
 */
function acceptedByBantam(whole, mutants) {
  const accepted = new Set();
  let text = whole;
  for (let judged = 0; ; ) {
    const errors = checkProgram({ path: "Main.g", text }).diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length === 0) return accepted;
    let last = -1;
    for (const error of errors) {
      const { start: at } = error.primary.span;
      last = mutants.findIndex(({ start, end }) => start <= at && at < end);
      if (last < judged) throw new Error(`The program itself is refused:\n${renderDiagnostic(error)}`);
      if (error.code !== "did-not-fail") break;
      accepted.add(last);
    }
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
  return mutants.flatMap(({ mutant, context }, index) => {
    const bantam = accepted.has(index);
    // An earlier mutant may have upset `coqtop`, so a difference is confirmed on this one alone.
    const coq = verdicts.get(index) === bantam ? bantam : acceptedByCoq(coqtop, context + probe(mutant, 0)).get(0);
    return coq === undefined ? [] : [{ mutant, bantam, coq }];
  });
}
