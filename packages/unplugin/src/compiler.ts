/** From an import to the JavaScript that stands for it, for any bundler. */
import { dirname, extname, resolve, sep } from "node:path";
import { renderDiagnostic } from "@bantam/core";
import {
  cacheFolderFor,
  hasFailed,
  type Outcome,
  performDeeply,
  type Request,
  sourceExtensions,
  writeFiles,
} from "@bantam/core/node";
import { BackgroundProofs, type ProofReporter } from "./background-proofs.ts";
import { Cache } from "./cache.ts";
import { checkOptions } from "./check-options.ts";
import { declarationFile } from "./declarations.ts";
import { withPatientEngine } from "./engine.ts";
import { GallinaError } from "./errors.ts";
import type { Import } from "./ids.ts";
import type { Options } from "./options.ts";
import { type Parts, performer, targets } from "./targets.ts";

export type Compiled = Readonly<{
  path: string;
  watchFiles: readonly string[];
  warnings: readonly string[];
  result: Parts | GallinaError;
}>;

/** What a bundler decides when the options do not, or cannot honour otherwise. */
export type Setting = Readonly<{
  isDevelopment: boolean;
  forcesInline?: boolean;
  /** With one, the proofs are checked in the background. */
  reporter?: ProofReporter;
}>;

/** A file that is not there matters only while its absence is an error. */
function watchFilesOf(outcome: Outcome): string[] {
  const isAwaited = (path: string): boolean => hasFailed(outcome) && sourceExtensions.includes(extname(path));
  return Object.entries(outcome.dependencies).flatMap(([path, contents]) =>
    contents !== null || isAwaited(path) ? [path] : [],
  );
}

export class Compiler {
  readonly #options: Options;
  readonly #cache = new Cache();
  readonly proofs = new BackgroundProofs();

  constructor(options: Options = {}) {
    checkOptions(options);
    this.#options = options;
  }

  async compile(imported: Import, { isDevelopment, forcesInline, reporter }: Setting): Promise<Compiled> {
    const { path, target, only, main } = imported;
    const { frontend = "auto", proofs = "auto", cache, maxMemory, names = isDevelopment, wasm } = this.#options;
    const { coq, coqTimeout, allowAxioms } = this.#options;
    const cacheFolder = cache ? resolve(cache) : cacheFolderFor(path);
    const request: Request = {
      path,
      action: { kind: "build", folder: dirname(path) },
      target: target ?? this.#options.target ?? "wasm",
      frontend,
      proofs,
      coq: { path: coq, timeout: coqTimeout, allowAxioms, cacheFolder },
      options: { only, main, maxMemory, names, wasm: forcesInline ? "inline" : wasm },
    };
    const now: Request = reporter ? { ...request, proofs: "skip" } : request;
    const control = { signal: reporter?.signal, progress: reporter?.warn ?? console.warn };
    // Work is kept under a dev server, and in any other bundler once it turns out to be watching.
    const outcome = await this.#cache.get(now, cache === false ? undefined : cacheFolder, (reuse, isAgain) =>
      withPatientEngine(() => performDeeply(performer, now, reporter || isAgain ? { ...control, reuse } : control)),
    );
    if (reporter && proofs !== "skip" && !hasFailed(outcome)) this.proofs.start(request, outcome, reporter);
    const watchFiles = watchFilesOf(outcome);
    const warnings = outcome.diagnostics
      .filter(({ severity }) => severity === "warning")
      .map((each) => renderDiagnostic(each));
    if (hasFailed(outcome)) return { path, watchFiles, warnings, result: new GallinaError(outcome) };
    const result = targets[request.target].parts(outcome.artifacts);
    if (result.declarations !== undefined) warnings.push(...this.#declare(imported, result.declarations));
    return { path, watchFiles, warnings, result };
  }

  /** Returns a warning if the declarations cannot be written. */
  #declare(imported: Import, declarations: string): string[] {
    const { path } = imported;
    if (this.#options.dts === false || path.split(sep).includes("node_modules")) return [];
    try {
      writeFiles(dirname(path), [declarationFile(imported, declarations)]);
      return [];
    } catch (error) {
      return [`${(error as Error).message}. Set \`dts: false\` to do without declarations.`];
    }
  }
}
