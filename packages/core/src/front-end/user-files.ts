/** Checks the user's files that a program requires: each once, and not again while it and its dependencies stay the same. */

import type { Loader } from "../commands/session.ts";
import { CompileError, type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { Echo } from "../environment/echo.ts";
import type { Library } from "../environment/library.ts";
import type { GlobalName } from "../kernel/term.ts";
import type { Name } from "../syntax/ast.ts";
import { type BuiltInLibraries, findBuiltIn, isUnderStandardRoot } from "./built-in.ts";
import { checkFile, isError, toLibrary } from "./check-file.ts";
import type { Host, RequireRequest, UserFile } from "./host.ts";
import type { Assumption } from "./program.ts";
import { ProgramSize } from "./size-limits.ts";
import { findTheory, isTheory } from "./theories.ts";

type Dependency = Readonly<{ from: Name | undefined; name: Name; library: Library }>;

export type CheckedFile = Readonly<{
  source: SourceFile;
  /** Undefined if the file has errors. */
  library: Library | undefined;
  dependencies: readonly Dependency[];
  globals: readonly GlobalName[];
  diagnostics: readonly Diagnostic[];
  assumptions: readonly Assumption[];
}>;

/** Keeps required files checked between compiles. It holds one version of each. */
export class LibraryCache {
  readonly files = new Map<string, CheckedFile>();
}

/** Native code replaces parts of the built-in library and of the theories, so no user's file may take their names. */
export const userLibraryName = (name: string): string =>
  /^Coq(\.|$)/.test(name) || isTheory(name) ? `Top.${name}` : name;

/** One of Bantam's theories, or else one of the user's files. */
export function findRequired(host: Host | undefined, request: RequireRequest): UserFile | undefined {
  const theory = findTheory(request);
  if (theory) return theory;
  const found = host?.resolve(request);
  return found && { source: found.source, library: userLibraryName(found.library) };
}

export class UserFiles {
  /** By logical name, each after its dependencies. */
  readonly checked = new Map<string, CheckedFile>();
  readonly #builtIns: BuiltInLibraries;
  readonly #host: Host | undefined;
  readonly #cache: LibraryCache;
  readonly #size = new ProgramSize();
  /** The files that are being checked, the main one first. */
  readonly #open: UserFile[];

  constructor(builtIns: BuiltInLibraries, main: UserFile, host: Host | undefined, cache: LibraryCache) {
    this.#builtIns = builtIns;
    this.#host = host;
    this.#cache = cache;
    this.#open = [main];
    this.#size.add(main.source);
  }

  loaderFor(importer: SourceFile, dependencies: Dependency[] = []): Loader {
    return {
      load: (from, name) => {
        const library = this.#load(importer, from, name);
        dependencies.push({ from, name, library });
        return library;
      },
      builtIns: () => this.#builtIns.names.map(this.#builtIns.get),
    };
  }

  #load(importer: SourceFile, from: Name | undefined, name: Name): Library {
    const request = { from: from?.text, name: name.text, importer };
    const file = isUnderStandardRoot(from, name) ? undefined : findRequired(this.#host, request);
    // A file `List.g` that requires `List` means the library's.
    if (!file || file.source.path === importer.path) return findBuiltIn(this.#builtIns, from, name);
    this.#requireNoClash(file, name);
    const { library } = this.checked.get(file.library) ?? this.#check(file);
    if (!library) throw new Echo();
    return library;
  }

  #requireNoClash({ source, library }: UserFile, { span }: Name): void {
    const start = this.#open.findIndex((open) => open.source.path === source.path);
    if (start !== -1) {
      const cycle = [...this.#open.slice(start), this.#open[start]].map((each) => each.library).join(" → ");
      const hint = "Move what they share into a file of its own.";
      fail({ code: "require-cycle", title: `These files require each other: ${cycle}`, primary: { span }, hint });
    }
    const namesake = (this.checked.get(library) ?? this.#open.find((open) => open.library === library))?.source;
    if (namesake && namesake.path !== source.path) {
      const notes = [`They are ${namesake.path} and ${source.path}.`];
      fail({
        code: "duplicate-library",
        title: `Two files have the logical name \`${library}\``,
        primary: { span },
        notes,
      });
    }
  }

  #check(file: UserFile): CheckedFile {
    this.#size.add(file.source);
    const key = `${file.library} ${file.source.path}`;
    const cached = this.#cache.files.get(key);
    this.#open.push(file);
    const checked = cached && this.#isCurrent(cached, file.source) ? cached : this.#checkAfresh(file);
    this.#open.pop();
    this.checked.set(file.library, checked);
    if (checked.library) this.#cache.files.set(key, checked);
    return checked;
  }

  #isCurrent({ source, dependencies }: CheckedFile, current: SourceFile): boolean {
    try {
      return (
        source.text === current.text &&
        dependencies.every(({ from, name, library }) => this.#load(current, from, name) === library)
      );
    } catch (error) {
      if (error instanceof CompileError || error instanceof Echo) return false;
      throw error;
    }
  }

  #checkAfresh({ source, library }: UserFile): CheckedFile {
    const dependencies: Dependency[] = [];
    const session = checkFile(source, library, this.loaderFor(source, dependencies));
    const { diagnostics } = session;
    // Coq checks the theories' proofs in Bantam's own tests.
    const assumptions = session.assumptions.filter(({ kind }) => kind !== "unchecked" || !isTheory(library));
    const isSound = !diagnostics.some(isError) && [...this.checked.values()].every((each) => each.library);
    const checked = isSound ? toLibrary(session) : undefined;
    return { source, library: checked, dependencies, globals: session.blocks[0].globals, diagnostics, assumptions };
  }
}
