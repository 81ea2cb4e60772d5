import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { prelude, request } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { bantam, execute, output } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";
import { library, link, program, read, reparse, sanitised, strict, withSmallStack } from "./support.ts";

const sourceFile = (name, text) => join(folderWith({ [name]: prelude + text }), name);

async function passesApiChecks(compiler, flags, options) {
  const files = {
    ...(await library(program("prog.g"), { maxMemory: 2 ** 28, ...options })),
    "api.c": read(program("api.c")),
  };
  expect(await output(withSmallStack(await link(compiler, [...strict, ...flags], files)))).toBe("all checks, 0 failed");
}

describeWithTool("gcc", "a library built by gcc without warnings, on a 1 MB stack", (gcc) => {
  const tiny = { nurseryWords: 256, depthBudget: 4096 };
  it.each([
    ["at -O0", ["-O0"], {}],
    ["at -O2", ["-O2"], {}],
    ["under sanitisers with a tiny nursery", sanitised, tiny],
    ["under sanitisers with the simple collector", sanitised, { ...tiny, collector: "simple" }],
  ])("works %s", (_, flags, options) => passesApiChecks(gcc, flags, options));

  it("has no writable data, and no external name without the prefix", async () => {
    const cwd = folderWith(await library(program("prog.g")));
    const units = ["prog", "prog_runtime", "prog_collector"];
    await output(execute(gcc, ["-fno-pie", "-c", ...units.map((unit) => `${unit}.c`)], { cwd }));
    const listing = await output(execute("nm", ["-A", "--defined-only", ...units.map((unit) => `${unit}.o`)], { cwd }));
    const symbols = listing.split("\n").map((line) => line.split(" "));
    expect(symbols.filter(([, kind]) => !/[TR]/i.test(kind))).toEqual([]);
    expect(symbols.filter(([, kind, name]) => /[A-Z]/.test(kind) && !name.startsWith("prog_"))).toEqual([]);
  });
});

describeWithTool("clang", "a library built by clang without warnings, on a 1 MB stack", (clang) => {
  it.each([[["-O0", "-DBANTAM_PORTABLE"]], [["-O2"]]])("works with %s", (flags) => passesApiChecks(clang, flags));
});

describeWithTool("g++", "C++", (cxx) => {
  it("links two programs, and runs them in threads that share nothing", async () => {
    const sum = (term) => `Definition sum (n : nat) : Z := fold_right (fun k s => ${term} + s) 0 (seq 0 n).`;
    const files = {
      ...(await library(sourceFile("one.g", sum("Z.of_nat k")), { maxMemory: 2 ** 27 })),
      ...(await library(sourceFile("two.g", sum("2")), { maxMemory: 2 ** 27, prefix: "Other" })),
    };
    const cwd = folderWith({ ...files, "threads.cpp": read(program("threads.cpp")) });
    const sources = Object.keys(files).filter((name) => name.endsWith(".c"));
    await output(execute("gcc", [...strict, "-c", ...sources], { cwd }));
    const objects = sources.map((name) => name.replace(/c$/, "o"));
    await output(
      execute(cxx, ["-std=c++11", ...strict.slice(1), "-pthread", "threads.cpp", ...objects, "-o", "main"], { cwd }),
    );
    expect((await output(execute(join(cwd, "main"), []))).split("\n")).toEqual([
      "19999900000",
      "400000",
      "20000300001",
      "400004",
    ]);
  });
});

describe("the output", () => {
  it.each(["generational", "simple"])("is Clight to our own parser, with the %s collector", async (collector) => {
    const files = await library(program("prog.g"), { collector });
    expect(Object.keys(files)).toEqual(["prog.h", "prog.c", "prog_internal.h", "prog_runtime.c", "prog_collector.c"]);
    for (const name of ["prog.c", "prog_runtime.c", "prog_collector.c"]) reparse(files, name);
  });

  it("comments each export with its documentation, its type and its preconditions", async () => {
    const files = await library(
      sourceFile("ratio.g", "(** Rounds down. *)\nDefinition divide (a b : Z) (_ : b <> 0) : Z := a / b."),
    );
    expect(files["ratio.h"].match(/\/\*\n \* Rounds[^;]*;/)[0]).toMatchInlineSnapshot(`
      "/*
       * Rounds down.
       * divide : Z -> forall b : Z, b <> 0 -> Z
       * Checks that b <> 0.
       */
      ratio_status ratio_divide(ratio_thread_info *t, ratio_value /* a */, ratio_value /* b */, ratio_value *result);"
    `);
  });

  it("makes a prefix of any file name, and refuses one that is given badly", async () => {
    const path = sourceFile("2 way.g", "Definition x := 1.");
    expect((await library(path))["2_way.h"]).toContain("g_2_way_status g_2_way_x(");
    const { failure } = await request(path, { kind: "build", folder: "." }, { target: "c", prefix: "a-b" });
    expect(failure).toMatchObject({ blame: "call", message: expect.stringContaining("must be a C identifier") });
  });
});

describeWithTool("cc", "bantam run --target c", () => {
  const source =
    'Definition pair (n : Z) := (n ^ 30, Some "x"%string, fun b : bool => b). Definition hog := seq 0 (Z.to_nat 9999999).';
  const run = (args, env) =>
    bantam(["run", sourceFile("any.g", source), ...args, "--target", "c", "--proofs", "skip"], {
      env: { CFLAGS: "-O0", ...env },
    });

  it("prints the value", async () => {
    expect(await output(run(["pair", "-10"]))).toBe(`(${10n ** 30n}, Some "x", <fun>)`);
  });

  it("reports that memory ran out", async () => {
    expect(await run(["hog", "--max-memory", "2M"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("out of memory"),
    });
  });

  it("says so when there is no compiler", async () => {
    expect(await run(["hog"], { CC: "no-such-compiler" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("set CC"),
    });
  });
});
