/** The benchmarks. Each defines `bench : Z -> Z`, from a size to a checksum. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

export type Problem = Readonly<{ size: number; checksum: string }>;

export type Program = Problem &
  Readonly<{
    name: string;
    path: string;
    /** A size for quick runs. */
    small: Problem;
    /** The widest signed integers that it needs, if more than 32 bits. */
    bits?: number | "unbounded";
  }>;

/** `folder` holds NAME.g for each entry of its sizes.json. Without `names`, all are loaded. */
export function loadPrograms(folder: string, names: readonly string[]): Program[] {
  const sizes: Record<string, Omit<Program, "name" | "path">> = JSON.parse(
    readFileSync(join(folder, "sizes.json"), "utf8"),
  );
  return choose("program", Object.keys(sizes), names).map((name) => ({
    ...sizes[name],
    name,
    path: join(folder, `${name}.g`),
  }));
}

export class UsageError extends Error {}

/** Those of `known` that are `wanted`, or all if none is. */
export function choose(what: string, known: readonly string[], wanted: readonly string[]): string[] {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`There is no ${what} "${unknown}". Choose from ${known.join(", ")}.`);
  return known.filter((name) => wanted.length === 0 || wanted.includes(name));
}
