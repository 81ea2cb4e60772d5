/** The runtime for WebAssembly, which is parsed and lowered when this package is built. */
import { global } from "../clight/build.ts";
import type { Place, StructDefinition } from "../clight/syntax.ts";
import type { Program } from "../cminor/syntax.ts";
import { declarations, program, structs } from "./wasm.generated.js";

let loaded: Program | undefined;

export function wasmRuntime(): Program {
  loaded ??= program();
  return loaded;
}

export const runtimeStructs: readonly StructDefinition[] = structs;

/** A function or a variable of the runtime, with the type that its C declaration gives it. */
export function runtimeSymbol(name: string): Place {
  if (!Object.hasOwn(declarations, name)) throw new Error(`The runtime does not declare ${name}`);
  return global(name, declarations[name]);
}
