/** What an edit has changed so far, as later commands could notice it. */
import type { Entry } from "../../environment/entries.ts";
import { baseName, ownerOf } from "../../environment/reference.ts";
import { isSameData } from "../../reuse.ts";
import type { Declared, Effect } from "./effect.ts";

const nothing: Effect = {
  declared: [],
  items: [],
  owned: [],
  assumptions: [],
  required: [],
  constraints: [],
  levels: 0,
  temporaries: 0,
  isComplete: true,
};

/** The name by which a command must ask for the entry, if that is the only way to feel it. */
const nameOf = (entry: Entry): string | undefined =>
  entry.kind === "name" ? entry.name : entry.kind === "signature" ? baseName(ownerOf(entry.of)) : undefined;

/** What acts on commands that never name it. */
const ambience = ({ items, constraints, levels, temporaries }: Effect): unknown => [
  items.filter(({ entry }) => nameOf(entry) === undefined),
  constraints,
  levels,
  temporaries,
];

const substance = ({ declaration, provenances, variables }: Declared): unknown => [
  declaration,
  provenances.some(([, { guessedVariables }]) => guessedVariables),
  [...(variables ?? [])],
];

export class Changes {
  /** Whether any later command may now mean something else: a notation or an instance differs, say. */
  reachEverything = false;
  /** Unqualified. */
  readonly #names = new Set<string>();

  /** `names` are unqualified. */
  reach(names: ReadonlySet<string>): boolean {
    for (const name of this.#names) if (names.has(name)) return true;
    return this.reachEverything;
  }

  /** A command that is new has no `before`, and one that is gone no `after`. */
  note(before = nothing, after = nothing): void {
    this.reachEverything ||=
      before.required.length !== after.required.length ||
      before.required.some((library, at) => library !== after.required[at]) ||
      !isSameData(ambience(before), ambience(after));
    if (this.reachEverything) return;
    if (before.declared.length === after.declared.length && isSameData(before.items, after.items)) {
      for (const [at, old] of before.declared.entries()) {
        if (!isSameData(substance(old), substance(after.declared[at]))) this.#add([old, after.declared[at]]);
      }
      return;
    }
    this.#add([...before.declared, ...after.declared]);
    for (const { entry } of [...before.items, ...after.items]) {
      const name = nameOf(entry);
      if (name !== undefined) this.#names.add(name);
    }
  }

  #add(declared: readonly Declared[]): void {
    for (const { declaration } of declared) this.#names.add(baseName(declaration.name));
  }
}
