/**
 * A stand-in for a file of Coq's library that Bantam lacks. It hides the names that the real one would hide, and opens
 * the same scopes, so that no name or numeral silently keeps a meaning that it would have lost in Coq.
 */
import type { Entry } from "../environment/entries.ts";
import type { Library } from "../environment/library.ts";
import { baseName } from "../environment/reference.ts";
import { absentLibraries } from "./absent-libraries.ts";
import type { BuiltInLibraries } from "./built-in.ts";

const standIns = new Map<string, Library>();

function effectsOf(name: string): string[] {
  const paragraph = absentLibraries.split(/\n(?! )/).find((each) => each.startsWith(`${name} `));
  return paragraph?.split(/\s+/).slice(1) ?? [];
}

function makeStandIn(builtIns: BuiltInLibraries, name: string): Library {
  const requires: Library[] = [];
  const seen = new Set<string>();

  function entriesOf(library: string): Entry[] {
    if (seen.has(library)) return [];
    seen.add(library);
    if (builtIns.names.includes(library)) {
      requires.push(builtIns.get(library));
      return [{ kind: "export", module: library }];
    }
    return effectsOf(library).flatMap((effect): Entry[] => {
      if (effect.startsWith("Coq.")) return entriesOf(effect);
      if (effect.startsWith("%")) return [{ kind: "open-scope", scope: effect.slice(1) }];
      return [{ kind: "name", name: effect, target: { kind: "deferred", library: baseName(library) } }];
    });
  }

  return { name, entries: entriesOf(name), requires, lacks: [baseName(name)], constraints: [], find: () => undefined };
}

export function standInFor(builtIns: BuiltInLibraries, name: string): Library {
  const library = standIns.get(name) ?? makeStandIn(builtIns, name);
  standIns.set(name, library);
  return library;
}
