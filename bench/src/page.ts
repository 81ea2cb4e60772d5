/** Writes the figures of a run into the manual. Each table stands between `<!-- NAME -->` and `<!-- /NAME -->`. */
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { execute, succeeds } from "./commands.ts";
import { projectRoot } from "./programs.ts";
import type { Section } from "./session.ts";

const page = join(projectRoot, "docs/benchmarks.md");

export function describeMachine(): string {
  const tools = {
    Coq: ["coqc", "--version"],
    OCaml: ["ocamlopt", "-version"],
    js_of_ocaml: ["js_of_ocaml", "--version"],
  };
  const versions = Object.entries(tools)
    .filter(([, command]) => succeeds(command))
    .map(([name, command]) => `${name} ${/\d+(\.\d+)+/.exec(execute(command))?.[0]}`);
  const software = [`Node ${process.versions.node}`, ...versions].join(", ");
  return `Measured on ${availableParallelism()} cores (${cpus()[0].model.trim()}) with ${software}.`;
}

export function writePage(sections: ReadonlyMap<string, Section>): void {
  let text = readFileSync(page, "utf8");
  for (const [name, { markdown, chart }] of sections) {
    const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const [start, end] = [text.indexOf(open), text.indexOf(close)];
    if (start < 0 || end < start) throw new Error(`${page} has no place for the section "${name}"`);
    const picture = chart === undefined ? "" : `![The table below, as a chart](benchmarks-${name}.svg)\n\n`;
    text = `${text.slice(0, start)}${open}\n\n${picture}${markdown}\n\n${text.slice(end)}`;
    if (chart !== undefined) writeFileSync(join(projectRoot, `docs/benchmarks-${name}.svg`), chart);
  }
  writeFileSync(page, text);
  execute(
    [process.execPath, join(projectRoot, "node_modules/@biomejs/biome/bin/biome"), "format", "--write", page],
    projectRoot,
  );
}
