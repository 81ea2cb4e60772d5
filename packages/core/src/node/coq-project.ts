/** The load path that a `_CoqProject` file gives: its `-Q` and `-R` options. */
import { dirname, join, resolve } from "node:path";
import type { Files } from "./files.ts";

/** The files under `folder` are the libraries `prefix.*`. With `-R` a suffix of the name is enough to require one. */
export type Binding = Readonly<{ folder: string; prefix: string; isRecursive: boolean }>;

export type CoqProject = Readonly<{ path: string; bindings: readonly Binding[] }>;

function wordsOf(text: string): string[] {
  const tokens = text.replace(/^\uFEFF/, "").matchAll(/#[^\r\n]*|"([^"]*)"|[^\s#]+/g);
  return [...tokens].flatMap(([token, quoted]) => (token.startsWith("#") ? [] : [quoted ?? token]));
}

/** The nearest one in `folder` or above it. */
export function findCoqProject(files: Files, folder: string): CoqProject | undefined {
  for (const name of ["_CoqProject", "_RocqProject"]) {
    const path = join(folder, name);
    if (!files.exists(path)) continue;
    const words = wordsOf(files.readSource(path).text);
    const bindings = words.flatMap((word, at): Binding[] =>
      (word === "-Q" || word === "-R") && at + 2 < words.length
        ? [{ folder: resolve(folder, words[at + 1]), prefix: words[at + 2], isRecursive: word === "-R" }]
        : [],
    );
    return { path, bindings };
  }
  return dirname(folder) === folder ? undefined : findCoqProject(files, dirname(folder));
}
