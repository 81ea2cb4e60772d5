/**
 * Checks a file again after an edit. A declaration whose text is the same, and which looked up no name that the edit has
 * changed, is neither parsed nor checked: its effect is done again. So the session passes through the very states that it
 * would in a check from scratch.
 */
import type { Loader, Session } from "../../commands/session.ts";
import type { SourceFile } from "../../diagnostics/source.ts";
import { printIn } from "../../environment/print.ts";
import { baseName } from "../../environment/reference.ts";
import type { Term } from "../../kernel/term.ts";
import type { Command } from "../../syntax/ast.ts";
import type { CommandReader } from "../../syntax/parse.ts";
import { Changes } from "./changes.ts";
import { moved, redo } from "./effect.ts";
import { Header } from "./header.ts";
import { recordStep, type Step, standsAt, withReads } from "./step.ts";

type Printed = Map<Term, readonly [text: string, names: ReadonlySet<string>]>;

export class Transcript {
  header: Header | undefined;
  /** Of the last version that had no errors: its commands, and the terms that were printed at its end. */
  last: Readonly<{ library: string; steps: readonly Step[]; printed: Printed }> | undefined;
}

/** It may take over the session of the last check, whose result is then of no more use. */
export class Recheck {
  readonly session: Session;
  readonly #source: SourceFile;
  readonly #transcript: Transcript;
  readonly #header: Header;
  readonly #old: readonly Step[];
  /** The positions in `old` of each key, the last first. */
  readonly #positions = new Map<string, number[]>();
  /** The old steps before this one have been paired with new ones, or found to be gone. */
  #next = 0;
  readonly #steps: Step[] = [];
  readonly #changes = new Changes();
  #isInHeader: boolean;
  #printedBefore: Printed | undefined;
  readonly #printed: Printed = new Map();

  constructor(source: SourceFile, library: string, loader: Loader, transcript: Transcript) {
    const { header, last } = transcript;
    // A check that is cut short leaves its session in no known state.
    transcript.header = undefined;
    this.#header = header?.rewindFor(source, library, loader) ? header : new Header(source, library, loader);
    this.session = this.#header.session;
    this.#source = source;
    this.#transcript = transcript;
    this.#old = last?.library === library ? last.steps : [];
    for (let at = this.#old.length - 1; at >= 0; at--) {
      const { key } = this.#old[at];
      if (!this.#positions.get(key)?.push(at)) this.#positions.set(key, [at]);
    }
    this.#isInHeader = this.#header.end === undefined;
    for (const step of this.#header.end?.steps ?? []) this.#add(step);
  }

  /** Where the first command that the session has not run begins. */
  get start(): number {
    return this.#header.end?.text.length ?? 0;
  }

  /** Steps over the commands that need not be run. */
  skipUnchanged(reader: CommandReader): void {
    for (let start = reader.offset; start !== undefined && this.#next < this.#old.length; start = reader.offset) {
      const step = this.#old[this.#next];
      const { replay } = step;
      if (!replay || !standsAt(this.#source.text, start, replay.text) || this.#changes.reach(replay.names)) return;
      this.#leaveHeader(start);
      const effect = moved(step.effect, this.#source, start - replay.start);
      redo(this.session, effect);
      this.#steps.push({ ...step, effect, replay: { ...replay, start } });
      this.#next++;
      reader.skipTo(start + replay.text.length);
    }
  }

  /** The reader was at `start` before the command, and is at `end` now. */
  record(command: Command, start: number | undefined, end: number | undefined, run: () => void): void {
    if (command.kind !== "require" && command.kind !== "import") this.#leaveHeader(start);
    this.#add(recordStep(this.session, command, end === undefined ? undefined : start, run));
  }

  /** After an error, what is reported depends on how the earlier commands failed. */
  abandon(): void {
    this.#changes.reachEverything = true;
    this.#isInHeader = false;
  }

  finish(hasFailed: boolean): void {
    const { session } = this;
    const transcript = this.#transcript;
    transcript.header = this.#header;
    if (hasFailed) return;
    this.#passOver(this.#old.length);
    // Any term may be printed through an abbreviation, unless that is hidden.
    const abbreviations = session.tables.names
      .all(({ kind }) => kind === "abbreviation")
      .map(([name]) => baseName(name));
    if (!this.#changes.reach(new Set(abbreviations))) this.#printedBefore = transcript.last?.printed;
    transcript.last = { library: session.library, steps: this.#steps, printed: this.#printed };
  }

  /** At the end of the file. */
  print(term: Term): string {
    const known = this.#printed.get(term) ?? this.#printedBefore?.get(term);
    const isCurrent = known && (this.#printed.has(term) || !this.#changes.reach(known[1]));
    const printed = isCurrent ? known : withReads(this.session, () => printIn(this.session, term));
    this.#printed.set(term, printed);
    return printed[0];
  }

  #leaveHeader(end: number | undefined): void {
    if (this.#isInHeader && end !== undefined && this.session.diagnostics.length === 0)
      this.#header.close(this.#source.text.slice(0, end), this.#steps);
    this.#isInHeader = false;
  }

  #add(step: Step): void {
    this.#steps.push(step);
    if (this.#changes.reachEverything) return;
    const positions = this.#positions.get(step.key) ?? [];
    while (positions.length > 0 && positions[positions.length - 1] < this.#next) positions.pop();
    const position = positions.pop();
    if (position !== undefined) this.#passOver(position);
    this.#compare(position === undefined ? undefined : this.#old[this.#next++], step);
  }

  /** The old steps up to `position` have been deleted. */
  #passOver(position: number): void {
    while (this.#next < position) this.#compare(this.#old[this.#next++], undefined);
  }

  #compare(before: Step | undefined, after: Step | undefined): void {
    const isOpaque = (step: Step | undefined): boolean => step?.isTransparent === false;
    if (isOpaque(before) !== isOpaque(after)) this.#changes.reachEverything = true;
    else if (before !== after) this.#changes.note(before?.effect, after?.effect);
  }
}
