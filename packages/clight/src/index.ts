export * from "./abi.ts";
export * as C from "./clight/build.ts";
export type * as Clight from "./clight/syntax.ts";
