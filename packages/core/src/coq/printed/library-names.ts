/** Coq prints the shortest name that finds a thing. Where that is a thing of the built-in library's, Coq need not be asked. */
import type { Entry } from "../../environment/entries.ts";
import { isReference, type Reference } from "../../environment/reference.ts";
import { snapshotLibraries } from "../../front-end/snapshot/load.ts";

/** Rocq 9 has split the root `Coq` in two. */
export const withCoqRoot = (name: string): string => name.replace(/^(?:Stdlib|Corelib)\./, "Coq.");

function lookUp(entries: readonly Entry[], [first, ...rest]: readonly string[]): Reference | undefined {
  const entry = entries.findLast((each) => each.kind === (rest.length > 0 ? "module" : "name") && each.name === first);
  if (entry?.kind === "module") return lookUp(entry.module.entries, rest);
  return entry?.kind === "name" && isReference(entry.target) ? entry.target : undefined;
}

/** Each way to cut `name` into one of `libraries`, or the end of one's name, and a path inside it. */
export function placesOf(
  name: string,
  libraries: readonly string[],
): Readonly<{ library: string; path: readonly string[] }>[] {
  const parts = name.split(".");
  return parts.slice(1).flatMap((_, at) => {
    const suffix = `.${parts.slice(0, at + 1).join(".")}`;
    return libraries
      .filter((library) => `.${library}`.endsWith(suffix))
      .map((library) => ({ library, path: parts.slice(at + 1) }));
  });
}

/** `name` is as Coq prints it when `libraries` are loaded and none is imported. Undefined unless it can mean one thing only. */
export function builtInReference(name: string, libraries: readonly string[]): Reference | undefined {
  const places = placesOf(name, libraries);
  const library = places.length === 1 ? withCoqRoot(places[0].library) : "";
  return snapshotLibraries.names.includes(library)
    ? lookUp(snapshotLibraries.get(library).entries, places[0].path)
    : undefined;
}
