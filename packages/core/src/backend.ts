/** What a back end is given, and what it gives. The command line and the plugins know nothing more about one. */

import { requireWithinLimits } from "./closed/limits.ts";
import { printClosed } from "./closed/print.ts";
import type * as Closed from "./closed/syntax.ts";
import type { PassName } from "./cps/passes/index.ts";
import { printCps } from "./cps/print.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { SourceFile } from "./diagnostics/source.ts";
import type { CheckedProgram, TypedTerm } from "./front-end/program.ts";
import { printLambdaBox } from "./lambda-box/print.ts";
import type * as LambdaBox from "./lambda-box/syntax.ts";
import { optimise, type Snapshot } from "./pipeline.ts";

/** Plain data, so that it can key a cache and cross to another thread. Each back end reads what concerns it. */
export type BackendOptions = Readonly<{
  /** Compile just these exports. */
  only?: readonly string[];
  /** Run each language's checker after every pass. */
  validate?: boolean;
  /** Optimiser passes to leave out, for bisecting. */
  disabled?: readonly PassName[];
  /** Keep Gallina's names in the machine code, for profilers. */
  names?: boolean;
  /** Bytes of memory that the running program may use. */
  maxMemory?: number;
  /** Fixes the size of the collector's nursery. */
  nurseryWords?: number;
  /** Bytes of native stack to use before frames are moved to the heap. */
  depthBudget?: number;
  /** How a module gets its WebAssembly: from its own text, by fetching a file, or by importing it compiled. */
  wasm?: "inline" | "asset" | "module";
  /** What every name in the C output starts with. By default, the source's stem. */
  prefix?: string;
  /** The Elm application that imports the module, relative to the source. */
  main?: string;
  /** Which collector the C output comes with. */
  collector?: "generational" | "simple";
  /** The processor that assembly is for. */
  machine?: string;
}>;

export type Job = Readonly<{
  checked: CheckedProgram;
  /** The source's name without its folder and extension. */
  stem: string;
  options: BackendOptions;
  warn(warning: Diagnostic): void;
  /** Offers the listing of a stage. `print` is called only if the user asked for that stage. */
  emit(stage: string, print: () => string): void;
  /** Reads a file, which the output then depends on. */
  readFile(path: string): string;
  /** How the output should spell `specifier`, which an `@import` in the file `sourcePath` names. */
  resolveImport(specifier: string, sourcePath: string): string;
}>;

/** A file of C to compile. `include` gives the text of a header, if there is one at that path. */
export type CJob = Pick<Job, "stem" | "options" | "emit"> &
  Readonly<{ source: SourceFile; include(path: string): string | undefined }>;

/** `path` is relative to the output folder, with forward slashes. */
export type Artifact = Readonly<{ path: string; contents: string | Uint8Array; isExecutable?: boolean }>;

/** Each method throws a `CompileError` for a fault in the program, a `RunError` or a `ToolError`. */
export type Backend = Readonly<{
  /** The stages that `--emit` can name. */
  stages: readonly string[];
  build?(job: Job): Promise<readonly Artifact[]> | readonly Artifact[];
  /** Computes a closed term, and gives its value in Coq's syntax. */
  run?(job: Job, term: TypedTerm): Promise<string> | string;
  /** For a back end that compiles `.c` files too. `run` gives the program's exit status. */
  c?: Readonly<{
    build(job: CJob): Promise<readonly Artifact[]>;
    run(job: CJob, args: readonly string[]): Promise<number>;
  }>;
}>;

/** The compiled program failed: it ran out of memory, say. */
export class RunError extends Error {
  override readonly name = "RunError";
}

/** Bantam was called wrongly, or a tool that it needs is missing or broken. The message says what to do. */
export class ToolError extends Error {
  override readonly name = "ToolError";
}

export const optimiserStages: readonly string[] = ["lambda-box", "natives", "cps", "optimised", "closed"];

function printSnapshot(snapshot: Snapshot): string {
  if (snapshot.stage === "lambda-box" || snapshot.stage === "natives") return printLambdaBox(snapshot.program);
  return snapshot.stage === "closed"
    ? printClosed(snapshot.program)
    : printCps(snapshot.program as Parameters<typeof printCps>[0]);
}

/** Runs the optimiser with the job's options, and offers each of its stages. */
export function optimiseFor(job: Job, program: LambdaBox.Program): Closed.Program {
  const { validate, disabled } = job.options;
  const closed = optimise(program, {
    validate,
    disabled,
    observe: (snapshot) => job.emit(snapshot.stage, () => printSnapshot(snapshot)),
  });
  requireWithinLimits(closed, job.checked);
  return closed;
}
