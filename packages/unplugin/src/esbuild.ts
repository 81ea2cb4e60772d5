import type { Plugin } from "esbuild";
import { Compiler } from "./compiler.ts";
import { esbuildPlugin } from "./esbuild-plugin.ts";
import type { Options } from "./options.ts";

export type { Options };

/** Lets esbuild import `.g` and `.v` files. */
export default function bantam(options: Options = {}): Plugin {
  return esbuildPlugin(options, new Compiler(options));
}
