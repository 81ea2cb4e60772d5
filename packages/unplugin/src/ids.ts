/** Module ids such as `/src/sort.g?only=sort`. */
import { resolve } from "node:path";
import { targets } from "./targets.ts";

export const gallinaId = /\.[gv](\?[^/\\]*|\?.*=.*)?$/;

/** With these a bundler gives the file's text or address, or wraps it in a worker. */
const bundlersQueries = ["raw", "url", "worker", "sharedworker"];

const isOurs = (name: string): boolean => name === "only" || name === "main" || Object.hasOwn(targets, name);

export type Import = Readonly<{
  path: string;
  /** As it was written, without the parameters that bundlers add. It is empty if there is none. */
  query: string;
  target: string | undefined;
  only: readonly string[] | undefined;
  main: string | undefined;
}>;

/** Undefined for an id that is not ours to compile. */
export function parseId(id: string): Import | undefined {
  const [, path, search = ""] = /^([^\0]*?\.[gv])(\?.*)?$/.exec(id) ?? [];
  const parameters = new URLSearchParams(search);
  if (path === undefined || bundlersQueries.some((name) => parameters.has(name))) return undefined;
  return {
    path: resolve(path.replaceAll("\\", "/")),
    query: search
      .slice(1)
      .split("&")
      .filter((parameter) => isOurs(parameter.split("=")[0]))
      .join("&"),
    target: Object.keys(targets).find((name) => parameters.has(name)),
    main: parameters.get("main") ?? undefined,
    only: parameters.has("only") ? parameters.getAll("only").flatMap((names) => names.split(",")) : undefined,
  };
}
