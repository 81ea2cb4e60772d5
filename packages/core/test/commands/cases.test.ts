/** Each file of cases/ states what its commands mean, by `Example`, `Check` and `Fail`. Coq must agree with all of it. */
import { readdirSync, readFileSync } from "node:fs";
import { checkProgram } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { runCoq } from "../../../../tests/support/coq.ts";
import { describeWithTool } from "../../../../tests/support/tools.ts";

const folder = new URL("cases/", import.meta.url);
const files = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);

const check = (text) => checkProgram({ path: "Main.g", text });
const errorsIn = (text) => check(text).diagnostics.filter(({ severity }) => severity === "error");

describe.each(files)("%s", (name, source) => {
  it("is accepted, and no statement is left to Coq", () => {
    const { diagnostics, assumptions } = check(source);
    expect(diagnostics.map(({ title }) => title)).toEqual([]);
    const unread = assumptions.filter(({ name, span }) => !name && !source.startsWith("Goal", span.start));
    expect(unread).toEqual([]);
  });

  it("refuses each command after `Fail` for the right reason", async () => {
    const reasons = [...source.matchAll(/(?<!Fail )Fail ((?!Fail).*?\.)(?=\s)/g)].map(({ index, 1: command }) => {
      const [{ title }] = errorsIn(source.slice(0, index) + source.slice(index + "Fail ".length));
      return `${command}\n  ${title}\n`;
    });
    await expect(reasons.join("")).toMatchFileSnapshot(`refusals/${name.replace(".g", ".txt")}`);
  });
});

describeWithTool("coqc", "Coq's verdicts are the same", (coqc) => {
  it.each(files)("%s", (_, source) => {
    expect(runCoq(coqc, source)).toMatchObject({ status: 0, stderr: "" });
  });
});
