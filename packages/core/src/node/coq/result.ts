/** The term that `bantam run` computes, as a definition at the end of the main file, where its scopes are open. */
import { qualifiedName, sentencesOf } from "../../coq/sentences.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../diagnostics/source.ts";
import type { Appendix } from "./development.ts";

export const resultName = "bantam_result";

const whole = (file: SourceFile): Span => ({ file, start: 0, end: file.text.length });

export function resultDefinition(terms: readonly SourceFile[]): Appendix {
  for (const term of terms) {
    // A full stop, or a comment or a string left open, would make the text more than a term.
    const sentences = sentencesOf({ ...term, text: `${term.text}\n.` });
    if (sentences.length !== 1 || sentences[0].end !== term.text.length + 2)
      fail({ code: "syntax", title: "This is not a single term", primary: { span: whole(term) } });
  }
  const isName = new RegExp(`^${qualifiedName}$`, "u");
  const pieces = terms.map(({ text }) => (isName.test(text) ? text : `( ${text} )`));
  const owners = terms.flatMap((term) => term.text.split("\n").map(() => term));
  return { text: `Definition ${resultName} := ${pieces.join("\n")}.`, spanOfLine: (line) => whole(owners[line - 1]) };
}
