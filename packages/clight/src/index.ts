export * from "./abi.ts";
export * as C from "./clight/build.ts";
export type * as Clight from "./clight/syntax.ts";
export { type Generated, generateClight } from "./codegen/generate.ts";
export type { RuntimeState, Target } from "./codegen/target.ts";
