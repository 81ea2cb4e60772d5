/** What the compiler is working on. A thread that runs out of memory ends at once, so another must know where it was. */
import type { Span } from "./source.ts";

let watcher: ((span: Span) => void) | undefined;

export function watchProgress(watch: (span: Span) => void): void {
  watcher = watch;
}

export function noteProgress(span: Span | undefined): void {
  if (span) watcher?.(span);
}
