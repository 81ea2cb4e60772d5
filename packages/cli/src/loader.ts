/**
 * Loads the command, which is bundled as one script. Compiling that JavaScript would take a third of a short run, so its
 * bytecode is kept beside it, if the folder can be written.
 */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type * as Command from "./main.ts";

/** Defined by the bundler. V8 checks that bytecode is its own, but not that it is this script's. */
declare const scriptDigest: string;

// Importing a built-in module would also load all that its getters lead to.
const require = createRequire(import.meta.url);
const { readFileSync, renameSync, rmSync, writeFileSync }: typeof import("node:fs") = require("node:fs");
const { Script }: typeof import("node:vm") = require("node:vm");

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Only the functions that have run have bytecode, so each command and target has a file of its own. */
function bytecodePath(args: readonly string[]): string {
  const target = args.includes("--target") ? args[args.indexOf("--target") + 1] : "wasm";
  return beside(`${[args[0], target, process.versions.node, scriptDigest].join("-").replace(/\W/g, "-")}.bytecode`);
}

function readBytecode(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function writeBytecode(path: string, bytecode: Buffer): void {
  const temporary = `${path}.${process.pid}.bytecode`;
  try {
    writeFileSync(temporary, bytecode, { flush: true });
    renameSync(temporary, path);
  } catch {
    try {
      rmSync(temporary, { force: true });
    } catch {
      // A read-only installation runs without.
    }
  }
}

/** Few runs need these, and each takes milliseconds to load. */
const seldomUsed = ["node:child_process", "node:worker_threads", "node:os"];

const requireLazily = (id: string): unknown =>
  seldomUsed.includes(id) ? new Proxy({}, { get: (_, key) => require(id)[key] }) : require(id);

const filename = beside("command.cjs");
const path = bytecodePath(process.argv.slice(2));
const cachedData = readBytecode(path);
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
const module = { exports: {} as typeof Command };
script.runInThisContext()(module, requireLazily, import.meta.url, (url: string) => import(url));

export const { performer } = module.exports;

export async function main(argv: readonly string[]): Promise<number> {
  const exitCode = await module.exports.main(argv);
  if (exitCode === 0 && (!cachedData || script.cachedDataRejected)) writeBytecode(path, script.createCachedData());
  return exitCode;
}
