/** Where each of a file's names was declared, from the `.glob` file that `coqc` writes beside its result. */
import type { SourceFile } from "../diagnostics/source.ts";
import type { Origin } from "../front-end/program.ts";
import { readComments } from "../syntax/lexer/comments.ts";
import { offsetsOfBytes } from "./byte-offsets.ts";
import { type ModuleCopy, moduleCopies } from "./module-copies.ts";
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

type Origins = ReadonlyMap<string, Written>;

const fullName = (...parts: readonly string[]): string => parts.filter((part) => part !== "<>").join(".");

function generatedBy(kind: string, { command }: Sentence): Origin["generated"] {
  if (kind === "proj") return "projection";
  return /^Scheme\s.*:=/s.test(command) ? "eliminator" : undefined;
}

/** A copied field keeps its directives and its `Local`, which the `.glob` file has only for the original. */
function addCopy(written: Map<string, Written>, { to, from }: ModuleCopy, loaded: readonly Origins[]): void {
  const fields = [...loaded, written].flatMap((origins) =>
    [...origins].filter(([name]) => name.startsWith(`${from.name}.`)),
  );
  for (const [name, field] of fields) {
    const copy = to + name.slice(from.name.length);
    if (!written.has(copy)) written.set(copy, field);
  }
}

/** By kernel name. `loaded` has those of the files that this one requires. */
export function readOrigins(file: SourceFile, library: string, glob: string, loaded: readonly Origins[]): Origins {
  const offsetOf = offsetsOfBytes(file.text);
  const sentences = sentencesOf(file);
  const modules = [...glob.matchAll(/^R(\d+):\d+ (\S+) (\S+) (\S+) mod(?:type)?$/gm)].map(([, at, ...parts]) => ({
    at: offsetOf(Number(at)),
    library: parts[0],
    name: fullName(...parts),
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
      generated: generatedBy(kind, sentence),
    };
    const body =
      kind === "mod" && sentence.text.includes(":=") ? sentence.start + sentence.text.lastIndexOf(":=") : sentence.end;
    const instanceOf = modules.find(({ at }) => body < at && at < sentence.end)?.library;
    written.set(fullName(library, path, name), { kind, origin, instanceOf });
  }
  for (const copy of moduleCopies(sentences, library, modules)) addCopy(written, copy, loaded);
  return written;
}
