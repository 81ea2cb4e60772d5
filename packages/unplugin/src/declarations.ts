/** The file, beside the source, that types an import of it. */
import { basename } from "node:path";
import { type Artifact, quote } from "@bantam/core";
import { declarationName } from "@bantam/core/node";

/** TypeScript looks for no file behind a specifier with a query, so that one is matched by an ambient pattern. */
export function declarationFile(path: string, query: string | undefined, declarations: string): Artifact {
  if (query === undefined) return { path: declarationName(path), contents: declarations };
  const body = declarations.replace(/^(export )?declare /gm, "$1").replace(/^(?=.)/gm, "  ");
  return {
    path: `${basename(path)}.${query.replace(/\W+/g, "-")}.d.ts`,
    contents: `declare module ${quote(`*/${basename(path)}?${query}`)} {\n${body}}\n`,
  };
}
