/** Steps over a proof, sentence by sentence, without understanding its tactics. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../diagnostics/source.ts";
import { quote } from "../../diagnostics/wording.ts";
import type { Proof, ProofStep, SectionSubset } from "../ast.ts";
import { commandPrefix } from "../commands/attributes.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { endsSentence, skipBlanks } from "../lexer/lexer.ts";
import { Parser } from "../parser.ts";
import { sectionSubset } from "./section-subset.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These cannot occur in a proof, so they show that its `Qed` is missing. */
const outsideOnly = words("Theorem Lemma Fact Remark Corollary Proposition Property Goal Next Section Module End");

/** These can, and their effect outlasts it. */
const lasting = words(`Require From Import Export Open Close Notation Infix Reserved Definition Example Fixpoint
  CoFixpoint Inductive Record Axiom Parameter Arguments Opaque Transparent Existing Coercion Set Unset`);

/** These can, and are no step of it. */
const passing = words(`Show Check Compute Eval Print About Search SearchPattern SearchRewrite Locate Hint Ltac
  Tactic Guarded Fail Succeed Test`);

/** Bullets and braces, and a selector before a brace. They are sentences with no full stop. */
const structure = /[-+*{}]|(?:\d+|\[\s*[^\s\]]+\s*\])\s*:\s*\{/y;

function skipStructure(text: string, from: number): number {
  for (let at = skipBlanks(text, from); ; at = skipBlanks(text, structure.lastIndex)) {
    structure.lastIndex = at;
    if (!structure.test(text)) return at;
  }
}

export const FULL_STOP = "`.` to end the sentence";

export function expectStop(parser: Parser): number {
  return parser.token.kind === "stop" ? parser.advance().end : parser.expected(FULL_STOP);
}

/** `Time`, `Timeout 5` and `Redirect "file"` change nothing that a program can see. */
export function skipControls(parser: Parser): void {
  for (;;) {
    if (parser.accept("Timeout")) parser.natural();
    else if (parser.accept("Redirect")) parser.string();
    else if (!parser.accept("Time")) return;
  }
}

export class ScriptReader {
  /** Where reading has got to, even after an error. */
  offset: number;
  /** Where the commands begin that stand inside the proof but belong to the file. */
  readonly commands: number[] = [];
  readonly #statement: Span;
  readonly #file: SourceFile;
  readonly #grammar: Grammar;
  readonly #steps: ProofStep[] = [];
  #using: SectionSubset | undefined;

  /** The proof begins at `from`. `statement` is blamed if it never ends. */
  constructor(statement: Span, from: number, grammar: Grammar) {
    this.offset = from;
    this.#statement = statement;
    this.#file = statement.file;
    this.#grammar = grammar;
  }

  read(): Proof {
    const start = skipBlanks(this.#file.text, this.offset);
    for (;;) {
      const proof = this.#sentence(
        new Parser(this.#file, skipStructure(this.#file.text, this.offset), this.#grammar),
        start,
      );
      if (proof) return proof;
    }
  }

  #sentence(parser: Parser, proofStart: number): Proof | undefined {
    const { start } = parser.token;
    skipControls(parser);
    commandPrefix(parser);
    const word = parser.token.text;
    if (parser.token.kind === "end-of-file" || outsideOnly.has(word)) this.#refuseUnfinished(parser);
    if (/^(Qed|Defined|Admitted|Abort|Save)$/.test(word)) return this.#ending(parser, proofStart);
    if (parser.accept("Proof")) return this.#opening(parser, proofStart);
    parser.skipSentence();
    const tokens = parser.consumed();
    if (lasting.has(word)) {
      const opensProof = /^(Definition|Example|Fixpoint)$/.test(word) && !tokens.some(({ text }) => text === ":=");
      if (opensProof) this.#refuseUnfinished(new Parser(this.#file, start, this.#grammar));
      this.commands.push(start);
    } else if (word === "Restart") this.#steps.length = 0;
    else if (!passing.has(word)) {
      const names = tokens.filter(({ kind }) => kind === "identifier" || kind === "qualified");
      this.#steps.push({ span: parser.spanFrom(start), identifiers: names.map(({ text }) => text) });
    }
    this.offset = parser.token.end;
    const last = tokens.at(-1);
    if (last?.kind === "open-comment" || last?.kind === "open-string") {
      new Parser(this.#file, last.start, this.#grammar).expected("`Qed`");
    }
    return undefined;
  }

  /** After `Proof`. */
  #opening(parser: Parser, proofStart: number): Proof | undefined {
    if (!endsSentence(parser.token) && !["using", "with", "Mode"].includes(parser.token.text)) {
      const term = parser.term();
      this.offset = expectStop(parser);
      return { kind: "term", span: parser.spanFrom(proofStart), term };
    }
    if (parser.accept("using")) this.#using = sectionSubset(parser);
    parser.skipSentence();
    this.offset = parser.token.end;
    return undefined;
  }

  #ending(parser: Parser, proofStart: number): Proof {
    const word = parser.expectOneOf(["Qed", "Defined", "Admitted", "Abort", "Save"]);
    if (word === "Abort") parser.accept("All");
    const isNamed = word === "Save" || (word === "Defined" && parser.atIdentifier());
    const savedAs = isNamed ? parser.identifier() : undefined;
    this.offset = expectStop(parser);
    const ending = word === "Save" ? "Qed" : word;
    return {
      kind: "script",
      span: parser.spanFrom(proofStart),
      using: this.#using,
      steps: this.#steps,
      ending,
      savedAs,
    };
  }

  #refuseUnfinished(parser: Parser): never {
    const { token } = parser;
    const swallowed = this.#steps.find(({ identifiers }) => /^(Qed|Defined|Admitted)$/.test(identifiers.at(-1) ?? ""));
    const label = `${quote(token.text)} cannot be inside a proof`;
    const interruption = token.kind === "end-of-file" ? [] : [{ span: parser.spanOf(token), label }];
    return fail({
      code: "unfinished-proof",
      title: "This proof has no end",
      primary: { span: this.#statement },
      related: swallowed ? [{ span: swallowed.span, label: "this is read as one sentence" }] : interruption,
      hint: swallowed
        ? "End the last tactic with a full stop and a space."
        : "End it with `Qed.`, or with `Admitted.` to leave it for later.",
    });
  }
}
