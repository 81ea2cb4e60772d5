/** In each file of verdicts/, a refused declaration is one line: a comment with the error's code, then `Fail`. */
import { readdirSync, readFileSync } from "node:fs";
import { checkProgram, positionAt } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { runCoq } from "../../../../tests/support/coq.ts";
import { describeWithTool } from "../../../../tests/support/tools.ts";

const folder = new URL("verdicts/", import.meta.url);
const files = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);

function errorsIn(text) {
  const lines = text.split("\n");
  return checkProgram({ path: "Main.g", text })
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ code, primary: { span } }) => [code, lines[positionAt(span.file, span.start).line - 1]]);
}

describe.each(files)("%s", (_, source) => {
  it("is accepted", () => {
    expect(errorsIn(source)).toEqual([]);
  });

  const refusals = [...source.matchAll(/^\(\* ([a-z-]+) \*\) Fail (\w+ (\w+).*)/gm)];
  it.each(refusals.map(({ 1: code, 2: line, 3: name, index }) => [name, code, line, index]))(
    "refuses %s: %s",
    (_, code, line, start) => {
      expect(errorsIn(source.slice(0, start) + line).at(-1)).toEqual([code, line]);
    },
  );
});

describeWithTool("coqc", "Coq's verdicts are the same", (coqc) => {
  it.each(files)("%s", (_, source) => {
    expect(runCoq(coqc, source)).toMatchObject({ status: 0, stderr: "" });
  });
});
