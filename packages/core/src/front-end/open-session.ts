import { type Loader, Session } from "../commands/session.ts";
import type { SourceFile } from "../diagnostics/source.ts";

/** The state before a file's first command. */
export function openSession(source: SourceFile, library: string, loader: Loader): Session {
  const session = new Session(library, loader);
  if (!library.startsWith("Coq.Init.")) {
    const prelude = loader.load(undefined, { text: "Coq.Init.Prelude", span: { file: source, start: 0, end: 0 } });
    session.require(prelude);
    session.tables.import(prelude.name);
  }
  return session;
}
