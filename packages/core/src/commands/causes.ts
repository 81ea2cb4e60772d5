/** Errors that may be Bantam's fault rather than the file's: a library that it lacks, or a guess that it had to make. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { coqFrontEndHint } from "../diagnostics/wording.ts";
import { isOmitted } from "../environment/omitted.ts";
import { lackingNote } from "../environment/unknown-name.ts";

import type * as Syntax from "../syntax/ast.ts";
import type { Session } from "./session.ts";

const statementKeywords = /^(Theorem|Lemma|Fact|Remark|Corollary|Proposition|Property|Example|Goal)$/;

function endsInProp(type: Syntax.Term | undefined): boolean {
  if (type?.kind === "forall") return endsInProp(type.body);
  if (type?.kind === "notation" && type.key === "_ -> _")
    return type.args[1].kind === "term" && endsInProp(type.args[1].term);
  return type?.kind === "sort" && type.sort === "Prop";
}

function isSpecification(command: Syntax.Command): boolean {
  switch (command.kind) {
    case "definition":
      return command.keyword === "Example" ? command.type !== undefined : endsInProp(command.type);
    case "fixpoint":
      return command.functions.every(({ type }) => endsInProp(type));
    case "inductive":
      return command.types.every(({ type }) => endsInProp(type));
    default:
      return statementKeywords.test(command.keyword);
  }
}

/** Whether a missing `Import`, or a missing notation, could cause it. */
export const isUnreadable = ({ code }: Diagnostic): boolean =>
  /^(syntax|unknown-|unsupported|no-literal-scope)/.test(code);

/** A statement that only Coq can read is left to Coq. It is an error only where a program uses it. */
export function canWaitForCoq(session: Session, command: Syntax.Command, diagnostics: readonly Diagnostic[]): boolean {
  if (session.isBuiltIn || diagnostics.length === 0 || !isSpecification(command)) return false;
  const lacks = session.tables.lacking.size > 0;
  // A term that fails on a skipped proof, or on a plain type error, is not a matter of reading the statement.
  if (command.kind !== "theorem" && command.kind !== "goal") return lacks && diagnostics.every(isUnreadable);
  return diagnostics.every(({ code }) => code === "unsupported" || (lacks && code !== "already-defined"));
}

/** The names, dotted or not, in a piece of source. */
export const wordsIn = ({ file, start, end }: Span): string[] =>
  file.text.slice(start, end).match(/[\p{L}_][\p{L}\p{N}_']*(\.[\p{L}_][\p{L}\p{N}_']*)*/gu) ?? [];

/** A lemma that the command names, and whose section variables were guessed. */
function guessedLemmaIn(session: Session, { span }: Syntax.Command): string | undefined {
  return wordsIn(span).find((word) => {
    const target = session.tables.names.find(word);
    const isDischarged =
      target?.kind === "constant" &&
      !session.blocks.some((block) => block.opening?.kind === "section" && block.globals.includes(target.name));
    return isDischarged && session.provenanceOf(target.name)?.guessedVariables;
  });
}

export function withCause(session: Session, command: Syntax.Command, diagnostic: Diagnostic): Diagnostic {
  const { code, notes = [] } = diagnostic;
  const { tables } = session;
  if (code === "unsupported" || command.kind === "require") return diagnostic;
  if (tables.lacking.size > 0 && code !== "already-defined") {
    // That library may give the notation, the coercion, the instance or the other meaning of a name that is missed.
    const hint = isUnreadable(diagnostic) ? coqFrontEndHint : (diagnostic.hint ?? coqFrontEndHint);
    return { ...diagnostic, code: "unsupported", notes: [...notes, lackingNote(tables)], hint };
  }
  if (isUnreadable(diagnostic)) return diagnostic;
  if (code === "universe-inconsistency" && tables.hasPolymorphism) {
    const note = "The built-in front end gives a universe-polymorphic definition one fixed universe.";
    return { ...diagnostic, code: "unsupported", notes: [...notes, note], hint: coqFrontEndHint };
  }
  const omitted = wordsIn(diagnostic.primary.span).find((word) => isOmitted(tables, word));
  if (omitted !== undefined) {
    const note = `The built-in library does not have the statement of \`${omitted}\`.`;
    return { ...diagnostic, code: "unsupported", notes: [...notes, note], hint: coqFrontEndHint };
  }
  const lemma = guessedLemmaIn(session, command);
  return lemma === undefined ? diagnostic : blameGuess(diagnostic, lemma);
}

export function blameGuess<Report extends Omit<Diagnostic, "severity">>(diagnostic: Report, lemma: string): Report {
  return {
    ...diagnostic,
    code: "unsupported",
    notes: [
      ...(diagnostic.notes ?? []),
      `\`${lemma}\` rests on a proof script in a section, so Bantam had to guess which of the section's variables it takes.`,
    ],
    hint: "List them in that proof, as in `Proof using x H.`",
  };
}
