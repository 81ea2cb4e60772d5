import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { Compiler } from "./compiler.ts";
import type { Options } from "./options.ts";
import { rollupLike } from "./rollup-like.ts";

export type { Options };

/** Lets Rollup import `.g` and `.v` files. */
export default function bantam(options: Options = {}): Plugin {
  return createRollupPlugin(() => rollupLike(options, new Compiler(options)))(undefined) as Plugin;
}
