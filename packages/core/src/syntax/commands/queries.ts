/** Commands that show something: `Check`, `Compute`, `Eval` and `Print`. */
import { quote } from "../../diagnostics/wording.ts";
import type { CommandForm, Reduction } from "../ast.ts";
import { endsSentence } from "../lexer/lexer.ts";
import type { Parser } from "../parser.ts";
import { type CommandTable, globalName, globalNames, synonyms } from "./sentence.ts";

const strategies = [
  "compute",
  "cbv",
  "lazy",
  "vm_compute",
  "native_compute",
  "cbn",
  "simpl",
  "hnf",
  "red",
  "unfold",
] as const;
const flagWords = ["beta", "delta", "iota", "zeta", "match", "fix", "cofix"] as const;

function constantList(parser: Parser): Reduction["constants"] {
  const except = parser.accept("-", "[");
  if (!except && !parser.accept("[")) return undefined;
  const names = globalNames(parser);
  parser.expect("]");
  return { except, names };
}

/** What follows `Eval`, up to and including its `in`. */
export function reductionIn(parser: Parser): Reduction {
  const { start, text } = parser.token;
  const strategy = parser.acceptOneOf(strategies);
  if (!strategy) {
    return parser.atIdentifier() ? parser.unsupported(`the reduction ${quote(text)}`) : parser.expected("`compute`");
  }
  const flags: Reduction["flags"][number][] = [];
  let constants =
    strategy === "unfold"
      ? { except: false, names: parser.separated(",", () => globalName(parser)) }
      : constantList(parser);
  for (let flag = parser.acceptOneOf(flagWords); flag; flag = parser.acceptOneOf(flagWords)) {
    flags.push(flag);
    if (flag === "delta") constants = constantList(parser);
  }
  const span = parser.spanFrom(start);
  if (parser.at("at") || (strategy === "simpl" && !parser.at("in"))) parser.unsupported("reducing only part of a term");
  parser.expect("in");
  return { span, strategy, flags, constants };
}

/** The one-word forms of `Print` that do not name a definition. */
const tables = new Set(
  "All Canonical Classes Coercions Graph Hint Libraries LoadPath Modules Options Scopes Strategies Tables TypeClasses Universes Visibility".split(
    " ",
  ),
);

function print(parser: Parser, what: "definition" | "about" | "assumptions"): CommandForm {
  if (parser.atReference() && endsSentence(parser.peek(1)) && !tables.has(parser.token.text)) {
    return { kind: "print", what, name: parser.reference() };
  }
  parser.skipSentence();
  return { kind: "ignored" };
}

export const queryCommands: CommandTable = {
  Check: (parser) => ({ kind: "check", term: parser.term() }),
  Eval: (parser) => ({ kind: "eval", reduction: reductionIn(parser), term: parser.term() }),
  Compute: (parser) => {
    const term = parser.term();
    return { kind: "eval", reduction: { span: term.span, strategy: "vm_compute", flags: [] }, term };
  },
  ...synonyms("Print, Print Term", (parser) => print(parser, "definition")),
  "Print Assumptions": (parser) => print(parser, "assumptions"),
  About: (parser) => print(parser, "about"),
};
