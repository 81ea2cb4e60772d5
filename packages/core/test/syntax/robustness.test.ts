import { readdirSync, readFileSync } from "node:fs";
import { decodeSource, renderDiagnostic } from "@bantam/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read } from "./read.ts";

const numRuns = Number(process.env.BANTAM_PARSER_RUNS ?? 600);
const library = new URL("../../library/", import.meta.url);
const pieces = readdirSync(library, { recursive: true })
  .filter((name) => name.endsWith(".g"))
  .sort()
  .map((name) => readFileSync(new URL(name, library), "utf8").match(/\s*(?:[\w']+|:=|=>|\S)/g));
const oddities = [
  '"',
  "(*",
  "*)",
  "..",
  ". ",
  "\0",
  "\ud800",
  "😀",
  "#[",
  "'",
  "`{",
  "|}",
  " Fail ",
  " Proof. ",
  " Qed. ",
  " ltac:(",
];

/** Every command is read to a point further on, and every error can be shown. */
function expectLocatedOutcome(text) {
  const { commands, diagnostics } = read(text);
  for (const { span } of commands) expect(span.start < span.end && span.end <= text.length).toBe(true);
  for (const diagnostic of diagnostics) expect(renderDiagnostic(diagnostic)).toMatch(/^test\.g:\d+:\d+: error: \S/);
}

describe("any input gives commands or located errors", () => {
  it("library files with tokens dropped, repeated and inserted", () => {
    const edits = fc.array(fc.tuple(fc.nat(299), fc.nat(3), fc.oneof(fc.nat(), fc.constantFrom(...oddities))), {
      maxLength: 12,
    });
    const property = fc.property(fc.constantFrom(...pieces), fc.nat(), edits, (file, from, changes) => {
      const words = file.slice(from % file.length).slice(0, 300);
      for (const [at, dropped, added] of changes) {
        words.splice(at, dropped, typeof added === "string" ? added : file[added % file.length]);
      }
      expectLocatedOutcome(words.join(""));
    });
    fc.assert(property, { numRuns, seed: 1 });
  });

  it("random bytes", () => {
    const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      let text = "";
      try {
        text = decodeSource("test.g", bytes).text;
      } catch (error) {
        expect(renderDiagnostic(error.diagnostics[0])).toMatch(/^test\.g:\d+:\d+: error: /);
        return;
      }
      expectLocatedOutcome(text);
    });
    fc.assert(property, { numRuns, seed: 1 });
  });
});

describe("long input is read on the default stack", () => {
  const count = 30_000;
  it.each([
    ["a list literal", `Notation "[ x ; .. ; y ]" := n. Check [${"1; ".repeat(count)}1].`],
    ["a chain of a right-associative operator", `Check ${"1 :: ".repeat(count)}nil.`],
    ["a chain of a left-associative operator", `Check ${"1 + ".repeat(count)}1.`],
    ["nested lets", `Check ${"let x := 1 in ".repeat(count)}x.`],
    ["else if", `Check ${"if a then b else ".repeat(count)}x.`],
    ["nested functions", `Check ${"fun x => ".repeat(count)}x.`],
    ["arguments", `Check f ${"x ".repeat(count)}.`],
    ["a numeral", `Check ${"9".repeat(count)}.`],
    ["constructors", `Inductive t := ${"| c ".repeat(count)}.`],
    ["nested comments", `${"(* ".repeat(count)}${"*) ".repeat(count)}Check 1.`],
    ["a proof", `Goal P. ${"- auto. ".repeat(count)}Qed.`],
  ])("%s", (_, text) => expect(read(text).diagnostics).toEqual([]));
});

describe("input past a limit is refused, and the rest is read", () => {
  const outcomes = (text) => read(text).commands.map(({ kind, diagnostic }) => diagnostic?.title ?? kind);

  it("the tokens of a sentence", () => {
    expect(outcomes(`Ltac t := ${"; ".repeat(1_000_001)}. Check 1.`)).toEqual([
      "This sentence has more than 1,000,000 tokens",
      "check",
    ]);
  });

  it("the lists of a notation", () => {
    const lists = Array.from({ length: 9 }, (_, at) => `x${at} ; .. ; y${at}`).join(" | ");
    expect(read(`Reserved Notation "[ ${lists} ]".`).diagnostics).toMatchObject([{ code: "limit" }]);
  });
});
