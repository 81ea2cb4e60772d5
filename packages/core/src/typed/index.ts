/** What the back ends for typed languages share. */
export { names as libraryNames } from "../interface/library-names.ts";
export { countUses, forEachSubterm } from "../lambda-box/traverse.ts";
export * from "./printing/layout.ts";
export * from "./printing/names.ts";
export * from "./printing/remapping.ts";
export * from "./rewrite.ts";
export * from "./session.ts";
export { simplify } from "./simplify.ts";
export * from "./syntax.ts";
export * from "./typer.ts";
