/** A cursor over the tokens of one sentence, with the operations that every part of the grammar uses. */
import { CompileError, fail } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { coqFrontEndHint, listOf, quote } from "../diagnostics/wording.ts";
import type { Comments, Name, Pattern, Term } from "./ast.ts";
import type { Grammar } from "./grammar/grammar.ts";
import { PhraseReader } from "./grammar/phrase-reader.ts";
import { readComments } from "./lexer/comments.ts";
import { endsSentence, scanToken, stringValue, type Token } from "./lexer/lexer.ts";
import { MAIN_ENTRY } from "./notations/rule.ts";
import { explainSyntaxError } from "./syntax-error.ts";
import { patternLanguage, termLanguage } from "./terms/slots.ts";

/** How deep brackets and the like may nest. Chains of `let`, `fun`, `else` or an operator do not count. */
const MAX_NESTING = 10_000;
/** Of one sentence, whose tokens and tree are in memory all at once. */
const MAX_TOKENS = 1_000_000;

const count = (limit: number): string => limit.toLocaleString("en");

export class Parser {
  readonly file: SourceFile;
  readonly grammar: Grammar;
  /** The next token to read. */
  token: Token;
  /** The names that the sentence has been seen to declare, in case it then fails. */
  readonly declared: Name[] = [];
  readonly #from: number;
  readonly #tokens: Token[];
  #index = 0;
  #depth = 0;
  readonly #terms: PhraseReader<Term> = new PhraseReader(this, termLanguage);
  readonly #patterns: PhraseReader<Pattern> = new PhraseReader(this, patternLanguage);

  constructor(file: SourceFile, from: number, grammar: Grammar) {
    this.file = file;
    this.grammar = grammar;
    this.#from = from;
    this.token = scanToken(file.text, from, grammar.keywords);
    this.#tokens = [this.token];
  }

  /** The token `distance` after the next. */
  peek(distance: number): Token {
    const tokens = this.#tokens;
    while (tokens.length <= this.#index + distance) {
      if (tokens.length > MAX_TOKENS) this.#refusePast(`This sentence has more than ${count(MAX_TOKENS)} tokens`);
      tokens.push(scanToken(this.file.text, tokens[tokens.length - 1].end, this.grammar.keywords));
    }
    return tokens[this.#index + distance];
  }

  advance(): Token {
    const { token } = this;
    this.token = this.peek(1);
    this.#index++;
    return token;
  }

  mark(): number {
    return this.#index;
  }

  reset(mark: number): void {
    this.#index = mark;
    this.token = this.#tokens[mark];
  }

  /** Every recursion of the grammar is counted, between this and `ascend`. */
  descend(): void {
    if (++this.#depth > MAX_NESTING) this.#refusePast(`This is nested more than ${count(MAX_NESTING)} deep`);
  }

  #refusePast(title: string): never {
    const hint = "Give some of its parts a `Definition` of their own.";
    return fail({ code: "limit", title, primary: { span: this.spanOf(this.token) }, hint });
  }

  ascend(): void {
    this.#depth--;
  }

  nested<Result>(read: () => Result): Result {
    this.descend();
    const result = read();
    this.ascend();
    return result;
  }

  /** The tokens read so far. */
  consumed(): readonly Token[] {
    return this.#tokens.slice(0, this.#index);
  }

  get previousEnd(): number {
    return this.#index === 0 ? this.#from : this.#tokens[this.#index - 1].end;
  }

  spanOf({ start, end }: Token): Span {
    return { file: this.file, start, end };
  }

  /** Up to the last token read. */
  spanFrom(start: number): Span {
    return { file: this.file, start, end: this.previousEnd };
  }

  /** Those just before the next token. */
  comments(): Comments {
    return readComments(this.file, this.previousEnd, this.token.start);
  }

  /** Whether these tokens come next, in this order. */
  at(...texts: readonly string[]): boolean {
    return texts.every((text, distance) => this.peek(distance).text === text);
  }

  accept(...texts: readonly string[]): boolean {
    if (!this.at(...texts)) return false;
    for (let count = texts.length; count > 0; count--) this.advance();
    return true;
  }

  acceptOneOf<const Text extends string>(texts: readonly Text[]): Text | undefined {
    return texts.find((text) => this.accept(text));
  }

  /** `opening` is where the construct began that this token belongs to. */
  expect(text: string, opening?: number): void {
    if (!this.accept(text)) this.expected(quote(text), opening);
  }

  expectOneOf<const Text extends string>(texts: readonly Text[]): Text {
    return this.acceptOneOf(texts) ?? this.expected(listOf(texts.map(quote), "or"));
  }

  expected(what: string, opening?: number): never {
    throw new CompileError([explainSyntaxError(this, what, opening)]);
  }

  /** Refuses what Coq may well accept. */
  unsupported(construct: string, span: Span = this.spanOf(this.token)): never {
    return fail({
      code: "unsupported",
      title: `The built-in front end does not support ${construct}`,
      primary: { span },
      hint: coqFrontEndHint,
    });
  }

  /** Takes the next token as a name, whatever it is. */
  takeName(): Name {
    const token = this.advance();
    return { text: token.text, span: this.spanOf(token) };
  }

  atIdentifier(): boolean {
    return this.token.kind === "identifier";
  }

  identifier(): Name {
    return this.atIdentifier() ? this.takeName() : this.expected("a name");
  }

  /** An identifier or `_`. */
  atBinderName(): boolean {
    return this.atIdentifier() || this.token.text === "_";
  }

  binderName(): Name {
    return this.atBinderName() ? this.takeName() : this.expected("a name");
  }

  /** An identifier or a dotted name. */
  atReference(): boolean {
    return this.atIdentifier() || this.token.kind === "qualified";
  }

  reference(): Name {
    return this.atReference() ? this.takeName() : this.expected("a name");
  }

  atNatural(): boolean {
    return this.token.kind === "numeral" && /^\d+$/.test(this.token.text);
  }

  natural(): number {
    return this.atNatural() ? Number(this.advance().text) : this.expected("a whole number");
  }

  string(): string {
    return this.token.kind === "string" ? stringValue(this.advance()) : this.expected("a string");
  }

  /** Items for as long as `more` holds. */
  many<Item>(more: () => boolean, item: () => Item): Item[] {
    const items: Item[] = [];
    while (more()) items.push(item());
    return items;
  }

  /** One item, then as `many`. */
  some<Item>(more: () => boolean, item: () => Item): Item[] {
    const items = [item()];
    while (more()) items.push(item());
    return items;
  }

  separated<Item>(separator: string, item: () => Item): Item[] {
    return this.some(() => this.accept(separator), item);
  }

  identifiers(): Name[] {
    return this.some(
      () => this.atIdentifier(),
      () => this.identifier(),
    );
  }

  references(): Name[] {
    return this.some(
      () => this.atReference(),
      () => this.reference(),
    );
  }

  /** Stops before the full stop. */
  skipSentence(): void {
    while (!endsSentence(this.token)) this.advance();
  }

  term(level = 200): Term {
    return this.#terms.required(MAIN_ENTRY, level);
  }

  optionalTerm(level: number): Term | undefined {
    return this.#terms.optional(MAIN_ENTRY, level);
  }

  /** The term after `text`, if that token comes next. */
  termAfter(text: string, level = 200): Term | undefined {
    return this.accept(text) ? this.term(level) : undefined;
  }

  pattern(level = 200): Pattern {
    return this.#patterns.required(MAIN_ENTRY, level);
  }

  optionalPattern(level: number): Pattern | undefined {
    return this.#patterns.optional(MAIN_ENTRY, level);
  }
}
