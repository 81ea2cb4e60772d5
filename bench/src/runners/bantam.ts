/** Bantam, through its command line. */
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execute } from "../commands.ts";
import { projectRoot } from "../programs.ts";
import type { Runner } from "./runner.ts";

export const cli = join(projectRoot, "packages/cli/bin/bantam.js");
const driver = fileURLToPath(new URL("./time-module.js", import.meta.url));

export function bantamBuild(path: string, folder: string, target: string, ...flags: readonly string[]): void {
  execute([process.execPath, cli, "build", path, "-o", folder, "--target", target, "--proofs", "skip", ...flags]);
}

const wasmRunner = (name: string, ...flags: readonly string[]): Runner => ({
  name,
  isInstalled: () => true,
  build({ path }, folder) {
    bantamBuild(path, folder, "wasm", ...flags);
    const download = join(folder, `${basename(path, ".g")}.mjs`);
    return { command: [process.execPath, driver, download], download };
  },
});

export const bantamWasm = wasmRunner("bantam-wasm");
/** With the one export that the peers' builds have. */
export const bantamWasmAlone = wasmRunner("--only bench", "--only", "bench");
