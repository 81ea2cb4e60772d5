/** `Check`, `Compute`, `Eval`, `Print` and `About`, whose answers are laid out as Coq's are. */

import { type Admit, Elaborator } from "../elaborator/index.ts";
import { printIn } from "../environment/print.ts";
import { baseName, describeReference, ownerOf, type Reference } from "../environment/reference.ts";
import type { TypedTerm } from "../front-end/program.ts";
import type { Inductive } from "../kernel/declaration.ts";
import { checkTerm } from "../kernel/declare.ts";
import { refuse } from "../kernel/errors.ts";
import { constructorFields } from "../kernel/inductive-types.ts";
import { isProposition } from "../kernel/retype.ts";
import { instantiatePi } from "../kernel/substitute.ts";
import { openPi } from "../kernel/telescope.ts";
import { type GlobalName, hasMeta, type Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { obligationsOf } from "./proofs/obligations.ts";
import { reduceBy } from "./reductions.ts";
import { globalsIn } from "./sections/usage.ts";
import type { Session } from "./session.ts";

export function elaborateClosed(session: Session, syntax: Syntax.Term, admit?: Admit): TypedTerm {
  const elaborator = new Elaborator(session.globals);
  const elaborated = elaborator.term(elaborator.root, syntax);
  elaborator.finish(admit, false);
  const term = elaborator.zonk(elaborated.term);
  return { term, type: checkTerm(session.env, term) };
}

function answer(session: Session, { span }: Syntax.Command, text: string): void {
  session.journal.push(session.outputs, { span, text });
}

const show = (session: Session, term: Term): string => printIn(session, term, { indent: 7 });
const showType = (session: Session, type: Term): string => printIn(session, type, { indent: 7, isType: true });

/** Coq answers a `Check` even when some holes stay unknown, as in `Check nil`. */
export function runCheck(session: Session, command: Syntax.CommandOf<"check">): void {
  const elaborator = new Elaborator(session.globals);
  const elaborated = elaborator.term(elaborator.root, command.term);
  elaborator.settle();
  const term = elaborator.zonk(elaborated.term);
  const type = hasMeta(term) ? elaborator.zonk(elaborated.type) : checkTerm(session.env, term);
  answer(session, command, `${printIn(session, term)}\n     : ${showType(session, type)}`);
}

/** Coq would have gone on through a program that a script builds. */
function requireComputed({ env }: Session, value: Term): void {
  for (const name of globalsIn([value])) {
    const declaration = env.find(name);
    if (declaration?.kind !== "constant" || declaration.body.kind !== "skipped") continue;
    if (declaration.body.transparent && !isProposition({ env }, declaration.type))
      refuse({ kind: "needs-skipped-proof", proof: name });
  }
}

export function runEval(session: Session, command: Syntax.CommandOf<"eval">): void {
  const { term, type } = elaborateClosed(
    session,
    command.term,
    obligationsOf(session, { text: "Eval", span: command.span }),
  );
  const value = reduceBy(session, command.reduction, term);
  requireComputed(session, value);
  answer(session, command, `     = ${show(session, value)}\n     : ${showType(session, type)}`);
}

function describeInductive(session: Session, inductive: Inductive): string {
  const cx = { env: session.env };
  const { locals: parameters, body: arity } = openPi(cx, inductive.type, inductive.parameterCount);
  const typed = ({ name, type }: Readonly<{ name: string; type: Term }>): string =>
    `${baseName(name)} : ${showType(session, type)}`;
  const binders = parameters.map((parameter) => ` (${typed(parameter)})`).join("");
  const header = `${baseName(inductive.name)}${binders} : ${showType(session, arity)} :=`;
  const keyword = {
    inductive: "Inductive",
    coinductive: "CoInductive",
    variant: inductive.record ? "Record" : "Variant",
  }[inductive.recursion];
  if (inductive.record) {
    const { fields } = constructorFields(cx, inductive, 0, parameters);
    return `${keyword} ${header} ${baseName(inductive.constructors[0].name)}\n  { ${fields.map(typed).join(";  ")} }.`;
  }
  const constructors = inductive.constructors.map(
    ({ name, type }) => `\n  | ${typed({ name, type: instantiatePi(type, parameters) })}`,
  );
  return `${keyword} ${header}${constructors.join("")}.`;
}

function describeDefinition(session: Session, reference: Reference): string {
  if (reference.kind !== "constant") return describeInductive(session, session.env.inductive(ownerOf(reference)));
  const { name, type, body } = session.env.constant(ownerOf(reference));
  if (!("term" in body) || session.provenanceOf(name)?.sealed)
    return `*** [ ${baseName(name)} : ${showType(session, type)} ]`;
  return `${baseName(name)} = ${printIn(session, body.term)}\n     : ${showType(session, type)}`;
}

function describeAssumptions(session: Session, root: GlobalName): string {
  const reached = new Set([root]);
  const [axioms, skipped]: string[][] = [[], []];
  for (const name of reached) {
    const declaration = session.env.find(name);
    if (!declaration) continue;
    const parts = [declaration.type];
    if (declaration.kind === "inductive") parts.push(...declaration.constructors.map(({ type }) => type));
    else if ("term" in declaration.body) parts.push(declaration.body.term);
    else if (declaration.body.kind === "axiom")
      axioms.push(`${baseName(name)} : ${showType(session, declaration.type)}`);
    else if (declaration.body.kind === "skipped" && session.provenanceOf(name)) skipped.push(baseName(name));
    for (const global of globalsIn(parts)) reached.add(global);
  }
  const lines = axioms.length > 0 ? ["Axioms:", ...axioms] : [];
  if (skipped.length > 0) lines.push(`Unchecked proofs, which may assume more: ${skipped.join(", ")}`);
  return lines.length > 0 ? lines.join("\n") : "Closed under the global context";
}

export function runPrint(session: Session, command: Syntax.CommandOf<"print">): void {
  const { what, name } = command;
  const { names, modules, moduleTypes } = session.tables;
  const target = names.find(name.text);
  if (
    target
      ? target.kind === "abbreviation" && target.interpretation.body.kind !== "term"
      : (modules.find(name.text) ?? moduleTypes.find(name.text))
  ) {
    answer(session, command, `${name.text} is ${target ? "an abbreviation" : "a module"}`);
    return;
  }
  const reference = session.globals.reference(name);
  if (what === "definition") answer(session, command, describeDefinition(session, reference));
  else if (what === "assumptions") answer(session, command, describeAssumptions(session, ownerOf(reference)));
  else answer(session, command, `${name.text} : ${showType(session, describeReference(session.env, reference).type)}`);
}
