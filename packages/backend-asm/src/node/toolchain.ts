/** Runs the system's assembler and linker, and then the program, under an emulator if it is for another processor. */
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RunError, ToolError } from "@bantam/core";
import type { Toolchain } from "../machines/machine.ts";

export type Failure = Readonly<{ code?: string | number | null; signal?: string; stderr: string }>;

const isNative = ({ architecture }: Toolchain): boolean =>
  process.platform === "linux" && process.arch === architecture;

export const execute = ([program, ...args]: readonly string[]): Promise<Failure | undefined> =>
  new Promise((done) =>
    execFile(program, args, { maxBuffer: 2 ** 28, env: { ...process.env, LC_ALL: "C" } }, (error, _, stderr) =>
      done(error ? { code: error.code, signal: error.signal, stderr: stderr.trim() } : undefined),
    ),
  );

export const missing = (what: string, packages: string): ToolError =>
  new ToolError(`the target asm needs ${what}, which was not found. On Debian, install ${packages}.`);

async function runTool(name: "as" | "ld", args: readonly string[], toolchain: Toolchain): Promise<void> {
  const tool = isNative(toolchain) ? name : `${toolchain.triple}-${name}`;
  const failure = await execute([tool, ...args]);
  if (!failure) return;
  if (failure.code === "ENOENT") throw missing(`\`${tool}\``, toolchain.packages);
  const absent = new Set(
    Array.from(failure.stderr.matchAll(/undefined reference to `(.*)'/g), ([, symbol]) => `\`${symbol}\``),
  );
  if (absent.size > 0) throw new RunError(`neither the program nor the C library defines ${[...absent].join(", ")}`);
  throw new ToolError(`\`${tool}\` failed:\n${failure.stderr}`);
}

function findLibrary(toolchain: Toolchain): string {
  const { triple, packages } = toolchain;
  const folders = isNative(toolchain) ? [`/usr/lib/${triple}`, "/usr/lib64", "/usr/lib"] : [`/usr/${triple}/lib`];
  const folder = folders.find((each) => existsSync(join(each, "crt1.o")));
  if (!folder) throw missing("the C library's crt1.o", packages);
  return folder;
}

/** `atexit` needs this word, which a C compiler's own start-up file would define. It is null in an executable. */
const moduleHandle = "\t.data\n\t.balign 8\n\t.globl __dso_handle\n\t.hidden __dso_handle\n__dso_handle:\n\t.zero 8\n";

/** Makes an executable in a folder that lasts as long as `use` runs. */
export async function withExecutable<Result>(
  assembly: string,
  toolchain: Toolchain,
  use: (path: string) => Result | Promise<Result>,
): Promise<Result> {
  const library = findLibrary(toolchain);
  const folder = mkdtempSync(join(tmpdir(), "bantam-"));
  try {
    const [source, object, executable] = ["main.s", "main.o", "main"].map((name) => join(folder, name));
    const [start, before, after] = ["crt1.o", "crti.o", "crtn.o"].map((name) => join(library, name));
    writeFileSync(source, assembly + moduleHandle);
    await runTool("as", [source, "-o", object], toolchain);
    const inputs = [start, before, object, "-L", library, "-rpath-link", library, "-lm", "-lc", after];
    await runTool("ld", ["-o", executable, "-dynamic-linker", toolchain.dynamicLinker, ...inputs], toolchain);
    return await use(executable);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const commandFor = (executable: string, toolchain: Toolchain): string[] =>
  isNative(toolchain) ? [executable] : [toolchain.emulator, "-L", `/usr/${toolchain.triple}`, executable];
