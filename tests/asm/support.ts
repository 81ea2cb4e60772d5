import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { commandFor, compileCminor, linkC, machineNamed, withExecutable } from "@bantam/backend-asm";
import { folderWith } from "../support/folders.ts";
import { execute, output } from "../support/processes.ts";

/** Each machine, and a tool whose presence says that its programs can be built and run here. */
export const machines = [
  { name: "x86-64", tool: "as" },
  { name: "powerpc", tool: "qemu-ppc" },
];

export const include = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

export const printingReport = `
#include <stdio.h>
void report(int64_t number) { printf("%lld\\n", (long long)number); }
`;

export async function linesFromBantam(file, machineName, validate = true) {
  const settings = { machine: machineNamed(machineName), validate };
  const { toolchain } = settings.machine;
  const assembly = compileCminor(linkC([file], { include, isWhole: true }, settings), settings);
  return withExecutable(assembly, toolchain, async (executable) => {
    const [program, ...args] = commandFor(executable, toolchain);
    return (await output(execute(program, args))).split("\n");
  });
}

export async function linesFromGcc(text, flags = []) {
  const cwd = folderWith({ "main.c": text });
  await output(
    execute("gcc", ["-w", "-fsigned-char", "-ffp-contract=off", ...flags, "main.c", "-o", "main", "-lm"], {
      cwd,
      timeout: 0,
    }),
  );
  return (await output(execute(join(cwd, "main"), []))).split("\n");
}
