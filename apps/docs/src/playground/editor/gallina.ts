/** Gallina for CodeMirror. It colours words and follows comments and strings; the compiler does the parsing. */
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const definers = words(`Definition Fixpoint CoFixpoint Inductive CoInductive Variant Record Structure Class Instance
  Theorem Lemma Corollary Fact Remark Proposition Example Axiom Parameter Variable Hypothesis Module Section End Let`);
const keywords =
  words(`Require Import Export From Open Close Scope Local Global Program Notation Infix Reserved Arguments
  Context Variables Include Coercion Canonical Existing Implicit Unset Hint Ltac Scheme Goal Proof Qed Defined Admitted
  Compute Check Print Eval Fail match with end fun fix cofix let in if then else forall exists as return struct where`);
const sorts = words("Type Set Prop SProp");

/** Comments nest, and a string may open inside one. */
type State = { commentDepth: number; isInString: boolean; expectsName: boolean };

function readCommentOrString(stream: StringStream, state: State): void {
  do {
    if (stream.eat('"')) state.isInString = !state.isInString;
    else if (!state.isInString && stream.match("(*")) state.commentDepth++;
    else if (!state.isInString && stream.match("*)")) state.commentDepth--;
    else stream.next();
  } while (!stream.eol() && (state.isInString || state.commentDepth > 0));
}

function token(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  const isComment = state.commentDepth > 0 || (!state.isInString && stream.match("(*", false));
  if (isComment || state.isInString || stream.peek() === '"') {
    readCommentOrString(stream, state);
    return isComment ? "comment" : "string";
  }
  const { expectsName } = state;
  state.expectsName = false;
  if (stream.match(/^\d[\da-fx_]*(\.\d+)?/i)) return "number";
  if (!stream.match(/^[\p{L}_][\p{L}\p{N}_']*/u)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  state.expectsName = definers.has(word);
  if (state.expectsName || keywords.has(word)) return "keyword";
  return sorts.has(word) ? "typeName" : expectsName ? "variableName.definition" : null;
}

const language = StreamLanguage.define<State>({
  name: "gallina",
  startState: () => ({ commentDepth: 0, isInString: false, expectsName: false }),
  token,
  languageData: { commentTokens: { block: { open: "(*", close: "*)" } } },
});

const style = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.string, class: "token-string" },
  { tag: [tags.number, tags.typeName], class: "token-constant" },
  { tag: tags.definition(tags.variableName), class: "token-definition" },
]);

export const gallina: Extension = [language, syntaxHighlighting(style)];
