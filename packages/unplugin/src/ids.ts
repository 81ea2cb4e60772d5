/** Module ids such as `/src/sort.g?only=sort`. */
import { resolve } from "node:path";
import { targets } from "./targets.ts";

export const gallinaId = /\.[gv](\?[^/\\]*|\?.*=.*)?$/;

/** With these a bundler gives the file's text or address, or wraps it in a worker. */
const bundlersQueries = ["raw", "url", "worker", "sharedworker"];

export type Import = Readonly<{
  path: string;
  target: string | undefined;
  only: readonly string[] | undefined;
  main: string | undefined;
}>;

/** Undefined for an id that is not ours to compile. */
export function parseId(id: string): Import | undefined {
  const [, path, search = ""] = /^([^\0]*?\.[gv])(\?.*)?$/.exec(id) ?? [];
  const query = new URLSearchParams(search);
  if (path === undefined || bundlersQueries.some((name) => query.has(name))) return undefined;
  return {
    path: resolve(path.replaceAll("\\", "/")),
    target: Object.keys(targets).find((name) => query.has(name)),
    main: query.get("main") ?? undefined,
    only: query.has("only") ? query.getAll("only").flatMap((names) => names.split(",")) : undefined,
  };
}
