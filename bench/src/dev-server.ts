/** Rebuilds in Vite's dev server, which opens no port here. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/vite";
import { createServer } from "vite";
import { scratchFolder } from "./commands.ts";
import type { Program } from "./programs.ts";
import { median } from "./tables.ts";

/** For each program, the median time from an edit being noticed to the module being ready to send. */
export async function rebuildMilliseconds(programs: readonly Program[], edits: number): Promise<number[]> {
  const root = scratchFolder();
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [bantam({ proofs: "skip" })],
    server: { middlewareMode: true, ws: false, watch: null },
  });
  const { client } = server.environments;

  /** Each edit adds a different export, so that no cache can answer. */
  async function rebuild({ name, path }: Program, edit: number): Promise<number> {
    const file = join(root, `${name}.g`);
    writeFileSync(file, `${readFileSync(path, "utf8")}\nDefinition edit${edit} (n : Z) : Z := bench (n + ${edit}).\n`);
    const start = performance.now();
    client.moduleGraph.onFileChange(file);
    const result = await client.transformRequest(`/${name}.g?import`);
    const milliseconds = performance.now() - start;
    if (!result?.code.includes(`edit${edit}`)) throw new Error(`The dev server did not rebuild ${name}.g`);
    return milliseconds;
  }

  try {
    const medians: number[] = [];
    for (const program of programs) {
      await rebuild(program, 0);
      const times: number[] = [];
      for (let edit = 1; edit <= edits; edit++) times.push(await rebuild(program, edit));
      medians.push(median(times));
    }
    return medians;
  } finally {
    await server.close();
  }
}
