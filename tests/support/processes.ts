import { execFile } from "node:child_process";
import { join } from "node:path";
import { repository } from "./folders.ts";

export const cli = join(repository, "packages/cli/bin/bantam.js");

/** The environment of a user's shell: no trace of the test runner or the package manager that started it. */
export const userEnvironment = Object.fromEntries(
  Object.entries({ ...process.env, NO_COLOR: "1" }).filter(
    ([name]) =>
      !/^(VITEST|NODE_ENV$|NODE_PATH$|FORCE_COLOR$|npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix)))/.test(
        name,
      ),
  ),
);

export function execute(program, args, { cwd, env, timeout = 110_000 } = {}) {
  const options = { cwd, env: { ...userEnvironment, ...env }, timeout, maxBuffer: 2 ** 28 };
  return new Promise((done) =>
    execFile(program, args, options, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

export const node = (args, options) => execute(process.execPath, args, options);
export const bantam = (args, options) => node([cli, ...args], options);

/** The output of a program that must succeed. */
export async function output(running) {
  const { status, stdout, stderr } = await running;
  if (status !== 0) throw new Error(`exit ${status}\n${stdout}\n${stderr}`);
  return stdout.trim();
}

export const tsc = (args, options) => execute(join(repository, "node_modules/.bin/tsc"), args, options);
