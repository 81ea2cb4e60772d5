/** Random notations and random phrases: Coq and our parser must refuse the same ones, and group the rest alike. */
import { spawnSync } from "node:child_process";
import { CompileError, Grammar, parseTerm } from "@bantam/core";
import { expect, it } from "vitest";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { read } from "./read.ts";

const ROUNDS = Number(process.env.BANTAM_GRAMMAR_ROUNDS ?? 12);
const NOTATIONS = 7;
const PHRASES = 60;

function randomSource(seed) {
  let state = seed * 2654435761 + 1;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** `o` and `p` are replaced by symbols. */
const shapes = [
  "x o y",
  "x o y",
  "x o y",
  "o x",
  "x o",
  "x o y p z",
  "o x p",
  "o x p y",
  "x o y p",
  "x o p y",
  "o x ; .. ; y p",
];
const symbols = ["+", "++", "*", "^", "!", "#", "~", "$", "==", "'op'", "'to'", "<[", "]>"];
const levels = [2, 9, 10, 20, 21, 40, 40, 60, 60, 99, 100, 150];

function randomNotation({ below, pick }, index) {
  const words = pick(shapes)
    .split(" ")
    .map((word) => (word === "o" || word === "p" ? pick(symbols) : word));
  const variables = words.filter((word) => /^[xyz]$/.test(word));
  const isClosed = !variables.includes(words[0]) && !variables.includes(words.at(-1));
  const modifiers = [`at level ${isClosed && below(3) > 0 ? 0 : pick(levels)}`, "only parsing"];
  if (below(3) > 0) modifiers.push(`${pick(["left", "right", "no"])} associativity`);
  const isList = words.includes("..");
  for (const variable of isList ? [] : variables) {
    if (variable !== words[0] && below(4) === 0)
      modifiers.push(`${variable} at ${pick(["next level", `level ${pick(levels)}`])}`);
  }
  const body = isList ? `ap (ap n${index} x) .. (ap (ap n${index} y) nil) ..` : `n${index} ${variables.join(" ")}`;
  return { words, command: `Notation "${words.join(" ")}" := (${body}) (${modifiers.join(", ")}).` };
}

/** Parentheses are mostly left out, so the phrase may well be read otherwise than it was made. */
function randomPhrase(random, notations, depth) {
  const { below, pick } = random;
  const inner = () => randomPhrase(random, notations, depth - 1);
  if (depth === 0 || below(6) === 0) return pick(["a", "b", "c"]);
  if (below(8) === 0) return below(2) === 0 ? `( ${inner()} )` : `${inner()} ${inner()}`;
  const words = pick(notations).words.map((word) => (/^([xyz]|\.\.)$/.test(word) ? inner() : word.replaceAll("'", "")));
  return words.join(" ");
}

const apply = (head, args) => args.reduce((callee, argument) => `(ap ${callee} ${argument})`, head);

function tree(term, names) {
  const show = (child) => tree(child, names);
  if (term.kind === "reference") return term.name;
  if (term.kind === "application")
    return apply(
      show(term.head),
      term.args.map(({ value }) => show(value)),
    );
  const name = names.get(term.key);
  const [{ terms }] = term.args;
  if (terms) return terms.reduceRight((rest, item) => apply(name, [show(item), rest]), "nil");
  return apply(
    name,
    term.args.map((argument) => show(argument.term)),
  );
}

/** For each sentence: "refused", the term that `Check` printed, or else "accepted". */
function askCoq(coqtop, cases) {
  const constants = ["a", "b", "c", "op", "to", "nil", ...Array.from({ length: NOTATIONS }, (_, index) => `n${index}`)];
  const preamble = `Axiom T : Set. Axiom ap : forall _ _ : T, T. Coercion ap : T >-> Funclass.
    Axioms MARK ${constants.join(" ")} : T. Set Printing All. Set Printing Depth 9999. Set Printing Width 99999.`;
  const script = cases.map(({ sentence }) => `Check MARK.\n${sentence}`);
  const input = [preamble, ...script, ""].join("\n");
  const { stdout } = spawnSync("sh", ["-c", '"$0" -noinit -q 2>&1', coqtop], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  return stdout
    .replaceAll("Coq < ", "")
    .split(/MARK\s+: T\n/)
    .slice(1)
    .map((answer) => (answer.includes("Error:") ? "refused" : (/^(.*)\n\s+: T$/m.exec(answer)?.[1] ?? "accepted")));
}

function ourReading(text, grammar, names) {
  try {
    return tree(parseTerm({ path: "phrase", text }, grammar), names).replace(/^\((.*)\)$/, "$1");
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return "refused";
  }
}

function randomRound(seed) {
  const random = randomSource(seed);
  const [names, notations, cases] = [new Map(), [], []];
  let grammar = Grammar.initial;
  const context = () => notations.map(({ command }) => command).join("\n");
  for (let index = 0; index < NOTATIONS; index++) {
    const notation = randomNotation(random, index);
    const { keys, grammar: extended } = read(notation.command, grammar);
    cases.push({ context: context(), sentence: notation.command, ours: keys.length > 0 ? "accepted" : "refused" });
    if (keys.length === 0) continue;
    grammar = extended;
    names.set(keys[0], `n${index}`);
    notations.push(notation);
  }
  for (let count = 0; count < PHRASES; count++) {
    const text = `( ${randomPhrase(random, notations, 1 + random.below(3))} )`;
    cases.push({ context: context(), sentence: `Check ${text}.`, ours: ourReading(text, grammar, names) });
  }
  return cases;
}

describeWithTool("coqtop", "notations, against Coq", (coqtop) => {
  it("groups and refuses random phrases as Coq does", () => {
    const rounds = Array.from({ length: ROUNDS }, (_, seed) => randomRound(seed));
    const answers = rounds.flatMap((cases) => askCoq(coqtop, cases));
    const cases = rounds.flat().map((each, index) => ({ ...each, coq: answers[index] }));
    const differences = cases.filter(({ ours, coq }) => ours !== coq);
    differences.sort((left, right) => left.sentence.length - right.sentence.length);
    expect(differences.slice(0, 3)).toEqual([]);
    expect(cases.filter(({ coq }) => coq.startsWith("ap")).length).toBeGreaterThan(cases.length / 3);
  });
});
