import type { GuardFault } from "../../kernel/errors.ts";
import type { Span } from "../source.ts";
import { listOf, quote } from "../wording.ts";
import { callsOf, locateArgument, readsAs } from "./locate.ts";
import { display, type Explanation, type FaultSetting } from "./wording.ts";

const otherWays =
  "For any other recursion, add a `nat` argument that counts down, or use `Fix` with a well-founded order.";

const at = (span: Span | undefined, label: string): Pick<Explanation, "primary"> =>
  span ? { primary: { span, label } } : {};

function explainNotSmaller(
  fault: GuardFault & { kind: "not-smaller" },
  { print, syntax = [] }: FaultSetting,
): Explanation {
  const parameter = quote(fault.parameter.name);
  const argument = print(fault.argument);
  const smaller = fault.smaller.map(({ name }) => name).filter((name) => name !== "_");
  const span = locateArgument(callsOf(fault.callee, syntax), argument, smaller);
  const advice =
    smaller.length > 0
      ? `Here, only ${listOf(smaller.map(quote), "and")} ${smaller.length > 1 ? "are" : "is"} known to be smaller.`
      : `Match on ${parameter}, and recurse on a variable that the pattern binds.`;
  return {
    code: "unguarded-recursion",
    title: `Cannot show that ${quote(fault.name)} terminates`,
    ...at(span, `this is not a smaller part of ${parameter}`),
    notes: [
      "One and the same argument must shrink in every recursive call.",
      ...(span && readsAs(span, argument)
        ? []
        : [display(`For ${parameter}, ${quote(fault.callee)} is given`, argument)]),
    ],
    hint: `${advice} ${otherWays}`,
  };
}

export function explainGuardFault(fault: GuardFault, setting: FaultSetting): Explanation {
  const { print, syntax = [] } = setting;
  const name = quote(fault.name);
  const terminates = { code: "unguarded-recursion", title: `Cannot show that ${name} terminates` };
  switch (fault.kind) {
    case "not-smaller":
      return explainNotSmaller(fault, setting);
    case "partial-recursive-call": {
      const [shortest] = callsOf(fault.callee, syntax).sort((left, right) => left.args.length - right.args.length);
      return {
        ...terminates,
        ...at(shortest?.span, `${quote(fault.parameter.name)} is not given here`),
        notes: [
          `${quote(fault.callee)} is passed on without its decreasing argument, so it could be called on anything.`,
        ],
        hint: `Apply it to a part of ${quote(fault.parameter.name)}.`,
      };
    }
    case "no-structural-argument":
      return { ...terminates, notes: ["A fixpoint needs an argument that gets smaller."], hint: otherWays };
    case "recursion-on-non-inductive":
      return {
        ...terminates,
        notes: [
          display(
            `It recurses on ${quote(fault.parameter.name)}, whose type is not declared with \`Inductive\`:`,
            print(fault.parameter.type),
          ),
        ],
        hint: otherWays,
      };
    case "corecursion-on-non-coinductive":
      return {
        code: "unguarded-corecursion",
        title: `The cofixpoint ${name} does not build a coinductive value`,
        notes: [display("Its type is", print(fault.type))],
        hint: "Declare the type of its result with `CoInductive`, or use `Fixpoint`.",
      };
    case "unguarded-corecursion":
      return {
        code: "unguarded-corecursion",
        title: `Cannot show that ${name} keeps producing`,
        notes: [display("This call could be reached before any constructor is built:", print(fault.call))],
        hint: "Put each corecursive call directly under a constructor.",
      };
    case "misplaced-recursive-call":
      return {
        code: "misplaced-recursive-call",
        title: `A recursive call of ${name} stands where none is allowed`,
        notes: [display("It is inside", print(fault.term))],
        hint: "A corecursive call must itself be a constructor's field, and no call may stand in a parameter's type.",
      };
  }
}
