/** How large a program may be. Its text is measured before it is checked, so that a refusal comes at once. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { commentEnd, stringEnd } from "../syntax/lexer/comments.ts";

/** They are set by what fits in 2 GB of memory. */
export const mostCharacters = 16_000_000;
const mostTokens = 4_000_000;
export const mostDeclarations = 250_000;

/** Less text than this cannot reach any of them. */
const longestUncounted = 1_000_000;

/** The lexer's tokens depend on the notations in force. Here a run of operator characters is one. */
const token = /\(\*|"|[\w'\u0080-\uffff]+|[()[\]{},;]|[^\s\w"()[\]{},;]+/g;
const stringBytesPerToken = 4;

/** An inductive type comes with four eliminators. */
const declaredBy = new Map([
  ..."Definition Fixpoint CoFixpoint Let Example Instance Axiom Parameter Variable Hypothesis Lemma Theorem Corollary Proposition Fact Remark Record Structure Class Variant CoInductive"
    .split(" ")
    .map((keyword) => [keyword, 1] as const),
  ["Inductive", 5],
]);

export const explainSize = (span: Span, limit: number, unit: string): Diagnostic => ({
  severity: "error",
  code: "too-large",
  title: `Here the program goes past the limit of ${limit.toLocaleString("en")} ${unit}`,
  primary: { span },
  hint: "The limit is for a file together with those that it requires. Split it into modules that are built apart.",
});

export const refuseSize = (span: Span, limit: number, unit: string): never => fail(explainSize(span, limit, unit));

export class ProgramSize {
  readonly #uncounted: SourceFile[] = [];
  #characters = 0;
  #tokens = 0;
  #declarations = 0;

  /** Throws a `CompileError` if the program is too large with this file. */
  add(file: SourceFile): void {
    const room = mostCharacters - this.#characters;
    this.#characters += file.text.length;
    if (file.text.length > room) refuseSize({ file, start: room, end: room + 1 }, mostCharacters, "characters");
    this.#uncounted.push(file);
    if (this.#characters > longestUncounted) for (const each of this.#uncounted.splice(0)) this.#count(each);
  }

  #count(file: SourceFile): void {
    const { text } = file;
    token.lastIndex = 0;
    for (let found = token.exec(text); found; found = token.exec(text)) {
      const { 0: word, index: start } = found;
      if (word === "(*" || word === '"') {
        const end = word === '"' ? stringEnd(text, start) : commentEnd(text, start);
        if (end === -1) return;
        token.lastIndex = end;
        if (word === '"') this.#tokens += Math.ceil((end - start) / stringBytesPerToken);
      } else this.#tokens++;
      this.#declarations += declaredBy.get(word) ?? 0;
      if (this.#tokens > mostTokens) refuseSize({ file, start, end: start + word.length }, mostTokens, "tokens");
      if (this.#declarations > mostDeclarations)
        refuseSize({ file, start, end: start + word.length }, mostDeclarations, "declarations");
    }
  }
}
