export { type EmitOptions, emitWasm } from "./wasm/emit.ts";
