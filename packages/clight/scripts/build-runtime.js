// Compiles runtime/ into modules in dist/runtime, so that a compile neither reads files nor parses C. Runs after tsc.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { CompileError, renderDiagnostic } from "@bantam/core";
import { parseC } from "../dist/c-parser/parse.js";
import { checkClight } from "../dist/clight/check.js";
import { wasm32 } from "../dist/clight/layout.js";
import { checkCminor } from "../dist/cminor/check.js";
import { lowerToCminor } from "../dist/cminor/lower/program.js";

const inPackage = (path) => new URL(`../${path}`, import.meta.url);
const include = (path) => (existsSync(inPackage(path)) ? readFileSync(inPackage(path), "utf8") : undefined);

/** Statements that build `root` and return it. Equal parts are built once, which makes the text far shorter. */
function builderOf(root) {
  const shared = new Map();
  const source = (value) => {
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object") return Object.is(value, -0) ? "-0" : String(value);
    if (Array.isArray(value)) return `[${value.map(source)}]`;
    const text = `{${Object.entries(value).map(([key, field]) => `${key}:${source(field)}`)}}`;
    if (!shared.has(text)) shared.set(text, `$${shared.size.toString(36)}`);
    return shared.get(text);
  };
  const result = source(root);
  return `const ${Array.from(shared, ([text, name]) => `${name}=${text}`).join(",\n")};\nreturn ${result};`;
}

function buildWasmRuntime() {
  const path = "runtime/wasm.c";
  const clight = parseC({ path, text: include(path) }, { include });
  checkClight(clight);
  const cminor = lowerToCminor(clight, wasm32);
  checkCminor(cminor);
  return `export const structs = ${JSON.stringify(clight.structs)};
export const declarations = ${JSON.stringify(Object.fromEntries(clight.declarations))};
export function program() {\n${builderOf(cminor)}\n}\n`;
}

try {
  writeFileSync(inPackage("dist/runtime/wasm.generated.js"), buildWasmRuntime());
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  for (const diagnostic of error.diagnostics) console.error(renderDiagnostic(diagnostic));
  process.exitCode = 1;
}
