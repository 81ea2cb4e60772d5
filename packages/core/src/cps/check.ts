/** Checks the invariants that `syntax.ts` states. */
import { requireThat } from "../lambda-box/value.ts";
import { primitiveArity } from "../natives/primitives.ts";
import type { Atom, Call, Fn, Let, Name, Place, Program, Term } from "./syntax.ts";
import { argsOf, arityOf, calleeOf, forEachUse, isFunction, topLevel, walkScopes } from "./traverse.ts";

/** Throws `IllFormedError`, naming the function at fault. */
export function checkCps(program: Program): void {
  new Checker(program).run();
}

const describe = (name: Name): string => ("name" in name ? name.name : "a continuation");
const isFirstClass = (fn: Fn): boolean => fn.role === "plain" && fn.params.length > 0 && fn.result.arity === 1;

class Checker {
  readonly #program: Program;
  readonly #occurrences = new Map<Name, number>();
  /** The number of functions around each name that is in scope. */
  readonly #scope = new Map<Name, number>();
  /** What the places that are yet to be left bind. */
  readonly #binders = new Map<Place, readonly Name[]>();
  readonly #seen = new Set<Term>();
  readonly #around: Fn[] = [];

  constructor(program: Program) {
    this.#program = program;
  }

  run(): void {
    for (const term of topLevel(this.#program)) {
      const isEnd = term.kind === "jump" && term.args.every((arg) => arg.kind === "function" && arg.role === "entry");
      const isAllocation = term.kind === "letFunctions" || (term.kind === "let" && term.operator.kind === "block");
      this.#check(isEnd || isAllocation, "it does more than allocate");
    }
    this.#binders.set(this.#program, [this.#program.result]);
    walkScopes(
      this.#program,
      (place) => this.#enter(place),
      (place) => this.#leave(place),
    );
    for (const [name, count] of this.#occurrences) {
      requireThat(name.uses === count, () => `${describe(name)} is used ${count} times, but counted as ${name.uses}`);
    }
  }

  #check(condition: boolean, problem: string): void {
    requireThat(condition, () => `${this.#around.at(-1)?.name ?? "the top level"}: ${problem}`);
  }

  #declare(names: readonly Name[]): void {
    for (const name of names) {
      this.#check(!this.#occurrences.has(name), `${describe(name)} is bound twice`);
      this.#occurrences.set(name, 0);
    }
  }

  #enter(place: Place): void {
    if (isFunction(place)) this.#around.push(place);
    if (place === this.#program) this.#declare([this.#program.result]);
    for (const name of this.#binders.get(place) ?? []) this.#scope.set(name, this.#around.length);
    const term = place.body;
    this.#check(term.kind === "absurd" || !this.#seen.has(term), "a node stands in two places");
    this.#seen.add(term);
    forEachUse(term, (name) => this.#use(name));
    this.#node(term);
  }

  #leave(place: Place): void {
    for (const name of this.#binders.get(place) ?? []) this.#scope.delete(name);
    this.#binders.delete(place);
    if (place.body.kind === "letFunctions") for (const fn of place.body.functions) this.#scope.delete(fn);
    if (isFunction(place)) this.#around.pop();
  }

  #bindIn(place: Place, names: readonly Name[], alsoVisible: readonly Name[] = []): void {
    this.#declare(names);
    this.#binders.set(place, [...names, ...alsoVisible]);
  }

  #use(name: Name): void {
    const depth = this.#scope.get(name);
    const isValue = name.kind === "variable" || name.kind === "function";
    this.#check(isValue ? depth !== undefined : depth === this.#around.length, `${describe(name)} is not in scope`);
    this.#occurrences.set(name, (this.#occurrences.get(name) ?? 0) + 1);
  }

  #node(term: Term): void {
    if (term.kind !== "jump" || term.to !== this.#program.result) this.#values(argsOf(term));
    switch (term.kind) {
      case "let":
        this.#check(term.variable.definition === term, `${term.variable.name} does not know its definition`);
        this.#check(hasItsOperands(term), `${term.variable.name} has the wrong number of operands`);
        this.#bindIn(term, [term.variable]);
        break;
      case "letFunctions":
        this.#declare(term.functions);
        for (const fn of term.functions) {
          this.#check(fn.role === "plain" || this.#around.length === 0, `${fn.name} must be at the top level`);
          this.#check(fn.result.arity === 1 || this.#around.length === 0, `${fn.name} is local, so has one result`);
          this.#scope.set(fn, this.#around.length);
          this.#bindIn(fn, [fn.result, ...fn.params]);
        }
        break;
      case "letContinuation": {
        const { continuation } = term;
        this.#bindIn(term, [continuation]);
        this.#bindIn(continuation, continuation.params, continuation.isLoop ? [continuation] : []);
        break;
      }
      case "call":
        this.#call(term);
        break;
      case "jump":
        this.#check(term.args.length === arityOf(term.to), "a jump has the wrong number of arguments");
        break;
      case "branch": {
        const { test, args, arms } = term;
        const fits = test.kind === "compare" ? args.length === 2 && arms.length === 2 : args.length === 1;
        this.#check(
          fits && (test.kind === "compare" || test.immediates + test.sizes.length === arms.length),
          "a branch is malformed",
        );
        break;
      }
      case "store":
        this.#check(term.args.length === 2, "a store has the wrong number of operands");
        break;
    }
  }

  #values(atoms: readonly Atom[]): void {
    for (const atom of atoms) {
      if (atom.kind === "function") this.#check(isFirstClass(atom), `${atom.name} cannot be used as a value`);
    }
  }

  #call(call: Call): void {
    const { callee, args } = call;
    const known = calleeOf(call);
    if (known === undefined && callee.kind === "function") this.#values([callee]);
    const fits = callee.kind === "force" ? args.length === 1 : callee.kind === "foreign" || args.length > 0;
    this.#check(known !== undefined || fits, "a call has the wrong number of arguments");
    this.#check(arityOf(call.to) === (known?.result.arity ?? 1), "a call has the wrong number of results");
  }
}

function hasItsOperands({ operator, args }: Let): boolean {
  if (operator.kind === "primitive") return args.length === primitiveArity[operator.op];
  return operator.kind === "block" || operator.kind === "unfinished" ? args.length > 0 : args.length === 1;
}
