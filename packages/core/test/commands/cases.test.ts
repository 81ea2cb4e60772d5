/** Each file of cases/ states what its commands mean, by `Example`, `Check` and `Fail`. Coq must agree with all of it. */

import { readdirSync, readFileSync } from "node:fs";
import { checkProgram } from "@bantam/core";
import { describe, expect, it } from "vitest";
import { runCoq } from "../../../../tests/support/coq.ts";
import { describeWithTool } from "../../../../tests/support/tools.ts";
import { declareConstant } from "../../dist/kernel/declare.js";

const folder = new URL("cases/", import.meta.url);
const files = readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]);

const check = (text) => checkProgram({ path: "Main.g", text });
const errorsIn = (text) => check(text).diagnostics.filter(({ severity }) => severity === "error");

const constantsIn = (members) =>
  members.flatMap((member) =>
    member.kind === "module" ? constantsIn(member.members) : member.kind === "constant" ? [member] : [],
  );

describe.each(files)("%s", (name, source) => {
  it("is accepted, and no statement is left to Coq", () => {
    const { diagnostics, assumptions } = check(source);
    expect(diagnostics.map(({ title }) => title)).toEqual([]);
    const unread = assumptions.filter(({ name, span }) => !name && !source.startsWith("Goal", span.start));
    expect(unread).toEqual([]);
  });

  it("leaves definitions that the kernel accepts, after sections and functors have rewritten them", () => {
    const { env, members } = check(source);
    const constants = constantsIn(members).map(({ global }) => env.constant(global));
    const transparent = constants.filter(({ body }) => body.kind === "transparent");
    expect(transparent).not.toEqual([]);
    for (const constant of transparent)
      declareConstant(env, { ...constant, name: `${constant.name}.${env.checkpoint().declarations}` });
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
