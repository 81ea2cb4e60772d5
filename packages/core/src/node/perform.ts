/** Carries out a request. Whatever goes wrong is in the outcome. */
import { createRequire } from "node:module";
import { basename, dirname, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Backend, type Job, RunError, ToolError } from "../backend.ts";
import { LimitError } from "../closed/limits.ts";
import { CompileError } from "../diagnostics/diagnostic.ts";
import { watchProgress } from "../diagnostics/progress.ts";
import { stemOf } from "../front-end/file-names.ts";
import type { CheckedProgram } from "../front-end/program.ts";
import { linkExports } from "../interface/linker.ts";
import { writeDeclarations } from "../interface/typescript/declarations.ts";
import { type Checked, FileChecker, termsOf } from "./check-file.ts";
import { Files } from "./files.ts";
import { performOnC } from "./perform-on-c.ts";
import { summarise } from "./proofs/summary.ts";
import type { Action, Control, Outcome, Request } from "./request.ts";
import { placeWriter } from "./shared-place.ts";

/** TypeScript's `allowArbitraryExtensions` looks for the types of `sort.g` in `sort.d.g.ts`. */
export const declarationName = (path: string): string => `${stemOf(path)}.d${extname(basename(path))}.ts`;

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");

function spellImport(action: Action, specifier: string, sourcePath: string): string {
  const isRelative = /^\.\.?\//.test(specifier);
  if (action.kind === "build") {
    if (!isRelative) return specifier;
    const path = relative(action.folder, resolve(dirname(sourcePath), specifier));
    return isAbsolute(path)
      ? pathToFileURL(path).href
      : `./${path.replaceAll(sep, "/")}`.replace(/^\.\/(?=\.\.\/)/, "");
  }
  // A program that is run has no place of its own to import from.
  try {
    const found = createRequire(resolve(sourcePath)).resolve(specifier);
    return isAbsolute(found) ? pathToFileURL(found).href : found;
  } catch {
    throw new RunError(`cannot find ${JSON.stringify(specifier)}, which ${sourcePath} imports`);
  }
}

function jobFor(request: Request, checked: CheckedProgram, files: Files, outcome: Outcome): Job {
  return {
    checked,
    stem: stemOf(request.path),
    options: request.options,
    warn: (warning) => outcome.diagnostics.push(warning),
    emit(stage, print) {
      if (request.emit?.includes(stage)) outcome.listings.push({ stage, text: print() });
    },
    readFile: (path) => files.readSource(path).text,
    resolveImport: (specifier, sourcePath) => spellImport(request.action, specifier, sourcePath),
  };
}

function refuseMisuse({ action, target, emit = [] }: Request, backend: Backend): void {
  if ((action.kind === "build" || action.kind === "run") && !backend[action.kind])
    throw new ToolError(`the target ${target} cannot ${action.kind} a program`);
  const unknown = emit.find((stage) => !backend.stages.includes(stage));
  if (unknown !== undefined)
    throw new ToolError(`the target ${target} has no stage "${unknown}"; it has ${backend.stages.join(", ")}`);
}

async function act(
  request: Request,
  backend: Backend,
  { program, warnings, development }: Checked,
  files: Files,
  outcome: Outcome,
): Promise<void> {
  const { action, path } = request;
  outcome.diagnostics = [...warnings];
  const job = jobFor(request, program, files, outcome);
  if (action.kind === "check") {
    outcome.results = [
      ...program.outputs.map(({ text }) => text),
      ...(action.summary ? await summarise(program, development) : []),
    ];
  } else if (action.kind === "types") {
    const linked = linkExports(program);
    outcome.diagnostics.push(...linked.warnings);
    outcome.artifacts = [{ path: declarationName(path), contents: writeDeclarations(linked.interface) }];
  } else if (action.kind === "build" && backend.build) {
    outcome.artifacts = await backend.build(job);
  } else if (action.kind === "run" && backend.run) {
    outcome.results = [await backend.run(job, program.elaborate(...termsOf(action)))];
  }
}

/** Throws nothing but a stack overflow, which `performDeeply` deals with. */
export async function perform(
  request: Request,
  loadBackend: (target: string) => Promise<Backend>,
  control: Control = {},
): Promise<Outcome> {
  if (control.place) watchProgress(placeWriter(control.place));
  const files = new Files();
  const outcome: Outcome = {
    diagnostics: [],
    dependencies: files.dependencies,
    artifacts: [],
    listings: [],
    results: [],
  };
  try {
    const backend = await loadBackend(request.target);
    refuseMisuse(request, backend);
    if (extname(request.path) === ".c") return await performOnC(request, backend, files, outcome);
    const checker = new FileChecker(request, files, control);
    await checker.withChecked((checked) =>
      act(request, backend, checked, files, outcome).catch((error: unknown) => {
        if (error instanceof LimitError) error.refuse(checked.program);
        throw error;
      }),
    );
    outcome.dependsOnCoq = checker.hasLookedForCoq;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    if (error instanceof CompileError) outcome.diagnostics.push(...error.diagnostics);
    else if (error instanceof RunError) outcome.failure = { blame: "program", message: error.message };
    else if (error instanceof ToolError) outcome.failure = { blame: "call", message: error.message };
    else outcome.failure = { blame: "compiler", message: describeBug(request, error) };
  }
  return outcome;
}

function describeBug({ path }: Request, error: unknown): string {
  const details = process.env.BANTAM_DEBUG && error instanceof Error ? error.stack : String(error);
  return `Bantam failed on ${path}. This is a bug in Bantam; BANTAM_DEBUG=1 shows where it happened.\n${details}`;
}
