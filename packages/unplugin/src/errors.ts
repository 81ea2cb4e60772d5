import { resolve } from "node:path";
import { positionAt, renderDiagnostic, renderFrame } from "@bantam/core";
import type { Outcome } from "@bantam/core/node";

/** A failed compilation, with the fields that Rollup's and Vite's reports and overlay read. */
export class GallinaError extends Error {
  override readonly name = "GallinaError";
  readonly id: string | undefined;
  /** The column counts from 0, as bundlers expect. */
  readonly loc: Readonly<{ file: string; line: number; column: number }> | undefined;
  readonly frame: string | undefined;
  /** Tells webpack that the stack says nothing. */
  readonly hideStack = true;

  constructor({ diagnostics, failure }: Outcome) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    super([...errors.map((each) => renderDiagnostic(each)), ...(failure ? [failure.message] : [])].join("\n\n"));
    this.stack = this.message;
    const [first] = errors;
    if (!first) return;
    const { file, start } = first.primary.span;
    const { line, column } = positionAt(file, start);
    this.id = resolve(file.path);
    this.loc = { file: this.id, line, column: column - 1 };
    this.frame = renderFrame(first);
  }

  /** For a bundler that shows the frame by itself, and would show the stack too. */
  withFrameApart(): Error & Pick<GallinaError, "id" | "loc" | "frame"> {
    const { id, loc, frame } = this;
    const message = frame ? this.message.replace(`\n${frame}`, "") : this.message;
    return Object.assign(new Error(message), { stack: "", id, loc, frame });
  }
}
