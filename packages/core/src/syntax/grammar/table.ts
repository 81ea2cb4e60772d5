/**
 * The rules of one grammar entry. Each level keeps two tries, so that rules which begin alike are read together: one
 * for the rules that start a phrase (`- x`), one for those that continue it (`x + y`). Adding a rule copies one path.
 */
import type { Binder } from "../ast.ts";
import type { RuleSymbol } from "../notations/rule.ts";
import type { Parser } from "../parser.ts";
import { PersistentMap } from "../persistent-map.ts";

/** A symbol other than a token. */
export type Slot = Exclude<RuleSymbol, { kind: "token" }>;

/** What a rule has read so far, by kind and in order. A phrase is a term or a pattern. */
export type Captures<Phrase> = Readonly<{
  start: number;
  phrases: Phrase[];
  /** How many of `phrases` each list slot gave. */
  listLengths: number[];
  binders: (readonly Binder[])[];
}>;

/** A rule that lacks only its last operand. Handing it back keeps chains of `let` or `::` off the call stack. */
export type Unfinished<Phrase> = Readonly<{
  kind: "unfinished";
  entry: string;
  level: number;
  finish: (last: Phrase) => Phrase;
}>;

/** How a rule ends: all of it has been read, or a built-in one reads on by itself and may decline, reading nothing. */
export type Action<Phrase> =
  | Readonly<{ build: (parser: Parser, captures: Captures<Phrase>) => Phrase }>
  | Readonly<{ readOn: (parser: Parser, captures: Captures<Phrase>) => Phrase | Unfinished<Phrase> | undefined }>;

/** The ways on are tried in this order: a token, the slots from the newest, and last the action. */
export type Trie<Phrase> = Readonly<{
  tokens: PersistentMap<Trie<Phrase>>;
  slots: readonly Readonly<{ id: string; slot: Slot; next: Trie<Phrase> }>[];
  action: Action<Phrase> | undefined;
}>;

export type Production<Phrase> = Action<Phrase> &
  Readonly<{
    level: number;
    /** Whether a phrase of this same entry comes before `path`. */
    continues?: boolean;
    path: readonly (string | Slot)[];
  }>;

type Root<Phrase> = Readonly<{ level: number; trie: Trie<Phrase> }>;

function insert<Phrase>(trie: Trie<Phrase> | undefined, production: Production<Phrase>, depth: number): Trie<Phrase> {
  const { tokens, slots, action }: Trie<Phrase> = trie ?? { tokens: new PersistentMap(), slots: [], action: undefined };
  if (depth === production.path.length) return { tokens, slots, action: production };
  const step = production.path[depth];
  if (typeof step === "string") {
    return { tokens: tokens.with(step, insert(tokens.get(step), production, depth + 1)), slots, action };
  }
  const id = JSON.stringify(step);
  const index = slots.findIndex((edge) => edge.id === id);
  const edge = { id, slot: step, next: insert(slots[index]?.next, production, depth + 1) };
  return { tokens, slots: index === -1 ? [edge, ...slots] : slots.with(index, edge), action };
}

const mostRemembered = 2000;

/** The tries of all levels, in the order in which they are tried. */
class Levels<Phrase> {
  readonly #roots: readonly Root<Phrase>[];
  readonly #direction: 1 | -1;
  readonly #byToken = new Map<string, readonly Root<Phrase>[]>();

  constructor(direction: 1 | -1, roots: readonly Root<Phrase>[] = []) {
    this.#direction = direction;
    this.#roots = roots;
  }

  with(production: Production<Phrase>): Levels<Phrase> {
    const { level } = production;
    const trie = insert(this.#roots.find((root) => root.level === level)?.trie, production, 0);
    const roots = [...this.#roots.filter((root) => root.level !== level), { level, trie }];
    roots.sort((left, right) => (left.level - right.level) * this.#direction);
    return new Levels(this.#direction, roots);
  }

  /** Those that can apply when `token` comes next. */
  candidates(token: string): readonly Root<Phrase>[] {
    const known = this.#byToken.get(token);
    if (known) return known;
    const roots = this.#roots.filter(({ trie }) => trie.slots.length > 0 || trie.action || trie.tokens.get(token));
    // Names and numerals are tokens too, and the library's grammar outlives any file.
    if (this.#byToken.size >= mostRemembered) this.#byToken.clear();
    this.#byToken.set(token, roots);
    return roots;
  }
}

export type Table<Phrase> = Readonly<{
  /** Loosest level first. */
  starts: Levels<Phrase>;
  /** Tightest level first. */
  continuations: Levels<Phrase>;
  /** What starts a phrase at this level does so wherever a phrase is wanted. */
  lowestLevel: number;
}>;

export function extendTable<Phrase>(
  table: Table<Phrase> | undefined,
  productions: readonly Production<Phrase>[],
): Table<Phrase> {
  let starts = table?.starts ?? new Levels<Phrase>(-1);
  let continuations = table?.continuations ?? new Levels<Phrase>(1);
  let lowestLevel = table?.lowestLevel ?? Infinity;
  for (const production of productions) {
    if (production.continues) continuations = continuations.with(production);
    else starts = starts.with(production);
    lowestLevel = Math.min(lowestLevel, production.level);
  }
  return { starts, continuations, lowestLevel };
}
