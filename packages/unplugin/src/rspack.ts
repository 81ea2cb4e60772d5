import type { RspackPluginInstance } from "@rspack/core";
import { createRspackPlugin } from "unplugin";
import type { Options } from "./options.ts";
import { webpackLike } from "./webpack-like.ts";

export type { Options };

/** Lets Rspack import `.g` and `.v` files. */
export default function bantam(options: Options = {}): RspackPluginInstance {
  return createRspackPlugin(webpackLike)(options);
}

/** What `require` gives, in a CommonJS configuration. */
export { bantam as "module.exports" };
