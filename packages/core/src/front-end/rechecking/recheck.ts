/**
 * Checks a file again after an edit. A declaration whose text is the same, and which looked up no name that the edit has
 * changed, is neither parsed nor checked: its effect is done again. So the session passes through the very states that it
 * would in a check from scratch.
 */
import type { Session } from "../../commands/session.ts";
import type { SourceFile } from "../../diagnostics/source.ts";
import { baseName } from "../../environment/reference.ts";
import type { Command } from "../../syntax/ast.ts";
import type { CommandReader } from "../../syntax/parse.ts";
import { Changes } from "./changes.ts";
import { captureEffect, type Effect, moved, redo } from "./effect.ts";

/** An `Effect` says all that these can do to later commands. Any other, such as `Import`, is known only by its text. */
const transparentKinds: ReadonlySet<Command["kind"]> = new Set([
  "definition",
  "theorem",
  "goal",
  "fixpoint",
  "inductive",
  "instance",
  "check",
  "eval",
  "print",
]);

type Step = Readonly<{
  /** Pairs it with its other version: the last name that it declares, or else its text. */
  key: string;
  isTransparent: boolean;
  effect: Effect;
  /** If it can be redone: its text with the comments before it, where that starts, and the unqualified names that it read. */
  replay: Readonly<{ text: string; start: number; names: ReadonlySet<string> }> | undefined;
}>;

/** The commands of the last version of a file that had no errors. */
export class Transcript {
  library: string | undefined;
  steps: readonly Step[] = [];
}

export class Recheck {
  readonly #session: Session;
  readonly #source: SourceFile;
  readonly #transcript: Transcript;
  readonly #old: readonly Step[];
  /** The positions in `old` of each key, the last first. */
  readonly #positions = new Map<string, number[]>();
  /** The old steps before this one have been paired with new ones, or found to be gone. */
  #next = 0;
  readonly #steps: Step[] = [];
  readonly #changes = new Changes();

  constructor(session: Session, source: SourceFile, transcript: Transcript) {
    this.#session = session;
    this.#source = source;
    this.#transcript = transcript;
    this.#old = transcript.library === session.library ? transcript.steps : [];
    for (let at = this.#old.length - 1; at >= 0; at--) {
      const { key } = this.#old[at];
      if (!this.#positions.get(key)?.push(at)) this.#positions.set(key, [at]);
    }
  }

  /** Steps over the commands that need not be run. */
  skipUnchanged(reader: CommandReader): void {
    const { text } = this.#source;
    for (let start = reader.offset; start !== undefined && this.#next < this.#old.length; start = reader.offset) {
      const step = this.#old[this.#next];
      const { replay } = step;
      if (!replay || !text.startsWith(replay.text, start) || this.#changes.reach(replay.names)) return;
      const end = start + replay.text.length;
      // A full stop ends a sentence only before a blank.
      if (end < text.length && !" \t\n".includes(text[end])) return;
      const effect = moved(step.effect, this.#source, start - replay.start);
      redo(this.#session, effect);
      this.#session.commit();
      this.#steps.push({ ...step, effect, replay: { ...replay, start } });
      this.#next++;
      reader.skipTo(end);
    }
  }

  /** `start` is where the comments before the command begin, if it stands by itself. */
  record(command: Command, start: number | undefined, run: () => void): void {
    const session = this.#session;
    const read = new Set<string>();
    session.logReads(read);
    const effect = captureEffect(session, run);
    session.logReads(undefined);

    const { text } = this.#source;
    const { span } = command;
    // What a notation means holds places in the source.
    const isTransparent =
      transparentKinds.has(command.kind) && !effect.items.some(({ entry }) => entry.kind === "notation");
    const key = (isTransparent && effect.declared.at(-1)?.declaration.name) || text.slice(span.start, span.end);
    const replay =
      isTransparent && effect.isComplete && start !== undefined
        ? { text: text.slice(start, span.end), start, names: new Set(Array.from(read, baseName)) }
        : undefined;
    const step = { key, isTransparent, effect, replay };
    this.#steps.push(step);
    if (!this.#changes.reachEverything) this.#compare(this.#findOld(key), step);
  }

  /** After an error, what is reported depends on how the earlier commands failed. */
  abandon(): void {
    this.#changes.reachEverything = true;
  }

  /** For a file that had no errors. */
  keep(): void {
    this.#transcript.library = this.#session.library;
    this.#transcript.steps = this.#steps;
  }

  /** Any old steps that are passed over on the way have been deleted. */
  #findOld(key: string): Step | undefined {
    const positions = this.#positions.get(key) ?? [];
    while (positions.length > 0 && positions[positions.length - 1] < this.#next) positions.pop();
    const position = positions.pop();
    if (position === undefined) return undefined;
    while (this.#next < position) this.#compare(this.#old[this.#next++], undefined);
    return this.#old[this.#next++];
  }

  #compare(before: Step | undefined, after: Step | undefined): void {
    const isOpaque = (step: Step | undefined): boolean => step?.isTransparent === false;
    if (isOpaque(before) !== isOpaque(after)) this.abandon();
    else this.#changes.note(before?.effect, after?.effect);
  }
}
