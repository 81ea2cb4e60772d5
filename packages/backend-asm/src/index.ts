export { asmBackend } from "./backend.ts";
export { linkC } from "./front-half.ts";
export { machineNamed } from "./machines/index.ts";
export { commandFor, withExecutable } from "./node/toolchain.ts";
export { compileCminor, type Settings } from "./pipeline.ts";
export { behavioursOf } from "./semantics/behaviours.ts";
