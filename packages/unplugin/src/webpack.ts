import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import type { Options } from "./options.ts";
import { webpackLike } from "./webpack-like.ts";

export type { Options };

/** Lets webpack import `.g` and `.v` files. */
export default function bantam(options: Options = {}): WebpackPluginInstance {
  return createWebpackPlugin(webpackLike)(options);
}

/** What `require` gives, in a CommonJS configuration. */
export { bantam as "module.exports" };
