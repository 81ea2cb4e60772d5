/** The end of a command's inference: whatever is still open is settled, or reported. */
import type { Span } from "../../diagnostics/source.ts";
import { subtype } from "../../kernel/conversion.ts";
import { isProposition, typeOf } from "../../kernel/retype.ts";
import { argsOf, hasMeta, type Meta, mkApp, mkConstant, type Term } from "../../kernel/term.ts";
import { indent, refuse } from "../errors.ts";
import type { HoleOrigin } from "../preterm.ts";
import { flexibleHead } from "../unification/flexible.ts";
import { Scope } from "../unification/scope.ts";
import { flip } from "../unification/unifier.ts";
import type { Elaboration } from "./elaboration.ts";
import { classOfHole, refuseMissingInstance, tryInstances } from "./instances.ts";
import { stateObligation } from "./obligation.ts";

/** Gives a lemma with this statement, whose proof is left to Coq. */
export type Admit = (statement: Term, span: Span) => Term;

/** The type of a branch that cannot be reached. */
export const unreachableName = "Coq.Init.Datatypes.IDProp";
export const unreachableType = mkConstant(unreachableName);
export const unreachableValue = mkConstant("Coq.Init.Datatypes.idProp");

function describe(origin: HoleOrigin): Readonly<{ title: string; hint: string }> {
  switch (origin.kind) {
    case "argument":
      return {
        title: `Cannot infer the implicit argument \`${origin.name}\` of \`${origin.callee}\``,
        hint:
          origin.name === "_"
            ? "Add a type annotation."
            : `Add a type annotation, or pass it by name: \`(${origin.name} := …)\`.`,
      };
    case "binder-type":
      return { title: `Cannot infer the type of \`${origin.name}\``, hint: `Write it: \`(${origin.name} : …)\`.` };
    case "result":
      return { title: `Cannot infer what \`${origin.name}\` returns`, hint: "Write its type after its parameters." };
    case "field":
      return { title: `The field \`${origin.name}\` is missing`, hint: `Add \`${origin.name} := …\`.` };
    case "written":
      return { title: "Cannot infer what this `_` stands for", hint: "Write it out." };
    default:
      return { title: "Cannot infer a type here", hint: "Add a type annotation." };
  }
}

function refuseComputationalGoal(el: Elaboration, meta: Meta, construct: string): never {
  const { span, type } = el.metas.hole(meta);
  return refuse(span, "unsupported", `The built-in front end does not support ${construct} for anything but a proof`, {
    notes: [`Its type is\n${indent(el.show(type))}`],
    hint: "Write the value out (`False_rect _ _` in a branch that cannot be reached), or install Coq and use `--frontend coq`.",
  });
}

function refuseUnsolved(el: Elaboration, unsolved: readonly Meta[], holesAreGoals: boolean): never {
  const instance = unsolved.find((meta) => classOfHole(el, meta) && !hasMeta(el.metas.zonk(el.metas.type(meta))));
  const meta = instance ?? unsolved.find((each) => el.metas.hole(each).origin.kind !== "type") ?? unsolved[0];
  const { span, origin, type } = el.metas.hole(meta);
  if (origin.kind === "tactic" && origin.lemma) el.globals.unknownName({ text: origin.lemma, span }, []);
  if (origin.kind === "tactic") refuseComputationalGoal(el, meta, "`ltac:(…)`");
  if (classOfHole(el, meta)) refuseMissingInstance(el, meta);
  if (holesAreGoals && origin.kind === "written") refuseComputationalGoal(el, meta, "leaving a hole to tactics");
  const { title, hint } = describe(origin);
  const notes = el.metas.zonk(type).kind === "sort" ? undefined : [`Its type is\n${indent(el.show(type))}`];
  return refuse(span, "unsolved-hole", title, { notes, hint });
}

function admitProofs(el: Elaboration, admit: Admit, isAdmitted: (origin: HoleOrigin) => boolean): void {
  for (const meta of el.metas.unsolved()) {
    const { scope, type, span, origin } = el.metas.hole(meta);
    if (!isAdmitted(origin) || !isProposition(el.kernel, type)) continue;
    const { statement, args } = stateObligation(el, scope.since(Scope.empty), type);
    if (!hasMeta(statement)) el.metas.define(meta, mkApp(admit(statement, span), args));
  }
}

/** Solves what can be solved, and refuses only a contradiction. */
export function settle(el: Elaboration): void {
  do el.guess();
  while (tryInstances(el));
  for (const meta of el.metas.unsolved()) {
    const { origin, scope, span } = el.metas.hole(meta);
    if (origin.kind === "unreachable") el.fits(scope, unreachableType, meta, span);
  }
  checkOmittedNames(el);
  if (hasUnknownFunction(el) || !el.metas.unsolved().some((meta) => classOfHole(el, meta))) refuseStuck(el);
  checkCasts(el);
}

/** Only a proof can be left to Coq, and only if all of its statement is known. */
function checkOmittedNames(el: Elaboration): void {
  for (const meta of el.metas.select(({ origin }) => origin.kind === "tactic")) {
    const { origin, type, span } = el.metas.hole(meta);
    if (origin.kind !== "tactic" || origin.lemma === undefined) continue;
    if (hasMeta(el.metas.zonk(type)) || !isProposition(el.kernel, type))
      el.globals.unknownName({ text: origin.lemma, span }, []);
  }
}

function refuseStuck(el: Elaboration): void {
  if (!hasUnknownFunction(el) && el.postponed.every((equation) => el.unifyNow(equation))) return;
  const [first] = el.postponed;
  const checkpoint = el.checkpoint();
  const contradiction = el.contradiction();
  if (!contradiction) el.rollback(checkpoint);
  const stuck = contradiction ?? first;
  const { left, right, order } = stuck.order === "above" ? flip(stuck) : stuck;
  const [found, wanted] = [left, right].map((side) => indent(el.show(side)));
  const isOpen = [left, right].some((side) => el.isBlocked(el.metas.zonk(side)));
  refuse(stuck.span, "type-mismatch", order === "equal" ? "Cannot make these two agree" : "This has the wrong type", {
    notes: [order === "equal" ? `${found}\nand\n${wanted}` : `It has type\n${found}\nbut its place needs\n${wanted}`],
    hint: isOpen ? "Write out what the `_` stands for, or add a type annotation." : undefined,
  });
}

/** With a function such as the `m` of `m A` unknown, a type error shows only as an equation that stays postponed. */
const hasUnknownFunction = (el: Elaboration): boolean =>
  el.postponed.some(({ left, right }) => {
    const sides = [left, right].map(el.metas.zonk);
    return sides.some((side) => flexibleHead(side) && argsOf(side).length > 0) && !sides.every(flexibleHead);
  });

function checkCasts(el: Elaboration): void {
  for (const meta of el.metas.select(({ origin }) => origin.kind === "cast")) {
    const { type, span } = el.metas.hole(meta);
    const term = el.metas.zonk(meta);
    if (!hasMeta(term) && !subtype(el.kernel, typeOf(el.kernel, term), type))
      refuse(span, "universe-inconsistency", `This is too large to be of type \`${el.show(type)}\``);
  }
}

/** With `holesAreGoals`, any proof that is missing is admitted; without, only those that `ltac:(…)` stands for. */
export function finish(el: Elaboration, admit: Admit | undefined, holesAreGoals: boolean): void {
  settle(el);
  if (admit) admitProofs(el, admit, (origin) => holesAreGoals || origin.kind === "tactic");
  const unsolved = el.metas.unsolved();
  if (unsolved.length > 0) refuseUnsolved(el, unsolved, holesAreGoals && admit !== undefined);
  refuseStuck(el);
}
