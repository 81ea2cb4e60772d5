/**
 * `node dev-server.js EDIT COUNT FILE…` edits each file again and again under Vite's dev server, which opens no port here.
 * For each it prints the median milliseconds from an edit being noticed to the module being ready to send.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import bantam from "@bantam/unplugin/vite";
import { createServer } from "vite";
import { scratchFolder } from "./commands.ts";
import { median } from "./tables.ts";

/** Each version of a source has code of its own, so that no cache of whole files can answer. */
const edits = {
  export: (source: string, version: number): string =>
    `${source}\nDefinition edit${version} (n : Z) : Z := bench (n + ${version}).\n`,
  /** Of the first definition that has a number of several digits, so that nearly all of the file comes after it. */
  body(source: string, version: number): string {
    const code = source.replace(/\(\*.*?\*\)/gs, (comment) => " ".repeat(comment.length));
    const found = /(?<=[-+*/] |mod )\d{2,}\b/.exec(code);
    if (!found) throw new Error("The program has no arithmetic to edit");
    const [start, end] = [found.index, found.index + found[0].length];
    return `${source.slice(0, start)}(${found[0]} + ${version})${source.slice(end)}`;
  },
};

export type Edit = keyof typeof edits;

async function timeRebuilds(edit: Edit, count: number, paths: readonly string[]): Promise<void> {
  const root = scratchFolder();
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [bantam({ proofs: "skip" })],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { client } = server.environments;
  const modules = new Set<string | undefined>([undefined]);

  async function rebuild(path: string, version: number): Promise<number> {
    const file = join(root, basename(path));
    writeFileSync(file, edits[edit](readFileSync(path, "utf8"), version));
    const start = performance.now();
    client.moduleGraph.onFileChange(file);
    const result = await client.transformRequest(`/${basename(path)}?import`);
    const milliseconds = performance.now() - start;
    if (modules.has(result?.code)) throw new Error(`The dev server did not rebuild ${path}`);
    modules.add(result?.code);
    return milliseconds;
  }

  try {
    for (const path of paths) {
      await rebuild(path, 0);
      const times: number[] = [];
      for (let version = 1; version <= count; version++) times.push(await rebuild(path, version));
      console.log(median(times));
    }
  } finally {
    await server.close();
  }
}

const [edit, count, ...paths] = process.argv.slice(2);
await timeRebuilds(edit as Edit, Number(count), paths);
