/** Reads the few tactics that build programs. Any other is known only by its first word. */
import { CompileError } from "../../diagnostics/diagnostic.ts";
import type { ProofStep, Tactic } from "../ast.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { endsSentence } from "../lexer/lexer.ts";
import { Parser } from "../parser.ts";
import { binderNames } from "../terms/binders.ts";

const atTacticEnd = (parser: Parser): boolean => endsSentence(parser.token) || parser.at(";") || parser.at(")");

function known(parser: Parser): Tactic | undefined {
  const { start } = parser.token;
  if (parser.accept("(")) {
    const inside = sequence(parser);
    return parser.accept(")") ? inside : undefined;
  }
  // What these add concerns only the goals that are left.
  if (parser.acceptOneOf(["now", "simple", "unshelve"])) return parser.nested(() => known(parser));
  const kind = parser.acceptOneOf([
    "exact",
    "refine",
    "apply",
    "intro",
    "intros",
    "exists",
    "split",
    "constructor",
    "left",
    "right",
  ]);
  switch (kind) {
    case undefined:
      return undefined;
    case "exists":
    case "split":
    case "constructor": {
      const witnesses = kind === "exists" ? parser.separated(",", () => parser.term()) : [];
      return { kind: "construct", index: 0, count: 1, witnesses, span: parser.spanFrom(start) };
    }
    case "left":
    case "right":
      return {
        kind: "construct",
        index: kind === "left" ? 0 : 1,
        count: 2,
        witnesses: [],
        span: parser.spanFrom(start),
      };
    case "intro":
    case "intros": {
      const unnamed = kind === "intro" ? [{ text: "_", span: parser.spanFrom(start) }] : [];
      const names = parser.atBinderName() ? binderNames(parser) : unnamed;
      return { kind: "intros", names, span: parser.spanFrom(start) };
    }
    default:
      return { kind, term: parser.term(8), span: parser.spanFrom(start) };
  }
}

function other(parser: Parser): Tactic {
  const { start, text: name } = parser.token;
  for (let depth = 0; !endsSentence(parser.token) && (depth > 0 || !atTacticEnd(parser)); ) {
    const { text } = parser.advance();
    if (/^(match|lazymatch|multimatch|[.`]?[([{][=|]?)$/.test(text)) depth++;
    else if (/^(end|\|?[)\]}])$/.test(text)) depth--;
  }
  return { kind: "other", name, span: parser.spanFrom(start) };
}

function single(parser: Parser): Tactic {
  const mark = parser.mark();
  try {
    const tactic = parser.nested(() => known(parser));
    if (tactic && atTacticEnd(parser)) return tactic;
  } catch (error) {
    // Tactics have a richer syntax of terms than we read.
    if (!(error instanceof CompileError) || error.diagnostics[0].code === "limit") throw error;
  }
  parser.reset(mark);
  return other(parser);
}

function sequence(parser: Parser): Tactic {
  const { start } = parser.token;
  const tactics = parser.separated(";", () => single(parser));
  return tactics.length === 1 ? tactics[0] : { kind: "sequence", tactics, span: parser.spanFrom(start) };
}

export function parseTactic({ span }: ProofStep, grammar: Grammar): Tactic {
  return sequence(new Parser(span.file, span.start, grammar));
}
