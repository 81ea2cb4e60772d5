/** Every native gives what its Gallina definition gives, and what Coq gives, wherever it runs. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { checkProgram, evaluateLambdaBox, isNative, linkNatives, optimise, renderDiagnostic } from "@bantam/core";
import { beforeAll, expect, test } from "vitest";
import { start } from "../../packages/backend-wasm/test/codegen/host.ts";
import { Eraser } from "../../packages/core/dist/erasure/eraser.js";
import { normalise } from "../../packages/core/dist/kernel/reduce.js";
import { mkConstant } from "../../packages/core/dist/kernel/term.js";
import { forEachSubterm } from "../../packages/core/dist/lambda-box/traverse.js";
import { folderWith } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { cases, source } from "./native-cases.ts";

const file = { path: "Cases.g", text: source };
const checked = checkProgram(file);
const expected = [];

const constantOf = ({ definition }) => `${checked.library}.${definition}`;

/** Has an entry for each case. */
function erased() {
  const entries = cases.map((each) => ({
    name: each.name,
    params: [],
    body: { kind: "global", name: constantOf(each) },
  }));
  return new Eraser(checked.env, { span: { file, start: 0, end: 0 } }).program(entries);
}

/** Under other names, the natives keep their Gallina bodies. */
function withoutNatives(program) {
  const rename = (name) => (isNative(name) ? `Plain.${name}` : name);
  const constants = [...program.constants.values()].map((constant) => ({ ...constant, name: rename(constant.name) }));
  for (const { body } of constants) {
    forEachSubterm(body, (expr) => {
      if (expr.kind === "global") expr.name = rename(expr.name);
    });
  }
  return { ...program, constants: new Map(constants.map((constant) => [constant.name, constant])) };
}

function itemsOf(list, split) {
  const items = [];
  for (let cell = split(list); cell; cell = split(cell[1])) items.push(cell[0]);
  return items;
}

const fromValue = (value) => itemsOf(value, (cell) => cell.fields).map((row) => itemsOf(row, (cell) => cell.fields));

function fromTerm(term) {
  const split = ({ head, args }) => head.index === 1 && args.slice(1);
  return itemsOf(term, split).map((row) => itemsOf(row, split).map(({ value }) => value));
}

/** `resultsOf` gives the rows of a case, from its index. */
function differences(resultsOf) {
  return cases.flatMap(({ name, tuples }, index) => {
    const rows = resultsOf(index);
    return tuples.flatMap((tuple, at) => {
      const [found, wanted] = [`${rows[at]}`, `${expected[index][at]}`];
      return found === wanted ? [] : [`${name} ${tuple.join(" ")}: ${found}, but the reference gives ${wanted}`];
    });
  });
}

function onWasm(program, options) {
  const { call } = start(optimise(program), { validate: false, ...options });
  return (index) => fromValue(call(index));
}

beforeAll(() => {
  expect(checked.diagnostics.map((each) => renderDiagnostic(each))).toEqual([]);
  const program = linkNatives(erased());
  for (const index of cases.keys()) expected.push(fromValue(evaluateLambdaBox(program, index)));
});

test("the reference evaluator gives a result for each of the values tried", () => {
  expect(expected.map((rows) => rows.length)).toEqual(cases.map(({ tuples }) => tuples.length));
});

test("the Gallina definitions agree", () => {
  expect(differences(onWasm(withoutNatives(erased())))).toEqual([]);
});

test("WebAssembly agrees", () => {
  expect(differences(onWasm(erased(), { nurseryWords: 500 }))).toEqual([]);
});

test("the kernel agrees", () => {
  const compute = (index) => fromTerm(normalise({ env: checked.env }, mkConstant(constantOf(cases[index]))));
  expect(differences(compute)).toEqual([]);
});

/** Coq prints large numbers slowly, so it prints a hash of their bits. */
const coqDigest = `
Definition mix (hash digit : int) := (hash * 1000003 + digit)%uint63.
Fixpoint mix_bits (hash : int) (p : positive) :=
  match p with xO q => mix_bits (mix hash 0) q | xI q => mix_bits (mix hash 1) q | xH => mix hash 1 end.
Definition mix_number hash z :=
  match z with Z0 => mix hash 2 | Zpos p => mix_bits (mix hash 3) p | Zneg p => mix_bits (mix hash 4) p end.
Definition digest rows := (fold_left (fun hash row => fold_left mix_number row (mix hash 5)) rows 0 land 4294967295)%uint63.
`;

function digest(rows) {
  const digitsOf = (z) => (z === 0n ? [2] : [z > 0n ? 3 : 4, ...[...(z > 0n ? z : -z).toString(2)].reverse()]);
  const digits = rows.flatMap((row) => [5, ...row.flatMap(digitsOf)]);
  return digits.reduce((hash, digit) => (Math.imul(hash, 1000003) + Number(digit)) >>> 0, 0);
}

describeWithTool("coqc", "Coq", (coqc) => {
  test("agrees", () => {
    const query = `Eval vm_compute in map digest [${cases.map(({ definition }) => definition).join("; ")}].`;
    const folder = folderWith({ "Cases.v": `${source}${coqDigest}Set Printing Depth 100000.\n${query}\n` });
    const output = execFileSync(coqc, ["-w", "-all", join(folder, "Cases.v")], { encoding: "utf8" });
    const digests = output.match(/\d+(?=%uint63)/g).map(Number);
    expect(cases.filter((_, index) => digests[index] !== digest(expected[index])).map(({ name }) => name)).toEqual([]);
  });
});
