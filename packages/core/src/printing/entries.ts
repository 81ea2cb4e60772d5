/**
 * Passing between grammar entries. A notation whose body is just its variable, such as `"<{ e }>" := e (e custom com)`,
 * lets a phrase of one entry and level stand in another. Parentheses do the same in the main entry.
 */
import { type GrammarRule, MAIN_ENTRY } from "../syntax/notations/rule.ts";
import { type Doc, fill } from "./document.ts";
import { gapsOf } from "./notation-spacing.ts";
import { atLevel, levels, type Printed } from "./printed.ts";
import type { PrintableNotation } from "./scope.ts";

export type Position = Readonly<{ entry: string; level: number }>;

type Passage = Readonly<{ rule: GrammarRule; inside: Position }>;

export class Passages {
  readonly #all: readonly Passage[];

  constructor(notations: readonly PrintableNotation[]) {
    this.#all = notations.flatMap((notation) => {
      if (notation.kind !== "notation" || notation.interpretation.body.kind !== "variable") return [];
      const { rule } = notation;
      const [slot, ...others] = rule.symbols.filter(({ kind }) => kind !== "token");
      if (slot?.kind !== "term" || others.length > 0) return [];
      if (rule.entry === MAIN_ENTRY && slot.entry === MAIN_ENTRY) return [];
      const access = notation.access([]);
      return access && !access.delimiter ? [{ rule, inside: slot }] : [];
    });
  }

  /** Whether a phrase printed at `phrase` can be brought to `position`. */
  reaches(position: Position, phrase: Position): boolean {
    return this.#route(position, phrase) !== undefined;
  }

  /** Wraps `printed` in what it takes to stand at `position`. */
  bring(position: Position, printed: Printed): Doc {
    const { entry = MAIN_ENTRY, level } = printed;
    const route = this.#route(position, { entry, level });
    const innermost = route?.at(-1)?.inside ?? position;
    const core = atLevel(route ? innermost.level : levels.atom, printed);
    return (route ?? []).reduceRight((inside: Doc, { rule }) => wrap(rule, inside), core);
  }

  /** The fewest passages, outermost first. */
  #route(position: Position, phrase: Position): readonly Passage[] | undefined {
    const routes: (readonly Passage[])[] = [[]];
    const unused = new Set(this.#all);
    for (const route of routes) {
      const { entry, level } = route.at(-1)?.inside ?? position;
      if (entry === phrase.entry && (phrase.level <= level || entry === MAIN_ENTRY)) return route;
      for (const passage of unused) {
        if (passage.rule.entry !== entry || passage.rule.level > Math.max(level, 0)) continue;
        unused.delete(passage);
        routes.push([...route, passage]);
      }
    }
    return undefined;
  }
}

function wrap(rule: GrammarRule, inside: Doc): Doc {
  const gaps = gapsOf(rule);
  return fill(
    0,
    ...rule.symbols.flatMap((symbol, at) => [symbol.kind === "token" ? symbol.text : inside, gaps[at] ?? ""]),
  );
}
