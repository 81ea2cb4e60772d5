/** The steps that every declaration goes through: the kernel, the name table, and its implicit arguments. */
import { CompileError } from "../diagnostics/diagnostic.ts";
import { explainFault } from "../diagnostics/kernel/explain.ts";
import type { Span } from "../diagnostics/source.ts";
import { inferSignature, instanceClass } from "../elaborator/index.ts";
import type { Entry } from "../environment/entries.ts";
import type { Reference } from "../environment/reference.ts";
import type { Origin } from "../front-end/program.ts";
import type { ConstantBody } from "../kernel/declaration.ts";
import { declareConstant } from "../kernel/declare.ts";
import { KernelError } from "../kernel/errors.ts";
import { type GlobalName, mkConstant, type Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { noteVariablesUsed, variablesBehind } from "./sections/usage.ts";
import type { Lifetime, Session } from "./session.ts";

export const noComments: Syntax.Comments = { directives: [] };

/** The part of a command that a declaration remembers. */
export type Header = Pick<Syntax.CommandHeader, "keyword" | "comments" | "locality">;

export type NewConstant = Readonly<{
  header: Header;
  name: Syntax.Name;
  type: Term;
  body: ConstantBody;
  implicits?: readonly Syntax.Implicitness[];
  generated?: Origin["generated"];
  /** Globals that a skipped proof is taken to mention. */
  mentions?: Iterable<GlobalName>;
  guessedVariables?: boolean;
  /** The source of the body, in which the kernel's complaints are located. */
  syntax?: readonly Syntax.Term[];
}>;

/** Words what the kernel refuses during `action` as an error at `span`. */
export function withKernel<Result>(
  session: Session,
  span: Span,
  syntax: readonly Syntax.Term[] | undefined,
  action: () => Result,
): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    throw new CompileError([explainFault(error.fault, { span, syntax, print: (term) => session.globals.print(term) })]);
  }
}

export function originOf({ keyword, comments, locality }: Header, span: Span, generated?: Origin["generated"]): Origin {
  return {
    span,
    keyword,
    comments: generated === "eliminator" ? noComments : comments,
    local: locality === "local",
    generated,
  };
}

export function addSignature(
  session: Session,
  of: Reference,
  type: Term,
  implicits: readonly Syntax.Implicitness[],
  lifetime: Lifetime = "kept",
): void {
  const entry: Entry = { kind: "signature", of, signature: inferSignature(session.globals, type, implicits) };
  if (session.globals.flag("Implicit Arguments")) session.automaticSignatures.set(entry, implicits);
  session.add(entry, lifetime);
}

function store(session: Session, global: GlobalName, constant: NewConstant, lifetime: Lifetime): void {
  const { header, name, type, body, implicits = [], generated } = constant;
  session.requireUnused(name, "name", lifetime);
  withKernel(session, name.span, constant.syntax, () => declareConstant(session.env, { name: global, type, body }));
  const terms = "term" in body ? [type, body.term] : [type];
  const guessedVariables = noteVariablesUsed(session, [global], terms, constant.mentions) || constant.guessedVariables;
  const origin = originOf(header, name.span, generated);
  session.journal.set(session.provenance, global, { origin, guessedVariables });
  const target: Reference = { kind: "constant", name: global };
  session.add({ kind: "name", name: name.text, target, ...(origin.local && { local: true }) }, lifetime);
  addSignature(session, target, type, implicits, lifetime);
}

export function defineConstant(session: Session, constant: NewConstant): GlobalName {
  const global = session.freshGlobal(`${session.block.kernelPath}.${constant.name.text}`);
  store(session, global, constant, "kept");
  session.own(global);

  return global;
}

/** A `Variable` or a `Let`. Outside a section, Coq makes it a local constant instead. */
export function defineVariable(
  session: Session,
  constant: NewConstant,
  implicitness: Syntax.Implicitness = "explicit",
): GlobalName {
  const { header, name, type } = constant;
  if (!session.inSection) return defineConstant(session, { ...constant, header: { ...header, locality: "local" } });
  const global = `${session.temporaryPath()}.${name.text}`;
  store(session, global, constant, "block");
  session.journal.push(session.block.variables, { name: name.text, global, implicitness });
  session.journal.set(session.variablesUsed, global, variablesBehind(session, [global]).add(global));
  const className = instanceClass(session.globals, type);
  if (className)
    session.add({ kind: "instance", className, instance: { term: mkConstant(global) }, global: false }, "block");
  return global;
}

/** A `Let` must have a value to be put in its place, so one that was not built stands for a lemma of its own. */
export function defineLet(session: Session, constant: NewConstant): GlobalName {
  const { name, body } = constant;
  if ("term" in body || !session.inSection) return defineVariable(session, constant);
  const text = freshName(`${name.text}_subproof`, (each) => session.isTaken(each));
  const term = mkConstant(defineConstant(session, { ...constant, name: { ...name, text }, generated: "obligation" }));
  return defineVariable(session, { ...constant, body: { kind: "transparent", term } });
}

/** For what ends with a section unless it is `Global` or `#[export]`, and ends with a module if it is `Local`. */
export function lifetimeOf(session: Session, { locality }: Header): Lifetime {
  return locality === "local" || (session.inSection && locality === undefined) ? "block" : "kept";
}

/** `base`, or else the first of `base0`, `base1` and so on that is free. */
export function freshName(base: string, isTaken: (name: string) => boolean): string {
  let name = base;
  for (let count = 0; isTaken(name); count++) name = `${base}${count}`;
  return name;
}
