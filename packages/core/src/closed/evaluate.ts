/** The reference evaluator of closed code. Its stack is an array, and so is bounded only by memory. */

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
  requireThat,
  type Value,
} from "../lambda-box/value.ts";
import { applyComparison } from "../natives/semantics.ts";
import type { Atom, Callee, Code, Operation, Program, Term, Test, Variable } from "./syntax.ts";

export const evaluateClosed: Evaluator<Program> = (program, entry, args = [], foreign = []) =>
  new Machine(program, foreign).run(program.functions[program.entries[entry]], args);

class Closure {
  readonly kind = "opaque";
  readonly code: Code;
  readonly captured: readonly Value[];

  constructor(code: Code, captured: readonly Value[]) {
    this.code = code;
    this.captured = captured;
  }
}

function asClosure(value: Value): Closure {
  if (value instanceof Closure) return value;
  throw new IllFormedError("expected a closure");
}

const arityOf = (value: Value): number => (isErased(value) ? 1 : asClosure(value).code.params.length - 1);

type Join = Extract<Term, { kind: "join" }>;
/** One call of a function. */
type Activation = Readonly<{ variables: Value[]; joins: Join[] }>;
type Frame = Readonly<{ activation: Activation; results: readonly Variable[]; next: Term }>;

class Machine {
  readonly #program: Program;
  readonly #foreign: readonly ForeignFunction[];
  readonly #statics: Value[] = [];
  readonly #slots: Value[];
  readonly #stack: Frame[] = [];
  #activation: Activation = { variables: [], joins: [] };
  #result: Value = erased;

  constructor(program: Program, foreign: readonly ForeignFunction[]) {
    this.#program = program;
    this.#foreign = foreign;
    this.#slots = new Array<Value>(program.slotCount).fill(0n);
    for (const allocation of program.statics) this.#statics.push(this.#operate(allocation));
  }

  run(code: Code, args: readonly Value[]): Value {
    for (let term: Term | undefined = this.#enter(code, args); term !== undefined; ) term = this.#step(term);
    return this.#result;
  }

  #step(term: Term): Term | undefined {
    switch (term.kind) {
      case "let":
        this.#activation.variables[term.variable] = this.#operate(term.value);
        return term.next;
      case "call":
        this.#stack.push({ activation: this.#activation, results: term.results, next: term.next });
        return this.#call(term.callee, this.#values(term.args));
      case "tailCall":
        return this.#call(term.callee, this.#values(term.args));
      case "return":
        return this.#return(this.#values(term.values));
      case "join":
        this.#activation.joins[term.label] = term;
        return term.next;
      case "jump": {
        const join = this.#activation.joins[term.label];
        this.#assign(join.params, this.#values(term.args));
        return join.body;
      }
      case "if":
        return this.#holds(term.test) ? term.ifTrue : term.ifFalse;
      case "switch": {
        const { immediates, blocks } = term;
        const index = caseOf(this.#value(term.on), immediates.length, immediates.length + blocks.length);
        if (index === undefined) throw new IllFormedError("no arm of a switch fits its value");
        return index < immediates.length ? immediates[index] : blocks[index - immediates.length];
      }
      case "setField":
        overwriteField(this.#value(term.block), term.index, this.#value(term.value));
        return term.next;
      case "setSlot":
        this.#slots[term.index] = this.#value(term.value);
        return term.next;
      case "absurd":
        throw new AbsurdError();
    }
  }

  #value(atom: Atom): Value {
    switch (atom.kind) {
      case "variable":
        return this.#activation.variables[atom.variable];
      case "integer":
        return atom.value;
      case "static":
        return this.#statics[atom.index];
      case "erased":
        return erased;
    }
  }

  #values(atoms: readonly Atom[]): Value[] {
    return atoms.map((atom) => this.#value(atom));
  }

  #assign(variables: readonly Variable[], values: readonly Value[]): void {
    for (let at = 0; at < variables.length; at++) this.#activation.variables[variables[at]] = values[at];
  }

  #operate(operation: Operation): Value {
    switch (operation.kind) {
      case "block":
        return { kind: "block", tag: operation.tag, fields: this.#values(operation.fields) };
      case "closure":
        return new Closure(this.#program.functions[operation.code], this.#values(operation.captured));
      case "field": {
        const block = this.#value(operation.block);
        requireThat(!isErased(block) || operation.index < this.#program.erasedWidth, () => "□ is too narrow");
        return fieldOf(block, operation.index);
      }
      case "captured":
        return asClosure(this.#value(operation.closure)).captured[operation.index];
      case "primitive":
        return evaluatePrimitive(operation.op, this.#values(operation.args));
      case "slot":
        return this.#slots[operation.index];
    }
  }

  #holds(test: Test): boolean {
    if (test.kind === "hasArity") return arityOf(this.#value(test.closure)) === test.arity;
    return applyComparison(test.op, asInteger(this.#value(test.left)), asInteger(this.#value(test.right)));
  }

  #call(callee: Callee, args: Value[]): Term | undefined {
    if (callee.kind === "direct") return this.#enter(this.#program.functions[callee.code], args);
    if (callee.kind === "foreign") return this.#return([this.#foreign[callee.index](...args)]);
    const closure = this.#value(callee.closure);
    requireThat(arityOf(closure) === args.length, () => "a closure is called with the wrong number of arguments");
    return isErased(closure) ? this.#return([erased]) : this.#enter(asClosure(closure).code, [closure, ...args]);
  }

  #enter(code: Code, args: readonly Value[]): Term {
    this.#activation = { variables: new Array<Value>(code.variableCount), joins: [] };
    this.#assign(code.params, args);
    return code.body;
  }

  #return(values: readonly Value[]): Term | undefined {
    const frame = this.#stack.pop();
    if (frame === undefined) {
      this.#result = values[0];
      return undefined;
    }
    this.#activation = frame.activation;
    this.#assign(frame.results, values);
    return frame.next;
  }
}
