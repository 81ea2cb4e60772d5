/** Written to dist/ by scripts/build-runtime.js. */
import type { StructDefinition, Type } from "../clight/syntax.ts";
import type { Program } from "../cminor/syntax.ts";

export const structs: readonly StructDefinition[];
export const declarations: Readonly<Record<string, Type>>;
export function program(): Program;
