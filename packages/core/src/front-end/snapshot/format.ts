/**
 * A checked library as text. Its header is parsed when it is required, and each declaration when it is first used, so
 * starting up costs little more than binding the names.
 */
import type { Entry } from "../../environment/entries.ts";
import type { Library } from "../../environment/library.ts";
import type { Declaration } from "../../kernel/declaration.ts";
import type { GlobalName } from "../../kernel/term.ts";
import type { Constraint } from "../../kernel/universes.ts";
import { type Atom, Decoder, Encoder } from "./terms.ts";

/** `declarations` has one on each line, after its name and a space. */
export type StoredLibrary = Readonly<{
  requires: readonly string[];
  header: string;
  atoms: string;
  declarations: string;
}>;

export type Snapshot = Readonly<Record<string, StoredLibrary>>;

type Header = Readonly<{ entries: readonly Entry[]; constraints: readonly Constraint[] }>;

export function storeLibrary(
  { name, requires, entries, constraints, find }: Library,
  globals: readonly GlobalName[],
): StoredLibrary {
  const encoder = new Encoder();
  const header = JSON.stringify(encoder.data({ entries, constraints }));
  const lines = globals.map((global) => `\n${global.slice(name.length)} ${JSON.stringify(encoder.data(find(global)))}`);
  return {
    requires: requires.map((each) => each.name),
    header,
    atoms: JSON.stringify(encoder.atoms),
    declarations: `${lines.join("")}\n`,
  };
}

export function restoreLibrary(name: string, stored: StoredLibrary, get: (name: string) => Library): Library {
  const decoder = new Decoder(JSON.parse(stored.atoms) as Atom[]);
  const { entries, constraints } = decoder.data(JSON.parse(stored.header)) as Header;
  const decoded = new Map<GlobalName, Declaration>();

  function find(global: GlobalName): Declaration | undefined {
    if (decoded.has(global)) return decoded.get(global);
    const key = `\n${global.slice(name.length)} `;
    const start = stored.declarations.indexOf(key);
    if (start === -1) return undefined;
    const text = stored.declarations.slice(start + key.length, stored.declarations.indexOf("\n", start + 1));
    const declaration = decoder.data(JSON.parse(text)) as Declaration;
    decoded.set(global, declaration);
    return declaration;
  }

  return { name, requires: stored.requires.map(get), lacks: [], entries, constraints, find };
}
