/** The syntax in force at one point of a file. It is an immutable value: to undo a notation, keep the grammar before it. */
import type { Pattern, Term } from "../ast.ts";
import { Keywords } from "../lexer/keywords.ts";
import { type GrammarRule, MAIN_ENTRY } from "../notations/rule.ts";
import { PersistentMap } from "../persistent-map.ts";
import { patternProductions } from "../terms/patterns.ts";
import { termProductions } from "../terms/terms.ts";
import { notationProductions } from "./notation-productions.ts";
import { extendTable, type Table } from "./table.ts";

type Associativity = NonNullable<GrammarRule["associativity"]>;

type Entry = Readonly<{
  terms?: Table<Term>;
  patterns?: Table<Pattern>;
  /** The first rule of a level settles its associativity. */
  associativities: ReadonlyMap<number, Associativity>;
}>;

/** By key. */
type Rules = PersistentMap<GrammarRule>;

const mainEntry: Entry = {
  terms: extendTable(undefined, termProductions),
  patterns: extendTable(undefined, patternProductions),
  associativities: new Map([
    [0, "right"],
    [1, "left"],
    [9, "right"],
    [10, "left"],
    [100, "right"],
  ]),
};

function keywordsOf({ symbols }: GrammarRule): string[] {
  return symbols.flatMap((symbol) => {
    if (symbol.kind === "token") return symbol.reserved ? [symbol.text] : [];
    return "separator" in symbol ? symbol.separator : [];
  });
}

export class Grammar {
  static readonly initial: Grammar = new Grammar(
    Keywords.initial,
    new Map([[MAIN_ENTRY, mainEntry]]),
    new PersistentMap(),
  );

  readonly keywords: Keywords;
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #rules: Rules;

  private constructor(keywords: Keywords, entries: ReadonlyMap<string, Entry>, rules: Rules) {
    this.keywords = keywords;
    this.#entries = entries;
    this.#rules = rules;
  }

  rule(key: string): GrammarRule | undefined {
    return this.#rules.get(key);
  }

  hasEntry(name: string): boolean {
    return this.#entries.has(name);
  }

  associativity(entry: string, level: number): Associativity | undefined {
    return this.#entries.get(entry)?.associativities.get(level);
  }

  terms(entry: string): Table<Term> | undefined {
    return this.#entries.get(entry)?.terms;
  }

  patterns(entry: string): Table<Pattern> | undefined {
    return this.#entries.get(entry)?.patterns;
  }

  withCustomEntry(name: string): Grammar {
    if (this.hasEntry(name)) return this;
    return new Grammar(this.keywords, new Map(this.#entries).set(name, { associativities: new Map() }), this.#rules);
  }

  /** A rule that is already there can change only its format. */
  extend(rule: GrammarRule): Grammar {
    const known = this.rule(rule.key);
    if (known && (known.parsed || !rule.parsed)) {
      if (rule.format === undefined || rule.format === known.format) return this;
      return new Grammar(this.keywords, this.#entries, this.#rules.with(rule.key, { ...known, format: rule.format }));
    }
    const rules = this.#rules.with(rule.key, rule);
    if (!rule.parsed) return new Grammar(this.keywords, this.#entries, rules);
    const entry = this.#entries.get(rule.entry);
    const productions = notationProductions(rule, this);
    const entries = new Map(this.#entries).set(rule.entry, {
      terms: extendTable(entry?.terms, productions.terms),
      patterns: extendTable(entry?.patterns, productions.patterns),
      associativities: new Map([[rule.level, rule.associativity ?? "right"], ...(entry?.associativities ?? [])]),
    });
    return new Grammar(this.keywords.with(keywordsOf(rule)), entries, rules);
  }
}
