/** What a back end needs in order to take Cminor apart and to put it together. */
export * from "./build.ts";
export * from "./operators.ts";
export { soleJump } from "./passes/simplify-jumps.ts";
export * from "./summary.ts";
export type * from "./syntax.ts";
export * from "./traverse.ts";
