/** The wording of type errors. */
import type { Label } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { skippedProofBetween } from "../../kernel/conversion.ts";
import { refuse as refuseInKernel } from "../../kernel/errors.ts";
import { whnf } from "../../kernel/reduce.ts";
import { openPi } from "../../kernel/telescope.ts";
import { headOf, type Term } from "../../kernel/term.ts";
import { numberTypes } from "../../lambda-box/layout.ts";
import { indent, ordinal, plural, refuse, shortName } from "../errors.ts";
import type { Elaboration, Expected, Reason, Typed } from "./elaboration.ts";

type Wording = Readonly<{ title: string; expectation: string; related?: readonly Label[] }>;

function word(reason: Reason): Wording {
  switch (reason.kind) {
    case "argument": {
      const callee = reason.callee.includes(" ") ? reason.callee : `\`${reason.callee}\``;
      return {
        title: `The ${ordinal(reason.position)} argument of ${callee} has the wrong type`,
        expectation: `but ${callee} needs`,
      };
    }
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
      return { title: "This does not have the declared type", expectation: "but it is declared as" };
    case "other-branches":
      return { title: "The branches have different types", expectation: "but the other branches have type" };
    case "element":
      return { title: "The elements have different types", expectation: "but the other elements have type" };
    case "pattern":
      return { title: "The patterns do not fit the value that is matched", expectation: "but the patterns are for" };
  }
}

const conversions: Readonly<Record<string, string | undefined>> = {
  "nat Z": "Z.of_nat",
  "nat N": "N.of_nat",
  "nat positive": "Pos.of_nat",
  "Z nat": "Z.to_nat",
  "Z N": "Z.to_N",
  "Z positive": "Z.to_pos",
  "N nat": "N.to_nat",
  "N Z": "Z.of_N",
  "positive nat": "Pos.to_nat",
  "positive N": "Npos",
  "positive Z": "Zpos",
};

function numberTypeOf(type: Term): string | undefined {
  return type.kind === "inductive" ? numberTypes.get(type.name) : undefined;
}

function suggest(el: Elaboration, { term, type }: Typed, expected: Term): string | undefined {
  const [actual, wanted] = [whnf(el.kernel, type), whnf(el.kernel, expected)];
  const [from, to] = [numberTypeOf(actual), numberTypeOf(wanted)];
  if (from && to && from !== "ascii" && to !== "ascii") {
    if (term.kind === "number")
      return `Write \`${term.value < 0n ? `(${term.value})` : term.value}%${to}\`, or open \`${to}_scope\`.`;
    const conversion = conversions[`${from} ${to}`];
    return conversion && `Numbers do not convert by themselves: use \`${conversion}\`.`;
  }
  if (actual.kind === "sort" && wanted.kind === "inductive" && shortName(wanted.name) === "bool")
    return "This is a proposition. A program needs a test that computes, such as `=?`, `<?` or `<=?`.";
  if (wanted.kind === "sort" && actual.kind === "inductive" && shortName(actual.name) === "bool")
    return "This is a boolean. To make it a proposition, write `… = true`.";
  const missing = openPi(el.kernel, actual).locals.length - openPi(el.kernel, wanted).locals.length;
  if (missing > 0 && headOf(term).kind !== "lambda") return `It may be missing ${plural(missing, "argument")}.`;
  return undefined;
}

export function refuseMismatch(el: Elaboration, actual: Typed, expected: Expected, span: Span): never {
  const proof = skippedProofBetween(el.kernel, actual.type, expected.type);
  if (proof) refuseInKernel({ kind: "needs-skipped-proof", proof });
  const { title, expectation, related } = word(expected.reason);
  return refuse(span, "type-mismatch", title, {
    related,
    notes: [`It has type\n${indent(el.show(actual.type))}\n${expectation}\n${indent(el.show(expected.type))}`],
    hint: suggest(el, actual, expected.type),
  });
}

export const itHasType = (el: Elaboration, type: Term): string[] => [`It has type\n${indent(el.show(type))}`];
