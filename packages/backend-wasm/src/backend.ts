/** `--target wasm`: an ES module with its WebAssembly and its declarations. */
import { printClight, printCminor } from "@bantam/clight";
import {
  type Artifact,
  type Backend,
  type Job,
  type LinkedModule,
  linkExports,
  linkTerm,
  optimiseFor,
  optimiserStages,
  printValue,
  RunError,
  type TypedTerm,
  type Value,
  writeDeclarations,
} from "@bantam/core";
import { compileToClight, compileToCminor, compileToWasm } from "./compile.ts";
import { importModule } from "./import-module.ts";
import { type WrittenModule, writeModule } from "./module/write-module.ts";

function compile(job: Job, linked: LinkedModule): WrittenModule {
  const closed = optimiseFor(job, linked.program);
  job.emit("clight", () => printClight(compileToClight(closed, job.options)));
  job.emit("cminor", () => printCminor(compileToCminor(closed, job.options)));
  return writeModule(job, linked.interface, (needs) =>
    compileToWasm(closed, { ...job.options, ...needs, reuse: job.checked.reuse }),
  );
}

function build(job: Job): Artifact[] {
  const { stem, options } = job;
  const linked = linkExports(job.checked, options.only);
  for (const warning of linked.warnings) job.warn(warning);
  const { code, wasm } = compile(job, linked);
  return [
    { path: `${stem}.mjs`, contents: code },
    { path: `${stem}.d.mts`, contents: writeDeclarations(linked.interface) },
    ...((options.wasm ?? "inline") === "inline" ? [] : [{ path: `${stem}.wasm`, contents: wasm }]),
  ];
}

async function compute(code: string): Promise<Value> {
  try {
    const loaded = (await importModule(`data:text/javascript,${encodeURIComponent(code)}`)) as { result(): Value };
    return loaded.result();
  } catch (error) {
    throw new RunError(error instanceof Error ? error.message.replace(/^result: /, "") : String(error));
  }
}

async function run(job: Job, { term, type }: TypedTerm): Promise<string> {
  const linked = linkTerm(job.checked, term);
  const inline: Job = { ...job, options: { ...job.options, wasm: "inline" } };
  return printValue(job.checked.env, type, await compute(compile(inline, linked).code));
}

export const wasmBackend: Backend = { stages: [...optimiserStages, "clight", "cminor"], build, run };
