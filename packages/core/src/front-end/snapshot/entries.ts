/** Entries in a form that costs little to read back, since every `Require` reads them all. */
import type { Interpretation, Signature } from "../../elaborator/globals.ts";
import type { Entry, Module } from "../../environment/entries.ts";
import { referenceKey } from "../../environment/reference.ts";
import type { Decoder, Encoder } from "./terms.ts";

/** Most entries name a constant of their own module, and are stored as that name alone. */
export type StoredEntry =
  | string
  | readonly ["module", name: string, module: Omit<Module, "entries">, entries: readonly StoredEntry[]]
  | readonly ["notation", entry: object, interpretation: string]
  | readonly ["plain" | "with-terms", entry: unknown];

/** Signatures that `takes` accepts are left out, to be stored apart and read on demand. */
export function storeEntries(
  encoder: Encoder,
  entries: readonly Entry[],
  path: string,
  takes: (key: string, signature: Signature) => boolean,
): StoredEntry[] {
  return entries.flatMap((entry): StoredEntry[] => {
    if (entry.kind === "signature" && takes(referenceKey(entry.of), entry.signature)) return [];
    if (entry.kind === "name" && !entry.local && entry.target.kind === "constant") {
      if (entry.target.name === `${path}.${entry.name}`) return [entry.name];
    }
    if (entry.kind === "module" && entry.module.sort === "module" && entry.module.parameters.length === 0) {
      const { entries: inner, ...module } = entry.module;
      return [["module", entry.name, module, storeEntries(encoder, inner, module.path, takes)]];
    }
    if (entry.kind !== "notation") {
      const encoded = encoder.data(entry);
      return [[encoded === entry ? "plain" : "with-terms", encoded]];
    }
    const { interpretation, ...rest } = entry;
    return [["notation", rest, JSON.stringify(encoder.data(interpretation))]];
  });
}

function restoreNotation(decoder: Decoder, entry: object, text: string): Entry {
  let interpretation: Interpretation | undefined;
  const get = (): Interpretation => {
    interpretation ??= decoder.data(JSON.parse(text)) as Interpretation;
    return interpretation;
  };
  return Object.defineProperty(entry, "interpretation", { get, enumerable: true }) as Entry;
}

export function restoreEntries(decoder: Decoder, stored: readonly StoredEntry[], path: string): Entry[] {
  return stored.map((entry): Entry => {
    if (typeof entry === "string")
      return { kind: "name", name: entry, target: { kind: "constant", name: `${path}.${entry}` } };
    switch (entry[0]) {
      case "module":
        return {
          kind: "module",
          name: entry[1],
          module: { ...entry[2], entries: restoreEntries(decoder, entry[3], entry[2].path) },
        };
      case "notation":
        return restoreNotation(decoder, entry[1], entry[2]);
      default:
        return (entry[0] === "plain" ? entry[1] : decoder.data(entry[1])) as Entry;
    }
  });
}
