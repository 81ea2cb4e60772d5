/** Checks the invariants that `syntax.ts` states: scopes, single binding, and the arity of every call and jump. */
import { requireThat } from "../lambda-box/value.ts";
import { primitiveArity } from "../natives/primitives.ts";
import type { Atom, Callee, Code, JoinLabel, Operation, Program, Term, Variable } from "./syntax.ts";

/** Throws `IllFormedError`, naming the function at fault. */
export function checkClosed(program: Program): void {
  for (const [index, allocation] of program.statics.entries()) {
    new Checker(program, `static ${index}`, index).operation(allocation);
  }
  for (const code of program.functions) new Checker(program, code.name, program.statics.length).code(code);
  for (const id of program.entries) {
    requireThat(program.functions[id]?.resultCount === 1, () => `entry ${id} is not a function with one result`);
  }
}

class Checker {
  readonly #program: Program;
  readonly #owner: string;
  readonly #visibleStatics: number;
  /** Whether each variable that has been bound is still in scope. */
  readonly #inScope = new Map<Variable, boolean>();
  readonly #trail: Variable[] = [];
  /** The arity of each label that has been bound, while it is in scope. */
  readonly #labels = new Map<JoinLabel, number | undefined>();
  #signature: Pick<Code, "resultCount" | "variableCount"> = { resultCount: 0, variableCount: 0 };

  constructor(program: Program, owner: string, visibleStatics: number) {
    this.#program = program;
    this.#owner = owner;
    this.#visibleStatics = visibleStatics;
  }

  code(code: Code): void {
    this.#signature = code;
    this.#scoped(code.params, code.body);
  }

  operation(operation: Operation): void {
    switch (operation.kind) {
      case "block":
        this.#check(operation.fields.length > 0, "a block has no field");
        this.#use(operation.fields);
        break;
      case "closure": {
        const code = this.#program.functions[operation.code];
        this.#check(code?.resultCount === 1 && code.params.length > 0, "a closure's code has the wrong signature");
        this.#use(operation.captured);
        break;
      }
      case "field":
        this.#use([operation.block]);
        break;
      case "captured":
        this.#use([operation.closure]);
        break;
      case "primitive":
        this.#check(operation.args.length === primitiveArity[operation.op], `${operation.op} has the wrong arity`);
        this.#use(operation.args);
        break;
      case "slot":
        this.#check(operation.index < this.#program.slotCount, "a slot is out of range");
    }
  }

  #check(condition: boolean, problem: string): void {
    requireThat(condition, () => `${this.#owner}: ${problem}`);
  }

  #bind(variables: readonly Variable[]): void {
    for (const variable of variables) {
      this.#check(!this.#inScope.has(variable), `x${variable} is bound twice`);
      this.#check(variable < this.#signature.variableCount, `x${variable} is out of range`);
      this.#inScope.set(variable, true);
      this.#trail.push(variable);
    }
  }

  #use(atoms: readonly Atom[]): void {
    for (const atom of atoms) {
      if (atom.kind === "static") this.#check(atom.index < this.#visibleStatics, `s${atom.index} is not defined`);
      if (atom.kind === "variable") {
        this.#check(this.#inScope.get(atom.variable) === true, `x${atom.variable} is not in scope`);
      }
    }
  }

  #call(callee: Callee, args: readonly Atom[], resultCount: number): void {
    this.#use(args);
    if (callee.kind === "closure") this.#use([callee.closure]);
    const code = callee.kind === "direct" ? this.#program.functions[callee.code] : { params: args, resultCount: 1 };
    this.#check(code?.params.length === args.length, "a call has the wrong number of arguments");
    this.#check(code.resultCount === resultCount, "a call has the wrong number of results");
  }

  #scoped(params: readonly Variable[], body: Term): void {
    const mark = this.#trail.length;
    this.#bind(params);
    for (let term: Term | undefined = body; term !== undefined; ) term = this.#statement(term);
    for (const variable of this.#trail.splice(mark)) this.#inScope.set(variable, false);
  }

  /** Checks the term's first statement, and gives the next. */
  #statement(term: Term): Term | undefined {
    switch (term.kind) {
      case "let":
        this.operation(term.value);
        this.#bind([term.variable]);
        return term.next;
      case "call":
        this.#call(term.callee, term.args, term.results.length);
        this.#bind(term.results);
        return term.next;
      case "setField":
        this.#use([term.block, term.value]);
        return term.next;
      case "setSlot":
        this.operation({ kind: "slot", index: term.index });
        this.#use([term.value]);
        return term.next;
      case "tailCall":
        this.#call(term.callee, term.args, this.#signature.resultCount);
        break;
      case "return":
        this.#check(term.values.length === this.#signature.resultCount, "a return has the wrong number of values");
        this.#use(term.values);
        break;
      case "join":
        this.#check(!this.#labels.has(term.label), `k${term.label} is bound twice`);
        this.#labels.set(term.label, term.params.length);
        this.#scoped([], term.next);
        if (!term.isLoop) this.#labels.set(term.label, undefined);
        this.#scoped(term.params, term.body);
        this.#labels.set(term.label, undefined);
        break;
      case "jump":
        this.#check(this.#labels.get(term.label) === term.args.length, `k${term.label} is out of scope or misapplied`);
        this.#use(term.args);
        break;
      case "if":
        this.#use(term.test.kind === "compare" ? [term.test.left, term.test.right] : [term.test.closure]);
        for (const arm of [term.ifTrue, term.ifFalse]) this.#scoped([], arm);
        break;
      case "switch":
        this.#use([term.on]);
        for (const arm of [...term.immediates, ...term.blocks]) this.#scoped([], arm);
        break;
    }
    return undefined;
  }
}
