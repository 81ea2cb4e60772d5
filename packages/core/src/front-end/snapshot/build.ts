/** Checks the sources of the built-in library, each after those that it requires. */
import type { Loader } from "../../commands/session.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source.ts";
import type { Library } from "../../environment/library.ts";
import { findBuiltIn } from "../built-in.ts";
import { checkFile, toLibrary } from "../check-file.ts";
import { type Snapshot, type StoredLibrary, storeLibrary } from "./format.ts";

/** `sources` is by logical name. */
export function buildSnapshot(
  sources: ReadonlyMap<string, SourceFile>,
): Readonly<{ snapshot: Snapshot; diagnostics: Diagnostic[] }> {
  const libraries = new Map<string, Library | "open">();
  const snapshot: Record<string, StoredLibrary> = {};
  const diagnostics: Diagnostic[] = [];
  const names = [...sources.keys()];
  const loader: Loader = { load: (from, name) => findBuiltIn({ names, get }, from, name), builtIns: () => [] };

  function get(name: string): Library {
    const known = libraries.get(name);
    const source = sources.get(name);
    if (known === "open" || !source) throw new Error(`the library ${name} requires itself, or is missing`);
    if (known) return known;
    libraries.set(name, "open");
    const session = checkFile(source, name, loader);
    if (session.tables.lacking.size > 0)
      throw new Error(`${name} requires ${[...session.tables.lacking]}, which is missing`);
    const library = toLibrary(session);
    libraries.set(name, library);
    snapshot[name] = storeLibrary(library, session.blocks[0].globals);
    diagnostics.push(...session.diagnostics);
    return library;
  }

  for (const name of names) get(name);
  return { snapshot, diagnostics };
}
