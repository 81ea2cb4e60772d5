/** Which entries an `Import` opens, once exports are followed and filters applied. */
import type { Entry, ImportFilter, Module } from "./entries.ts";
import type { Library } from "./library.ts";

const categories: Partial<Record<Entry["kind"], string>> = {
  rule: "notations",
  notation: "notations",
  literal: "notations",
  "custom-entry": "notations",
  "open-scope": "notations",
  "close-scope": "notations",
  "delimit-scope": "notations",
  "undelimit-scope": "notations",
  "bind-scope": "notations",
  coercion: "coercions",
  canonical: "canonicals",
  instance: "hints",
  mode: "hints",
  option: "options",
};

function passes(entry: Entry, filter: ImportFilter): boolean {
  if (filter.only) return entry.kind === "name" && filter.only.includes(entry.name);
  if (!filter.categories || entry.kind === "export") return true;
  return filter.categories.names.includes(categories[entry.kind] ?? "") !== filter.categories.except;
}

/** A module that is exported along several paths is opened once, at the last place where it would be. */
export function entriesToOpen(
  libraries: ReadonlyMap<string, Library>,
  imported: Module | string,
  importFilter: ImportFilter | undefined,
): Readonly<{ entries: Entry[]; paths: string[] }> {
  const seen = new Set<Module | string>();
  const backwards: Entry[] = [];

  function collect(module: Module | string, filters: readonly ImportFilter[]): void {
    if (seen.has(module)) return;
    if (filters.length === 0) seen.add(module);
    const entries = (typeof module === "string" ? libraries.get(module) : module)?.entries ?? [];
    for (const entry of entries.toReversed()) {
      if (filters.length > 0 && !filters.every((filter) => passes(entry, filter))) continue;
      if (entry.kind === "export") collect(entry.module, entry.filter ? [...filters, entry.filter] : filters);
      else backwards.push(entry);
    }
  }

  collect(imported, importFilter ? [importFilter] : []);
  return {
    entries: backwards.reverse(),
    paths: [...seen].map((each) => (typeof each === "string" ? each : each.path)),
  };
}
