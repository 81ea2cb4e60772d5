/** Words the kernel's faults. The elaborator finds most type errors first, and locates them better. */
import { type Fault, isGuardFault, type Role } from "../../kernel/errors.ts";
import { mkSort } from "../../kernel/term.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { quote } from "../wording.ts";
import { explainGuardFault } from "./guard-faults.ts";
import { explainInductiveFault } from "./inductive-faults.ts";
import { locateSubject } from "./locate.ts";
import { display, type Explanation, type FaultSetting, shortName } from "./wording.ts";

function describeRole(role: Role, { print }: FaultSetting): string {
  switch (role.kind) {
    case "argument":
      return `Argument ${role.position + 1} of ${quote(print(role.callee))}`;
    case "branch":
      return `The branch for ${shortName(role.constructor)}`;
    case "body":
      return `The body of ${shortName(role.name)}`;
    case "element":
      return "An element of the array";
  }
}

function explain(fault: Fault, setting: FaultSetting): Explanation {
  if (isGuardFault(fault)) return explainGuardFault(fault, setting);
  const { print } = setting;
  switch (fault.kind) {
    case "mismatch":
      return {
        code: "type-mismatch",
        title: `${describeRole(fault.role, setting)} has the wrong type`,
        notes: [
          display("The term", print(fault.term)),
          display("has the type", print(fault.actual)),
          display("but the type expected is", print(fault.expected)),
        ],
      };
    case "universe-inconsistency":
      return {
        code: "universe-inconsistency",
        title: `${describeRole(fault.role, setting)} is in too large a universe`,
        notes: [
          display("The term", print(fault.term)),
          display("has the type", print(fault.actual)),
          display("whose universe cannot be made to fit that of", print(fault.expected)),
        ],
        hint: "Each `Type` in a definition is one fixed universe, which cannot hold itself or a type that ranges over it.",
      };
    case "not-a-type":
    case "not-a-function":
    case "wrong-inductive": {
      const wanted = { "not-a-type": "a type", "not-a-function": "a function" };
      const expected =
        fault.kind === "wrong-inductive" ? `a value of ${shortName(fault.inductive)}` : wanted[fault.kind];
      return {
        code: "type-mismatch",
        title: `Expected ${expected}`,
        notes: [display("The term", print(fault.term)), display("has the type", print(fault.type))],
      };
    }
    case "bad-motive":
      return {
        code: "type-mismatch",
        title: `The return clause of a match does not fit ${shortName(fault.inductive)}`,
        notes: [display("The clause", print(fault.motive)), display("has the type", print(fault.type))],
      };
    case "bad-elimination":
      return {
        code: "proof-elimination",
        primary: { span: locateSubject(setting.syntax ?? [], print(fault.scrutinee)) ?? setting.span },
        title: `A proof of ${shortName(fault.inductive)} can be matched only to build another proof`,
        notes: [
          display(`This is matched to build something in ${quote(print(mkSort(fault.sort)))}:`, print(fault.scrutinee)),
          "Proofs are erased, so a program can learn from one neither which constructor built it nor what data it holds.",
        ],
        hint: "Use a type that carries data: `{A} + {B}` for `A \\/ B`, `{x | P x}` for `exists x, P x`.",
      };
    case "unknown-global":
      return { code: "unbound-name", title: `${quote(fault.name)} is not defined` };
    case "already-declared":
      return { code: "already-declared", title: `${shortName(fault.name)} is already defined` };
    case "malformed":
      return {
        code: "internal-error",
        title: `The kernel was handed a term with ${fault.reason}`,
        hint: "This is a bug in Bantam. `--frontend coq` avoids it.",
      };
    case "too-much-computation":
      return {
        code: "too-much-computation",
        title: "Checking this takes more computation than Bantam allows",
        hint: "State the fact as a lemma with a tactic proof, which is left to Coq, or compute the value with `bantam run`.",
      };
    case "needs-skipped-proof":
      return {
        code: "unsupported",
        title: `Checking this needs the body of ${shortName(fault.proof)}, which only Coq can build from its tactic script`,
        hint: "Write that definition as a term, or install Coq and use `--frontend coq`.",
      };
    default:
      return explainInductiveFault(fault, setting);
  }
}

export function explainFault(fault: Fault, setting: FaultSetting): Diagnostic {
  return { severity: "error", primary: { span: setting.span }, ...explain(fault, setting) };
}
