/** Outcomes by request. One is reused while every file that it read has the same contents. */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { Reuse } from "@bantam/core";
import { areUnchanged, digest, hasFailed, type Outcome, type Request, writeFiles } from "@bantam/core/node";

/** The time of this file tells apart two builds of one version. */
function compilerStamp(): string {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  return `${version} ${statSync(new URL(import.meta.url)).mtimeMs}`;
}

/** An entry opens with its own digest, so that a damaged one is only a miss. */
function readEntry(folder: string, key: string): Outcome | undefined {
  try {
    const entry = readFileSync(join(folder, key));
    const contents = entry.subarray(key.length);
    return entry.toString("latin1", 0, key.length) === digest(contents) ? deserialize(contents) : undefined;
  } catch {
    return undefined;
  }
}

function writeEntry(folder: string, key: string, outcome: Outcome): void {
  const contents = serialize(outcome);
  try {
    writeFiles(folder, [{ path: key, contents: Buffer.concat([Buffer.from(digest(contents)), contents]) }]);
  } catch {
    // A read-only checkout builds without a cache.
  }
}

export class Cache {
  readonly #stamp = compilerStamp();
  readonly #latest = new Map<string, Promise<Outcome>>();
  readonly #reuses = new Map<string, Reuse>();

  /**
   * Requests for the same thing wait for one another, so that a save costs one compilation. Without a `folder` the outcome
   * is kept in memory only. So is one that depends on Coq, which may be installed or upgraded, and has a cache of its own.
   */
  get(
    request: Request,
    folder: string | undefined,
    compile: (reuse: Reuse, isAgain: boolean) => Promise<Outcome>,
  ): Promise<Outcome> {
    const key = digest(JSON.stringify([this.#stamp, process.cwd(), request]));
    const isAgain = this.#latest.has(key);
    const previous =
      this.#latest.get(key)?.catch(() => undefined) ?? Promise.resolve(folder ? readEntry(folder, key) : undefined);
    const next = previous.then(async (known) => {
      if (known && !known.failure && areUnchanged(known.dependencies)) return known;
      const reuse = this.#reuses.get(key) ?? new Reuse();
      this.#reuses.set(key, reuse);
      const outcome = await compile(reuse, isAgain);
      if (folder && !hasFailed(outcome) && !outcome.dependsOnCoq) writeEntry(folder, key, outcome);
      return outcome;
    });
    this.#latest.set(key, next);
    return next;
  }
}
