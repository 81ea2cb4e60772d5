/** From an import to the JavaScript that stands for it, for any bundler. */
import { existsSync } from "node:fs";
import { dirname, extname, join, resolve, sep } from "node:path";
import { renderDiagnostic } from "@bantam/core";
import {
  declarationName,
  hasFailed,
  type Outcome,
  performDeeply,
  type Request,
  sourceExtensions,
  writeFiles,
} from "@bantam/core/node";
import { Cache } from "./cache.ts";
import { checkOptions } from "./check-options.ts";
import { GallinaError } from "./errors.ts";
import type { Import } from "./ids.ts";
import type { Options } from "./options.ts";
import { type Parts, performer, targets } from "./targets.ts";

export type Compiled = Readonly<{
  watchFiles: readonly string[];
  warnings: readonly string[];
  result: Parts | GallinaError;
}>;

/** What a bundler decides when the options do not, or cannot honour otherwise. */
export type Setting = Readonly<{ isDevelopment: boolean; forcesInline?: boolean }>;

function defaultCacheFolder(folder: string): string | undefined {
  if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules", ".cache", "bantam");
  return dirname(folder) === folder ? undefined : defaultCacheFolder(dirname(folder));
}

/** A file that is not there matters only while its absence is an error. */
function watchFilesOf(outcome: Outcome): string[] {
  const isAwaited = (path: string): boolean => hasFailed(outcome) && sourceExtensions.includes(extname(path));
  return Object.entries(outcome.dependencies).flatMap(([path, contents]) =>
    contents !== null || isAwaited(path) ? [path] : [],
  );
}

export class Compiler {
  readonly #options: Options;
  #cache: Cache | undefined;

  constructor(options: Options = {}) {
    checkOptions(options);
    this.#options = options;
  }

  async compile({ path, target, only }: Import, { isDevelopment, forcesInline }: Setting): Promise<Compiled> {
    const { frontend = "auto", proofs = "auto", cache, maxMemory, names = isDevelopment, wasm } = this.#options;
    const request: Request = {
      path,
      action: { kind: "build", folder: dirname(path) },
      target: target ?? this.#options.target ?? "wasm",
      frontend,
      proofs,
      options: { only, maxMemory, names, wasm: forcesInline ? "inline" : wasm },
    };
    this.#cache ??= new Cache(cache === false ? undefined : cache ? resolve(cache) : defaultCacheFolder(dirname(path)));
    const outcome = await this.#cache.get(request, () => performDeeply(performer, request));
    const watchFiles = watchFilesOf(outcome);
    const warnings = outcome.diagnostics
      .filter(({ severity }) => severity === "warning")
      .map((each) => renderDiagnostic(each));
    if (hasFailed(outcome)) return { watchFiles, warnings, result: new GallinaError(outcome) };
    const result = targets[request.target].parts(outcome.artifacts);
    if (!target && !only) warnings.push(...this.#declare(path, result));
    return { watchFiles, warnings, result };
  }

  /** Returns a warning if the declarations cannot be written. */
  #declare(path: string, { declarations }: Parts): string[] {
    if (this.#options.dts === false || declarations === undefined || path.split(sep).includes("node_modules"))
      return [];
    try {
      writeFiles(dirname(path), [{ path: declarationName(path), contents: declarations }]);
      return [];
    } catch (error) {
      return [`${(error as Error).message}. Set \`dts: false\` to do without declarations.`];
    }
  }
}
