/**
 * General code: one small function for a region, which handles numbers of any size and blocks of any age by calling
 * the runtime. It takes over where fast code gives up, and resumes saved frames. It ends by passing control to the next
 * region, and rejoins fast code at the next loop, call or return.
 */
import { type Closed, isFloatPrimitive } from "@bantam/core";
import * as C from "../clight/build.ts";
import type { Expr, Stmt } from "../clight/syntax.ts";
import type { Region } from "./analysis/plan.ts";
import type { TermOf } from "./analysis/terms.ts";
import type { LoopEntries } from "./fast/loops.ts";
import { boxWords, floatOperation, unbox } from "./floats.ts";
import { allocate } from "./helpers.ts";
import type { Scope } from "./scope.ts";
import { writeSwitch } from "./switches.ts";
import { comparisons, depth, fieldOf, hasArity, isImmediate, parallelMove, variable } from "./words.ts";

export const writeGeneralBody = (scope: Scope, loops: LoopEntries, region: Region): readonly Stmt[] =>
  new GeneralWriter(scope, loops).term(region.body);

const order = C.temp("order", C.i32);

class GeneralWriter {
  readonly #scope: Scope;
  readonly #loops: LoopEntries;

  constructor(scope: Scope, loops: LoopEntries) {
    this.#scope = scope;
    this.#loops = loops;
  }

  term(root: Closed.Term): Stmt[] {
    const parts: (readonly Stmt[])[] = [];
    for (let term = root; ; ) {
      const region = this.#scope.plan.regions.get(term);
      if (term.kind === "join") {
        if (region === undefined) parts.push([C.block(`k${term.label}`, this.term(term.next))]);
        term = region === undefined ? term.body : term.next;
        continue;
      }
      if (term.kind === "if") {
        parts.push(this.#branch(term.test, this.term(term.ifTrue)));
        term = term.ifFalse;
        continue;
      }
      parts.push(this.#statement(term));
      if (!("next" in term) || term.kind === "call") return parts.flat();
      if (region !== undefined) return [...parts.flat(), this.#passTo(region)];
      term = term.next;
    }
  }

  #statement(term: Exclude<Closed.Term, { kind: "join" | "if" }>): readonly Stmt[] {
    const scope = this.#scope;
    const { data } = scope.unit;
    switch (term.kind) {
      case "let":
        return this.#operation(term);
      case "call": {
        // With one result, a single helper serves both to go on and to save the frame.
        const call = term.results.length === 1 ? scope.call(variable(term.results[0]), term) : scope.checkedCall(term);
        return [...call, scope.goTo(scope.general(scope.regionAfter(term)))];
      }
      case "tailCall":
        return scope.call(undefined, term);
      case "return":
        return scope.return(term.values);
      case "jump":
        return this.#jump(term);
      case "switch":
        return writeSwitch(term, data.atom(term.on), (arm) => this.term(arm));
      case "setField": {
        const field = C.addressOf(fieldOf(data.atom(term.block), term.index));
        return [scope.unit.call(undefined, "bt_store", [field, data.atom(term.value)])];
      }
      case "setSlot":
        return [scope.setSlot(term)];
      case "absurd":
        return scope.absurd();
    }
  }

  #operation({ variable: id, value }: TermOf<"let">): readonly Stmt[] {
    const { unit } = this.#scope;
    const result = variable(id);
    if (value.kind === "primitive" && isFloatPrimitive(value.op)) {
      const word = (atom: Closed.Atom): Expr => unit.data.atom(atom);
      const outcome = floatOperation(value.op, value.args, { word, double: (atom) => unbox(word(atom)) });
      return outcome.type.kind === "double" ? allocate(unit, result, boxWords(outcome)) : [C.assign(result, outcome)];
    }
    if (value.kind === "primitive") return [this.#scope.callPrimitive(result, value.op, value.args)];
    if (value.kind === "block" || value.kind === "closure") return allocate(unit, result, unit.data.wordsOf(value));
    return [C.assign(result, this.#scope.read(value))];
  }

  #branch(test: Closed.Test, ifTrue: readonly Stmt[]): Stmt[] {
    const { unit } = this.#scope;
    if (test.kind === "hasArity") return [C.ifElse(hasArity(unit.data.atom(test.closure), test.arity), ifTrue)];
    const [left, right] = unit.data.atoms([test.left, test.right]);
    if (test.op === "equal" && (isImmediate(test.left) || isImmediate(test.right))) {
      return [C.ifElse(C.binary("==", left, right), ifTrue)];
    }
    return [unit.call(order, "bt_compare", [left, right]), C.ifElse(C.binary(comparisons[test.op], order, 0), ifTrue)];
  }

  #jump({ label, args }: TermOf<"jump">): Stmt[] {
    const scope = this.#scope;
    const join = scope.joinAt(label);
    const region = scope.plan.regions.get(join);
    const values = scope.unit.data.atoms(args);
    if (region === undefined) return [...parallelMove(join.params.map(variable), values), C.exit(`k${label}`)];
    if (!region.isLoop) return [this.#passTo(region, values)];
    return [scope.goTo(scope.plan.isHuge ? scope.general(region, values) : this.#loops.enter(region, values))];
  }

  /** Only a cycle has to look at the nursery, and a jump forward closes none. */
  #passTo(region: Region, bound?: readonly Expr[]): Stmt {
    const { unit } = this.#scope;
    const destination = this.#scope.general(region, bound);
    if (!unit.target.tailCalls) return this.#scope.goTo(destination);
    return unit.tailCall(destination.name, [depth, ...destination.args]);
  }
}
