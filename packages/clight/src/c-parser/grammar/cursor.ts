import { joinSpans, type Span } from "@bantam/core";
import { keywords } from "../../clight/lexicon.ts";
import { limits, reject, requireWithin } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";

export const isIdentifier = ({ kind, text }: Token): boolean => kind === "name" && !keywords.has(text);

/** A position in a list of tokens that ends in "end". */
export class Cursor {
  readonly #tokens: readonly Token[];
  position = 0;
  #depth = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.position + ahead, this.#tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.position++;
    return token;
  }

  /** Goes back to a position at file scope, after an error. */
  restart(position: number): void {
    this.position = position;
    this.#depth = 0;
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.position++;
    return found;
  }

  expect(text: string): Token {
    return this.at(text) ? this.next() : this.expected(`\`${text}\``);
  }

  identifier(): Token {
    return isIdentifier(this.peek()) ? this.next() : this.expected("a name");
  }

  expected(what: string): never {
    const { kind, text, span } = this.peek();
    if (kind === "other" && /^["']/.test(text)) reject(span, "This quotation is never closed");
    reject(span, `Expected ${what}, but found ${kind === "end" ? "the end" : `\`${text}\``}`);
  }

  /** From `start` to the last token read, if both lie in one file. */
  spanFrom(start: Span): Span {
    const { span } = this.peek(-1);
    return span.file === start.file && span.end >= start.end ? joinSpans(start, span) : start;
  }

  /** Items separated by commas, up to and including `closer`. */
  list<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (!this.at(closer)) {
      do items.push(item());
      while (this.accept(","));
    }
    this.expect(closer);
    return items;
  }

  /** Every recursion of the grammar passes through here. */
  nested<T>(parse: () => T): T {
    const depth = this.#depth;
    this.deepen();
    const result = parse();
    this.#depth = depth;
    return result;
  }

  /** Counts one more level until the enclosing `nested` ends. */
  deepen(): void {
    requireWithin(this.peek().span, ++this.#depth, limits.nesting, "The nesting here");
  }
}
