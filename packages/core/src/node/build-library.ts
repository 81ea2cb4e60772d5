/** The last step of this package's build: checks library/ and writes the snapshot, unless that is up to date. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { renderDiagnostic } from "../diagnostics/render.ts";
import { buildSnapshot } from "../front-end/snapshot/build.ts";
import { decodeSource } from "../syntax/decode.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const output = join(root, "dist/library-snapshot.js");

const filesUnder = (folder: string, extension: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .map((path) => join(folder, path))
    .sort();

const libraryFiles = filesUnder("library", ".g");

/** The first line of the snapshot, which changes with the library and with the code that checks it. */
function stamp(): string {
  const checker = ["syntax", "elaborator", "kernel", "environment", "commands", "front-end"];
  const hash = createHash("sha256");
  for (const path of [...libraryFiles, ...checker.flatMap((folder) => filesUnder(join("dist", folder), ".js"))])
    hash.update(path).update(readFileSync(join(root, path)));
  return `// Generated from library/ (${hash.digest("hex")}).\n`;
}

const firstLine = stamp();
if (!existsSync(output) || !readFileSync(output, "utf8").startsWith(firstLine)) {
  const sources = libraryFiles.map((path) => {
    const name = ["Coq", ...path.slice(0, -".g".length).split(sep).slice(1)].join(".");
    return [name, decodeSource(path, readFileSync(join(root, path)))] as const;
  });
  const { snapshot, diagnostics } = buildSnapshot(new Map(sources));
  for (const diagnostic of diagnostics) console.error(renderDiagnostic(diagnostic));
  if (diagnostics.length > 0) process.exitCode = 1;
  else writeFileSync(output, `${firstLine}export default ${JSON.stringify(snapshot)};\n`);
}
