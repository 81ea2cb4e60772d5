import type { Plugin } from "rolldown";
import { createRolldownPlugin } from "unplugin";
import { Compiler } from "./compiler.ts";
import type { Options } from "./options.ts";
import { rollupLike } from "./rollup-like.ts";

export type { Options };

/** Lets Rolldown import `.g` and `.v` files. */
export default function bantam(options: Options = {}): Plugin {
  return createRolldownPlugin(() => rollupLike(options, new Compiler(options)))(undefined) as Plugin;
}
