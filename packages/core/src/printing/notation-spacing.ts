/** The spaces and line breaks between the symbols of a notation: from its `format`, or by Coq's conventions. */
import type { GrammarRule } from "../syntax/notations/rule.ts";
import { type Doc, space } from "./document.ts";

/** A token, or undefined for a variable. A list is spelt out as `x ; .. ; y`, with `..` as a variable. */
type Word = string | undefined;

const wordsOf = ({ symbols }: GrammarRule): Word[] =>
  symbols.flatMap((symbol): Word[] => {
    if (symbol.kind === "token") return [symbol.text];
    if (!("separator" in symbol)) return [undefined];
    return [undefined, ...symbol.separator, undefined, ...symbol.separator, undefined];
  });

const opens = (token: string): boolean => /^[([{]/.test(token) && !/[)\]}]$/.test(token);
const closes = (token: string): boolean => /[)\]}]$/.test(token) && !/^[([{]/.test(token);
const isComma = (token: string): boolean => /^[,;]/.test(token);
const isOperator = (token: string): boolean => /^[-+*=/<>@\\&~$]/.test(token);

function conventionalGap(left: Word, right: Word): Doc {
  if (left === undefined) {
    if (right === undefined) return space;
    return isOperator(right) ? " " : isComma(right) || closes(right) ? "" : space;
  }
  if (isComma(left) || isOperator(left)) return space;
  return right === undefined ? (opens(left) ? "" : " ") : closes(left) && !isOperator(right) ? "" : " ";
}

/** Boxes are left out. Of each run of spaces, the first only separates. */
function formatGaps(format: string): Doc[] {
  const gaps: Doc[] = [];
  let [spaces, breaks, isFirst] = [0, false, true];
  for (const [, blanks, directive] of format.matchAll(/( *)(?:('\[[hv ]*'|'\]'|'\/\/'|'\/ *')|[^ ]+)/g)) {
    spaces += Math.max(0, blanks.length - 1);
    if (directive) {
      breaks ||= directive.startsWith("'/");
      if (directive === "'//'") spaces = 1;
      continue;
    }
    if (!isFirst) gaps.push(breaks || spaces > 0 ? { kind: "gap", spaces } : "");
    [spaces, breaks, isFirst] = [0, false, false];
  }
  return gaps;
}

/** What comes after each word but the last. */
export function gapsOf(rule: GrammarRule): Doc[] {
  const words = wordsOf(rule);
  if (/^-\d/.test(rule.key)) return [""];
  const formatted = rule.format === undefined ? undefined : formatGaps(rule.format);
  if (formatted?.length === words.length - 1) return formatted;
  return words.slice(1).map((right, index) => conventionalGap(words[index], right));
}
