/**
 * The typing rules. A term is walked with its indices as they are, beside the locals that they stand for, and only
 * the parts that a type depends on are ever instantiated. The last premise of a rule is handed back as a goal rather
 * than checked by a call, so lists, let chains and `else` chains of any length need no stack.
 */
import type { Context } from "./context.ts";
import { convertible, subtype, subtypeButForUniverses } from "./conversion.ts";
import type { Declaration, Inductive } from "./declaration.ts";
import { malformed, type Role, refuse } from "./errors.ts";
import { guardFault } from "./guard/guard.ts";
import { asInductive, branchType, type Instance, indexLocals, projectionType } from "./inductive-types.ts";
import { arrayName, isWellFormedLiteral, typeOfLiteral } from "./literals.ts";
import { whnf } from "./reduce.ts";
import { refuseIfSkippedBetween } from "./skipped.ts";
import { isPropSort, productSort, type Sort, successorSort } from "./sort.ts";
import { applyBeta, instantiate, typeOver } from "./substitute.ts";
import { instanceType } from "./template.ts";
import {
  type App,
  type ArrayLiteral,
  type Fix,
  type GlobalName,
  type Lambda,
  type Let,
  type Local,
  type Match,
  mkApp,
  mkConstant,
  mkLocal,
  mkSort,
  type Pi,
  type Term,
} from "./term.ts";
import { mentionsBound } from "./traverse.ts";

/** A role is made only for an error, since it may need a term instantiated. */
type Goal = Readonly<{ term: Term; expected: Term; role: () => Role }>;

/** The term has this type provided that `remaining` holds. The type never mentions what remains unchecked. */
type Inferred = Readonly<{ type: Term; remaining?: Goal }>;

export class TypeChecker {
  readonly #cx: Context;
  /** What the loose indices stand for. */
  readonly #scope: Local[] = [];
  /** Terms without loose indices are often shared, and are checked once. */
  readonly #known = new Map<Term, Term>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  infer(term: Term): Term {
    const { type, remaining } = this.#inferPartly(term);
    if (remaining) this.#prove(remaining);
    return type;
  }

  check(term: Term, expected: Term, role: Role): void {
    this.#prove({ term, expected, role: () => role });
  }

  /** Checks that a term is a type, and gives its sort. */
  inferSort(term: Term): Sort {
    const type = this.infer(term);
    const sort = whnf(this.#cx, type);
    return sort.kind === "sort" ? sort.sort : refuse({ kind: "not-a-type", term: this.#close(term), type });
  }

  #close(term: Term): Term {
    return instantiate(term, this.#scope);
  }

  #prove(first: Goal): void {
    const depth = this.#scope.length;
    for (let goal: Goal | undefined = first; goal; ) goal = this.#advance(goal);
    this.#scope.length = depth;
  }

  #advance(goal: Goal): Goal | undefined {
    const { term, expected, role } = goal;
    if (term.kind === "let") {
      this.#enter(term);
      return { term: term.body, expected, role };
    }
    const product = term.kind === "lambda" ? whnf(this.#cx, expected) : undefined;
    if (term.kind === "lambda" && product?.kind === "pi") {
      const local = this.#enter(term);
      if (convertible(this.#cx, local.type, product.type))
        return { term: term.body, expected: instantiate(product.body, [local]), role };
      this.#scope.pop();
    }
    const { type, remaining } = this.#inferPartly(term);
    this.#require(goal, type);
    return remaining;
  }

  #require({ term, expected, role }: Goal, actual: Term): void {
    const cx = this.#cx;
    if (subtype(cx, actual, expected)) return;
    refuseIfSkippedBetween(cx, actual, expected);
    const kind = subtypeButForUniverses(cx, actual, expected) ? "universe-inconsistency" : "mismatch";
    refuse({ kind, term: this.#close(term), actual, expected, role: role() });
  }

  /** Checks a binder and brings it into scope. */
  #enter(binder: Lambda | Let): Local {
    const { name } = binder;
    this.inferSort(binder.type);
    const type = this.#close(binder.type);
    if (binder.kind === "let") this.check(binder.value, type, { kind: "body", name });
    const local = mkLocal(name, type, binder.kind === "let" ? this.#close(binder.value) : undefined);
    this.#scope.push(local);
    return local;
  }

  #inferPartly(term: Term): Inferred {
    const known = this.#known.get(term);
    if (known) return { type: known };
    const inferred = this.#applyRule(term);
    if (term.looseRange === 0) this.#known.set(term, inferred.type);
    return inferred;
  }

  #applyRule(term: Term): Inferred {
    switch (term.kind) {
      case "bound":
        return { type: (this.#scope[this.#scope.length - 1 - term.index] ?? malformed("a loose index")).type };
      case "local":
        return { type: term.type };
      case "meta":
        return malformed("a metavariable");
      case "sort":
        return { type: mkSort(successorSort(term.sort)) };
      case "constant":
      case "inductive":
        return { type: this.#global(term.kind, term.name).type };
      case "constructor": {
        const entry = this.#global("inductive", term.inductive).constructors[term.index];
        return { type: (entry ?? malformed("a constructor out of range")).type };
      }
      case "app":
        return this.#inferApplication(term);
      case "lambda":
      case "let":
        return { type: this.#inferBinders(term) };
      case "pi":
        return { type: mkSort(this.#inferProduct(term)) };
      case "match":
        return this.#inferMatch(term);
      case "fix":
      case "cofix":
        return { type: this.#inferFix(term) };
      case "projection": {
        const instance = this.#inferInstance(term.record, term.inductive);
        const { record, constructors } = instance.inductive;
        if (record !== "primitive" || term.field >= constructors[0].fieldCount) malformed("a projection of no field");
        return { type: projectionType(this.#cx, instance, term.field, this.#close(term.record)) };
      }
      case "array":
        return { type: this.#inferArray(term) };
      default:
        if (!isWellFormedLiteral(term)) malformed("a literal out of range");
        this.infer(typeOfLiteral(term));
        return { type: typeOfLiteral(term) };
    }
  }

  #global<Kind extends Declaration["kind"]>(kind: Kind, name: GlobalName): Declaration & { kind: Kind } {
    const declaration = this.#cx.env.find(name);
    if (declaration?.kind !== kind) return refuse({ kind: "unknown-global", name });
    return declaration as Declaration & { kind: Kind };
  }

  #inferApplication({ head, args }: App): Inferred {
    const argumentTypes: Term[] = [];
    const typeOfArgument = (position: number): Term | undefined => {
      if (position < args.length) argumentTypes[position] = this.infer(args[position]);
      return argumentTypes[position];
    };
    let type =
      head.kind === "inductive"
        ? instanceType(this.#cx, this.#global("inductive", head.name), typeOfArgument)
        : this.infer(head);
    const callee = (count: number): Term => this.#close(mkApp(head, args.slice(0, count)));
    let values: Term[] = [];
    for (const [position, term] of args.entries()) {
      if (type.kind !== "pi") {
        type = whnf(this.#cx, instantiate(type, values));
        values = [];
        if (type.kind !== "pi")
          refuse({ kind: "not-a-function", term: callee(position), type, argument: this.#close(term) });
      }
      const role = (): Role => ({ kind: "argument", callee: callee(0), position });
      const goal = { term, expected: instantiate(type.type, values), role };
      type = type.body;
      const isDependent = mentionsBound(type, 0);
      values.push(isDependent ? this.#close(term) : term);
      if (argumentTypes[position]) this.#require(goal, argumentTypes[position]);
      else if (isDependent || position < args.length - 1) this.#prove(goal);
      else return { type: instantiate(type, values), remaining: goal };
    }
    return { type: instantiate(type, values) };
  }

  #inferBinders(term: Term): Term {
    const depth = this.#scope.length;
    let body = term;
    for (; body.kind === "lambda" || body.kind === "let"; body = body.body) this.#enter(body);
    const type = this.infer(body);
    return typeOver(this.#scope.splice(depth), type);
  }

  #inferProduct(term: Pi): Sort {
    const domains: Sort[] = [];
    let body: Term = term;
    for (; body.kind === "pi"; body = body.body) {
      domains.push(this.inferSort(body.type));
      this.#scope.push(mkLocal(body.name, this.#close(body.type)));
    }
    const codomain = this.inferSort(body);
    this.#scope.length -= domains.length;
    return domains.reduceRight((sort, domain) => productSort(domain, sort), codomain);
  }

  #inferInstance(term: Term, inductive: GlobalName): Instance {
    const type = this.infer(term);
    const instance = asInductive(this.#cx, type);
    if (instance?.inductive.name === inductive) return instance;
    return refuse({ kind: "wrong-inductive", term: this.#close(term), type, inductive });
  }

  #inferMatch(term: Match): Inferred {
    const { inductive, parameters, indices } = this.#inferInstance(term.scrutinee, term.inductive);
    if (term.branches.length !== inductive.constructors.length) malformed("a wrong number of branches");
    const sort = this.#inferMotive(term.motive, inductive, parameters);
    const motive = this.#close(term.motive);
    const scrutinee = this.#close(term.scrutinee);
    if (!inductive.eliminatesAnywhere && !isPropSort(sort))
      refuse({ kind: "bad-elimination", scrutinee, inductive: inductive.name, motive, sort });
    const goals = inductive.constructors.map(
      ({ name }, index): Goal => ({
        term: term.branches[index],
        expected: branchType(this.#cx, inductive, index, parameters, motive),
        role: () => ({ kind: "branch", constructor: name }),
      }),
    );
    const remaining = goals.pop();
    for (const goal of goals) this.#prove(goal);
    return { type: applyBeta(motive, [...indices, scrutinee]), remaining };
  }

  /** Checks for `forall indices (x : I parameters indices), sort`, and gives that sort. */
  #inferMotive(motive: Term, inductive: Inductive, parameters: readonly Term[]): Sort {
    const type = this.infer(motive);
    const fail = (): never =>
      refuse({ kind: "bad-motive", motive: this.#close(motive), type, inductive: inductive.name });
    const { indices, self } = indexLocals(this.#cx, inductive, parameters);
    let rest = whnf(this.#cx, type);
    for (const local of [...indices, self]) {
      if (rest.kind !== "pi" || !convertible(this.#cx, rest.type, local.type)) return fail();
      rest = whnf(this.#cx, instantiate(rest.body, [local]));
    }
    return rest.kind === "sort" ? rest.sort : fail();
  }

  #inferFix(fix: Fix): Term {
    const { functions, index } = fix;
    if (index >= functions.length) malformed("a fixpoint out of range");
    for (const { type } of functions) this.inferSort(type);
    const locals = functions.map(({ name, type }) => mkLocal(name, this.#close(type)));
    this.#scope.push(...locals);
    for (const [at, { name, body }] of functions.entries()) this.check(body, locals[at].type, { kind: "body", name });
    this.#scope.length -= locals.length;
    const fault = guardFault(this.#cx, this.#close(fix) as Fix);
    return fault ? refuse(fault) : locals[index].type;
  }

  #inferArray({ type, elements, fallback }: ArrayLiteral): Term {
    const arrayType = mkApp(mkConstant(arrayName), [type]);
    this.inferSort(arrayType);
    const elementType = this.#close(type);
    for (const element of [...elements, fallback]) this.check(element, elementType, { kind: "element" });
    return this.#close(arrayType);
  }
}
