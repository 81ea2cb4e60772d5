/** `node --import @bantam/unplugin/register` runs `.g` imports with no bundler. */
import { register } from "node:module";

register("./node-hooks.js", import.meta.url);
