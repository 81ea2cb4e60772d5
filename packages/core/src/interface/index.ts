export { type LinkedModule, linkExports, linkTerm } from "./linker.ts";
export * from "./names.ts";
export { printValue } from "./print-value.ts";
export * from "./reachable.ts";
export { selectExports } from "./selection.ts";
export type * as Interface from "./types.ts";
export { anyIdentity } from "./types.ts";
export { generatedHeader, writeDeclarations } from "./typescript/declarations.ts";
