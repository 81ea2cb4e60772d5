export { wasmBackend } from "./backend.ts";
export { wasmSpecifier, wasmUrl } from "./module/write-module.ts";
export { type EmitOptions, emitWasm } from "./wasm/emit.ts";
