/**
 * The few scripts that build a program: introductions, and then `exact`, `refine` or `decide equality`. Whatever
 * follows can only prove propositions, since the term is refused if it has any other hole.
 */
import { lambdaOver } from "../../kernel/substitute.ts";
import type { Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { parseTactic } from "../../syntax/parse.ts";
import { decideEquality } from "../inductives/decide-equality.ts";
import type { Session } from "../session.ts";
import { Goal } from "./goal.ts";
import { obligationsOf } from "./obligations.ts";
import type { Theorem } from "./proof.ts";

type Script = Extract<Syntax.Proof, { kind: "script" }>;

/** These leave the goal as it was, up to conversion. */
const conversions = new Set(["unfold", "red", "hnf", "simpl", "cbn", "cbv", "idtac"]);

function* tacticsIn(tactic: Syntax.Tactic): Generator<Syntax.Tactic> {
  if (tactic.kind === "sequence") for (const each of tactic.tactics) yield* tacticsIn(each);
  else if (tactic.kind === "repeat" && tactic.tactic.kind === "decide-equality") yield tactic.tactic;
  else yield tactic;
}

function* tacticsOf(session: Session, { steps }: Script): Generator<Syntax.Tactic> {
  for (const step of steps) yield* tacticsIn(parseTactic(step, session.tables.notations.grammar));
}

function introduce(goal: Goal, names: readonly Syntax.Name[]): boolean {
  // A bare `intro` has the name "_" too, but unlike `intros _` it keeps the name of the binder.
  const isWritten = ({ text, span }: Syntax.Name): boolean => span.file.text.slice(span.start, span.end) === text;
  if (names.length > 0) return names.every((name) => goal.introduce(isWritten(name) ? name.text : undefined));
  while (goal.isQuantified()) goal.introduce();
  return true;
}

/** The term of a script that begins with `exact` or `refine`. */
export function openingTerm(session: Session, script: Script): Syntax.Term | undefined {
  const [first] = tacticsOf(session, script);
  return first?.kind === "exact" || first?.kind === "refine" ? first.term : undefined;
}

/** Gives undefined for a script of any other kind. */
export function runScript(session: Session, { name, statement, recursive }: Theorem, script: Script): Term | undefined {
  const goal = new Goal(session, statement);
  const admit = obligationsOf(session, name, script);
  // `fix IH 1; decide equality` is how a decider for a nested type is written.
  const decides = script.steps.some(({ identifiers }) => identifiers.join(" ").includes("decide equality"));
  for (const tactic of tacticsOf(session, script)) {
    switch (tactic.kind) {
      case "intros":
        if (!introduce(goal, tactic.names)) return undefined;
        break;
      case "exact":
      case "apply":
      case "refine":
        return recursive ? undefined : goal.exact(tactic.term, admit, tactic.kind === "refine");
      case "decide-equality": {
        while (goal.introduce());
        const helpers = script.steps.flatMap(({ identifiers }) => identifiers);
        const decision = decideEquality(session, goal, helpers, (lemma) => admit(lemma, tactic.span));
        return decision && lambdaOver(goal.locals, decision);
      }
      default:
        if (tactic.kind !== "other" || !(conversions.has(tactic.name) || (decides && tactic.name === "fix")))
          return undefined;
    }
  }
  return undefined;
}
