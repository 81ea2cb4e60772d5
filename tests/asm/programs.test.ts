import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "@bantam/core/node";
import { expect, it } from "vitest";
import { build, request, runFile, succeeded } from "../support/compile.ts";
import { corpus, numbersIn } from "../support/corpus.ts";
import { folderWith, repository } from "../support/folders.ts";
import { bantam, execute, output } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";
import { linesFromBantam, linesFromGcc, machines, printingReport } from "./support.ts";

const cFolders = [join(repository, "packages/clight/test/c-programs"), join(import.meta.dirname, "programs")];
const cPrograms = cFolders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".c"))
    .map((name) => ({ name, folder })),
);

/** Each program compiles the runtime again, so only a sample runs unless BANTAM_THOROUGH is set. */
const gallina = corpus("core", "full", "edge").filter(({ expected }) => expected);
const sampleFor = (turn) => gallina.filter((_, at) => process.env.BANTAM_THOROUGH || at % 16 === 8 * turn);

for (const [turn, { name: machine, tool }] of machines.entries()) {
  describeWithTool(tool, `Native code for ${machine}`, () => {
    // gcc runs on a little-endian host, and data.c looks at the bytes of a word.
    const portable = cPrograms.filter(({ name }) => machine === "x86-64" || name !== "data.c");
    it.for(portable)("gives gcc's answers to $name", async ({ name, folder }) => {
      const path = join(folder, name);
      const text = `${readFileSync(path, "utf8")}${printingReport}int main(void) { run(); return 0; }`;
      expect(await linesFromBantam({ path, text }, machine)).toEqual(await linesFromGcc(text, ["-I", folder]));
    });

    it.for(sampleFor(turn))("gives Coq's answer to $name", async ({ path, expected }) => {
      expect(numbersIn(await runFile(path, { target: "asm", machine, nurseryWords: 1024 }))).toEqual(expected);
    });
  });
}

describeWithTool("as", "C files", () => {
  const cwd = folderWith({
    "greeting.h": '#define GREETING "hello"',
    "hello.c": `#include <stdio.h>\n#include "greeting.h"\nint main(int count, char **words) { printf("%s %s", GREETING, words[count - 1]); return 7; }`,
    "bits.c": "struct s {\n  int a : 3;\n};",
    "absent.c": "int absent(void); int main(void) { return absent(); }",
    "crash.c": "int main(void) { __builtin_trap(); }",
  });
  const run = (file, options) =>
    request(join(cwd, file), { kind: "run", name: "main", args: [] }, { target: "asm", ...options });

  it("are run with their arguments, their output and their exit status", async () => {
    expect(await bantam(["run", "hello.c", "main", "world", "--target", "asm"], { cwd })).toEqual({
      status: 7,
      stdout: "hello world",
      stderr: "",
    });
  });

  it("are built into an executable, and list their stages", async () => {
    const emit = ["cminor", "rtl", "ltl", "linear", "mach", "asm"];
    const outcome = succeeded(
      await request(join(cwd, "hello.c"), { kind: "build", folder: cwd }, { target: "asm", emit }),
    );
    expect(outcome.listings.filter(({ text }) => text.includes("printf")).map(({ stage }) => stage)).toEqual(emit);
    writeFiles(cwd, outcome.artifacts);
    expect((await execute(join(cwd, "hello"), ["there"])).stdout).toBe("hello there");
  });

  it("get a clear error for what cannot be compiled, linked or run", async () => {
    expect((await bantam(["run", "bits.c", "--target", "asm"], { cwd })).stderr).toMatch(
      /^bits\.c:2:\d+: error: .*not supported/,
    );
    expect((await run("absent.c")).failure).toMatchObject({
      blame: "program",
      message: expect.stringContaining("`absent`"),
    });
    expect((await run("crash.c")).failure.message).toContain("SIGILL");
    expect((await run("hello.c", { target: "wasm" })).failure.message).toContain("--target asm");
    expect((await run("hello.c", { machine: "vax" })).failure.message).toContain("x86-64, powerpc");
  });
});

describeWithTool("gcc", "C that gcc has preprocessed", (gcc) => {
  async function preprocessed(body) {
    const headers = "assert ctype errno math stdio stdlib string time sys/epoll".split(" ");
    const text = `${headers.map((name) => `#include <${name}.h>\n`).join("")}
      static void bye(void) { puts(__func__); }
      int main(void) { ${body} return 0; }`;
    const cwd = folderWith({ "main.c": text });
    return { path: "main.i", text: await output(execute(gcc, ["-E", "-std=c99", "main.c"], { cwd })) };
  }

  it("may use the system's headers", async () => {
    const file = await preprocessed(`int n; errno = 0; atexit(bye); assert(sscanf("16", "%d", &n) == 1);
      fprintf(stdout, "%g %d %d\\n", sqrt(n), !!isalpha('x'), errno);`);
    expect(await linesFromBantam(file, "x86-64")).toEqual(["4 1 0", "bye"]);
  });

  it.for([
    ['strtold("1", 0);', "the system's of `strtold` are not supported"],
    ["sizeof(struct epoll_event);", "is not known"],
  ])("may not use what is outside the subset: %s", async ([body, message]) => {
    await expect(linesFromBantam(await preprocessed(body), "x86-64")).rejects.toThrow(message);
  });
});

describeWithTool("gcc", "A Gallina library in assembly", (gcc) => {
  it("links with C that another compiler built", async () => {
    const { folder: cwd, outcome } = await build("Definition cube (n : Z) := n * n * n.", { target: "asm" });
    succeeded(outcome);
    writeFileSync(
      join(cwd, "main.c"),
      `#include "prog.h"
      int main(void) {
        prog_thread_info *t;
        prog_value cube;
        if (prog_create(NULL, &t) || prog_cube(t, prog_make_number(t, "Z", "10000000"), &cube)) return 1;
        return prog_print(t, cube, stdout);
      }`,
    );
    await output(execute(gcc, ["-no-pie", "main.c", "prog.s", "-o", "main", "-lm"], { cwd }));
    expect(await output(execute(join(cwd, "main"), []))).toBe(String(10n ** 21n));
  });
});
