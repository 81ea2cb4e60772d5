/** The reference evaluator of CPS. Continuations live on the heap, so recursion is bounded only by memory. */

import { evaluatePrimitive } from "../lambda-box/primitives.ts";
import {
  AbsurdError,
  asInteger,
  caseOf,
  type Evaluator,
  erased,
  type ForeignFunction,
  fieldOf,
  IllFormedError,
  isErased,
  overwriteField,
  type Value,
} from "../lambda-box/value.ts";
import { applyComparison } from "../natives/semantics.ts";
import type { Atom, Branch, Call, Continuation, Fn, Let, Program, Target, Term, Variable } from "./syntax.ts";

export const evaluateCps: Evaluator<Program> = (program, entry, args = [], foreign = []) => {
  const machine = new Machine(foreign);
  const entries = machine.run(program.body);
  return machine.run(machine.apply(entries[entry], args, halt))[0];
};

/** One call of a function, or one turn of a loop. */
type Scope = Readonly<{ values: Map<Variable | Fn, Value>; loop?: Continuation; outer?: Scope; caller: Resumption }>;

/** What to do with some results. */
type Resumption =
  | Readonly<{ kind: "halt" }>
  | Readonly<{ kind: "jump"; continuation: Continuation; scope: Scope }>
  | Readonly<{ kind: "apply"; args: readonly Value[]; next: Resumption }>
  | Readonly<{ kind: "remember"; memo: { result: Value | undefined }; next: Resumption }>;

const halt: Resumption = { kind: "halt" };

class Closure {
  readonly kind = "opaque";
  readonly fn: Fn;
  readonly scope: Scope;
  readonly received: readonly Value[];
  /** Of a memoised function. */
  result: Value | undefined;

  constructor(fn: Fn, scope: Scope, received: readonly Value[]) {
    this.fn = fn;
    this.scope = scope;
    this.received = received;
  }
}

class Suspension {
  readonly kind = "opaque";
  readonly code: Value;
  result: Value | undefined;

  constructor(code: Value) {
    this.code = code;
  }
}

/** The next term to run, or the results that a resumption is owed. */
type State = Term | Readonly<{ kind: "resume"; resumption: Resumption; values: readonly Value[] }>;

const resume = (resumption: Resumption, values: readonly Value[]): State => ({ kind: "resume", resumption, values });

class Machine {
  readonly #foreign: readonly ForeignFunction[];
  #scope: Scope = { values: new Map(), caller: halt };

  constructor(foreign: readonly ForeignFunction[]) {
    this.#foreign = foreign;
  }

  run(start: State): readonly Value[] {
    for (let state = start; ; ) {
      if (state.kind !== "resume") state = this.#step(state);
      else if (state.resumption.kind === "halt") return state.values;
      else state = this.#resume(state.resumption, state.values);
    }
  }

  apply(callee: Value, args: readonly Value[], next: Resumption): State {
    if (isErased(callee)) return resume(next, [erased]);
    if (!(callee instanceof Closure)) throw new IllFormedError("a value that is not a function is applied");
    const { fn, scope, received, result } = callee;
    if (result !== undefined) return resume(next, [result]);
    const all = received.length === 0 ? args : [...received, ...args];
    if (all.length < fn.params.length) return resume(next, [new Closure(fn, scope, all)]);
    let caller = next;
    if (all.length > fn.params.length) caller = { kind: "apply", args: all.slice(fn.params.length), next };
    if (fn.role === "memoised") caller = { kind: "remember", memo: callee, next };
    this.#scope = { values: new Map(), outer: scope, caller };
    return this.#enter(fn, all);
  }

  #enter({ params, body }: Fn | Continuation, values: readonly Value[]): Term {
    for (let at = 0; at < params.length; at++) this.#scope.values.set(params[at], values[at]);
    return body;
  }

  #resume(resumption: Exclude<Resumption, { kind: "halt" }>, values: readonly Value[]): State {
    if (resumption.kind === "apply") return this.apply(values[0], resumption.args, resumption.next);
    if (resumption.kind === "remember") {
      resumption.memo.result = values[0];
      return resume(resumption.next, values);
    }
    const { continuation, scope } = resumption;
    // Closures of earlier turns keep their own scope, so each turn of a loop needs a new one.
    this.#scope = continuation.isLoop ? nextTurn(continuation, scope) : scope;
    return this.#enter(continuation, values);
  }

  #step(term: Term): State {
    switch (term.kind) {
      case "let":
        this.#scope.values.set(term.variable, operate(term, this.#values(term.args)));
        return term.body;
      case "letFunctions":
        for (const fn of term.functions) this.#scope.values.set(fn, new Closure(fn, this.#scope, []));
        return term.body;
      case "letContinuation":
        return term.body;
      case "call":
        return this.#call(term, this.#values(term.args), this.#resumption(term.to));
      case "jump":
        return resume(this.#resumption(term.to), this.#values(term.args));
      case "branch":
        return term.arms[chooseArm(term, this.#values(term.args))].body;
      case "store":
        overwriteField(this.#value(term.args[0]), term.index, this.#value(term.args[1]));
        return term.body;
      case "absurd":
        throw new AbsurdError();
    }
  }

  #call({ callee }: Call, args: Value[], next: Resumption): State {
    if (callee.kind === "foreign") return resume(next, [this.#foreign[callee.index](...args)]);
    if (callee.kind !== "force") return this.apply(this.#value(callee), args, next);
    const [memo] = args;
    if (isErased(memo)) return resume(next, [erased]);
    if (!(memo instanceof Suspension)) throw new IllFormedError("expected a suspension");
    if (memo.result !== undefined) return resume(next, [memo.result]);
    return this.apply(memo.code, [memo], { kind: "remember", memo, next });
  }

  #resumption(target: Target): Resumption {
    return target.kind === "return" ? this.#scope.caller : { kind: "jump", continuation: target, scope: this.#scope };
  }

  #value(atom: Atom): Value {
    if (atom.kind === "constant") return atom.value;
    for (let scope: Scope | undefined = this.#scope; scope !== undefined; scope = scope.outer) {
      const value = scope.values.get(atom);
      if (value !== undefined) return value;
    }
    throw new IllFormedError(`${atom.name} is not in scope`);
  }

  #values(atoms: readonly Atom[]): Value[] {
    return atoms.map((atom) => this.#value(atom));
  }
}

/** Leaves the loop's previous turn, if this call of the function is in one. */
function nextTurn(loop: Continuation, current: Scope): Scope {
  let turn: Scope | undefined = current;
  while (turn?.loop !== undefined && turn.loop !== loop) turn = turn.outer;
  return { values: new Map(), loop, outer: turn?.loop === loop ? turn.outer : current, caller: current.caller };
}

function operate({ operator }: Let, args: Value[]): Value {
  switch (operator.kind) {
    case "block":
    case "unfinished":
      return { kind: "block", tag: operator.tag, fields: args };
    case "field":
      return fieldOf(args[0], operator.index);
    case "primitive":
      return evaluatePrimitive(operator.op, args);
    case "delay":
      return new Suspension(args[0]);
  }
}

function chooseArm({ test, arms }: Branch, args: readonly Value[]): number {
  if (test.kind === "compare") return applyComparison(test.op, asInteger(args[0]), asInteger(args[1])) ? 0 : 1;
  const index = caseOf(args[0], test.immediates, arms.length);
  if (index === undefined) throw new IllFormedError("no arm of a switch fits its value");
  return index;
}
