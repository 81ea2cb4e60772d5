/** Reads the error that `coqc` ends with. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../diagnostics/source.ts";
import { offsetsOfBytes } from "./byte-offsets.ts";

/** The columns are bytes from the start of `line`, and may run past its end. */
export type CoqError = Readonly<{ message: string; place?: Readonly<{ line: number; first: number; last: number }> }>;

export function readError(stderr: string): CoqError | undefined {
  const found = /^(?:File "[^\n]*", line (\d+), characters (-?\d+)-(-?\d+):\r?\n)?Error:\s*([\s\S]*)/m.exec(stderr);
  if (!found) return undefined;
  const [, line, first, last, message] = found;
  const place =
    line === undefined ? undefined : { line: Number(line), first: Math.max(0, Number(first)), last: Number(last) };
  return { message: message.trim(), place };
}

/** What lies past the source's end, or nowhere, is put at the end of its last line. */
export function spanOfError(file: SourceFile, { place }: CoqError): Span {
  const lastOffset = file.text.trimEnd().length;
  const lines = file.text.split("\n");
  if (!place || place.line > lines.length) return { file, start: lastOffset, end: lastOffset };
  const lineStart = lines.slice(0, place.line - 1).reduce((offset, line) => offset + line.length + 1, 0);
  const offsetOf = offsetsOfBytes(file.text.slice(lineStart));
  const [start, end] = [place.first, Math.max(place.first, place.last)].map((byte) =>
    Math.min(lastOffset, lineStart + offsetOf(byte)),
  );
  return { file, start, end };
}

export function explainError(span: Span, { message }: CoqError): Diagnostic {
  const flat = message.replace(/\s+/g, " ");
  const isShort = flat.length <= 160 && !flat.startsWith("In environment");
  const isMissing = /^(Cannot find a physical path|Unable to locate library)/.test(flat);
  return {
    severity: "error",
    code: "refused-by-coq",
    title: isShort ? `Coq says: ${flat}` : "Coq refuses this",
    primary: { span },
    notes: isShort ? [] : [message],
    hint: isMissing
      ? "Install the Coq package that has it, or name its folder with `-Q` in a `_CoqProject` file."
      : undefined,
  };
}
