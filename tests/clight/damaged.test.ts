// Damaged C programs must give a located error, or else Clight that the rest of the compiler can take.
// BANTAM_FUZZ_RUNS sets how many are tried.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseC, printClight, wasm32 } from "@bantam/clight";
import { CompileError } from "@bantam/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compileC } from "../../packages/backend-wasm/test/wasm/support.ts";

const numRuns = Number(process.env.BANTAM_FUZZ_RUNS ?? 300);
const seed = process.env.BANTAM_FUZZ_RUNS ? undefined : 1;
const folder = join(import.meta.dirname, "../../packages/clight/test/c-programs");
const path = join(folder, "fuzzed.c");
const read = (name) => readFileSync(join(folder, name), "utf8");
const include = (included) => (included === join(folder, "report.h") ? read("report.h") : undefined);

const programs = ["control.c", "data.c", "floats.c", "macros.c"].map((name) =>
  read(name).match(/\s*(\w+|[-+<>=&|#]+|\S)/g),
);
const vocabulary = [
  ...new Set(readdirSync(folder).flatMap((name) => read(name).match(/\w+|\S/g))),
  ..."union extern sizeof goto ... -> <<= ## \\ \0 \u{1F600} 0x 1e+ 4294967296 (void) [] {} (void*)0".split(" "),
];

const edit = fc.record({
  kind: fc.constantFrom("replace", "insert", "delete", "copy", "alike"),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  word: fc.noBias(fc.constantFrom(...vocabulary)),
});

const classOf = (token) =>
  /\d$/.test(token) ? "number" : /\w$/.test(token) ? "name" : /[-+*/<>=&|!]$/.test(token) ? "operator" : token;

function damage(tokens, { kind, at, from, word }) {
  const [here, there] = [at % tokens.length, from % tokens.length];
  if (kind === "delete") return tokens.toSpliced(here, 1 + (from % 3));
  if (kind === "copy") return tokens.toSpliced(here, 0, ...tokens.slice(there, there + 1 + (at % 7)));
  if (kind !== "alike") return tokens.toSpliced(here, kind === "replace" ? 1 : 0, ` ${word} `);
  // Such a change usually parses, and so reaches the typing rules.
  const alike = tokens.filter((token) => classOf(token) === classOf(tokens[here]));
  return tokens.with(here, ` ${alike[from % alike.length]}`);
}

function verdictOn(text) {
  try {
    printClight(parseC({ path, text }, { include, target: wasm32 }));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const { file, start, end } = error.diagnostics[0].primary.span;
    expect(0 <= start && start <= end && end <= file.text.length).toBe(true);
    return "refused";
  }
  try {
    expect(WebAssembly.validate(compileC(text, { path }))).toBe(true);
  } catch (error) {
    // A module cannot import a variable, which is for its linker to say.
    if (!/ is not defined$/.test(error.message)) throw error;
  }
  return "accepted";
}

it("survives edits to valid programs", () => {
  const verdicts = new Set();
  const damaged = fc
    .tuple(fc.constantFrom(...programs), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([tokens, edits]) => edits.reduce(damage, tokens).join(""));
  fc.assert(
    fc.property(damaged, (text) => void verdicts.add(verdictOn(text))),
    { numRuns, seed, endOnFailure: true },
  );
  expect(verdicts).toEqual(new Set(["accepted", "refused"]));
}, 0);

it("survives arbitrary text", () => {
  const soup = fc.array(fc.constantFrom(...vocabulary, "\n", "\n#"), { maxLength: 30 }).map((words) => words.join(" "));
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    soup,
    soup.map((words) => `void f(int i, int *p) { ${words} }`),
  );
  fc.assert(
    fc.property(text, (each) => void verdictOn(each)),
    { numRuns, seed },
  );
}, 0);
