/** Notations, abbreviations and scopes. None of them outlives a section. */

import { didYouMean } from "../diagnostics/suggest.ts";
import type { ScopeName } from "../elaborator/globals.ts";
import { interpretNotation, type LocalContext } from "../elaborator/index.ts";
import type { Entry } from "../environment/entries.ts";
import { referenceKey, referenceTerm } from "../environment/reference.ts";
import { requireHint } from "../environment/unknown-name.ts";
import type * as Syntax from "../syntax/ast.ts";
import { declareNotation } from "../syntax/notations/declare.ts";
import { typeClassNamed } from "./coercions.ts";
import type { Header } from "./declare.ts";
import { refuseAt } from "./errors.ts";
import type { Session } from "./session.ts";

export function addSyntax(session: Session, { locality }: Header, entry: Entry): void {
  session.add(entry, session.inSection || locality === "local" ? "block" : "kept");
}

/** Coq declares a scope at its first use, with a warning. */
function declareScope(session: Session, scope: string): void {
  if (!session.tables.notations.declaredScopes.has(scope)) session.add({ kind: "declare-scope", scope });
}

/**
 * With a `context`, this is a `where` clause whose subject is still being defined: it goes into the tables alone, with
 * its scope open, and the caller withdraws it.
 */
export function addNotation(
  session: Session,
  header: Header,
  { syntax, body, scope }: Syntax.NotationDefinition,
  context?: LocalContext,
): void {
  const { key, variables, rule } = declareNotation(session.tables.notations.grammar, syntax);
  const interpretation = interpretNotation(session.globals, variables, body, context);
  const notation = { kind: "notation", key, scope: scope?.text, interpretation, only: syntax.modifiers.only } as const;
  if (context) {
    session.tables.notations.apply(notation);
    if (scope) session.tables.notations.apply({ kind: "open-scope", scope: scope.text });
    return;
  }
  if (scope) declareScope(session, scope.text);
  addSyntax(session, header, { kind: "rule", rule });
  addSyntax(session, header, notation);
}

/** Keeps the syntax of a notation whose meaning was refused, so that its uses fail quietly. */
export function addBrokenNotation(
  session: Session,
  header: Header,
  { syntax, scope }: Syntax.NotationDefinition,
): void {
  const { key, rule } = declareNotation(session.tables.notations.grammar, syntax);
  if (scope) declareScope(session, scope.text);
  addSyntax(session, header, { kind: "rule", rule });
  addSyntax(session, header, { kind: "notation", key, scope: scope?.text });
}

export function runReservedNotation(session: Session, command: Syntax.CommandOf<"reserved-notation">): void {
  const { rule } = declareNotation(session.tables.notations.grammar, command.syntax);
  addSyntax(session, command, { kind: "rule", rule });
}

export function runAbbreviation(session: Session, command: Syntax.CommandOf<"abbreviation">): void {
  const { name, parameters, body, onlyParsing } = command;
  // In a section it may hide what was declared before, as in `Notation t := (t A)`.
  const { inSection, block } = session;
  if (!inSection || block.items.some(({ entry }) => entry.kind === "name" && entry.name === name.text))
    session.requireUnused(name);
  const variables = parameters.map(({ text }) => ({ name: text, kind: "term" }) as const);
  const interpretation = interpretNotation(session.globals, variables, body);
  addSyntax(session, command, {
    kind: "name",
    name: name.text,
    target: { kind: "abbreviation", interpretation, onlyParsing },
  });
}

/** The types whose literals the elaborator builds itself. */
const nativeLiteral = /^Coq\..*\.(nat|positive|N|Z|Q|int|float|string|ascii|byte)$/;

export function runLiteralNotation(session: Session, command: Syntax.CommandOf<"literal-notation">): void {
  const { globals } = session;
  const type = referenceKey(globals.reference(command.type));
  const isNative = session.isBuiltIn && nativeLiteral.test(type) && command.scope.text !== "sint63_scope";
  const notation = isNative ? { type } : { type, parser: referenceTerm(globals.reference(command.parser)) };
  declareScope(session, command.scope.text);
  addSyntax(session, command, { kind: "literal", literal: command.literal, scope: command.scope.text, notation });
}

/** A scope is named by its own name, or by its key. */
export function scopeNamed(session: Session, { text, span }: Syntax.Name): ScopeName {
  const { notations, lacking } = session.tables;
  const scope = notations.declaredScopes.has(text) ? text : notations.delimiters.get(text);
  if (scope || lacking.size > 0) return scope ?? text;
  const hint =
    requireHint(
      session.loader.builtIns(),
      text,
      (tables) => tables.notations.declaredScopes.has(text) || tables.notations.delimiters.has(text),
    ) ?? didYouMean(text, [...notations.declaredScopes, ...notations.delimiters.keys()]);
  return refuseAt(span, "unknown-scope", `There is no scope \`${text}\``, hint);
}

type ScopeCommand = Syntax.CommandOf<
  "declare-scope" | "open-scope" | "close-scope" | "undelimit-scope" | "delimit-scope" | "bind-scope"
>;

export function runScopeCommand(session: Session, command: ScopeCommand): void {
  const { kind } = command;
  const scope = command.scope.text;
  if (kind === "open-scope" || kind === "close-scope" || kind === "undelimit-scope") {
    addSyntax(session, command, { kind, scope: scopeNamed(session, command.scope) });
    return;
  }
  declareScope(session, scope);
  if (command.kind === "delimit-scope")
    addSyntax(session, command, { kind: "delimit-scope", scope, key: command.key.text });
  if (command.kind === "bind-scope")
    for (const name of command.classes)
      addSyntax(session, command, { kind: "bind-scope", scope, typeClass: typeClassNamed(session, name) });
}
