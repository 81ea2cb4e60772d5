/** The grammar, the scopes and the meanings of notations. */

import type { LiteralNotation, ScopeName, TypeClassName } from "../elaborator/globals.ts";
import { Grammar } from "../syntax/grammar/grammar.ts";
import type { GrammarRule } from "../syntax/notations/rule.ts";
import type { NotationEntry, SyntaxEntry } from "./entries.ts";
import type { Trail } from "./trail.ts";

/** Open scopes and notations without a scope share one order of precedence, the latest first. */
type Dated<Value> = Readonly<{ value: Value; date: number }>;

export type LiteralReader = Readonly<{ kind: "literal"; notation: LiteralNotation }>;

/** Every file begins by adding the same library rules to the same grammar, so the results are shared. */
const extensions = new WeakMap<GrammarRule, WeakMap<Grammar, Grammar>>();

function extended(grammar: Grammar, rule: GrammarRule): Grammar {
  const known = extensions.get(rule) ?? new WeakMap<Grammar, Grammar>();
  const result = known.get(grammar) ?? grammar.extend(rule);
  extensions.set(rule, known.set(grammar, result));
  return result;
}

export class NotationTable {
  grammar: Grammar = Grammar.initial;
  /** The latest first. */
  openScopes: readonly Dated<ScopeName>[] = [];
  /** All that the printer may use, the latest last. */
  readonly printable: NotationEntry[] = [];
  readonly declaredScopes = new Set<ScopeName>();
  /** From each key to its scope. */
  readonly delimiters = new Map<string, ScopeName | null>();
  readonly boundScopes = new Map<TypeClassName, ScopeName>();

  readonly #trail: Trail;
  readonly #scoped = new Map<string, NotationEntry>();
  readonly #lonely = new Map<string, Dated<NotationEntry>>();
  readonly #literals = new Map<string, LiteralReader>();
  #clock = 0;

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  apply(entry: SyntaxEntry): void {
    const trail = this.#trail;
    switch (entry.kind) {
      case "rule":
        trail.assign(this, "grammar", extended(this.grammar, entry.rule));
        break;
      case "custom-entry":
        trail.assign(this, "grammar", this.grammar.withCustomEntry(entry.name));
        break;
      case "notation":
        this.#addNotation(entry);
        break;
      case "literal":
        trail.set(this.#literals, `${entry.scope} ${entry.literal}`, entry);
        break;
      case "open-scope":
      case "close-scope": {
        const others = this.openScopes.filter(({ value }) => value !== entry.scope);
        const opened = entry.kind === "open-scope" ? [{ value: entry.scope, date: this.#clock++ }] : [];
        trail.assign(this, "openScopes", [...opened, ...others]);
        break;
      }
      case "delimit-scope":
        trail.set(this.delimiters, entry.key, entry.scope);
        break;
      case "undelimit-scope":
        for (const [key, scope] of this.delimiters) if (scope === entry.scope) trail.set(this.delimiters, key, null);
        break;
      case "bind-scope":
        trail.set(this.boundScopes, entry.typeClass, entry.scope);
        break;
    }
  }

  inScope(scope: ScopeName, key: string): NotationEntry | undefined {
    return this.#scoped.get(`${scope} ${key}`);
  }

  literalReader(scope: ScopeName, literal: "number" | "string"): LiteralReader | undefined {
    return this.#literals.get(`${scope} ${literal}`);
  }

  /** Tries `scopes` and then the open ones. `otherwise` is asked of each scope that has no notation for the key. */
  find<Other>(
    key: string,
    scopes: readonly ScopeName[],
    otherwise: (scope: ScopeName) => Other | undefined,
    accepts: (entry: NotationEntry) => boolean = () => true,
  ): NotationEntry | Other | undefined {
    const lookIn = (scope: ScopeName): NotationEntry | Other | undefined => {
      const entry = this.inScope(scope, key);
      return entry && accepts(entry) ? entry : otherwise(scope);
    };
    for (const scope of scopes) {
      const found = lookIn(scope);
      if (found) return found;
    }
    const declared = this.#lonely.get(key);
    const lonely = declared && accepts(declared.value) ? declared : undefined;
    for (const { value: scope, date } of this.openScopes) {
      if (lonely && lonely.date > date) break;
      const found = lookIn(scope);
      if (found) return found;
    }
    return lonely?.value;
  }

  #addNotation(entry: NotationEntry): void {
    if (entry.only !== "parsing") this.#trail.push(this.printable, entry);
    if (entry.only === "printing") return;
    if (entry.scope) this.#trail.set(this.#scoped, `${entry.scope} ${entry.key}`, entry);
    else this.#trail.set(this.#lonely, entry.key, { value: entry, date: this.#clock++ });
  }
}
