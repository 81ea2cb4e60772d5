import { existsSync, readFileSync } from "node:fs";
import { checkClight, checkCminor, lowerToCminor, parseC, wasm32 } from "@bantam/clight";
import { emitWasm } from "../../dist/wasm/emit.js";

const include = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

/** Compiles C to WebAssembly, running the checkers after every step. */
export function compileC(text, { path = "test.c", ...options } = {}) {
  const clight = parseC({ path, text }, { include, target: wasm32 });
  checkClight(clight);
  const cminor = lowerToCminor(clight, wasm32);
  checkCminor(cminor);
  return emitWasm(cminor, { ...options, observe: (_pass, program) => checkCminor(program) });
}

export const compileFile = (path, options) => compileC(include(path), { path, ...options });

export const instantiate = (bytes, env = {}) =>
  new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports;
