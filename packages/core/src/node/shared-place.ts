/** A place in a source file, in memory that two threads share. */
import type { SourceFile, Span } from "../diagnostics/source.ts";

const longestPath = 4096;

export type Place = Readonly<{ path: string; start: number; end: number }>;

/** Holds a span's start and end, and then the length and the code units of its file's path. */
export const newSharedPlace = (): Int32Array => new Int32Array(new SharedArrayBuffer(4 * (3 + longestPath)));

export function placeWriter(shared: Int32Array): (span: Span) => void {
  let last: SourceFile | undefined;
  return ({ file, start, end }) => {
    shared[0] = start;
    shared[1] = end;
    if (file === last) return;
    last = file;
    const units = file.path.split("", longestPath).map((unit) => unit.charCodeAt(0));
    shared.set([units.length, ...units], 2);
  };
}

export function readPlace(shared: Int32Array): Place {
  const [start, end, length] = shared;
  return { path: String.fromCharCode(...shared.subarray(3, 3 + length)), start, end };
}
