/** The reference evaluator of λ□T: a CEK machine, whose stack is an array and so is bounded only by memory. */
import { encodeLiteral } from "../natives/machine-numbers.ts";
import { applyComparison } from "../natives/semantics.ts";
import { type Constructors, constructorsOf } from "./constructors.ts";
import { evaluatePrimitive } from "./primitives.ts";
import type { Expr, GlobalName, Local, Program } from "./syntax.ts";
import {
  AbsurdError,
  asInteger,
  type Evaluator,
  erased,
  type ForeignFunction,
  IllFormedError,
  isErased,
  stringValue,
  type Value,
} from "./value.ts";

export const evaluateLambdaBox: Evaluator<Program> = (program, entry, args = [], foreign = []) => {
  const { params, body } = program.entries[entry];
  return new Machine(program, foreign).run(body, extend(undefined, params, args));
};

type Scope = Readonly<{ local: Local; value: Value; outer: Scope }> | undefined;

/** `bound` of the parameters have arrived, and are in `scope`. */
class Closure {
  readonly kind = "opaque";
  readonly code: Readonly<{ params: readonly Local[]; body: Expr }>;
  readonly bound: number;
  scope: Scope;

  constructor(code: Closure["code"], bound: number, scope: Scope) {
    this.code = code;
    this.bound = bound;
    this.scope = scope;
  }
}

/** A `delay`, or a constant: evaluated at most once. */
class Suspension {
  readonly kind = "opaque";
  readonly body: Expr;
  scope: Scope;
  value: Value | undefined;

  constructor(body: Expr, scope: Scope) {
    this.body = body;
    this.scope = scope;
  }
}

type Frame =
  /** `expr` goes on once its next operand has joined `operands`. */
  | Readonly<{ kind: "operand"; expr: Expr; scope: Scope; operands: Value[] }>
  | Readonly<{ kind: "apply"; args: readonly Value[] }>
  | Readonly<{ kind: "update"; suspension: Suspension }>;

function extend(outer: Scope, locals: readonly Local[], values: readonly Value[]): Scope {
  return locals.reduce((scope, local, index) => ({ local, value: values[index] ?? erased, outer: scope }), outer);
}

function lookUp(scope: Scope, local: Local): Value {
  for (let link = scope; link !== undefined; link = link.outer) if (link.local === local) return link.value;
  throw new IllFormedError(`${local.name} is not in scope`);
}

/** The subterms that are evaluated before `expr` acts, from left to right. */
function operandOf(expr: Expr, index: number): Expr | undefined {
  switch (expr.kind) {
    case "apply":
      return index === expr.args.length ? expr.callee : expr.args.at(index);
    case "construct":
    case "primitive":
    case "foreign":
      return expr.args.at(index);
    case "compare":
      return index === 0 ? expr.left : index === 1 ? expr.right : undefined;
    case "let":
      return index === 0 ? expr.value : undefined;
    case "match":
      return index === 0 ? expr.on : undefined;
    case "force":
      return index === 0 ? expr.suspension : undefined;
    default:
      return undefined;
  }
}

/** A step gives a value for the top frame, or gives nothing and leaves the next term in `#expr` and `#scope`. */
type Step = Value | undefined;

class Machine {
  readonly #constants = new Map<GlobalName, Suspension>();
  readonly #constructors: Constructors;
  readonly #foreign: readonly ForeignFunction[];
  readonly #stack: Frame[] = [];
  #expr: Expr = { kind: "absurd" };
  #scope: Scope;

  constructor(program: Program, foreign: readonly ForeignFunction[]) {
    for (const [name, { body }] of program.constants) this.#constants.set(name, new Suspension(body, undefined));
    this.#constructors = constructorsOf(program);
    this.#foreign = foreign;
  }

  run(expr: Expr, scope: Scope): Value {
    let value: Step = this.#goTo(expr, scope);
    for (;;) {
      while (value === undefined) value = this.#advance(this.#expr, this.#scope, []);
      const frame = this.#stack.pop();
      if (frame === undefined) return value;
      if (frame.kind === "operand") {
        frame.operands.push(value);
        value = this.#advance(frame.expr, frame.scope, frame.operands);
      } else if (frame.kind === "apply") {
        value = this.#apply(value, frame.args);
      } else {
        frame.suspension.value = value;
        frame.suspension.scope = undefined;
      }
    }
  }

  #goTo(expr: Expr, scope: Scope): undefined {
    this.#expr = expr;
    this.#scope = scope;
  }

  #advance(expr: Expr, scope: Scope, operands: Value[]): Step {
    for (let next = operandOf(expr, operands.length); next; next = operandOf(expr, operands.length)) {
      if (next.kind === "local") operands.push(lookUp(scope, next.local));
      else if (next.kind === "number") operands.push(next.value);
      else {
        this.#stack.push({ kind: "operand", expr, scope, operands });
        return this.#goTo(next, scope);
      }
    }
    return this.#act(expr, scope, operands);
  }

  #act(expr: Expr, scope: Scope, operands: Value[]): Step {
    switch (expr.kind) {
      case "box":
        return erased;
      case "local":
        return lookUp(scope, expr.local);
      case "global":
        return this.#force(this.#constants.get(expr.name));
      case "lambda":
        return new Closure(expr, 0, scope);
      case "apply":
        return this.#apply(operands[expr.args.length], operands.slice(0, -1));
      case "let":
        return this.#goTo(expr.body, { local: expr.local, value: operands[0], outer: scope });
      case "fix": {
        const closures = expr.functions.map((code) => new Closure(code, 0, undefined));
        const locals = expr.functions.map(({ local }) => local);
        const inner = extend(scope, locals, closures);
        for (const closure of closures) closure.scope = inner;
        return this.#goTo(expr.body, inner);
      }
      case "construct":
        return this.#constructors.build(expr.inductive, { index: expr.index, fields: operands });
      case "match": {
        if (expr.branches.length === 0) throw new AbsurdError();
        const { index, fields } = this.#constructors.view(expr.inductive, operands[0]);
        return this.#goTo(expr.branches[index].body, extend(scope, expr.branches[index].fields, fields));
      }
      case "number":
      case "int":
      case "float":
        return encodeLiteral(expr);
      case "string":
        return stringValue(expr.bytes);
      case "primitive":
        return evaluatePrimitive(expr.op, operands);
      case "compare": {
        const holds = applyComparison(expr.op, asInteger(operands[0]), asInteger(operands[1]));
        return this.#goTo(holds ? expr.ifTrue : expr.ifFalse, scope);
      }
      case "delay": {
        const suspension = new Suspension(expr.body, scope);
        if (expr.self) suspension.scope = extend(scope, [expr.self], [suspension]);
        return suspension;
      }
      case "force":
        return isErased(operands[0]) ? erased : this.#force(operands[0]);
      case "foreign":
        return this.#foreign[expr.index](...operands);
      case "absurd":
        throw new AbsurdError();
    }
  }

  #apply(callee: Value, args: readonly Value[]): Step {
    if (args.length === 0 || isErased(callee)) return callee;
    if (!(callee instanceof Closure)) throw new IllFormedError("a value that is not a function is applied");
    const { code, bound } = callee;
    const taken = Math.min(args.length, code.params.length - bound);
    let scope = callee.scope;
    for (let at = 0; at < taken; at++) scope = { local: code.params[bound + at], value: args[at], outer: scope };
    if (bound + taken < code.params.length) return new Closure(code, bound + taken, scope);
    if (taken < args.length) this.#stack.push({ kind: "apply", args: args.slice(taken) });
    return this.#goTo(code.body, scope);
  }

  #force(suspension: Value | undefined): Step {
    if (!(suspension instanceof Suspension)) throw new IllFormedError("expected a suspension or a constant");
    if (suspension.value !== undefined) return suspension.value;
    this.#stack.push({ kind: "update", suspension });
    return this.#goTo(suspension.body, suspension.scope);
  }
}
