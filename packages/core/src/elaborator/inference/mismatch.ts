/** The wording of type errors. */
import type { Label } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { quote } from "../../diagnostics/wording.ts";
import { KernelError } from "../../kernel/errors.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { normalise } from "../../kernel/reduce.ts";
import { refuseIfSkippedBetween } from "../../kernel/skipped.ts";
import { openPi } from "../../kernel/telescope.ts";
import { hasMeta, headOf, type Term } from "../../kernel/term.ts";
import { indent, ordinal, refuse } from "../errors.ts";
import { type CallSite, callSiteOf, isImplicit } from "./call-site.ts";
import type { Elaboration, Expected, Reason, Typed } from "./elaboration.ts";
import { hintForMismatch } from "./mismatch-hints.ts";

type Wording = Readonly<{ title: string; expectation: string; related?: readonly Label[] }>;

function wordArgument(site: CallSite, position: number): Wording {
  if (site.kind === "notation")
    return { title: "This part of the notation has the wrong type", expectation: "but its place needs" };
  const callee = site.name === undefined ? "this function" : quote(site.name);
  const part =
    site.kind === "operator" ? `${position === 1 ? "left" : "right"} operand` : `${ordinal(position)} argument`;
  return { title: `The ${part} of ${callee} has the wrong type`, expectation: `but ${callee} needs` };
}

function word(reason: Reason): Wording {
  switch (reason.kind) {
    case "argument":
      return wordArgument(callSiteOf(reason.call), reason.position);
    case "annotation":
      return {
        title: "This does not have the type that is written for it",
        expectation: "but the annotation says",
        related: [{ span: reason.span, label: "the type is written here" }],
      };
    case "result":
      return {
        title: `The result of \`${reason.name}\` has the wrong type`,
        expectation: `but \`${reason.name}\` must return`,
        related: [{ span: reason.span, label: "its type is written here" }],
      };
    case "declaration":
      return { title: "This does not have the declared type", expectation: "but the declaration needs" };
    case "other-branches":
      return { title: "The branches have different types", expectation: "but the branches before it have type" };
    case "element":
      return { title: "The elements have different types", expectation: "but the other elements have type" };
    case "pattern":
      return { title: "The patterns do not fit the value that is matched", expectation: "but the patterns are for" };
  }
}

/** Two types that differ must not read the same. */
function compare(el: Elaboration, actual: Term, expectation: string, expected: Term): string {
  const isAlike = el.show(actual) === el.show(expected);
  const [found, wanted] = [actual, expected].map((type) => indent(el.globals.print(el.metas.zonk(type), isAlike)));
  return `It has type\n${found}\n${expectation}\n${wanted}`;
}

/** `[a; b]` is checked from its end, so the fault shows as a tail that does not fit its head. */
function refuseListElement(el: Elaboration, actual: Typed, { type, reason }: Expected): void {
  if (reason.kind !== "argument" || reason.position !== 2) return;
  const site = callSiteOf(reason.call);
  const [rest, first] = [actual.type, type].map((each) => asInductive(el.kernel, each));
  if (site.kind !== "notation" || !site.isList || !rest || rest.inductive !== first?.inductive) return;
  if (rest.inductive.name !== "Coq.Init.Datatypes.list") return;
  refuse(site.args[0].span, "type-mismatch", "The elements of this list have different types", {
    notes: [compare(el, first.parameters[0], "but the elements after it have type", rest.parameters[0])],
  });
}

function refuseFalseEquation(el: Elaboration, actual: Typed, expected: Term, span: Span): void {
  const head = headOf(actual.term);
  const equation = asInductive(el.kernel, el.metas.zonk(expected));
  if (head.kind !== "constructor" || head.inductive !== "Coq.Init.Logic.eq" || !hasMeta(el.metas.zonk(actual.term)))
    return;
  if (equation?.inductive.name !== head.inductive || hasMeta(el.metas.zonk(expected))) return;
  const sides = [equation.parameters[1], equation.indices[0]];
  refuseIfSkippedBetween(el.kernel, sides[0], sides[1]);
  const [left, right] = sides.map((side) => {
    try {
      return indent(el.show(normalise(el.kernel, side)));
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      return indent(el.show(side));
    }
  });
  refuse(span, "type-mismatch", "The two sides of this equation do not compute to the same term", {
    notes: [`The left side gives\n${left}\nbut the right side gives\n${right}`],
  });
}

/** Seeing all that a function takes shows an argument that is left out or out of order. */
function calleeNote(el: Elaboration, reason: Reason): string[] {
  if (reason.kind !== "argument") return [];
  const inferred = reason.call.args.findIndex((arg) => !isImplicit(arg));
  const type = openPi(el.kernel, reason.callee.type, Math.max(0, inferred)).body;
  const site = callSiteOf(reason.call);
  const takesSeveral = type.kind === "pi" && type.body.kind === "pi";
  if (site.kind !== "call" || site.name === undefined || !takesSeveral) return [];
  return [`${quote(site.name)} has type\n${indent(el.show(type))}`];
}

export function refuseMismatch(el: Elaboration, actual: Typed, expected: Expected, span: Span): never {
  refuseIfSkippedBetween(el.kernel, actual.type, expected.type);
  refuseListElement(el, actual, expected);
  refuseFalseEquation(el, actual, expected.type, span);
  const { title, expectation, related } = word(expected.reason);
  return refuse(span, "type-mismatch", title, {
    related,
    notes: [compare(el, actual.type, expectation, expected.type), ...calleeNote(el, expected.reason)],
    hint: hintForMismatch(el, actual, expected),
  });
}

export const itHasType = (el: Elaboration, type: Term): string[] => [`It has type\n${indent(el.show(type))}`];
