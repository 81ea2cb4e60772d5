import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "../support/folders.ts";

const extensions = { coq: "g", ts: "ts" };

/** A sample that opens with a comment holding just a file's name is that file. */
function samplesIn(text) {
  return [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code], at) => {
    const name = /^(?:\(\*|\/\/|<!--) ([\w./-]+\.\w+)(?: \*\)| -->)?\n/.exec(code)?.[1];
    return { language, code, file: name ?? `sample_${at}.${extensions[language] ?? "txt"}` };
  });
}

export const manual = readdirSync(join(repository, "docs")).filter((name) => name.endsWith(".md"));

export const pages = ["README.md", ...manual.map((name) => `docs/${name}`)].map((path) => {
  const text = readFileSync(join(repository, path), "utf8");
  return { path, text, samples: samplesIn(text) };
});

const examplesFolder = join(repository, "apps/docs/src/examples");

export const playgroundExamples = readdirSync(examplesFolder)
  .filter((file) => file.endsWith(".g"))
  .map((file) => readFileSync(join(examplesFolder, file), "utf8"));
