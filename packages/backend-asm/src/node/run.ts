/** `bantam run --target asm`. */
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { RunError } from "@bantam/core";
import type { Machine } from "../machines/machine.ts";
import { commandFor, execute, type Failure, missing, withExecutable } from "./toolchain.ts";

function explain({ code, signal, stderr }: Failure, { toolchain }: Machine): Error {
  if (code === "ENOENT") return missing(`\`${toolchain.emulator}\``, "qemu-user");
  return new RunError(stderr.replace(/^result: /, "") || `the program was stopped by ${signal ?? code}`);
}

/** Runs a program that `compileTerm` wrote, and gives the words of its result. */
export const runForResult = (assembly: string, machine: Machine): Promise<BigInt64Array> =>
  withExecutable(assembly, machine.toolchain, async (executable) => {
    const failure = await execute([...commandFor(executable, machine.toolchain), `${executable}.result`]);
    if (failure) throw explain(failure, machine);
    const bytes = readFileSync(`${executable}.result`);
    return BigInt64Array.from({ length: bytes.length / 8 }, (_, i) =>
      machine.isBigEndian ? bytes.readBigInt64BE(8 * i) : bytes.readBigInt64LE(8 * i),
    );
  });

/** Runs a program on this process's own standard streams, and gives its exit status. */
export const runInForeground = (assembly: string, args: readonly string[], machine: Machine): Promise<number> =>
  withExecutable(assembly, machine.toolchain, (executable) => {
    const [program, ...rest] = [...commandFor(executable, machine.toolchain), ...args];
    return new Promise((resolve, reject) => {
      spawn(program, rest, { stdio: "inherit" })
        .on("error", ({ code }: NodeJS.ErrnoException) => reject(explain({ code, stderr: "" }, machine)))
        .on("exit", (code, signal) =>
          code === null ? reject(explain({ signal: String(signal), stderr: "" }, machine)) : resolve(code),
        );
    });
  });

export const linkExecutable = (assembly: string, { toolchain }: Machine): Promise<Uint8Array> =>
  withExecutable(assembly, toolchain, (executable) => new Uint8Array(readFileSync(executable)));
