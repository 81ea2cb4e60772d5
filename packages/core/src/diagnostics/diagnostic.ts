import type { Span } from "./source.ts";

export type Label = Readonly<{ span: Span; label?: string }>;

/** An error or a warning, as plain data, so that it can cross to another thread. */
export type Diagnostic = Readonly<{
  severity: "error" | "warning";
  /** A stable kebab-case name. "unsupported" is for what Coq may well accept but Bantam's front end cannot. */
  code: string;
  /** One line, which follows `FILE:LINE:COLUMN: error: `. */
  title: string;
  primary: Label;
  related?: readonly Label[];
  /** Paragraphs shown under the source, such as the expected and the found type. */
  notes?: readonly string[];
  /** What to try. */
  hint?: string;
}>;

/** A fault in the user's program. Any other exception that leaves the compiler is a bug in Bantam. */
export class CompileError extends Error {
  override readonly name = "CompileError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ title }) => title).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function fail(error: Omit<Diagnostic, "severity">): never {
  throw new CompileError([{ severity: "error", ...error }]);
}
