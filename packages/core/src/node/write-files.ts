/** Writes output so that no reader, and no build that is killed, ever leaves or meets half a file. */
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Artifact, ToolError } from "../backend.ts";

function isCurrent(path: string, contents: Artifact["contents"]): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(contents));
  } catch {
    return false;
  }
}

/** Files that are up to date are left alone, so that watchers do not fire. */
export function writeFiles(folder: string, artifacts: readonly Artifact[]): void {
  const changed = artifacts
    .map((artifact) => ({ ...artifact, path: join(folder, artifact.path) }))
    .filter(({ path, contents }) => !isCurrent(path, contents));
  const drafts: string[] = [];
  try {
    for (const { path, contents, isExecutable } of changed) {
      mkdirSync(dirname(path), { recursive: true });
      drafts.push(join(dirname(path), `.${basename(path)}.${randomUUID()}.tmp`));
      writeFileSync(drafts[drafts.length - 1], contents, { mode: isExecutable ? 0o777 : 0o666 });
    }
    for (const [at, { path }] of changed.entries()) renameSync(drafts[at], path);
  } catch (error) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw new ToolError(`cannot write to ${folder}: ${(error as Error).message}`);
  }
}
