/** Turns a proposition about run-time values into code that computes whether it holds. */
import { asInductive, constructorFields } from "../../kernel/inductive-types.ts";
import { unfoldLiteral } from "../../kernel/literals.ts";
import { unfoldHead, whnf, whnfCore } from "../../kernel/reduce.ts";
import { isArity, isProposition, typeOf } from "../../kernel/retype.ts";
import { applyBeta, instantiate, lambdaOver } from "../../kernel/substitute.ts";
import {
  argsOf,
  type Fix,
  headOf,
  type Local,
  type Match,
  mkApp,
  mkFix,
  mkLocal,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal } from "../../kernel/traverse.ts";
import type { Branch, Expr } from "../../lambda-box/syntax.ts";
import { ifAtMost, no, yes } from "../../natives/builders.ts";
import { names } from "../library-names.ts";
import { apply, branch, type Coder, ifDecidable, letIn, match, recursive, Undecidable } from "./code.ts";
import { compare } from "./compare.ts";
import { hasNoDuplicates } from "./no-duplicates.ts";

const both = (first: Expr, second: Expr): Expr => branch(first, second, no);

/** The result is a `bool`. Throws `Undecidable`. */
export function decide(coder: Coder, proposition: Term): Expr {
  const { cx } = coder.views;
  const head = headOf(proposition);
  const args = argsOf(proposition);
  switch (head.kind) {
    case "inductive":
      return decideInductive(coder, proposition, head.name, args);
    case "pi":
      return decideProduct(coder, proposition, mkLocal(head.name, head.type), head.body);
    case "match":
      return decideMatch(coder, head, args);
    case "fix":
      return decideRecursive(coder, head, args);
    case "lambda":
      return decide(coder, applyBeta(head, args));
    case "let":
      return decide(coder, mkApp(instantiate(head.body, [head.value]), args));
    default: {
      const unfolded = head.kind === "projection" ? whnfCore(cx, proposition) : unfoldHead(cx, proposition);
      if (!unfolded || headOf(unfolded).kind === "projection") throw new Undecidable(proposition);
      return decide(coder, unfolded);
    }
  }
}

function decideInductive(coder: Coder, proposition: Term, name: string, args: readonly Term[]): Expr {
  switch (name) {
    case names.True:
      return yes;
    case names.False:
      return no;
    case names.and:
      return both(decide(coder, args[0]), decide(coder, args[1]));
    case names.or:
      return branch(decide(coder, args[0]), yes, decide(coder, args[1]));
    case names.le:
      return ifAtMost(coder.erase(args[0]), coder.erase(args[1]), yes, no);
    case names.eq:
      return decideEqual(coder, args[0], args[1], args[2]) ?? undecidable(proposition);
    case names.Forall:
    case names.Exists:
      return quantify(coder, name === names.Forall, args[0], args[1], args[2]);
    case names.NoDup:
      return ifDecidable(() => hasNoDuplicates(coder, args[0], coder.erase(args[1]))) ?? undecidable(proposition);
    default:
      return undecidable(proposition);
  }
}

function undecidable(proposition: Term): never {
  throw new Undecidable(proposition);
}

function quantify(coder: Coder, isUniversal: boolean, type: Term, predicate: Term, list: Term): Expr {
  const item = mkLocal("x", type);
  const binder = coder.binderOf(item);
  const holds = decide(coder, applyBeta(predicate, [item]));
  return recursive(
    (search, rest) =>
      match(
        names.list,
        rest,
        () => (isUniversal ? yes : no),
        (head, tail) => {
          const goOn = apply(search, [tail]);
          return letIn(binder, head, isUniversal ? branch(holds, goOn, no) : branch(holds, yes, goOn));
        },
      ),
    (search) => apply(search, [coder.erase(list)]),
  );
}

/** An implication, or `forall x, In x l -> …`. */
function decideProduct(coder: Coder, proposition: Term, bound: Local, rest: Term): Expr {
  const { cx } = coder.views;
  const body = instantiate(rest, [bound]);
  if (isProposition(cx, bound.type)) return branch(decide(coder, bound.type), decide(coder, body), yes);
  const implication = whnf(cx, body);
  if (implication.kind !== "pi") return undecidable(proposition);
  const predicate = headOf(implication.type);
  const [, item, list] = argsOf(implication.type);
  const isBounded = predicate.kind === "constant" && predicate.name === names.In && item === bound;
  if (!isBounded || mentionsLocal(list, (local) => local === bound)) return undecidable(proposition);
  const conclusion = instantiate(implication.body, [mkLocal(implication.name, implication.type)]);
  return quantify(coder, true, bound.type, lambdaOver([bound], conclusion), list);
}

/** Even where the items cannot be compared, `l = []` can be decided. */
function decideEqual(coder: Coder, type: Term, left: Term, right: Term): Expr | undefined {
  const order = ifDecidable(() => compare(coder, type, coder.erase(left), coder.erase(right)));
  if (order)
    return match(
      names.comparison,
      order,
      () => yes,
      () => no,
      () => no,
    );
  return matchPattern(coder, type, left, right) ?? matchPattern(coder, type, right, left);
}

function matchPattern(coder: Coder, type: Term, subject: Term, pattern: Term): Expr | undefined {
  const { cx } = coder.views;
  const spelled = unfoldLiteral(whnfCore(cx, pattern));
  const head = headOf(spelled);
  const instance = asInductive(cx, type);
  if (head.kind !== "constructor" || !instance || instance.inductive.recursion === "coinductive") return undefined;
  const { inductive, parameters } = instance;
  const branches: Branch[] = [];
  for (let index = 0; index < inductive.constructors.length; index++) {
    const { fields } = constructorFields(cx, inductive, index, parameters);
    const binders = fields.map((field) => coder.binderOf(field));
    let body = index === head.index ? yes : no;
    for (let at = fields.length - 1; at >= 0 && index === head.index; at--) {
      const isEqual = decideEqual(coder, fields[at].type, fields[at], argsOf(spelled)[parameters.length + at]);
      if (!isEqual) return undefined;
      body = both(isEqual, body);
    }
    branches.push({ fields: binders, body });
  }
  return { kind: "match", inductive: inductive.name, on: coder.erase(subject), branches };
}

function decideMatch(coder: Coder, term: Match, args: readonly Term[]): Expr {
  const { cx } = coder.views;
  const instance = asInductive(cx, typeOf(cx, term.scrutinee));
  if (!instance || instance.inductive.recursion === "coinductive") return undecidable(term);
  const branches = term.branches.map((each, index): Branch => {
    const { fields } = constructorFields(cx, instance.inductive, index, instance.parameters);
    return {
      fields: fields.map((field) => coder.binderOf(field)),
      body: decide(coder, applyBeta(each, [...fields, ...args])),
    };
  });
  return { kind: "match", inductive: term.inductive, on: coder.erase(term.scrutinee), branches };
}

/** Makes a function of the values that the predicate takes. The types and predicates that it takes are built in. */
function decideRecursive(coder: Coder, fix: Fix, args: readonly Term[]): Expr {
  const { cx } = coder.views;
  const isBuiltIn = args.map((arg) => isArity(cx, typeOf(cx, arg)));
  const key = { job: "decide", terms: [fix, ...args.filter((_, at) => isBuiltIn[at])], subject: mkApp(fix, args) };
  const values = args.filter((_, at) => !isBuiltIn[at]);
  return coder.call(
    key,
    values.map((value) => coder.erase(value)),
    () => {
      const { type, body } = fix.functions[fix.index];
      const inner: Term[] = [];
      const locals: Local[] = [];
      for (let rest = whnf(cx, type); rest.kind === "pi"; rest = whnf(cx, instantiate(rest.body, inner.slice(-1)))) {
        const local = mkLocal(rest.name, rest.type);
        if (!isBuiltIn[inner.length]) locals.push(local);
        inner.push(isBuiltIn[inner.length] ? args[inner.length] : local);
      }
      const unrolled = instantiate(
        body,
        fix.functions.map((_, index) => mkFix(fix.functions, index)),
      );
      return { params: locals.map((local) => coder.binderOf(local)), body: decide(coder, applyBeta(unrolled, inner)) };
    },
  );
}
