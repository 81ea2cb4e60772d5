/**
 * The few scripts that build a program: introductions, and then one tactic that gives a term. Whatever follows can
 * only prove propositions, since the term is refused if it has any other hole.
 */
import type { Admit } from "../../elaborator/index.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { instantiatePi, lambdaOver } from "../../kernel/substitute.ts";
import { propTerm, type Term } from "../../kernel/term.ts";
import { mentionsBound } from "../../kernel/traverse.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { parseTactic } from "../../syntax/parse.ts";
import { decideEquality } from "../inductives/decide-equality.ts";
import type { Session } from "../session.ts";
import { Goal } from "./goal.ts";
import { obligationsOf } from "./obligations.ts";
import { attempt, type Theorem } from "./proof.ts";

type Script = Extract<Syntax.Proof, { kind: "script" }>;

/** These leave the goal as it was, up to conversion. */
const conversions = new Set(["unfold", "red", "hnf", "simpl", "cbn", "cbv", "idtac"]);

function* tacticsIn(tactic: Syntax.Tactic): Generator<Syntax.Tactic> {
  if (tactic.kind === "sequence") for (const each of tactic.tactics) yield* tacticsIn(each);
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

/** The holes are goals for later tactics, so no instance is searched for them. */
function withHoles(head: Syntax.Term, before: number, given: readonly Syntax.Term[], after: number): Syntax.Term {
  const { span } = head;
  const holes = (length: number): Syntax.Term[] =>
    Array(length).fill({ kind: "hole", span, tactic: { span, identifiers: [] } });
  const args = [...holes(before), ...given, ...holes(after)].map((value) => ({ value }));
  return args.length === 0 ? head : { kind: "application", span, head, args };
}

/** The constructor of the goal's type, with a hole for each field after the witnesses. */
function construction(
  { env }: Session,
  goal: Goal,
  tactic: Syntax.Tactic & { kind: "construct" },
): Syntax.Term | undefined {
  const { index, count, witnesses, span } = tactic;
  const inductive = asInductive({ env }, goal.type)?.inductive;
  if (inductive?.constructors.length !== count || witnesses.length > 1) return undefined;
  const { name, type, fieldCount } = inductive.constructors[index];
  // A witness is for the first field that a later one depends on.
  const first = instantiatePi(type, Array(inductive.parameterCount).fill(propTerm));
  if (witnesses.length > 0 && !(first.kind === "pi" && mentionsBound(first.body, 0))) return undefined;
  const head: Syntax.Term = { kind: "reference", span, name, explicit: true };
  return withHoles(head, inductive.parameterCount, witnesses, fieldCount - witnesses.length);
}

/** How many premises `apply` may leave. */
const premiseLimit = 6;

function runTactics(session: Session, goal: Goal, script: Script, admit: Admit): Term | undefined {
  for (const tactic of tacticsOf(session, script)) {
    switch (tactic.kind) {
      case "intros":
        if (!introduce(goal, tactic.names)) return undefined;
        break;
      case "exact":
      case "refine":
        return goal.exact(tactic.term, admit, tactic.kind === "refine");
      case "apply":
        for (let count = 0; count <= premiseLimit; count++) {
          const term = attempt(session, () => goal.fork().exact(withHoles(tactic.term, 0, [], count), admit, true));
          if (term) return term;
        }
        return undefined;
      case "construct": {
        const term = construction(session, goal, tactic);
        return term && goal.exact(term, admit, true);
      }
      default:
        if (tactic.kind !== "other" || !conversions.has(tactic.name)) return undefined;
    }
  }
  return undefined;
}

/** Any script that decides an equation gives the same side, so its tactics need not be run. */
function decide(session: Session, goal: Goal, script: Script, admit: Admit): Term | undefined {
  while (goal.introduce());
  const helpers = script.steps.flatMap(({ identifiers }) => identifiers);
  const decision = decideEquality(session, goal, helpers, (lemma) => admit(lemma, script.span));
  return decision && lambdaOver(goal.locals, decision);
}

/** Gives undefined for a script of any other kind. */
export function runScript(session: Session, { name, statement, recursive }: Theorem, script: Script): Term | undefined {
  const run = (strategy: typeof decide): Term | undefined =>
    attempt(session, () =>
      strategy(session, new Goal(session, statement), script, obligationsOf(session, name, script)),
    );
  return (recursive ? undefined : run(runTactics)) ?? run(decide);
}
