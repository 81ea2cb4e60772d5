/** One command, as the next version of its file remembers it. */
import type { Session } from "../../commands/session.ts";
import { baseName } from "../../environment/reference.ts";
import type { Command } from "../../syntax/ast.ts";
import { captureEffect, type Effect } from "./effect.ts";

export type Step = Readonly<{
  /** Pairs it with its other version: the last name that it declares, or else its text. */
  key: string;
  isTransparent: boolean;
  effect: Effect;
  /** If it can be redone: its text with the comments before it, where that starts, and the names that it read. */
  replay: Readonly<{ text: string; start: number; names: ReadonlySet<string> }> | undefined;
}>;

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

/** Gives the result of `action`, and the names that it looked up, unqualified. */
export function withReads<Result>(session: Session, action: () => Result): [Result, ReadonlySet<string>] {
  const read = new Set<string>();
  session.logReads(read);
  try {
    return [action(), new Set(Array.from(read, baseName))];
  } finally {
    session.logReads(undefined);
  }
}

/** `start` is where the comments before the command begin, if it stands by itself. */
export function recordStep(session: Session, command: Command, start: number | undefined, run: () => void): Step {
  const [effect, names] = withReads(session, () => captureEffect(session, run));
  const { span } = command;
  const { text } = span.file;
  // What a notation means holds places in the source.
  const isTransparent =
    transparentKinds.has(command.kind) && !effect.items.some(({ entry }) => entry.kind === "notation");
  const key = (isTransparent && effect.declared.at(-1)?.declaration.name) || text.slice(span.start, span.end);
  const canReplay = isTransparent && effect.isComplete && start !== undefined;
  return {
    key,
    isTransparent,
    effect,
    replay: canReplay ? { text: text.slice(start, span.end), start, names } : undefined,
  };
}

/** Whether these whole sentences are at `start`. A full stop ends one only before a blank. */
export function standsAt(text: string, start: number, sentences: string): boolean {
  const end = start + sentences.length;
  return text.startsWith(sentences, start) && (end === start || end === text.length || " \t\n".includes(text[end]));
}
