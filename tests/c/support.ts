import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileTerm } from "@bantam/backend-c";
import { checkClight, parseC } from "@bantam/clight";
import { request, succeeded } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";
import { execute, output } from "../support/processes.ts";

export const strict = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror"];
export const sanitised = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

export const program = (name) => join(import.meta.dirname, "programs", name);

const byPath = (artifacts) => Object.fromEntries(artifacts.map(({ path, contents }) => [path, contents]));

/** What `bantam build --target c` writes, by file name. */
export async function library(path, options) {
  return byPath(succeeded(await request(path, { kind: "build", folder: "." }, { target: "c", ...options })).artifacts);
}

/** The files that `bantam run --target c` would compile, and what it needs to print the result. */
export async function runnable(path, options) {
  const found = {};
  const run = (job, { term, type }) => {
    Object.assign(found, { files: byPath(compileTerm(job, term)), env: job.checked.env, type });
    return "";
  };
  succeeded(await request(path, { kind: "run", name: "main", args: [] }, { backend: { stages: [], run }, ...options }));
  return found;
}

const objects = new Map();

/** Compiles the .c files and links them. The runtime is the same text for many programs, and is compiled once. */
export async function link(compiler, flags, files) {
  const folder = folderWith(files);
  const compile = async (name) => {
    await output(execute(compiler, [...flags, "-c", name, "-o", `${name}.o`], { cwd: folder }));
    return join(folder, `${name}.o`);
  };
  const compiled = [];
  for (const name of Object.keys(files).filter((each) => each.endsWith(".c"))) {
    const key = [compiler, flags, /_(runtime|collector)\.c$|^main\.c$/.test(name) || folder, files[name]].join("\n");
    if (!objects.has(key)) objects.set(key, compile(name));
    compiled.push(await objects.get(key));
  }
  await output(execute(compiler, [...flags, ...compiled, "-o", "main.exe", "-lm"], { cwd: folder }));
  return join(folder, "main.exe");
}

/** Throws unless our own parser takes the file as Clight. */
export function reparse(files, path) {
  const options = { include: (name) => files[name], pureExpressions: true };
  checkClight(parseC({ path, text: files[path] }, { ...options, target: { pointerBytes: 8 } }));
}

export const withSmallStack = (executable, ...args) =>
  execute("sh", ["-c", 'ulimit -s 1024 && exec "$@"', "sh", executable, ...args]);

export const read = (path) => readFileSync(path, "utf8");
