import type { Reply, Request } from "./messages.ts";

export class Stopped extends Error {
  override readonly message = "Stopped.";
}

type Methods = Readonly<Record<string, (...args: never[]) => unknown>>;
type Pending = Readonly<{ request: Request; resolve(value: unknown): void; reject(error: Error): void }>;

/** The methods of a worker, which starts when it is first needed, and again after it has been stopped. */
export class Remote<Api extends Methods> {
  readonly #url: string;
  /** The worker has the first of these. */
  readonly #queue: Pending[] = [];
  #worker: Worker | undefined;
  #busySince = 0;

  constructor(url: string) {
    this.#url = url;
  }

  /** For how long the worker has been at its present request. */
  get busyMilliseconds(): number {
    return this.#queue.length === 0 ? 0 : performance.now() - this.#busySince;
  }

  ask<Name extends keyof Api & string>(
    method: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    return new Promise((resolve, reject) => {
      const pending: Pending = { request: { method, args }, resolve: resolve as Pending["resolve"], reject };
      if (this.#queue.push(pending) === 1) this.#send();
    });
  }

  /** Rejects the requests that the worker has not begun. */
  dropWaiting(): void {
    for (const { reject } of this.#queue.splice(1)) reject(new Stopped());
  }

  stop(reason: Error = new Stopped()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#queue.splice(0)) reject(reason);
  }

  #send(): void {
    this.#worker ??= this.#start();
    this.#busySince = performance.now();
    this.#worker.postMessage(this.#queue[0].request);
  }

  #start(): Worker {
    const worker = new Worker(this.#url, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const pending = this.#queue.shift();
      if (this.#queue.length > 0) this.#send();
      if ("value" in data) pending?.resolve(data.value);
      else pending?.reject(new Error(data.failure));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.stop(new Error(`The worker failed: ${event.message ?? "it could not be loaded"}.`));
    };
    return worker;
  }
}
