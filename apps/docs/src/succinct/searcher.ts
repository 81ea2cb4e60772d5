/** The worker that indexes and searches, so that a long text never freezes the page. It keeps the index alone. */
import { FmIndex } from "@bantam/succinct";
import { serve } from "../threads/serve.ts";

export type Indexed = Readonly<{ textBytes: number; indexBytes: number; milliseconds: number }>;
export type Match = Readonly<{ offset: number; before: string; found: string; after: string }>;
export type Matches = Readonly<{ count: number; shown: readonly Match[] }>;
export type Searcher = Readonly<{ index(text: string): Indexed; search(pattern: string): Matches }>;

const mostShown = 8;
const contextBytes = 28;

let index = FmIndex.from("");

/** A cut may fall inside a character, whose remains are dropped. */
function excerpt(start: number, end: number): string {
  const bytes = index.extract(Math.max(start, 0), Math.min(end, index.length));
  return new TextDecoder().decode(bytes).replace(/^\uFFFD+|\uFFFD+$/g, "");
}

const searcher: Searcher = {
  index(text) {
    const start = performance.now();
    index = FmIndex.from(text);
    return { textBytes: index.length, indexBytes: index.byteLength, milliseconds: performance.now() - start };
  },
  search(pattern) {
    const { length } = new TextEncoder().encode(pattern);
    const shown = Array.from(index.locate(pattern, mostShown), (offset) => ({
      offset,
      before: excerpt(offset - contextBytes, offset),
      found: excerpt(offset, offset + length),
      after: excerpt(offset + length, offset + length + contextBytes),
    }));
    return { count: index.count(pattern), shown };
  },
};

serve(searcher);
