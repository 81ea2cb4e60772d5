/**
 * Clears away the redexes that erasure leaves, and gives every binder a fresh variable. Given constants to unfold, it
 * also specialises: functions and dictionaries are copied to where they are used, so each copy can have its own type.
 */
import { letIn } from "../interface/checks/code.ts";
import type { Branch, Expr, GlobalName, Local, RecursiveFunction } from "../lambda-box/syntax.ts";
import { isSameExpr } from "../lambda-box/traverse.ts";
import { variable } from "../natives/builders.ts";
import { applyComparison, applyPrimitive } from "../natives/semantics.ts";
import {
  apply,
  asFunction,
  invariantParameters,
  lambda,
  mapSubterms,
  mapTails,
  referentOf,
  replaceSubterms,
} from "./rewrite.ts";
import { Inexpressible } from "./syntax.ts";

export type Specialisation = Readonly<{
  /** The body to put in the place of a constant that is applied to `args`, if any. */
  unfold(name: GlobalName, args: readonly Expr[]): Expr | undefined;
  /** Also runs a recursion whose argument is known, so that each round can have its own type. */
  unrolls: boolean;
  /** Copies only functions, so that nothing is allocated twice. */
  sharesData?: boolean;
  mostSteps: number;
}>;

const isAtom = (expr: Expr): boolean =>
  ["box", "local", "global", "number"].includes(expr.kind) || (expr.kind === "construct" && expr.args.length === 0);

/** Whether copying the expression copies no work. */
function isValue(expr: Expr): boolean {
  if (expr.kind === "construct") return expr.args.every(isValue);
  return isAtom(expr) || expr.kind === "lambda" || (expr.kind === "fix" && expr.body.kind === "local");
}

/** Only the arithmetic that takes a numeral apart is done, since it cannot make a number much larger. */
function fold(primitive: Extract<Expr, { kind: "primitive" }>): Expr {
  const {
    op,
    args: [left, right],
  } = primitive;
  if ((op !== "add" && op !== "sub" && op !== "and") || left.kind !== "number" || right.kind !== "number")
    return primitive;
  return { ...left, value: applyPrimitive(op, [left.value, right.value]) };
}

/** A match that only renames the outcomes of a comparison can move into it, and leave nothing behind. */
function isSwitchable({ branches }: Extract<Expr, { kind: "match" }>, on: Expr): boolean {
  let isKnown = branches.every(({ body }) => isAtom(body));
  mapTails(on, (tail) => {
    isKnown &&= tail.kind === "construct";
    return tail;
  });
  return isKnown;
}

/** The variable that the body looks at first. */
function subjectOf(body: Expr): Local | GlobalName | undefined {
  if (body.kind === "let") return subjectOf(body.body);
  if (body.kind === "match") return referentOf(body.on);
  return body.kind === "compare" ? referentOf(body.left) : undefined;
}

class Simplifier {
  readonly #specialisation: Specialisation | undefined;
  readonly #values = new Map<Local, Expr>();
  #steps = 0;

  constructor(specialisation: Specialisation | undefined) {
    this.#specialisation = specialisation;
  }

  /** `expr` applied to `args`, which are simplified already. */
  visit(expr: Expr, args: readonly Expr[] = []): Expr {
    if (this.#specialisation && ++this.#steps > this.#specialisation.mostSteps)
      throw new Inexpressible("specialising it makes too much code");
    switch (expr.kind) {
      case "box":
      case "absurd":
        return { kind: expr.kind };
      case "local": {
        const value = this.#values.get(expr.local) ?? expr;
        return value.kind === "local" ? apply(value, args) : this.visit(value, args);
      }
      case "global": {
        const body = this.#specialisation?.unfold(expr.name, args);
        return body ? this.visit(body, args) : apply(expr, args);
      }
      case "apply":
        return this.visit(expr.callee, [...expr.args.map((arg) => this.visit(arg)), ...args]);
      case "lambda": {
        const [given, waiting] = [expr.params.slice(0, args.length), expr.params.slice(args.length)];
        return this.#bind(given, args, () =>
          this.#rename(waiting, (params) => lambda(params, this.visit(expr.body, args.slice(given.length)))),
        );
      }
      case "let":
        return this.#bind([expr.local], [this.visit(expr.value)], () => this.visit(expr.body, args));
      case "fix":
        // A function may be hidden under the bindings of what it captures.
        if (this.#specialisation?.sharesData && args.some(({ kind }) => kind === "let"))
          return this.#withAtoms(args, (atoms) => this.visit(expr, atoms));
        return (
          this.#unroll(expr, args) ??
          this.#specialiseFix(expr, args) ??
          this.#fix(expr.functions, () => this.visit(expr.body, args))
        );
      case "match":
        return this.#withAtoms(args, (atoms) => this.#match(expr, this.visit(expr.on), atoms));
      case "compare":
        return this.#withAtoms(args, (atoms) => this.#compare(expr, atoms));
      case "primitive":
        return fold({ ...expr, args: expr.args.map((arg) => this.visit(arg)) });
      default:
        return apply(
          mapSubterms(expr, (part) => this.visit(part)),
          args,
        );
    }
  }

  #isCopied(value: Expr): boolean {
    if (!this.#specialisation || (this.#specialisation.sharesData && value.kind === "construct")) return isAtom(value);
    return isValue(value);
  }

  #within<Result>(locals: readonly Local[], values: readonly Expr[], body: () => Result): Result {
    const outer = locals.map((local) => this.#values.get(local));
    for (const [at, local] of locals.entries()) this.#values.set(local, values[at]);
    const result = body();
    for (const [at, local] of locals.entries()) {
      const value = outer[at];
      if (value) this.#values.set(local, value);
      else this.#values.delete(local);
    }
    return result;
  }

  #rename<Result>(locals: readonly Local[], body: (fresh: readonly Local[]) => Result): Result {
    const fresh = locals.map(({ name }) => ({ name }));
    return this.#within(locals, fresh.map(variable), () => body(fresh));
  }

  #bind(locals: readonly Local[], values: readonly Expr[], body: () => Expr): Expr {
    const named = (atoms: readonly Expr[]): Expr => this.#within(locals, atoms, body);
    return this.#withAtoms(values.slice(0, locals.length), named, locals);
  }

  /** Binds each of `values` that may not be copied to a variable. */
  #withAtoms(values: readonly Expr[], body: (atoms: readonly Expr[]) => Expr, hints: readonly Local[] = []): Expr {
    const bindings: (readonly [Local, Expr])[] = [];
    const share = (value: Expr, name: string): Expr => {
      if (this.#isCopied(value)) return value;
      // Specialising needs to see which constructor a value has.
      if (this.#specialisation && !this.#specialisation.sharesData && value.kind === "construct")
        return { ...value, args: value.args.map((arg) => share(arg, "x")) };
      const [local, bound] =
        this.#specialisation && value.kind === "let" ? [value.local, value.value] : [{ name }, value];
      bindings.push([local, bound]);
      return value.kind === "let" && bound !== value ? share(value.body, name) : variable(local);
    };
    const atoms = values.map((value, at) => share(value, hints[at]?.name ?? "x"));
    return bindings.reduceRight((rest, [local, value]) => letIn(local, value, rest), body(atoms));
  }

  #compare(compare: Extract<Expr, { kind: "compare" }>, args: readonly Expr[]): Expr {
    const [left, right] = [this.visit(compare.left), this.visit(compare.right)];
    if (left.kind === "number" && right.kind === "number")
      return this.visit(applyComparison(compare.op, left.value, right.value) ? compare.ifTrue : compare.ifFalse, args);
    return {
      ...compare,
      left,
      right,
      ifTrue: this.visit(compare.ifTrue, args),
      ifFalse: this.visit(compare.ifFalse, args),
    };
  }

  /** One round of a recursion on a known constructor or numeral. */
  #unroll(fix: Extract<Expr, { kind: "fix" }>, args: readonly Expr[]): Expr | undefined {
    const [self] = fix.functions;
    if (!this.#specialisation?.unrolls || fix.functions.length > 1 || referentOf(fix.body) !== self.local)
      return undefined;
    const subject = subjectOf(self.body);
    const known = args[self.params.indexOf(subject as Local)];
    if (known?.kind !== "construct" && known?.kind !== "number") return undefined;
    const rest = this.#fix(fix.functions, () => this.visit(fix.body));
    return this.#within([self.local], [rest], () => this.visit(lambda(self.params, self.body), args));
  }

  #fix(functions: readonly RecursiveFunction[], body: () => Expr): Expr {
    const group = functions.map(({ local }) => local);
    return this.#rename(group, (fresh) => ({
      kind: "fix",
      functions: functions.map(({ params, body }, at) => {
        const simplified = asFunction(this.visit(lambda(params, body)));
        return { local: fresh[at], params: simplified.params, body: simplified.body };
      }),
      body: body(),
    }));
  }

  /** `(fix f d x := … f d y …) dictionary` becomes `fix f x := … f y …`, with the dictionary in the place of `d`. */
  #specialiseFix({ functions, body }: Extract<Expr, { kind: "fix" }>, args: readonly Expr[]): Expr | undefined {
    const [self] = functions;
    if (!this.#specialisation || functions.length > 1 || referentOf(body) !== self.local) return undefined;
    const isFixed = invariantParameters(self.local, self.params, self.body).map(
      (isInvariant, at) => isInvariant && at < args.length && this.#isCopied(args[at]) && !isAtom(args[at]),
    );
    if (!isFixed.includes(true) || !isFixed.includes(false)) return undefined;
    const fixed = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => isFixed[at]);
    const others = <Item>(items: readonly Item[]): Item[] => items.filter((_, at) => !isFixed[at]);
    const shorten = (root: Expr): Expr =>
      replaceSubterms(root, (expr) =>
        expr.kind === "apply" && referentOf(expr.callee) === self.local
          ? apply(expr.callee, others(expr.args).map(shorten))
          : undefined,
      );
    const shorter = { local: self.local, params: others(self.params), body: shorten(self.body) };
    return this.#within(fixed(self.params), fixed(args), () =>
      this.#fix([shorter], () => this.visit(body, others(args))),
    );
  }

  #match(match: Extract<Expr, { kind: "match" }>, on: Expr, args: readonly Expr[]): Expr {
    if (on.kind === "absurd") return on;
    if (on.kind === "let") return { ...on, body: this.#match(match, on.body, args) };
    if (on.kind === "compare" && isSwitchable(match, on)) return mapTails(on, (tail) => this.#match(match, tail, args));
    if (on.kind === "construct" || on.kind === "box") {
      const { fields, body } = match.branches[on.kind === "box" ? 0 : on.index];
      return this.#bind(fields, on.kind === "box" ? fields.map(() => on) : on.args, () => this.visit(body, args));
    }
    const branches = match.branches.map(({ fields, body }) =>
      this.#rename(fields, (fresh) => ({ fields: fresh, body: this.visit(body, args) })),
    );
    return { ...match, on, branches };
  }
}

/** Drops the bindings that nothing uses and the matches that decide nothing, and turns `let x := e in x` into `e`. */
function dropUnused(root: Expr): Expr {
  const used = new Set<Local>();
  function visit(expr: Expr): Expr {
    if (expr.kind === "local") used.add(expr.local);
    if (expr.kind === "match") {
      const branches = expr.branches.map(({ fields, body }) => ({ fields, body: visit(body) }));
      const isLikeFirst = ({ fields, body }: Branch): boolean =>
        !fields.some((field) => used.has(field)) && isSameExpr(body, branches[0].body);
      return branches.length > 0 && branches.every(isLikeFirst)
        ? branches[0].body
        : { ...expr, on: visit(expr.on), branches };
    }
    if (expr.kind === "compare" && isAtom(expr.ifTrue) && isSameExpr(expr.ifTrue, expr.ifFalse))
      return visit(expr.ifTrue);
    if (expr.kind !== "let") return mapSubterms(expr, visit);
    // The body goes first, so that a chain of dead bindings falls in one walk.
    const body = visit(expr.body);
    if (!used.has(expr.local)) return body;
    const value = visit(expr.value);
    return referentOf(body) === expr.local ? value : { ...expr, value, body };
  }
  return visit(root);
}

export const simplify = (expr: Expr, specialisation?: Specialisation): Expr =>
  dropUnused(new Simplifier(specialisation).visit(expr));
