/** Writes output so that no reader, and no build that is killed, ever leaves or meets half a file. */
import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Artifact, ToolError } from "../backend.ts";

function isCurrent(path: string, contents: Artifact["contents"]): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(contents));
  } catch {
    return false;
  }
}

const draftName = (): string => `.bantam-${randomUUID()}.tmp`;
const isDraftName = (name: string): boolean => /^\.bantam-[\da-f-]{36}\.tmp$/.test(name);

/** A younger draft may belong to a build that is still running, even on another machine. */
const abandonedAfterMilliseconds = 60_000;

/** A build that was killed could not remove its drafts. */
function removeAbandonedDrafts(folder: string): void {
  try {
    for (const name of readdirSync(folder).filter(isDraftName)) {
      const path = join(folder, name);
      if (Date.now() - statSync(path).mtimeMs > abandonedAfterMilliseconds) rmSync(path);
    }
  } catch {
    // Another build was quicker, or the draft is another user's.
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
      drafts.push(join(dirname(path), draftName()));
      writeFileSync(drafts[drafts.length - 1], contents, { mode: isExecutable ? 0o777 : 0o666 });
    }
    for (const [at, { path }] of changed.entries()) renameSync(drafts[at], path);
  } catch (error) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw new ToolError(`cannot write to ${folder}: ${(error as Error).message}`);
  }
  for (const each of new Set(artifacts.map(({ path }) => dirname(join(folder, path))))) removeAbandonedDrafts(each);
}
