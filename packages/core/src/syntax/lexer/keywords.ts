/** The lexer's keywords: reserved words and symbols. Notations add to them, so the set is a persistent value. */
import { PersistentMap } from "../persistent-map.ts";
import { characterAt, identifierEnd } from "./characters.ts";

const reservedWords = `_ Axiom CoFixpoint Definition Fixpoint Hypothesis Parameter Prop SProp Set Theorem Type Variable
  as at by cofix else end exists fix for forall fun if in let match return then using where with`;

/** Those that only tactics use are here too, since they decide how `x|-1` or `[=]` is cut up. */
const symbols = `! #[ % & ' ( () ) * ** + , - -> . .( .. ... / : ::= := :> ; < <+ <- <: <<: <= = => > >-> >= ? @ @{
  [ [= ] \`( \`[ \`{ { {| | |- || }`;

/** A keyword that begins like an identifier must cover all of it: `let*` is found in `let*x`, but not `in` in `int`. */
const stemOf = (keyword: string): string => keyword.slice(0, identifierEnd(keyword, 0)) || characterAt(keyword, 0);

export class Keywords {
  static readonly initial: Keywords = new Keywords(new PersistentMap()).with(
    `${reservedWords} ${symbols}`.split(/\s+/),
  );

  /** Each list has its longest keyword first. */
  readonly #byStem: PersistentMap<readonly string[]>;

  private constructor(byStem: PersistentMap<readonly string[]>) {
    this.#byStem = byStem;
  }

  has(keyword: string): boolean {
    return this.#byStem.get(stemOf(keyword))?.includes(keyword) ?? false;
  }

  with(keywords: readonly string[]): Keywords {
    const added = keywords.filter((keyword) => !this.has(keyword));
    if (added.length === 0) return this;
    let byStem = this.#byStem;
    for (const keyword of added) {
      const stem = stemOf(keyword);
      const longestFirst = [...(byStem.get(stem) ?? []), keyword].sort((left, right) => right.length - left.length);
      byStem = byStem.with(stem, longestFirst);
    }
    return new Keywords(byStem);
  }

  /** The longest keyword at `at`, where the text has the identifier or the single character `stem`. */
  longestAt(text: string, at: number, stem: string): string | undefined {
    return this.#byStem.get(stem)?.find((keyword) => text.startsWith(keyword, at));
  }
}
