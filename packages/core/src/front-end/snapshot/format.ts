/**
 * A checked library as text. Its header is parsed when it is required, and each declaration or signature when it is
 * first used, so starting up costs little more than binding the names.
 */
import type { Signature } from "../../elaborator/globals.ts";
import type { Library } from "../../environment/library.ts";
import type { Declaration } from "../../kernel/declaration.ts";
import type { GlobalName } from "../../kernel/term.ts";
import type { Constraint } from "../../kernel/universes.ts";
import { restoreEntries, type StoredEntry, storeEntries } from "./entries.ts";
import { Decoder, Encoder } from "./terms.ts";

/** A table has a line for each global: its name within the library, a space, and JSON. */
type Table = string;

export type StoredLibrary = Readonly<{ header: string; atoms: string; declarations: Table; signatures: Table }>;

export type Snapshot = Readonly<Record<string, StoredLibrary>>;

type Header = Readonly<{
  requires: readonly string[];
  entries: readonly StoredEntry[];
  constraints: readonly Constraint[];
}>;

function writeTable(library: string, rows: readonly (readonly [string, unknown])[]): Table {
  return `${rows.map(([key, value]) => `\n${key.slice(library.length)} ${JSON.stringify(value)}`).join("")}\n`;
}

function readTable<Value>(
  library: string,
  table: Table,
  decode: (json: unknown) => unknown,
): (key: string) => Value | undefined {
  const known = new Map<string, Value | undefined>();
  return (key) => {
    if (!known.has(key)) {
      const prefix = `\n${key.slice(library.length)} `;
      const start = table.indexOf(prefix);
      const text = start === -1 ? undefined : table.slice(start + prefix.length, table.indexOf("\n", start + 1));
      known.set(key, text === undefined ? undefined : (decode(JSON.parse(text)) as Value));
    }
    return known.get(key);
  };
}

export function storeLibrary(library: Library, globals: readonly GlobalName[]): StoredLibrary {
  const { name, constraints } = library;
  const encoder = new Encoder();
  const signatures = new Map<string, Signature>();
  const entries = storeEntries(encoder, library.entries, name, (key, signature) => {
    const isOwn = key.startsWith(`${name}.`);
    if (isOwn) signatures.set(key, signature);
    return isOwn;
  });
  const header: Header = { requires: library.requires.map((each) => each.name), entries, constraints };
  const declarations = globals.map((global) => [global, encoder.data(library.find(global))] as const);
  return {
    header: JSON.stringify(header),
    atoms: JSON.stringify(encoder.atoms),
    declarations: writeTable(name, declarations),
    signatures: writeTable(name, [...signatures]),
  };
}

export function restoreLibrary(name: string, stored: StoredLibrary, get: (name: string) => Library): Library {
  const decoder = new Decoder(stored.atoms);
  const { requires, entries, constraints } = JSON.parse(stored.header) as Header;
  return {
    name,
    requires: requires.map(get),
    lacks: [],
    entries: restoreEntries(decoder, entries, name),
    constraints,
    find: readTable<Declaration>(name, stored.declarations, (json) => decoder.data(json)),
    signature: readTable<Signature>(name, stored.signatures, (json) => json),
  };
}
