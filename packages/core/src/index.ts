export type * as Closed from "./closed/syntax.ts";
export * from "./diagnostics/diagnostic.ts";
export * from "./diagnostics/source.ts";
export * from "./lambda-box/layout.ts";
export type * as LambdaBox from "./lambda-box/syntax.ts";
export * from "./natives/evaluate.ts";
export * from "./natives/primitives.ts";
export * from "./natives/semantics.ts";
export * from "./natives/table.ts";
