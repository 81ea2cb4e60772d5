/** The folders that Coq works in. One is made under another name and renamed when it is complete, and never changes then. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { ToolError } from "../../backend.ts";
import { digest } from "../files.ts";

const keptMilliseconds = 14 * 24 * 3600 * 1000;

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true });

export class Store {
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  /** The folder for `key`. `fill` is run unless there is one that `isCurrent`; if it throws, nothing is kept. */
  async folderFor(
    key: unknown,
    fill: (draft: string) => Promise<void>,
    isCurrent = (_folder: string): boolean => true,
  ): Promise<string> {
    const folder = join(this.#root, digest(JSON.stringify(key)).slice(0, 32));
    if (existsSync(folder)) {
      if (isCurrent(folder)) return this.#touch(folder);
      remove(folder);
    }
    const draft = this.#draft();
    try {
      await fill(draft);
      renameSync(draft, folder);
    } catch (error) {
      remove(draft);
      // Another build may have got there first, with the same result.
      if (!("syscall" in Object(error) && existsSync(folder))) throw error;
    }
    return folder;
  }

  #touch(folder: string): string {
    try {
      utimesSync(folder, new Date(), new Date());
    } catch {
      // A read-only cache is still of use.
    }
    return folder;
  }

  #draft(): string {
    try {
      mkdirSync(this.#root, { recursive: true });
      for (const name of readdirSync(this.#root).filter((each) => /^(draft-\w{6}|[0-9a-f]{32})$/.test(each))) {
        const used = statSync(join(this.#root, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
        if (Date.now() - used > keptMilliseconds) remove(join(this.#root, name));
      }
      return mkdtempSync(join(this.#root, "draft-"));
    } catch (error) {
      throw new ToolError(`Coq needs a folder to work in, and BANTAM_CACHE can name one: ${(error as Error).message}`);
    }
  }
}
