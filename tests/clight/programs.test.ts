// The C programs of packages/clight/test/c-programs, compiled by us in three ways, against gcc.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkClight, parseC, printClight } from "@bantam/clight";
import { afterAll, describe, expect, it } from "vitest";
import { compileC, instantiate } from "../../packages/backend-wasm/test/wasm/support.ts";
import { describeWithTool } from "../support/tools.ts";

const programs = join(import.meta.dirname, "../../packages/clight/test/c-programs");
const runtime = join(import.meta.dirname, "../../packages/clight/runtime");
const read = (path) => readFileSync(path, "utf8");

const driver = `
  #include <stdint.h>
  #include <stdio.h>
  void run(void);
  void report(int64_t number) { printf("%lld\\n", (long long)number); }
  int main(void) { run(); }`;

function runInWasm(text, path) {
  const reported = [];
  instantiate(compileC(text, { path }), { report: (number) => reported.push(String(number)) }).run();
  return reported;
}

describeWithTool("gcc", "C programs", (gcc) => {
  const folder = mkdtempSync(join(tmpdir(), "bantam-c-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function runNatively(text) {
    const [source, executable] = [join(folder, "test.c"), join(folder, "test")];
    writeFileSync(source, text + driver);
    execFileSync(gcc, [
      "-std=c99",
      "-w",
      "-fsigned-char",
      "-I",
      programs,
      "-I",
      runtime,
      source,
      "-o",
      executable,
      "-lm",
    ]);
    return execFileSync(executable, { encoding: "utf8" }).trimEnd().split("\n");
  }

  describe.each(readdirSync(programs).filter((name) => name.endsWith(".c")))("%s", (name) => {
    const path = join(programs, name);
    const text = read(path);
    const expected = runNatively(text);
    const printed = () => {
      const clight = parseC({ path, text }, { include: read, target: { pointerBytes: 8 } });
      checkClight(clight);
      return printClight(clight);
    };

    it("gives gcc's answers in WebAssembly", () => {
      expect(expected.length).toBeGreaterThan(10);
      expect(runInWasm(text, path)).toEqual(expected);
    });

    it("gives them when printed from Clight", () => {
      expect(runNatively(printed())).toEqual(expected);
    });

    it("gives them when that text is parsed again, as Clight", () => {
      const inRuntime = { path: join(runtime, name), text: printed() };
      parseC(inRuntime, { include: read, target: { pointerBytes: 8 }, pureExpressions: true });
      expect(runInWasm(inRuntime.text, inRuntime.path)).toEqual(expected);
    });
  });

  it("has portable builtins that agree with gcc's own", () => {
    const text = read(join(programs, "builtins.c"));
    expect(runNatively(`#define BANTAM_PORTABLE\n${text}`)).toEqual(runNatively(text));
  });
});
