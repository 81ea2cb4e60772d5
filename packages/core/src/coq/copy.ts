/** The text that Coq is given for a user's file. Every character keeps its offset, so Coq's places are the user's. */
import type { SourceFile } from "../diagnostics/source.ts";
import { requirementsOf, type Sentence, sentencesOf } from "./sentences.ts";

/** These would write files, or change what Bantam's own extraction sees. None changes what a term means. */
const isAboutExtraction = /^(?:Fail\s+)?(?:(?:Recursive\s+|Separate\s+|Set\s+|Unset\s+)?Extraction|Extract)\s/;

const directiveLibrary = /\bExtr(?:Ocaml|OCaml|Haskell)\w+$/;

function rewrite(original: string, sentence: Sentence, isRocq: boolean): string {
  if (isAboutExtraction.test(sentence.command)) return original.replace(/[^\n]/g, " ");
  let text = original;
  const put = (at: number, length: number, word: string): void => {
    text = text.slice(0, at) + word + text.slice(at + length);
  };
  const roots = isRocq
    ? []
    : sentence.text.matchAll(/(?<=^From\s+)(?:Stdlib|Corelib)\b|(?<![\w.'])(?:Stdlib|Corelib)(?=\.\w)/g);
  for (const { 0: root, index } of roots) put(index, root.length, "Coq".padStart(root.length));
  for (const { name, start } of requirementsOf(sentence)) {
    const library = directiveLibrary.exec(name);
    // The padding goes before the whole name, since a dot may follow it.
    if (library)
      put(
        start - sentence.start,
        name.length,
        `${text.slice(start - sentence.start).slice(0, library.index)}Extraction`.padStart(name.length),
      );
  }
  return text;
}

export function copyForCoq(source: SourceFile, isRocq: boolean): string {
  const sentences = sentencesOf(source);
  const parts = sentences.map(
    (sentence) =>
      source.text.slice(sentence.gapStart, sentence.start) +
      rewrite(source.text.slice(sentence.start, sentence.end), sentence, isRocq),
  );
  return parts.join("") + source.text.slice(sentences.at(-1)?.end ?? 0);
}
