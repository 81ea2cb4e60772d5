/** `Instance`, and the commands that register an existing constant as an instance or a class. */

import type { Span } from "../diagnostics/source.ts";
import { Elaborator, instanceClass, type LocalContext } from "../elaborator/index.ts";
import { baseName, describeReference, referenceKey, referenceTerm } from "../environment/reference.ts";
import { instantiate } from "../kernel/substitute.ts";

import { type GlobalName, mkConstant, type Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { noteAxiom } from "./assumptions.ts";
import { defineConstant, type Header, lifetimeOf } from "./declare.ts";
import { refuseAt } from "./errors.ts";
import { obligationsOf } from "./proofs/obligations.ts";
import { attempt, defineByProof, noteSkipped } from "./proofs/proof.ts";
import type { Session } from "./session.ts";
import { elaborateStatement } from "./statement.ts";

type Instance = Syntax.CommandOf<"instance">;

function classOf(session: Session, type: Term, span: Span): GlobalName {
  const className = instanceClass(session.globals, type);
  const hint = "Declare it with `Class`, or use `Definition` in place of `Instance`.";
  return className ?? refuseAt(span, "not-a-class", "The type of an instance must be a class", hint);
}

export function addInstance(
  session: Session,
  header: Header,
  { term, type, span, priority }: Readonly<{ term: Term; type: Term; span: Span; priority?: number }>,
): void {
  const className = classOf(session, type, span);
  const global = header.locality !== "export";
  session.add({ kind: "instance", className, instance: { term, priority }, global }, lifetimeOf(session, header));
}

function nameOf(session: Session, { name, type }: Instance, className: GlobalName): Syntax.Name {
  if (name) return name;
  let count = 0;
  while (session.isTaken(`${baseName(className)}_instance_${count}`)) count++;
  return { text: `${baseName(className)}_instance_${count}`, span: type.span };
}

/** Fields stand under the products of the declared type, as a term does not. */
function fieldsUnder(
  elaborator: Elaborator,
  outer: LocalContext,
  fields: readonly Syntax.FieldValue[],
  goal: Term,
  span: Span,
): Term {
  if (goal.kind !== "pi") return elaborator.fields(outer, fields, goal, span);
  const { context, local } = elaborator.bind(outer, goal.name, goal.type);
  return elaborator.lambdaOver(
    [local],
    fieldsUnder(elaborator, context, fields, instantiate(goal.body, [local]), span),
  );
}

/** `Local` speaks of the registration, not of the constant. */
const headerOf = (command: Header): Header => ({ ...command, locality: undefined });

function defineByValue(session: Session, command: Instance): GlobalName {
  const { fields = [], value, proof, program, span } = command;
  const elaborator = new Elaborator(session.globals, { program });
  const { context, locals, ...binders } = elaborator.binders(elaborator.root, command.binders);
  const { term: goal, ...declared } = elaborator.type(context, command.type);
  const implicits = [...binders.implicits, ...declared.implicits];
  const className = classOf(session, elaborator.zonk(goal), command.type.span);
  const name = nameOf(session, command, className);

  const body = value
    ? elaborator.term(context, value, goal).term
    : fieldsUnder(elaborator, context, fields, goal, span);
  elaborator.finish(obligationsOf(session, name, proof), program || proof !== undefined);
  const term = elaborator.zonk(elaborator.lambdaOver(locals, body));
  const kind = proof?.kind === "script" && proof.ending !== "Defined" ? "opaque" : "transparent";
  const type = elaborator.zonk(elaborator.piOver(locals, goal));
  const syntax = value ? [value] : fields.map((field) => field.value);
  const global = defineConstant(session, {
    header: headerOf(command),
    name,
    type,
    body: { kind, term },
    implicits,
    syntax,
  });
  if (proof) noteSkipped(session, proof, global, name.span);
  return global;
}

function defineByScript(session: Session, command: Instance, proof: Syntax.Proof): GlobalName | undefined {
  const statement = elaborateStatement(session, command.binders, command.type);
  const name = nameOf(session, command, classOf(session, statement.type, command.type.span));
  return defineByProof(session, { header: headerOf(command), name, statement, proof });
}

function define(session: Session, command: Instance): GlobalName | undefined {
  const { fields, value, proof } = command;
  if (!proof) return defineByValue(session, command);
  const isRefined = (fields ?? value) && proof.kind === "script" && ["Qed", "Defined"].includes(proof.ending);
  return (
    (isRefined && attempt(session, () => defineByValue(session, command))) || defineByScript(session, command, proof)
  );
}

export function runInstance(session: Session, command: Instance): void {
  if (command.name) session.requireUnused(command.name);
  const global = define(session, command);
  if (global === undefined) return;
  const { type } = session.env.constant(global);
  addInstance(session, command, {
    term: mkConstant(global),
    type,
    span: command.type.span,
    priority: command.priority,
  });
}

export function runDeclareInstance(session: Session, command: Syntax.CommandOf<"declare-instance">): void {
  const { name, binders, priority } = command;
  const { type, implicits } = elaborateStatement(session, binders, command.type);
  const global = defineConstant(session, { header: headerOf(command), name, type, implicits, body: { kind: "axiom" } });
  noteAxiom(session, global, name.span);
  addInstance(session, command, { term: mkConstant(global), type, span: command.type.span, priority });
}

export function runExistingInstance(session: Session, command: Syntax.CommandOf<"existing-instance">): void {
  for (const name of command.names) {
    const reference = session.globals.reference(name);
    const { type } = describeReference(session.env, reference);
    addInstance(session, command, {
      term: referenceTerm(reference),
      type,
      span: name.span,
      priority: command.priority,
    });
  }
}

export function runExistingClass(session: Session, command: Syntax.CommandOf<"existing-class">): void {
  session.add({ kind: "class", name: referenceKey(session.globals.reference(command.name)) });
}

/** The tactic cannot be run, but a search must not pass over it as if it were not there. */
function addTacticInstance(session: Session, command: Syntax.CommandOf<"hint">): void {
  const meaning = command.names.length > 0 ? session.globals.resolve(command.names[0].text) : undefined;
  if (meaning?.kind !== "term") return;
  const className = instanceClass(session.globals, meaning.term);
  const instance = { term: meaning.term, priority: command.priority, tactic: true };
  if (className)
    session.add(
      { kind: "instance", className, instance, global: command.locality !== "export" },
      lifetimeOf(session, command),
    );
}

/** Hints are for tactics, except those that instance search reads. */
export function runHint(session: Session, command: Syntax.CommandOf<"hint">): void {
  if (!command.databases.includes("typeclass_instances")) return;
  if (command.hint === "Extern") addTacticInstance(session, command);
  if (command.mode !== undefined) {
    const className = referenceKey(session.globals.reference(command.names[0]));
    const global = command.locality !== "export";
    session.add({ kind: "mode", className, mode: command.mode, global }, lifetimeOf(session, command));
  }
  if (!["Resolve", "Constructors"].includes(command.hint)) return;
  for (const name of command.names) {
    const named = session.globals.reference(name);
    const references =
      named.kind === "inductive"
        ? session.env
            .inductive(named.name)
            .constructors.map((_, index) => ({ kind: "constructor", inductive: named.name, index }) as const)
        : [named];
    for (const reference of references) {
      const { type } = describeReference(session.env, reference);
      if (instanceClass(session.globals, type))
        addInstance(session, command, { term: referenceTerm(reference), type, span: name.span });
    }
  }
}
