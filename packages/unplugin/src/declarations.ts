/** The file, beside the source, that types an import of it. */
import { basename } from "node:path";
import { type Artifact, quote } from "@bantam/core";
import { declarationName, digest } from "@bantam/core/node";
import type { Import } from "./ids.ts";

/** TypeScript looks for no file behind a specifier with a query, so that one is matched by an ambient pattern. */
export function declarationFile({ path, query, only }: Import, declarations: string): Artifact {
  if (query === "") return { path: declarationName(path), contents: declarations };
  const body = declarations.replace(/^(export )?declare /gm, "$1").replace(/^(?=.)/gm, "  ");
  // A list of exports can be longer than the name of a file may be.
  const label = only ? `only-${digest(query).slice(0, 8)}` : query.replace(/\W+/g, "-");
  return {
    path: `${basename(path)}.${label}.d.ts`,
    contents: `declare module ${quote(`*/${basename(path)}?${query}`)} {\n${body}}\n`,
  };
}
