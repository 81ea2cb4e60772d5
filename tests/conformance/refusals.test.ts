/** The first line of each file in reject/ says where Coq refuses it. */
import { readFileSync } from "node:fs";
import { checkProgram, positionAt } from "@bantam/core";
import { expect, it } from "vitest";
import { corpus } from "../support/corpus.ts";

/** The first and the last line of the sentence that holds `line`. */
function sentenceAround(text, line) {
  const ends = text.split("\n").map((each) => /\.\s*(\(\*.*\*\)\s*)?$/.test(each));
  const last = ends.indexOf(true, line - 1);
  return [ends.slice(0, line - 1).lastIndexOf(true) + 2, last === -1 ? ends.length : last + 1];
}

it.for(corpus("reject"))("$name is refused once, in the sentence that Coq refuses", ({ name, path }) => {
  const source = { path, text: readFileSync(path, "utf8") };
  const { diagnostics } = checkProgram(source);
  expect(diagnostics).toMatchObject([{ severity: "error", code: expect.not.stringMatching("unsupported") }]);
  const [first, last] = sentenceAround(source.text, Number(source.text.match(/error at line (\d+)/)[1]));
  const { line } = positionAt(source, diagnostics[0].primary.span.start);
  // Coq reports these at the end of the file, and Bantam where they open.
  if (!name.includes("unterminated")) expect(line).toBeGreaterThanOrEqual(first);
  expect(line).toBeLessThanOrEqual(last);
});
