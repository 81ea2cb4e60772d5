/** What `elm make` wrote, as JavaScript expressions. */
import { ToolError } from "@bantam/core";

/** The `Elm` object, which Elm's output adds to `this`. */
export const evaluating = (compiled: string): string => `(function () {\n${compiled}\nreturn this.Elm;\n}).call({})`;

const placeholder = /^var \$author\$project\$Bantam\$Internal\$Wire\$host = /m;

/** A function from the host to the worker `module`. Elm cannot call JavaScript, so the host takes a placeholder's name. */
export function loading(compiled: string, module: string): string {
  if (!placeholder.test(compiled)) throw new ToolError("the Elm compiler's output is not that of Elm 0.19.1");
  const linked = compiled.replace(placeholder, (start) => `${start}$$host, $$placeholder = `);
  return `($$host) => ${evaluating(linked)}.${module}`;
}
