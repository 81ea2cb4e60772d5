/**
 * Reads terms or patterns by the grammar's tables, the way Coq's parser does. It backtracks over tokens but never over
 * an operand, so it takes linear time. Like Coq's, it bends levels rather than fail: an operand that cannot start at
 * its own level (`a /\ forall x, P`), or that stops short of the token after it, is read at the top level.
 */
import { listOf, quote } from "../../diagnostics/wording.ts";
import { type Subterm, TOP_LEVEL } from "../notations/rule.ts";
import type { Parser } from "../parser.ts";
import type { Captures, Slot, Table, Trie, Unfinished } from "./table.ts";

/** The slots that hold neither one phrase nor a list of them. */
export type SmallSlot = Exclude<Slot, { kind: "term" | "terms" }>;

/** What differs between terms and patterns. */
export type Language<Phrase> = Readonly<{
  noun: string;
  table: (parser: Parser, entry: string) => Table<Phrase> | undefined;
  /** Adds to `captures`, or returns false, having read nothing. */
  readSlot: (parser: Parser, slot: SmallSlot, captures: Captures<Phrase>) => boolean;
}>;

type Step<Phrase> = Phrase | Unfinished<Phrase>;

const slotNouns: Record<SmallSlot["kind"], string> = {
  ident: "a name",
  name: "a name",
  global: "a name",
  bigint: "a number",
  pattern: "a pattern",
  binder: "a binder",
  binders: "a binder",
  "closed-binder": "a binder",
};

export class PhraseReader<Phrase extends Readonly<{ kind: string }>> {
  readonly #parser: Parser;
  readonly #language: Language<Phrase>;

  constructor(parser: Parser, language: Language<Phrase>) {
    this.#parser = parser;
    this.#language = language;
  }

  /** A phrase of at most `level`, or undefined, having read nothing, if none starts here. */
  optional(entry: string, level: number): Phrase | undefined {
    const start = this.#parser.token.start;
    this.#parser.descend();
    const first = this.#begin(entry, level);
    const phrase = first && this.#complete(entry, level, start, first);
    this.#parser.ascend();
    return phrase;
  }

  required(entry: string, level: number): Phrase {
    return this.optional(entry, level) ?? this.optional(entry, TOP_LEVEL) ?? this.#parser.expected(this.#language.noun);
  }

  #begin(entry: string, level: number): Step<Phrase> | undefined {
    const { text, start } = this.#parser.token;
    const table = this.#language.table(this.#parser, entry);
    if (!table) return undefined;
    for (const root of table.starts.candidates(text)) {
      if (root.level > level && root.level !== table.lowestLevel) continue;
      const step = this.#walk(root.trie, { start, phrases: [], listLengths: [], binders: [] }, false);
      if (step) return step;
    }
    return undefined;
  }

  #continue(entry: string, level: number, start: number, left: Phrase): Step<Phrase> | undefined {
    const table = this.#language.table(this.#parser, entry);
    for (const root of table?.continuations.candidates(this.#parser.token.text) ?? []) {
      if (root.level > level) break;
      const step = this.#walk(root.trie, { start, phrases: [left], listLengths: [], binders: [] }, false);
      if (step) return step;
    }
    return undefined;
  }

  /** Extends a phrase as far as its level allows. Rules that await their last operand are stacked here. */
  #complete(firstEntry: string, firstLevel: number, firstStart: number, first: Step<Phrase>): Phrase {
    const waiting: { entry: string; level: number; start: number; finish: (last: Phrase) => Phrase }[] = [];
    let [entry, level, start, step] = [firstEntry, firstLevel, firstStart, first];
    for (;;) {
      if (isUnfinished(step)) {
        waiting.push({ entry, level, start, finish: step.finish });
        ({ entry, level } = step);
        start = this.#parser.token.start;
        const atItsLevel = this.#begin(entry, level);
        if (!atItsLevel) level = TOP_LEVEL;
        step = atItsLevel ?? this.#begin(entry, level) ?? this.#parser.expected(this.#language.noun);
        continue;
      }
      const longer: Step<Phrase> | undefined = this.#continue(entry, level, start, step);
      if (longer) {
        step = longer;
        continue;
      }
      const outer = waiting.pop();
      if (!outer) return step;
      ({ entry, level, start } = outer);
      step = outer.finish(step);
    }
  }

  /** Follows the rest of a rule. `inside` says that some of it has been read. */
  #walk(trie: Trie<Phrase>, captures: Captures<Phrase>, inside: boolean): Step<Phrase> | undefined {
    const parser = this.#parser;
    const afterToken = trie.tokens.get(parser.token.text);
    if (afterToken) {
      const mark = parser.mark();
      parser.advance();
      const step = this.#walk(afterToken, captures, true);
      if (step) return step;
      if (afterToken.slots.length > 0) this.#refuse(afterToken, captures);
      parser.reset(mark);
    }
    const last = inside ? lastOperand(trie, parser, captures) : undefined;
    if (last) return last;
    const start = parser.token.start;
    for (const { slot, next } of trie.slots) {
      if (this.#readSlot(slot, captures)) return this.#walkAfter(slot, start, next, captures);
    }
    const { action } = trie;
    if (action) return "build" in action ? action.build(parser, captures) : action.readOn(parser, captures);
    const [newest] = trie.slots;
    if (!inside || !newest || !this.#readSlot(atTopLevel(newest.slot), captures)) return undefined;
    return this.#walkAfter(newest.slot, start, newest.next, captures);
  }

  #walkAfter(slot: Slot, start: number, next: Trie<Phrase>, captures: Captures<Phrase>): Step<Phrase> {
    const step = this.#walk(next, captures, true);
    if (step) return step;
    if (slot.kind !== "term") return this.#refuse(next, captures);
    const last = captures.phrases.length - 1;
    captures.phrases[last] = this.#complete(slot.entry, TOP_LEVEL, start, captures.phrases[last]);
    return this.#walk(next, captures, true) ?? this.#refuse(next, captures);
  }

  #readSlot(slot: Slot, captures: Captures<Phrase>): boolean {
    if (slot.kind !== "term" && slot.kind !== "terms") return this.#language.readSlot(this.#parser, slot, captures);
    const { entry, level } = slot.kind === "term" ? slot : slot.item;
    let phrase = this.optional(entry, level);
    if (!phrase) return false;
    const before = captures.phrases.length;
    while (phrase) {
      captures.phrases.push(phrase);
      if (slot.kind === "term") return true;
      if (slot.separator.length === 0) phrase = this.optional(entry, level);
      else phrase = this.#parser.accept(...slot.separator) ? this.required(entry, level) : undefined;
    }
    captures.listLengths.push(captures.phrases.length - before);
    return true;
  }

  #refuse(trie: Trie<Phrase>, { start }: Captures<Phrase>): never {
    const slots = trie.slots.map(({ slot: { kind } }) =>
      kind === "term" || kind === "terms" ? this.#language.noun : slotNouns[kind],
    );
    const tokens = slots.length > 0 ? [] : trie.tokens.keys().map(quote);
    return this.#parser.expected(listOf([...new Set([...slots, ...tokens])], "or"), start);
  }
}

const isUnfinished = <Phrase extends Readonly<{ kind: string }>>(step: Step<Phrase>): step is Unfinished<Phrase> =>
  step.kind === "unfinished";

function atTopLevel(slot: Slot): Slot {
  const lift = (subterm: Subterm): Subterm => ({ ...subterm, level: TOP_LEVEL });
  if (slot.kind === "terms") return { ...slot, item: lift(slot.item) };
  return slot.kind === "term" ? lift(slot) : slot;
}

/** When the only way on is one operand that ends a notation. */
function lastOperand<Phrase>(
  trie: Trie<Phrase>,
  parser: Parser,
  captures: Captures<Phrase>,
): Unfinished<Phrase> | undefined {
  if (trie.slots.length !== 1 || trie.action) return undefined;
  const { slot, next } = trie.slots[0];
  const { action, tokens, slots } = next;
  if (slot.kind !== "term" || !action || !("build" in action) || !tokens.isEmpty || slots.length > 0) return undefined;
  const finish = (last: Phrase): Phrase => {
    captures.phrases.push(last);
    return action.build(parser, captures);
  };
  return { kind: "unfinished", entry: slot.entry, level: slot.level, finish };
}
