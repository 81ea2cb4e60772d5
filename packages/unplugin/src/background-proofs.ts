/** In development, proofs are checked after the module has been served. A newer save stops the check of an older one. */
import { setTimeout } from "node:timers/promises";
import { renderDiagnostic } from "@bantam/core";
import { hasFailed, type Outcome, performDeeply, type Request } from "@bantam/core/node";
import { GallinaError } from "./errors.ts";
import { performer } from "./targets.ts";

export type ProofReporter = Readonly<{
  /** Aborted when the server closes. */
  signal?: AbortSignal;
  warn(message: string): void;
  refuse(path: string, error: GallinaError): void;
}>;

/** Lets the reload go first. */
const delayMilliseconds = 100;

export class BackgroundProofs {
  readonly #latest = new Map<string, Readonly<{ version: string; controller: AbortController }>>();

  /** `compiled` is the outcome of `request` without its proofs. */
  start(request: Request, compiled: Outcome, reporter: ProofReporter): void {
    const version = JSON.stringify(compiled.dependencies);
    const latest = this.#latest.get(request.path);
    if (latest?.version === version) return;
    latest?.controller.abort();
    const controller = new AbortController();
    this.#latest.set(request.path, { version, controller });
    const signal = AbortSignal.any([controller.signal, ...(reporter.signal ? [reporter.signal] : [])]);
    void check(request, compiled, reporter, signal);
  }

  /** After this, the same sources are checked and reported again. */
  forget(path: string): void {
    this.#latest.get(path)?.controller.abort();
    this.#latest.delete(path);
  }
}

async function check(request: Request, compiled: Outcome, reporter: ProofReporter, signal: AbortSignal): Promise<void> {
  await setTimeout(delayMilliseconds, undefined, { ref: false });
  if (signal.aborted) return;
  const outcome = await performDeeply(
    performer,
    { ...request, action: { kind: "check" } },
    { signal, progress: reporter.warn },
  );
  if (signal.aborted) return;
  if (hasFailed(outcome)) return reporter.refuse(request.path, new GallinaError(outcome));
  const reported = new Set(compiled.diagnostics.map(({ title }) => title));
  for (const warning of outcome.diagnostics) if (!reported.has(warning.title)) reporter.warn(renderDiagnostic(warning));
}
