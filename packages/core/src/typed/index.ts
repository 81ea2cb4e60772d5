/** What the back ends for typed languages share. */
export { isSubsetType, names as libraryNames } from "../interface/library-names.ts";
export { constructorsOf } from "../lambda-box/constructors.ts";
export { countUses, forEachSubterm } from "../lambda-box/traverse.ts";
export { erased } from "../lambda-box/value.ts";
export * from "./offers.ts";
export * from "./printing/layout.ts";
export * from "./printing/names.ts";
export * from "./printing/remapping.ts";
export * from "./procedures/contract.ts";
export type { Procedure } from "./procedures/lift.ts";
export * from "./procedures/procedures.ts";
export * from "./rewrite.ts";
export * from "./session.ts";
export { simplify } from "./simplify.ts";
export * from "./syntax.ts";
export * from "./typer.ts";
