/** Writes dist/runtime.js. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const folder = new URL("../../runtime/", import.meta.url);
const files = readdirSync(folder)
  .filter((name) => name.endsWith(".rs"))
  .map((name) => [name.slice(0, -".rs".length), readFileSync(new URL(name, folder), "utf8")]);

writeFileSync(
  new URL("../runtime.js", import.meta.url),
  `export const runtime = ${JSON.stringify(Object.fromEntries(files))};\n`,
);
