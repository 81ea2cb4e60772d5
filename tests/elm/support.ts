/** Compiles many programs with one `elm make`, against the real packages if ELM_HOME has them. */
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { writeExports, writeTerm } from "@bantam/backend-elm";
import { make } from "@bantam/backend-elm/node";
import { hasFailed } from "@bantam/core/node";
import { build, request, succeeded } from "../support/compile.ts";
import { folderWith, repository } from "../support/folders.ts";
import { installStandIn } from "./stand-in/install.js";

const usersHome = process.env.ELM_HOME ?? join(homedir(), ".elm");

/** The stand-in has neither of these files. */
const isReal = ["core/1.0.5/src/Dict.elm", "browser/1.0.2/src/Browser/Dom.elm"].every((file) =>
  existsSync(join(usersHome, "0.19.1/packages/elm", file)),
);

if (isReal) process.stderr.write(`Elm: the real packages, in ${usersHome}\n`);
else {
  process.env.ELM_HOME = folderWith();
  installStandIn(process.env.ELM_HOME);
  process.stderr.write("Elm: a stand-in for the packages, since ELM_HOME lacks the real ones\n");
}

/** The elm.json of an application that needs no more than the stand-in has. */
export const workerManifest = JSON.stringify({
  type: "application",
  "source-directories": ["."],
  "elm-version": "0.19.1",
  dependencies: { direct: { "elm/core": "1.0.5", "elm/json": "1.1.3" }, indirect: {} },
  "test-dependencies": { direct: {}, indirect: {} },
});

/** Each program is a list of sources, whose first is its own module. */
export function makeAll(programs) {
  const sources = [...new Map(programs.flat().map((source) => [source.path, source])).values()];
  return make({ sources, mains: programs.map(([{ path }]) => path), near: repository });
}

/** For each path, what `bantam run` would print, or the diagnostic that refuses it. */
export async function runAll(paths) {
  const results = [];
  for (const [at, path] of paths.entries()) {
    const run = (job, term) => {
      results[at] = writeTerm(job, term, `Program${at}`);
      return "";
    };
    const outcome = await request(path, { kind: "run", name: "main", args: [] }, { backend: { stages: [], run } });
    if (hasFailed(outcome)) results[at] = { refusal: outcome.diagnostics.at(-1) ?? succeeded(outcome) };
  }
  const compiled = await makeAll(results.flatMap(({ sources }) => (sources ? [sources] : [])));
  return results.map(({ refusal, run }) => refusal ?? run(compiled));
}

/** What `?elm` gives for `prelude + source`, with its warnings and declarations. */
export async function loadExports(source) {
  let written = null;
  const capture = (job) => {
    written = writeExports(job, "Worker");
    return [];
  };
  const { outcome, path, titles } = await build(source, { backend: { stages: [], build: capture } });
  succeeded(outcome);
  const file = join(path, "../dist.mjs");
  writeFileSync(file, written.link(await makeAll([written.sources])));
  return { exports: await import(file), titles, declarations: written.declarations };
}
