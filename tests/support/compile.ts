/** Compiles within the test's process, with every checker on. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { asmBackend } from "@bantam/backend-asm";
import { cBackend } from "@bantam/backend-c";
import { wasmBackend } from "@bantam/backend-wasm";
import { evaluatorBackend, renderDiagnostic } from "@bantam/core";
import { hasFailed, perform, writeFiles } from "@bantam/core/node";
import { folderWith } from "./folders.ts";

const backends = { wasm: wasmBackend, c: cBackend, asm: asmBackend, eval: evaluatorBackend };

export const prelude =
  "Require Import Ascii String List Arith NArith ZArith. Import ListNotations. Open Scope Z_scope.\n";

/** The outcome of one request. `backend` is for a target that is not listed here. */
export function request(
  path,
  action,
  { target = "wasm", backend = backends[target], frontend = "builtin", proofs = "skip", coq, emit, ...options } = {},
) {
  return perform(
    { path, action, target, frontend, proofs, coq, emit, options: { validate: true, ...options } },
    async () => backend,
  );
}

export function succeeded(outcome) {
  if (!hasFailed(outcome)) return outcome;
  throw new Error([...outcome.diagnostics.map((each) => renderDiagnostic(each)), outcome.failure?.message].join("\n"));
}

/** What `bantam run` prints for the file's `main`. */
export async function runFile(path, options) {
  return succeeded(await request(path, { kind: "run", name: "main", args: [] }, options)).results[0];
}

/** Builds `prelude + source` as prog.g, beside the other `files`. */
export async function build(source, { files, ...options } = {}) {
  const folder = folderWith({ "prog.g": prelude + source, ...files });
  const outcome = await request(join(folder, "prog.g"), { kind: "build", folder }, options);
  if (!hasFailed(outcome)) writeFiles(folder, outcome.artifacts);
  return { folder, path: join(folder, "prog.mjs"), outcome, titles: outcome.diagnostics.map(({ title }) => title) };
}

/** Node's own loader, so that a module runs just as it was written. */
export const loadModule = createRequire(import.meta.url);

/** The exports of `prelude + source`. */
export async function load(source, options) {
  const { path, outcome } = await build(source, options);
  succeeded(outcome);
  return loadModule(path);
}
