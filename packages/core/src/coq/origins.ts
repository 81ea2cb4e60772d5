/** Where each of a file's names was declared, from the `.glob` file that `coqc` writes beside its result. */
import type { SourceFile } from "../diagnostics/source.ts";
import type { Origin } from "../front-end/program.ts";
import { readComments } from "../syntax/lexer/comments.ts";
import { offsetsOfBytes } from "./byte-offsets.ts";
import { type Sentence, sentencesOf } from "./sentences.ts";

/** `kind` is the `.glob` file's: "def", "prf", "ax", "ind", "rec", "mod"… */
export type Written = Readonly<{
  kind: string;
  origin: Origin;
  /** For `Module M := F X`, the library that F is from. */
  instanceOf: string | undefined;
}>;

function sentenceAt(sentences: readonly Sentence[], offset: number): Sentence | undefined {
  let [low, high] = [0, sentences.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sentences[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return sentences[low];
}

/** By kernel name. */
export function readOrigins(file: SourceFile, library: string, glob: string): Map<string, Written> {
  const offsetOf = offsetsOfBytes(file.text);
  const sentences = sentencesOf(file);
  const modules = [...glob.matchAll(/^R(\d+):\d+ (\S+) \S+ \S+ mod(?:type)?$/gm)].map(([, at, from]) => ({
    at: offsetOf(Number(at)),
    from,
  }));
  const written = new Map<string, Written>();
  for (const [, kind, first, last, path, name] of glob.matchAll(
    /^(?!binder|sec|var|not|abbrev)([a-z]+) (\d+):(\d+) (\S+) (\S+)$/gm,
  )) {
    const span = { file, start: offsetOf(Number(first)), end: offsetOf(Number(last) + 1) };
    const sentence = sentenceAt(sentences, span.start);
    if (!sentence || span.start >= file.text.length) continue;
    const isPart = kind === "proj" || kind === "constr";
    const origin: Origin = {
      span,
      comments: isPart ? { directives: [] } : readComments(file, sentence.gapStart, sentence.start),
      keyword: /^\w*/.exec(sentence.command)?.[0] ?? "",
      // A `Local` instance is only kept out of other files' searches.
      local: kind !== "inst" && /\b[Ll]ocal\b/.test(sentence.text.slice(0, -sentence.command.length)),
      generated: kind === "proj" ? "projection" : undefined,
    };
    const body =
      kind === "mod" && sentence.text.includes(":=") ? sentence.start + sentence.text.lastIndexOf(":=") : sentence.end;
    const instanceOf = modules.find(({ at }) => body < at && at < sentence.end)?.from;
    written.set([library, ...(path === "<>" ? [] : [path]), name].join("."), { kind, origin, instanceOf });
  }
  return written;
}
