/** After a syntax error: finds where the next command begins, so that one fault gives one message. */
import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { listOf, noBreakSpaceHint, quote } from "../diagnostics/wording.ts";
import { prefixWords } from "./commands/attributes.ts";
import { commandKeywords, opensCommand } from "./commands/table.ts";
import type { Grammar } from "./grammar/grammar.ts";
import { endsSentence, scanToken, type Token } from "./lexer/lexer.ts";
import type { Parser } from "./parser.ts";
import { FULL_STOP, ScriptReader } from "./proofs/script.ts";
import { explainSyntaxError } from "./syntax-error.ts";

const openers: readonly string[] = [...prefixWords, "#[", "Fail", "Succeed", "Time", "Timeout"];
const proofEndings = ["Qed", "Defined", "Admitted", "Abort"];

const startsCommand = ({ text }: Token): boolean => opensCommand(text) || openers.includes(text);

/** How far the token is indented, if it is the first of its line. */
function indentation(text: string, { start }: Token): number | undefined {
  let at = start;
  while (text[at - 1] === " " || text[at - 1] === "\t") at--;
  return at === 0 || text[at - 1] === "\n" ? start - at : undefined;
}

export function explainUnknownCommand(parser: Parser): Diagnostic {
  const { text } = parser.token;
  const error = explainSyntaxError(parser, "a command such as `Definition`");
  if (!parser.atReference()) return error;
  const endings = commandKeywords.filter((keyword) => keyword.startsWith(`${text} `));
  if (endings.length > 0) {
    parser.advance();
    return explainSyntaxError(
      parser,
      listOf(
        endings.map((keyword) => quote(keyword.slice(text.length + 1))),
        "or",
      ),
    );
  }
  if (text === "Proof" || proofEndings.includes(text)) {
    return { ...error, title: `There is no proof in progress for this ${quote(text)}` };
  }
  const asTactic = /^[a-z]/.test(text) ? "If it is a tactic, there is no proof in progress here." : undefined;
  const hint = noBreakSpaceHint(text) ?? didYouMean(text, [...commandKeywords, ...prefixWords]) ?? asTactic;
  return { ...error, title: `${quote(text)} is not a command`, hint };
}

/** Steps over what looks like the proof of a failed statement: from `Proof` to its end, or a run of tactics. */
function skipScript(file: SourceFile, from: number, grammar: Grammar): number {
  const after = (offset: number): Token => scanToken(file.text, offset, grammar.keywords);
  for (let at = from; ; ) {
    let token = after(at);
    const { kind, text } = token;
    if (text === "Proof") return skipProof({ file, start: at, end: at }, grammar);
    if (kind === "end-of-file" || (/^[A-Z#]/.test(text) && !proofEndings.includes(text))) return at;
    while (!endsSentence(token)) token = after(token.end);
    at = token.end;
  }
}

function skipProof(statement: Span, grammar: Grammar): number {
  const script = new ScriptReader(statement, statement.end, grammar);
  try {
    script.read();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
  return script.offset;
}

export type Recovery = Readonly<{ diagnostic: Diagnostic; resumeAt: number }>;

/**
 * The sentence that begins at `from` ends at its full stop, or before a line that starts a command and is indented no
 * further than the sentence is. If the error lies beyond that point, the missing full stop is the real fault.
 */
export function recover(file: SourceFile, from: number, grammar: Grammar, diagnostic: Diagnostic): Recovery {
  let previous = scanToken(file.text, from, grammar.keywords);
  const margin = indentation(file.text, previous) ?? 0;
  let hasKeyword = false;
  for (let token = previous; !endsSentence(previous); previous = token) {
    token = scanToken(file.text, previous.end, grammar.keywords);
    hasKeyword ||= opensCommand(previous.text);
    if (!hasKeyword || !(startsCommand(token) || token.text === "Proof")) continue;
    if ((indentation(file.text, token) ?? Infinity) > margin) continue;
    const { start } = diagnostic.primary.span;
    const ranOn = start > token.start || (start === token.start && diagnostic.title.includes(FULL_STOP));
    const primary = { span: { file, start: previous.end, end: previous.end }, label: "add `.` here" };
    const title = `A full stop is missing before ${quote(token.text)}`;
    return {
      diagnostic: ranOn ? { severity: "error", code: "syntax", title, primary } : diagnostic,
      resumeAt: skipScript(file, previous.end, grammar),
    };
  }
  return { diagnostic, resumeAt: skipScript(file, previous.end, grammar) };
}
