/**
 * `decide equality` and `Scheme Equality`. All deciders of `x = y` agree on the side that they return, so Bantam builds
 * its own from a boolean test, and leaves the two proofs as unchecked lemmas.
 */
import { baseName, describeReference, isReference, referenceTerm } from "../../environment/reference.ts";
import type { Context } from "../../kernel/context.ts";
import { convertible } from "../../kernel/conversion.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { boolName, mkBool } from "../../kernel/literals.ts";
import { isArity, typeOf } from "../../kernel/retype.ts";
import { lambdaOver, mkArrow, piOver } from "../../kernel/substitute.ts";
import { assumptionsOf, openPi } from "../../kernel/telescope.ts";
import {
  type Local,
  mkApp,
  mkConstant,
  mkConstructor,
  mkInductive,
  mkLambda,
  mkLocal,
  mkMatch,
  type Term,
} from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { defineConstant, type NewConstant } from "../declare.ts";
import { unsupported } from "../errors.ts";
import { obligationsOf } from "../proofs/obligations.ts";
import type { Session } from "../session.ts";
import { boolType, equalityTest, type Test, testType } from "./boolean-equality.ts";

const eqName = "Coq.Init.Logic.eq";
const sumboolName = "Coq.Init.Specif.sumbool";

const equation = (type: Term, left: Term, right: Term): Term => mkApp(mkInductive(eqName), [type, left, right]);
const negation = (claim: Term): Term => mkApp(mkConstant("Coq.Init.Logic.not"), [claim]);

/** A type `{x = y} + {x <> y}`, or the same the other way round. */
type Decision = Readonly<{ type: Term; operands: readonly Term[]; sides: readonly Term[]; equalSide: number }>;

function asDecision(cx: Context, goal: Term): Decision | undefined {
  const sum = asInductive(cx, goal);
  if (sum?.inductive.name !== sumboolName) return undefined;
  const sides = sum.parameters;
  for (const equalSide of [0, 1]) {
    const claim = asInductive(cx, sides[equalSide]);
    if (claim?.inductive.name !== eqName || !convertible(cx, sides[1 - equalSide], negation(sides[equalSide])))
      continue;
    return { type: claim.parameters[0], operands: [claim.parameters[1], claim.indices[0]], sides, equalSide };
  }
  return undefined;
}

/** The test that a term of type `forall x y, {x = y} + {x <> y}` gives. */
function testFrom(cx: Context, decider: Term): Test[] {
  const { locals, body } = openPi(cx, typeOf(cx, decider));
  const decision = locals.length === 2 ? asDecision(cx, body) : undefined;
  if (!decision?.operands.every((operand, at) => operand === locals[at])) return [];
  const branches = decision.sides.map((side, at) => mkLambda("_", side, mkBool(at === decision.equalSide)));
  const test = mkMatch(sumboolName, mkLambda("_", body, boolType), mkApp(decider, locals), branches);
  return [{ type: decision.type, test: lambdaOver(locals, test) }];
}

/** `match test x y as b return test x y = b -> goal with true => fun h => left (lemma h) | … end eq_refl`. */
function decideBy(
  { operands, sides, equalSide }: Decision,
  test: Term,
  context: readonly Local[],
  admit: (statement: Term) => Term,
): Term {
  const outcome = mkApp(test, operands);
  const branches = [true, false].map((isEqual) => {
    const index = isEqual ? equalSide : 1 - equalSide;
    const evidence = mkLocal("evidence", equation(boolType, outcome, mkBool(isEqual)));
    const lemma = admit(piOver([...context, evidence], sides[index]));
    const proof = mkApp(lemma, [...assumptionsOf(context), evidence]);
    return lambdaOver([evidence], mkApp(mkConstructor(sumboolName, index), [...sides, proof]));
  });
  const answer = mkLocal("answer", boolType);
  const motive = lambdaOver(
    [answer],
    mkArrow(equation(boolType, outcome, answer), mkApp(mkInductive(sumboolName), sides)),
  );
  return mkApp(mkMatch(boolName, motive, outcome, branches), [mkApp(mkConstructor(eqName, 0), [boolType, outcome])]);
}

/** The deciders of abstract types are found among the hypotheses, the section variables and the names in `helpers`. */
export function decideEquality(
  session: Session,
  goal: Readonly<{ type: Term; locals: readonly Local[] }>,
  helpers: readonly string[],
  admit: (statement: Term) => Term,
): Term | undefined {
  const cx = { env: session.env };
  const decision = asDecision(cx, goal.type);
  if (!decision) return undefined;
  const named = helpers
    .flatMap((name) => session.tables.names.find(name) ?? [])
    .filter(isReference)
    .map(referenceTerm);
  const deciders = [...goal.locals, ...named, ...session.variables.map(({ global }) => mkConstant(global))];
  const known = deciders.flatMap((decider) => testFrom(cx, decider)).filter(({ type }) => !asInductive(cx, type));
  const test = equalityTest(cx, decision.type, known);
  return test && decideBy(decision, test, goal.locals, admit);
}

/** That `test x y = true` implies `x = y`, or with `converse` the other way. */
function reflection(name: string, { type, test }: Test, converse: boolean): Local {
  const operands = [mkLocal("x", type), mkLocal("y", type)];
  const passes = equation(boolType, mkApp(test, operands), mkBool(true));
  const equal = equation(type, operands[0], operands[1]);
  return mkLocal(name, piOver(operands, converse ? mkArrow(equal, passes) : mkArrow(passes, equal)));
}

export function addEqualityScheme(
  session: Session,
  header: NewConstant["header"],
  name: Syntax.Name,
  withDecider: boolean,
): void {
  const cx = { env: session.env };
  const reference = session.globals.reference(name);
  const described = describeReference(session.env, reference);
  const parameters = openPi(cx, described.type).locals;
  const tests = parameters
    .filter(({ type }) => isArity(cx, type))
    .map((type) => ({ type, test: mkLocal(`eq_${type.name}`, testType(type)) }));
  const type = mkApp(referenceTerm(reference), parameters);
  const test = reference.kind === "inductive" ? equalityTest(cx, type, tests) : undefined;
  if (!test) unsupported(name.span, "a test of equality for a type with functions, proofs or indices in it");

  const stem = baseName(described.name);
  const define = (text: string, locals: readonly Local[], result: Term, body?: Term): string =>
    defineConstant(session, {
      header,
      name: { ...name, text },
      type: piOver(locals, result),
      body: body ? { kind: "transparent", term: lambdaOver(locals, body) } : { kind: "skipped", transparent: true },
    });
  const context = [...parameters, ...tests.map((each) => each.test)];
  const own = { type, test: mkApp(mkConstant(define(`${stem}_beq`, context, testType(type), test)), context) };
  if (!withDecider) return;

  const [sound, complete] = [false, true].map((converse) => {
    const suffix = converse ? "lb" : "bl";
    const premises = tests.map((each) => reflection(`${each.type.name}_${suffix}`, each, converse));
    const lemma = define(
      `internal_${stem}_dec_${suffix}`,
      [...context, ...premises],
      reflection("_", own, converse).type,
    );
    session.assume("unchecked", lemma, name.span);
    return premises;
  });
  const operands = [mkLocal("x", type), mkLocal("y", type)];
  const equal = equation(type, operands[0], operands[1]);
  const sides = [equal, negation(equal)];
  const locals = [...context, ...sound, ...complete, ...operands];
  const admit = obligationsOf(session, { ...name, text: `${stem}_eq_dec` });
  const decider = decideBy({ type, operands, sides, equalSide: 0 }, own.test, locals, (lemma) =>
    admit(lemma, name.span),
  );
  define(`${stem}_eq_dec`, locals, mkApp(mkInductive(sumboolName), sides), decider);
}
