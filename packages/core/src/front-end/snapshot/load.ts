import snapshot from "#library-snapshot";
import type { Library } from "../../environment/library.ts";
import type { BuiltInLibraries } from "../built-in.ts";
import { restoreLibrary } from "./format.ts";

/** Libraries are immutable, so all compiles share them. */
const restored = new Map<string, Library>();

function get(name: string): Library {
  const library = restored.get(name) ?? restoreLibrary(name, snapshot[name], get);
  restored.set(name, library);
  return library;
}

export const snapshotLibraries: BuiltInLibraries = { names: Object.keys(snapshot), get };
