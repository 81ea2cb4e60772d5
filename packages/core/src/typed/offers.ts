/**
 * What a typed module offers code that is written by hand in the target. That code cannot break a proof's assumptions:
 * a function with a precondition checks it, and gives an option.
 */
import { names } from "../interface/library-names.ts";
import { someType } from "../interface/reachable.ts";
import type { Export, ExportedValue, Foreign, ValueType } from "../interface/types.ts";
import type { Constant, Expr, GlobalName } from "../lambda-box/syntax.ts";
import { forEachSubterm } from "../lambda-box/traverse.ts";
import { construct, data } from "../natives/builders.ts";
import { bitsName } from "../natives/primitives.ts";
import { apply, lambda, mapTails, replaceSubterms } from "./rewrite.ts";
import type { Obstacle, TypedSession } from "./session.ts";
import { simplify } from "./simplify.ts";
import { arrow, uncurry } from "./syntax.ts";
import { isRefusal, type Refusal } from "./typer.ts";

/** A bitstring is described as a handle, but it has no invariant and is copied. */
export const isHandle = (type: ValueType): boolean => type.kind === "handle" && type.declaration.name !== bitsName;

export const valuesOf = (exports: readonly Export[]): ExportedValue[] =>
  exports.flatMap((each) => (each.kind === "module" ? valuesOf(each.members) : [each]));

/** Takes each function from the host to be one of the target's own. */
export function callDirectly(root: Expr, foreigns: readonly Foreign[]): Expr {
  return replaceSubterms(root, (expr) => {
    const foreign = expr.kind === "foreign" ? foreigns[expr.index] : undefined;
    if (expr.kind !== "foreign" || foreign?.kind !== "callback") return undefined;
    const [callee, ...passed] = expr.args.map((arg) => callDirectly(arg, foreigns));
    return apply(
      callee,
      foreign.passes.map((isPassed) => (isPassed ? (passed.shift() as Expr) : { kind: "box" })),
    );
  });
}

/** The entry as a definition that gives `None` where it would have rejected its arguments, or undefined if it never does. */
function checkedForm(session: TypedSession, { global = "", entry }: ExportedValue): Constant | undefined {
  const { foreigns } = session.linked.interface;
  const { name, params, body } = session.linked.program.entries[entry];
  const rejects = (expr: Expr): boolean => expr.kind === "foreign" && foreigns[expr.index].kind === "reject";
  const direct = simplify(callDirectly(body, foreigns));
  let canReject = false;
  forEachSubterm(direct, (expr) => {
    canReject ||= rejects(expr);
  });
  if (!canReject) return undefined;
  // A check inside a function that is handed over has no way to fail, and is refused when it is typed.
  const guarded = mapTails(direct, (tail) =>
    rejects(tail) ? construct(names.option, 1) : construct(names.option, 0, tail),
  );
  const { typeVariables, type: whole } = session.schemeOf(global);
  const own = uncurry(whole);
  const type = own.params
    .filter(({ kind }) => kind !== "box")
    .reduceRight((to, from) => arrow(from, to), data(names.option, own.result));
  return { name: `checked.${name}`, typeVariables, type, body: lambda(params, guarded) };
}

function callableForm(session: TypedSession, value: ExportedValue): GlobalName | Refusal | Obstacle {
  const { global = "", signature } = value;
  const { language, typer } = session;
  const own = typer.outcomeOf(global);
  if (isRefusal(own)) return own;
  if (!session.hasPreconditions(global)) return global;
  if (signature.params.some(({ type }) => someType(type, isHandle)))
    return {
      title: `${language}'s types cannot keep up the invariant of one of its arguments`,
      hint: "Wrap that argument in a record that has no parameters but types.",
    };
  const checked = checkedForm(session, value);
  if (!checked) return global;
  return isRefusal(typer.add(checked)) ? { title: `its preconditions cannot be checked in ${language}` } : checked.name;
}

/** A definition that the target may call for an export. If it `isChecked`, it gives an option. */
export type Offer = Readonly<{ name: GlobalName; value: ExportedValue; isChecked: boolean }>;

/** Leaves out the exports that have no such definition, or whose definition `vet` refuses. */
export function offersOf(session: TypedSession, vet?: (name: GlobalName) => Refusal | undefined): Offer[] {
  const taken = new Set<GlobalName>();
  // A module alias, or an `Include`, offers one constant under several names.
  function secondName(global: GlobalName, { qualifiedName }: ExportedValue): GlobalName | Refusal {
    const name = `alias.${qualifiedName}`;
    const outcome = session.typer.add({ name, ...session.schemeOf(global), body: { kind: "global", name: global } });
    return isRefusal(outcome) ? outcome : name;
  }
  return valuesOf(session.linked.interface.exports).flatMap((value) => {
    const form = callableForm(session, value);
    const name = typeof form === "string" && taken.has(form) ? secondName(form, value) : form;
    if (typeof name !== "string") return session.leaveOut(value, name) ?? [];
    const refusal = vet?.(name);
    if (refusal) return session.leaveOut(value, refusal) ?? [];
    taken.add(name);
    return { name, value, isChecked: form !== value.global };
  });
}

/** A sentence for each hypothesis among an export's parameters. */
export const requirementsOf = ({ preconditions }: ExportedValue): string[] =>
  preconditions.map(({ text, isChecked }) => `Requires \`${text}\`${isChecked ? "" : ", which is not checked"}.`);
