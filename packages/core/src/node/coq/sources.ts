/** The user's files that a program is made of, found without elaborating any of them. */
import { requirementsOf, sentencesOf } from "../../coq/sentences.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source.ts";
import type { Host } from "../../front-end/host.ts";
import { findRequired, userLibraryName } from "../../front-end/user-files.ts";

export type Source = Readonly<{
  source: SourceFile;
  library: string;
  /** Those that it requires, directly or not. */
  dependencies: readonly Source[];
}>;

const isStandard = /^(Coq|Stdlib|Corelib)(\.|$)/;

/** Each after its dependencies, so the main one is last. */
export function collectSources(main: SourceFile, mainLibrary: string, host: Host): Source[] {
  const done = new Map<string, Source>();
  function visit(source: SourceFile, library: string, open: readonly SourceFile[]): Source {
    const dependencies = new Set<Source>();
    for (const { from, name, start } of sentencesOf(source).flatMap(requirementsOf)) {
      if (isStandard.test(from ?? name)) continue;
      const found = findRequired(host, { from, name, importer: source });
      if (!found) continue;
      const cycleStart = open.findIndex(({ path }) => path === found.source.path);
      if (cycleStart !== -1) {
        fail({
          code: "require-cycle",
          title: `These files require each other: ${[...open.slice(cycleStart), found.source].map(({ path }) => path).join(" → ")}`,
          primary: { span: { file: source, start, end: start + name.length } },
          hint: "Move what they share into a file of its own.",
        });
      }
      const required = done.get(found.source.path) ?? visit(found.source, found.library, [...open, found.source]);
      for (const each of [...required.dependencies, required]) dependencies.add(each);
    }
    const result = { source, library, dependencies: [...dependencies] };
    done.set(source.path, result);
    return result;
  }
  visit(main, userLibraryName(mainLibrary), [main]);
  return [...done.values()];
}
