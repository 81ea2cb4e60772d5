/** How the front end reaches the user's other files. It does no I/O itself. */
import type { SourceFile } from "../diagnostics/source.ts";

/** `From Lib Require Data.Tree` has `from` "Lib" and `name` "Data.Tree". */
export type RequireRequest = Readonly<{ from: string | undefined; name: string; importer: SourceFile }>;

/** `library` is the file's logical name, such as "Lib.Data.Tree". It begins the full name of all that it declares. */
export type UserFile = Readonly<{ library: string; source: SourceFile }>;

export type Host = Readonly<{
  /** Asked before the built-in library, except under `Coq` and `Stdlib`. It may throw a `CompileError`. */
  resolve(request: RequireRequest): UserFile | undefined;
}>;
