import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** BANTAM_CACHE, else a place in the nearest node_modules, else one in the user's own cache. */
export function cacheFolderFor(path: string): string {
  const { BANTAM_CACHE, XDG_CACHE_HOME } = process.env;
  if (BANTAM_CACHE) return resolve(BANTAM_CACHE);
  for (let folder = resolve(path); folder !== dirname(folder); folder = dirname(folder)) {
    const modules = join(dirname(folder), "node_modules");
    if (existsSync(modules)) return join(modules, ".cache", "bantam");
  }
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "bantam");
}
