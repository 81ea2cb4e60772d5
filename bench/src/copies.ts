import { readFileSync } from "node:fs";
import type { Program } from "./programs.ts";

/** Copies of the programs, in modules `Copy0`, `Copy1` and so on, until there are `size` of the `unit`. */
export function copiesOf(programs: readonly Program[], size: number, unit: "lines" | "bytes"): string {
  const texts = programs.map(({ path }) => readFileSync(path, "utf8").split("\n"));
  const isRequire = (line: string): boolean => line.startsWith("Require ");
  const source = [...new Set(texts.flat().filter(isRequire))].map((line) => line.replace("Require Import", "Require"));
  for (let [copy, bytes] = [0, 0]; (unit === "lines" ? source.length : bytes) < size; copy++) {
    const body = texts[copy % texts.length].map((line) => (isRequire(line) ? line.slice("Require ".length) : line));
    source.push(`Module Copy${copy}.`, ...body, `End Copy${copy}.`);
    bytes += body.join("\n").length;
  }
  return `${source.join("\n")}\n`;
}
