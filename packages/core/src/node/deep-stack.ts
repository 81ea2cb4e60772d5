/**
 * The compiler recurses over terms, and a deeply nested one can exhaust the main thread's stack. Such a file is compiled
 * again on a thread with a far larger one, which ordinary files never pay for. That thread's memory is capped.
 */
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { Files } from "./files.ts";
import { isStackOverflow } from "./perform.ts";
import type { Control, Outcome, Request } from "./request.ts";

/** A module that exports this very object as `performer`, so that another thread can load it. */
export type Performer = Readonly<{ url: string; perform(request: Request, control?: Control): Promise<Outcome> }>;

/** Each minor collection scans the whole stack, so a large young generation makes them rare. */
const fixedLimits = { stackSizeMb: 900, maxYoungGenerationSizeMb: 192 };

/** Dense code, all of it exported, needs about 200 bytes of heap for each of source. */
const heapGigabytes = (sourceBytes: number): number => (sourceBytes > 6_000_000 ? 4 : 2);

/** In bytes. A larger file may need more memory than there is, which on this thread would end the process. */
const largestOnThisThread = 500_000;

const workerSource = `
  const { parentPort, workerData } = require("node:worker_threads");
  import(workerData.url)
    .then(({ performer }) => performer.perform(workerData.request))
    .then((outcome) => parentPort.postMessage(outcome));
`;

function refusal(request: Request, title: string): Outcome {
  const files = new Files();
  const span = { file: files.readSource(request.path), start: 0, end: 0 };
  const hint = "Split its largest definition into several smaller ones.";
  const diagnostics = [{ severity: "error", code: "too-large", title, primary: { span }, hint } as const];
  return { diagnostics, dependencies: files.dependencies, artifacts: [], listings: [], results: [] };
}

async function performInWorker({ url }: Performer, request: Request, gigabytes: number): Promise<Outcome> {
  const resourceLimits = { ...fixedLimits, maxOldGenerationSizeMb: 1024 * gigabytes };
  const worker = new Worker(workerSource, { eval: true, execArgv: [], workerData: { url, request }, resourceLimits });
  try {
    return await new Promise<Outcome>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  } catch (error) {
    if (isStackOverflow(error)) return refusal(request, "This file is nested too deeply to compile");
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
    return refusal(request, `This file needs more than ${gigabytes} GB of memory to compile`);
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
  const bytes = bytesIn(request.path);
  try {
    if (bytes <= largestOnThisThread) return await performer.perform(request, control);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return performInWorker(performer, request, heapGigabytes(bytes));
}
