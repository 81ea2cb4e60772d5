import { cBackend } from "@bantam/backend-c";
import { elmBackend } from "@bantam/backend-elm";
import { wasmBackend } from "@bantam/backend-wasm";
import {
  type Artifact,
  type Backend,
  type BackendOptions,
  type CheckedProgram,
  type Job,
  linkExports,
  optimiseFor,
  printLambdaBox,
  renderDiagnostic,
  writeDeclarations,
} from "@bantam/core";
import type { ListingName } from "../protocol.ts";
import { compress } from "../share.ts";

const stem = "playground";
const maxMemory = 2 ** 29;

function refuseFile(): never {
  throw new Error("the playground has only one file");
}

function jobFor(checked: CheckedProgram, options: BackendOptions, emit: Job["emit"] = () => {}): Job {
  return {
    checked,
    stem,
    options,
    emit,
    // The analysis has reported the warnings, and refused the imports.
    warn() {},
    resolveImport: refuseFile,
    readFile: refuseFile,
  };
}

async function fileOf(backend: Backend, job: Job, extension: string): Promise<Artifact["contents"]> {
  const artifacts = (await backend.build?.(job)) ?? [];
  const found = artifacts.find(({ path }) => path.toLowerCase().endsWith(stem + extension));
  if (!found) throw new Error(`the back end wrote no ${stem}${extension}`);
  return found.contents;
}

const textOf = async (backend: Backend, job: Job, extension: string): Promise<string> =>
  String(await fileOf(backend, job, extension));

export const buildModule = (checked: CheckedProgram, only: readonly string[]): Promise<string> =>
  textOf(wasmBackend, jobFor(checked, { only, maxMemory }), ".mjs");

function listCps(checked: CheckedProgram): string {
  let listing = "";
  const job = jobFor(checked, {}, (stage, print) => {
    if (stage === "optimised") listing = print();
  });
  optimiseFor(job, linkExports(checked).program);
  return listing;
}

/** Elm cannot express every program, so it has warnings of its own. */
async function listElm(checked: CheckedProgram): Promise<string> {
  const warnings: string[] = [];
  const job: Job = { ...jobFor(checked, {}), warn: (warning) => warnings.push(renderDiagnostic(warning)) };
  const text = await textOf(elmBackend, job, ".elm");
  return [...warnings, text].join("\n\n");
}

async function listSizes(checked: CheckedProgram): Promise<string> {
  const row = (name: string, ...cells: readonly (string | number)[]): string =>
    name.padEnd(18) + cells.map((cell) => cell.toLocaleString("en").padStart(10)).join("");
  const measure = async (name: string, contents: Artifact["contents"]): Promise<string> =>
    row(name, new Blob([contents as BlobPart]).size, (await compress(contents, "gzip")).length);
  return [
    row("", "bytes", "gzipped"),
    await measure("The whole module", await fileOf(wasmBackend, jobFor(checked, {}), ".mjs")),
    await measure("Its WebAssembly", await fileOf(wasmBackend, jobFor(checked, { wasm: "asset" }), ".wasm")),
  ].join("\n");
}

export const listings: Readonly<Record<ListingName, (checked: CheckedProgram) => string | Promise<string>>> = {
  Declarations: (checked) => writeDeclarations(linkExports(checked).interface),
  "λ□T": (checked) => printLambdaBox(linkExports(checked).program),
  CPS: listCps,
  C: (checked) => textOf(cBackend, jobFor(checked, {}), ".c"),
  Elm: listElm,
  Size: listSizes,
};
