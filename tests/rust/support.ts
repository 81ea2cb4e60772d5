import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { executableFiles, writeTerm } from "@bantam/backend-rust";
import { writeFiles } from "@bantam/core/node";
import { request } from "../support/compile.ts";
import { folderWith } from "../support/folders.ts";

/** Throws what rustc says, if it says anything. */
export function compile(rustc, folder, ...args) {
  const { stderr, status } = spawnSync(rustc, ["--edition=2021", "-Dwarnings", ...args], {
    cwd: folder,
    encoding: "utf8",
  });
  if (status !== 0 || stderr) throw new Error(stderr);
}

/** Builds the `main` of every file with one run of rustc. Each outcome has `diagnostics`, and unless it was refused `run`. */
export async function buildAll(rustc, paths) {
  const [folder, terms, outcomes] = [folderWith(), [], new Map()];
  const backend = {
    stages: [],
    run(job, term) {
      terms.push(writeTerm(job, term));
      return "";
    },
  };
  for (const path of paths) {
    const index = terms.length;
    const { diagnostics } = await request(path, { kind: "run", name: "main", args: [] }, { backend });
    function run() {
      const { stdout, stderr, status } = spawnSync(join(folder, "main"), [`${index}`], {
        encoding: "utf8",
        maxBuffer: 2 ** 28,
      });
      if (status !== 0) throw new Error(stderr);
      return terms[index].read(stdout);
    }
    outcomes.set(path, { diagnostics, run: terms.length > index ? run : undefined });
  }
  writeFiles(folder, executableFiles(terms));
  compile(rustc, folder, "src/main.rs");
  return outcomes;
}
