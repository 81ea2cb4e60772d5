/** `build/split-glue.ts` writes this module. */

export type GlueName = keyof typeof import("../glue/index.ts");

/** One top-level variable, as `name` or `name=value`. `uses` are indices of others. */
export type Fragment = Readonly<{ name: string; code: string; isConstant: boolean; uses: readonly number[] }>;

export type SplitGlue = Readonly<{
  fragments: readonly Fragment[];
  exports: Readonly<Record<GlueName, number>>;
  /** What the WebAssembly's exports are called after minifying. */
  aliases: Readonly<Record<string, string>>;
  /** The globals that the glue mentions, which a generated module must not hide. */
  globals: readonly string[];
}>;

declare const glue: SplitGlue;
export default glue;
