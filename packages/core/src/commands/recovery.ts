/**
 * Goes on after a refused command, so that one run finds the independent errors and none of their echoes: what the
 * command would have declared is marked as broken, and whatever uses that fails quietly.
 */

import { CompileError, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { Echo } from "../environment/echo.ts";
import type { Module } from "../environment/entries.ts";
import { baseName } from "../environment/reference.ts";
import type * as Syntax from "../syntax/ast.ts";
import { writtenNames } from "./assumptions.ts";
import { canWaitForCoq, isUnreadable, withCause, wordsIn } from "./causes.ts";
import { namesOfBlock } from "./inductives/inductive.ts";
import { bindModule } from "./modules/module.ts";
import { addBrokenNotation } from "./notations.ts";
import { attempt } from "./proofs/proof.ts";
import { runCommand } from "./run.ts";
import { closeSection } from "./sections/section.ts";
import type { Session } from "./session.ts";

const brokenModule: Module = { sort: "broken", path: "", parameters: [], entries: [], globals: [] };

function declaredNames(command: Syntax.Command): readonly Syntax.Name[] {
  switch (command.kind) {
    case "definition":
    case "declare-instance":
    case "abbreviation":
    case "combined-scheme":
      return [command.name];
    case "instance":
      return command.name ? [command.name] : [];
    case "theorem":
      return command.statements.map(({ name }) => name);
    case "fixpoint":
      return command.functions.map(({ name }) => name);
    case "inductive": {
      const derived = command.types.flatMap(({ name }) =>
        ["rect", "rec", "ind"].map((suffix) => ({ ...name, text: `${name.text}_${suffix}` })),
      );
      return [...namesOfBlock(command), ...derived];
    }
    case "assumption":
      return command.groups.flatMap(({ names }) => names);
    case "context":
      return command.binders.flatMap(writtenNames);
    case "scheme":
      return command.schemes.flatMap(({ name }) => name ?? []);
    case "scheme-equality":
      return ["beq", "eq_dec"].map((suffix) => ({ ...command.inductive, text: `${command.inductive.text}_${suffix}` }));
    case "invalid":
      return command.declares;
    default:
      return [];
  }
}

function notationsOf(command: Syntax.Command): readonly Syntax.NotationDefinition[] {
  if (command.kind === "notation") return [command];
  return command.kind === "fixpoint" || command.kind === "inductive" ? command.notations : [];
}

/** Whether later commands may miss names, syntax or instances for want of this one. */
const isRelied = ({ kind, keyword, span }: Syntax.Command): boolean =>
  ["require", "import", "include", "module", "context", "open-scope", "reserved-notation"].includes(kind) ||
  (kind === "invalid" &&
    /\b(Require|From|Import|Export|Include|Module|Section|Notation|Infix|Reserved|Context)\b/.test(
      keyword || span.file.text.slice(span.start, span.end),
    ));

export class Recovery {
  /** Whether any command was refused, if only as an echo. */
  hasFailed = false;
  readonly #session: Session;
  #hidesSymptoms = false;
  #hidesMissingInstances = false;
  /** The modules whose header was refused. Their bodies are still checked, but their signatures are not. */
  readonly #brokenOpenings = new Set<Syntax.Command>();

  /** The words of the sentences that could not be parsed, any of which they may have meant to define. */
  readonly #unreadWords = new Set<string>();

  constructor(session: Session) {
    this.#session = session;
  }

  run(command: Syntax.Command): void {
    const session = this.#session;
    const undo = session.savepoint();
    try {
      const { opening } = session.block;
      if (command.kind === "end" && opening && this.#brokenOpenings.has(opening)) throw new Echo();
      runCommand(session, command);
    } catch (error) {
      if (!(error instanceof CompileError || error instanceof Echo)) throw error;
      undo();
      const diagnostics = error instanceof CompileError ? error.diagnostics : [];
      if (canWaitForCoq(session, command, diagnostics)) this.#defer(command);
      else {
        for (const diagnostic of diagnostics)
          if (!this.#isEcho(diagnostic)) session.report(withCause(session, command, diagnostic));
        this.#markBroken(command);
      }
    }
  }

  #isEcho(diagnostic: Diagnostic): boolean {
    const { code, primary } = diagnostic;
    if (code === "unknown-name" && this.#unreadWords.has(baseName(wordsIn(primary.span)[0] ?? ""))) return true;
    return (
      (this.#hidesSymptoms && (isUnreadable(diagnostic) || code === "missing-field")) ||
      (this.#hidesMissingInstances && code.includes("instance"))
    );
  }

  #bind(command: Syntax.Command, kind: "broken" | "deferred"): void {
    const session = this.#session;
    const isVariable = command.kind === "context" || (command.kind === "assumption" && command.variable);
    for (const { text } of declaredNames(command)) {
      if (text !== "_" && !session.isTaken(text))
        session.add({ kind: "name", name: text, target: { kind } }, isVariable && session.inSection ? "block" : "kept");
    }
  }

  #defer(command: Syntax.Command): void {
    this.#bind(command, "deferred");
    const proof = "proof" in command ? command.proof : undefined;
    const isAdmitted = proof?.kind === "script" && proof.ending === "Admitted";
    this.#session.assume(isAdmitted ? "admitted" : "unchecked", undefined, command.span);
  }

  #markBroken(command: Syntax.Command): void {
    const session = this.#session;
    this.hasFailed = true;
    this.#bind(command, "broken");
    if (command.kind === "invalid") for (const word of wordsIn(command.span)) this.#unreadWords.add(word);
    for (const notation of notationsOf(command)) {
      const isKept = attempt(session, () => {
        addBrokenNotation(session, command, notation);
        return true;
      });
      this.#hidesSymptoms ||= !isKept;
    }
    this.#hidesSymptoms ||= isRelied(command) && !(command.kind === "module" && command.body.length > 0);
    this.#hidesMissingInstances ||= isRelied(command) || /Instance|Class/.test(command.keyword);
    if (command.kind === "end") this.#forceEnd(command.name);
    else if (command.kind === "module" && command.body.length === 0) {
      const { path, kernelPath } = session.block;
      session.open(command, `${path}.${command.name.text}`, `${kernelPath}.${command.name.text}`);
      this.#brokenOpenings.add(command);
    } else if (command.kind === "module" || command.kind === "declare-module") this.#bindBrokenModule(command);
  }

  /** Ends the blocks up to the one that is named, or else the innermost, whose name was presumably misspelt. */
  #forceEnd({ text }: Syntax.Name): void {
    const session = this.#session;
    const named = session.blocks.findLastIndex(({ opening }) => opening?.name.text === text);
    if (named === -1 && this.#hidesSymptoms) return;
    const depth = named === -1 ? Math.max(1, session.blocks.length - 1) : named;
    while (session.blocks.length > depth) {
      const { opening } = session.block;
      if (opening?.kind !== "module") closeSection(session);
      else {
        session.close();
        this.#bindBrokenModule(opening);
      }
    }
  }

  #bindBrokenModule({ name, mode }: Syntax.CommandOf<"module" | "declare-module">): void {
    if (!this.#session.isTaken(name.text, "module")) bindModule(this.#session, { name }, brokenModule);
    this.#hidesSymptoms ||= mode !== undefined;
  }
}
