/** `Axiom`, `Parameter`, `Variable`, `Context` and `Primitive`. */
import type { Span } from "../diagnostics/source.ts";
import { Elaborator, instanceClass } from "../elaborator/index.ts";
import { setSort } from "../kernel/sort.ts";
import { replaceLocals } from "../kernel/substitute.ts";
import { type GlobalName, mkConstant, mkSort, type Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { addCoercion } from "./coercions.ts";
import { defineConstant, defineVariable, freshName, type NewConstant } from "./declare.ts";
import { unsupported } from "./errors.ts";
import type { Session } from "./session.ts";
import { elaborateStatement } from "./statement.ts";

const axiom = { kind: "axiom" } as const;

/** The fields of a module type are obligations on its implementations, not axioms. */
export function noteAxiom(session: Session, global: GlobalName, span: Span): void {
  if (!session.inModuleType) session.assume("axiom", global, span);
}

function assumeVariable(session: Session, constant: NewConstant, implicitness?: Syntax.Implicitness): GlobalName {
  const global = defineVariable(session, constant, implicitness);
  if (!session.inSection && constant.body.kind === "axiom") noteAxiom(session, global, constant.name.span);
  return global;
}

export function runAssumption(session: Session, command: Syntax.CommandOf<"assumption">): void {
  for (const group of command.groups) {
    const { type, implicits } = elaborateStatement(session, [], group.type);
    for (const name of group.names) {
      const constant = { header: command, name, type, implicits, body: axiom };
      const global = command.variable ? assumeVariable(session, constant) : defineConstant(session, constant);
      if (!command.variable) noteAxiom(session, global, name.span);
      if (group.coercion) addCoercion(session, command, mkConstant(global), name.span);
    }
  }
}

export function writtenNames(binder: Syntax.Binder): readonly Syntax.Name[] {
  if (binder.kind === "pattern") return [];
  return binder.kind === "names" ? binder.names : [binder.name];
}

export function runContext(session: Session, command: Syntax.CommandOf<"context">): void {
  const elaborator = new Elaborator(session.globals);
  const { locals, implicits } = elaborator.binders(elaborator.root, command.binders);
  elaborator.finish();
  const written = new Map(command.binders.flatMap(writtenNames).map((name) => [name.text, name]));
  written.delete("_");
  const values: Term[] = [];
  const close = (term: Term): Term => replaceLocals(elaborator.zonk(term), locals.slice(0, values.length), values);
  let position = 0;
  for (const local of locals) {
    const text = freshName(local.name === "_" ? "H" : local.name, (name) => session.isTaken(name));
    const constant: NewConstant = {
      header: command,
      name: written.get(local.name) ?? { text, span: command.span },
      type: close(local.type),
      body: local.value ? { kind: "transparent", term: close(local.value) } : axiom,
      implicits: leadingImplicits(command.binders, local.name),
    };
    const term = mkConstant(assumeVariable(session, constant, local.value ? undefined : implicits[position++]));
    const className = session.inSection ? undefined : instanceClass(session.globals, constant.type);
    if (className) session.add({ kind: "instance", className, instance: { term }, global: true });
    values.push(term);
  }
}

/** Of `forall {A} x, …`, written as the type of the binder `name`. */
function leadingImplicits(binders: readonly Syntax.Binder[], name: string): Syntax.Implicitness[] {
  const binder = binders.find((each) => writtenNames(each).some(({ text }) => text === name));
  const implicits: Syntax.Implicitness[] = [];
  for (let type = binder?.kind === "names" ? binder.type : undefined; type?.kind === "forall"; type = type.body) {
    for (const inner of type.binders) {
      if (inner.kind !== "names") return implicits;
      implicits.push(...inner.names.map(() => inner.implicitness));
    }
  }
  return implicits;
}

export function runPrimitive(session: Session, command: Syntax.CommandOf<"primitive">): void {
  if (!session.isBuiltIn) unsupported(command.span, "new primitives");
  const statement = command.type ? elaborateStatement(session, [], command.type) : { type: mkSort(setSort) };
  defineConstant(session, { header: command, name: command.name, ...statement, body: { kind: "primitive" } });
}
