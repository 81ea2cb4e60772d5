/** Writes dist/files.js. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const read = (url: URL): string => readFileSync(url, "utf8");
const filesIn = (folder: URL, extension: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .map((path) => path.replaceAll("\\", "/"))
    .sort();

const runtime = new URL("../../runtime/", import.meta.url);
const runtimeModules = Object.fromEntries(
  filesIn(runtime, ".elm").map((path) => [path.slice(0, -4).replaceAll("/", "."), read(new URL(path, runtime))]),
);

// The glue imports only itself and runs nothing as it loads, so its modules can be joined in any order.
const glueFolder = new URL("../glue/", import.meta.url);
const glue = filesIn(glueFolder, ".js")
  .map((path) => read(new URL(path, glueFolder)).replace(/^import [^;]*;\n|^export \{\};|^export |^\/\/# .*/gm, ""))
  .join("");

writeFileSync(
  new URL("../files.js", import.meta.url),
  `export const runtimeModules = ${JSON.stringify(runtimeModules)};\nexport const glue = ${JSON.stringify(glue)};\n`,
);
