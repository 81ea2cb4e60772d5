/** `build/split-glue.ts` writes this module. */

export type GlueName = keyof typeof import("../glue/index.ts");

/** One top-level statement. `uses` are indices of others. */
export type Fragment = Readonly<{ name: string; code: string; uses: readonly number[] }>;

export type SplitGlue = Readonly<{ fragments: readonly Fragment[]; exports: Readonly<Record<GlueName, number>> }>;

declare const glue: SplitGlue;
export default glue;
