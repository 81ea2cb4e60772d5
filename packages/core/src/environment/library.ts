/** A checked file, as `Require` sees it. */

import type { Signature } from "../elaborator/globals.ts";
import type { Origin } from "../front-end/program.ts";
import type { Declaration } from "../kernel/declaration.ts";
import type { GlobalName } from "../kernel/term.ts";
import type { Constraint } from "../kernel/universes.ts";
import type { Entry, Module } from "./entries.ts";

/** What is known of a user's declaration besides its type and its body. */
export type Provenance = Readonly<{
  origin: Origin;
  sealed?: boolean;
  /** Its proof was stepped over in a section, and may use more of the section's variables than it was given. */
  guessedVariables?: boolean;
}>;

export type Library = Readonly<{
  name: string;
  requires: readonly Library[];
  /** The parts of Coq's library that it requires and Bantam lacks. */
  lacks: readonly string[];
  entries: readonly Entry[];
  /** Those that checking it added to the ones of its dependencies. */
  constraints: readonly Constraint[];
  find(name: GlobalName): Declaration | undefined;
  /** Those that the snapshot keeps out of `entries`, by `referenceKey`. */
  signature?(key: string): Signature | undefined;
  /** Absent from the built-in library. */
  provenance?: ReadonlyMap<GlobalName, Provenance>;
}>;

export const libraryModule = ({ name, entries }: Library): Module => ({
  sort: "library",
  path: name,
  parameters: [],
  entries,
  globals: [],
});

/** The library that a kernel name belongs to is named by one of its prefixes. */
export function findInLibraries<Found>(
  libraries: ReadonlyMap<string, Library>,
  name: GlobalName,
  find: (library: Library) => Found | undefined,
): Found | undefined {
  for (let end = name.lastIndexOf("."); end > 0; end = name.lastIndexOf(".", end - 1)) {
    const library = libraries.get(name.slice(0, end));
    const found = library && find(library);
    if (found) return found;
  }
  return undefined;
}
