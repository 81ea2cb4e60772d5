/**
 * The compiler recurses over terms, and a deeply nested one can exhaust the main thread's stack. Such a file is compiled
 * again on a thread with a far larger one, which ordinary files never pay for. That thread's memory is capped.
 */
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Files } from "./files.ts";
import { isStackOverflow } from "./perform.ts";
import type { Control, Outcome, Request } from "./request.ts";
import { newSharedPlace, type Place, readPlace } from "./shared-place.ts";

/** A module that exports this very object as `performer`, so that another thread can load it. */
export type Performer = Readonly<{ url: string; perform(request: Request, control?: Control): Promise<Outcome> }>;

/**
 * Each minor collection scans the whole stack, so a large young generation makes them rare. With the old one, it leaves
 * the process under 2 GB.
 */
const resourceLimits = { stackSizeMb: 900, maxYoungGenerationSizeMb: 192, maxOldGenerationSizeMb: 1500 };

/** In bytes. A larger file may need more memory than there is, which on this thread would end the process. */
const largestOnThisThread = 500_000;

const workerSource = `
  const { parentPort, workerData } = require("node:worker_threads");
  import(workerData.url)
    .then(({ performer }) => performer.perform(workerData.request, { place: workerData.place }))
    .then((outcome) => parentPort.postMessage(outcome));
`;

function refusal(request: Request, { path, start, end }: Place, title: string, hint: string): Outcome {
  const files = new Files();
  const main = files.readSource(request.path);
  const span = files.exists(path) ? { file: files.readSource(path), start, end } : { file: main, start: 0, end: 0 };
  const diagnostics = [{ severity: "error", code: "too-large", title, primary: { span }, hint } as const];
  return { diagnostics, dependencies: files.dependencies, artifacts: [], listings: [], results: [] };
}

async function performInWorker({ url }: Performer, request: Request): Promise<Outcome> {
  const place = newSharedPlace();
  const workerData = { url, request, place };
  const worker = new Worker(workerSource, { eval: true, execArgv: [], workerData, resourceLimits });
  try {
    return await new Promise<Outcome>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  } catch (error) {
    const hint = "Split the definition into smaller ones, or the program into modules that are built apart.";
    if (isStackOverflow(error)) return refusal(request, readPlace(place), "This is nested too deeply to compile", hint);
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    return refusal(request, readPlace(place), "By here, compiling needs more memory than Bantam allows", hint);
  } finally {
    await worker.terminate();
  }
}

function bytesIn(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

export async function performDeeply(performer: Performer, request: Request, control?: Control): Promise<Outcome> {
  try {
    if (bytesIn(request.path) <= largestOnThisThread) return await performer.perform(request, control);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return performInWorker(performer, request);
}
