/** Outcomes by request. One is reused while every file that it read has the same contents. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { areUnchanged, digest, hasFailed, type Outcome, type Request, writeFiles } from "@bantam/core/node";

/** The time of this file tells apart two builds of one version. */
function compilerStamp(): string {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  return `${version} ${statSync(new URL(import.meta.url)).mtimeMs}`;
}

export class Cache {
  readonly #folder: string | undefined;
  readonly #stamp = compilerStamp();
  readonly #latest = new Map<string, Promise<Outcome>>();

  /** Without a folder, outcomes are kept in memory only. */
  constructor(folder: string | undefined) {
    this.#folder = folder;
  }

  /** Requests for the same thing wait for one another, so that a save costs one compilation. */
  get(request: Request, compile: () => Promise<Outcome>): Promise<Outcome> {
    const key = digest(JSON.stringify([this.#stamp, process.cwd(), request]));
    const previous = this.#latest.get(key)?.catch(() => undefined) ?? Promise.resolve(this.#read(key));
    const next = previous.then(async (known) => {
      if (known && !known.failure && areUnchanged(known.dependencies)) return known;
      const outcome = await compile();
      if (!hasFailed(outcome)) this.#write(key, outcome);
      return outcome;
    });
    this.#latest.set(key, next);
    return next;
  }

  #read(key: string): Outcome | undefined {
    if (this.#folder === undefined) return undefined;
    try {
      const entry = readFileSync(join(this.#folder, key));
      const contents = entry.subarray(key.length);
      return entry.toString("latin1", 0, key.length) === digest(contents) ? deserialize(contents) : undefined;
    } catch {
      return undefined;
    }
  }

  /** An entry opens with its own digest, so that a damaged one is only a miss. */
  #write(key: string, outcome: Outcome): void {
    if (this.#folder === undefined) return;
    const contents = serialize(outcome);
    try {
      writeFiles(this.#folder, [{ path: key, contents: Buffer.concat([Buffer.from(digest(contents)), contents]) }]);
    } catch {
      // A read-only checkout builds without a cache.
    }
  }
}
