/**
 * The `Require`s that open a file bind thousands of names. While they and their libraries stay the same, one session serves
 * for every version of the file, and is wound back to the end of them.
 */
import type { Loader, Session } from "../../commands/session.ts";
import { CompileError } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source.ts";
import { Echo } from "../../environment/echo.ts";
import type { Library } from "../../environment/library.ts";
import type { Name } from "../../syntax/ast.ts";
import { openSession } from "../open-session.ts";
import { type Step, standsAt } from "./step.ts";

type Load = Readonly<{ from: Name | undefined; name: Name; library: Library }>;
type End = Readonly<{ text: string; steps: readonly Step[]; loadCount: number; undo: () => void }>;

export class Header {
  readonly session: Session;
  end: End | undefined;
  #loader: Loader;
  readonly #loads: Load[] = [];

  constructor(source: SourceFile, library: string, loader: Loader) {
    this.#loader = loader;
    const load: Loader["load"] = (from, name) => {
      const loaded = this.#loader.load(from, name);
      this.#loads.push({ from, name, library: loaded });
      return loaded;
    };
    this.session = openSession(source, library, { load, builtIns: loader.builtIns });
  }

  /** The session has run `steps`, whose text is `text`, and nothing else. */
  close(text: string, steps: readonly Step[]): void {
    const { session } = this;
    const { universes } = session.env;
    const [savepoint, levels, temporaries] = [session.savepoint(), universes.freshCount, session.temporaryCount];
    const undo = (): void => {
      savepoint();
      universes.freshCount = levels;
      session.temporaryCount = temporaries;
    };
    this.end = { text, steps: [...steps], loadCount: this.#loads.length, undo };
  }

  /** Says whether it could. The kernel never forgets a library, so it cannot if one was required further down. */
  rewindFor(source: SourceFile, library: string, loader: Loader): boolean {
    const { end } = this;
    if (!end || end.loadCount !== this.#loads.length || library !== this.session.library) return false;
    if (!standsAt(source.text, 0, end.text) || !this.#loads.every((load) => isCurrent(load, loader))) return false;
    this.#loader = loader;
    end.undo();
    return true;
  }
}

function isCurrent({ from, name, library }: Load, loader: Loader): boolean {
  try {
    return loader.load(from, name) === library;
  } catch (error) {
    if (error instanceof CompileError || error instanceof Echo) return false;
    throw error;
  }
}
