/** Reads the user's files, and remembers which ones a result depends on. */
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { ToolError } from "../backend.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { mostCharacters, refuseSize } from "../front-end/size-limits.ts";
import { decodeSource } from "../syntax/decode.ts";

/** For each absolute path, a digest of its contents, or null if it was looked for and was not there. */
export type Dependencies = Readonly<Record<string, string | null>>;

/** A character takes at most four bytes, so a larger file need not be read to be refused. */
const largestSource = 4 * mostCharacters;

export const digest = (data: string | Uint8Array): string => createHash("sha256").update(data).digest("hex");

/** The way from `folder` down to `path`, or undefined if `path` is outside it. */
export function pathInside(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return way.startsWith("..") || isAbsolute(way) ? undefined : way;
}

/** Relative to the working folder if it is inside it, as users expect of a message. */
export const displayPath = (path: string): string => pathInside(process.cwd(), path) ?? resolve(path);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function readBytes(path: string): Uint8Array {
  const shown = displayPath(path);
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new ToolError(`${shown} is a folder, not a file`);
    if (stats.size > largestSource)
      refuseSize({ file: { path: shown, text: "" }, start: 0, end: 0 }, mostCharacters, "characters");
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new ToolError(code === "ENOENT" ? `${shown} does not exist` : `${shown} cannot be read (${code})`);
  }
}

export class Files {
  readonly dependencies: Record<string, string | null> = {};
  readonly #sources = new Map<string, SourceFile>();

  exists(path: string): boolean {
    const isThere = isFile(path);
    if (!isThere) this.dependencies[resolve(path)] = null;
    return isThere;
  }

  /** Reads each file once, so that one compilation sees one version of it. */
  readSource(path: string): SourceFile {
    const absolute = resolve(path);
    const known = this.#sources.get(absolute);
    if (known) return known;
    this.dependencies[absolute] = null;
    const bytes = readBytes(absolute);
    this.dependencies[absolute] = digest(bytes);
    const source = decodeSource(displayPath(absolute), bytes);
    this.#sources.set(absolute, source);
    return source;
  }
}

export function areUnchanged(dependencies: Dependencies): boolean {
  return Object.entries(dependencies).every(([path, known]) => {
    try {
      return known === null ? !isFile(path) : digest(readBytes(path)) === known;
    } catch {
      return false;
    }
  });
}
