import type { InductiveFault } from "../../kernel/errors.ts";
import { locateWord } from "./locate.ts";
import { display, type Explanation, type FaultSetting, shortName } from "./wording.ts";

function explain(fault: InductiveFault, { print }: FaultSetting): Explanation {
  const inductive = shortName(fault.inductive);
  switch (fault.kind) {
    case "not-an-arity":
      return {
        code: "not-an-arity",
        title: `The type of ${inductive} must end in \`Type\`, \`Set\` or \`Prop\``,
        notes: [display("It is declared as", print(fault.type))],
      };
    case "bad-conclusion":
      return {
        code: "bad-constructor",
        title: `The constructor ${shortName(fault.constructor)} must build ${inductive}, with its parameters unchanged`,
        notes: [display("It builds", print(fault.conclusion))],
        hint: "An argument that differs between constructors is an index: move it after the colon.",
      };
    case "not-positive":
      return {
        code: "not-strictly-positive",
        title: `The constructor ${shortName(fault.constructor)} makes ${inductive} not strictly positive`,
        notes: [
          display("The fault is in", print(fault.field)),
          "A type being defined may be a field's result, or a parameter of a container such as `list`. " +
            "To the left of an arrow, in an index or under an unknown function, it could be used to write an endless loop.",
        ],
      };
    case "recursive-variant":
      return {
        code: "recursive-variant",
        title: `${inductive} cannot be recursive, but ${shortName(fault.constructor)} refers to it`,
        hint: "Declare it with `Inductive`.",
      };
    case "field-too-large":
      return {
        code: "universe-inconsistency",
        title: `A field of ${shortName(fault.constructor)} is too large for the universe of ${inductive}`,
        notes: [display("The field's type is", print(fault.field))],
        hint: "A type that stores types lives above them: declare it in `Type`, or make the stored type a parameter.",
      };
  }
}

export function explainInductiveFault(fault: InductiveFault, setting: FaultSetting): Explanation {
  const culprit = fault.kind === "not-an-arity" ? fault.inductive : fault.constructor;
  const span = locateWord(setting.span, culprit.slice(culprit.lastIndexOf(".") + 1)) ?? setting.span;
  return { primary: { span }, ...explain(fault, setting) };
}
