/**
 * Call-by-need evaluation to weak head normal form: a Krivine machine with updates. Its stacks are on the heap, so a
 * deep computation does not overflow. An instruction that needs a closure's value saves itself in a frame, and is
 * run again once the closure is final.
 */
import { spend } from "../budget.ts";
import type { Context } from "../context.ts";
import { refuse } from "../errors.ts";
import { isCompact, spell } from "../literals.ts";
import type { Fix, GlobalName, Match, Projection, Term, TermOf } from "../term.ts";
import { type Bindings, bind, bindGroup, Closure, isData, lookup, noArgs, projectClosure, suspend } from "./closure.ts";
import { type Definition, Definitions, type Flags } from "./definitions.ts";
import { advanceOperands, extraWords, type Native } from "./natives.ts";
import { substitute } from "./quote.ts";

/** A second's work; a few seconds and about a gigabyte if all that it allocates stays live. */
const stepLimit = 30_000_000;

/** A deep stack keeps memory live, so each 2^18 frames make a step cost one more. */
const depthCostShift = 18;

type Frame = Readonly<{
  /** The closure under evaluation. */
  target: Closure;
  base: number;
  /** The instruction that waits for the value. With none, the value is itself the head of the outer computation. */
  waiting: Term | undefined;
  bindings: Bindings;
  operands: Closure[] | undefined;
}>;

export class Machine {
  readonly cx: Context;
  readonly definitions: Definitions;
  #steps = 0;

  #term!: Term;
  #bindings: Bindings;
  /** The scrutinee of `#term`, if that is a match or a projection that has begun. */
  #subject: Closure | undefined;
  /** The operands of `#term` that are not yet literals, if that is a native call that has begun. */
  #operands: Closure[] | undefined;
  /** The first argument is on top. Those from `#base` up belong to `#term`. */
  readonly #args: Closure[] = [];
  #base = 0;
  readonly #frames: Frame[] = [];
  /** How many frames have a waiting instruction. Under one, definitions always unfold. */
  #demands = 0;
  #headUnfoldings = 0;

  constructor(cx: Context, flags: Flags = {}) {
    this.cx = cx;
    this.definitions = new Definitions(cx, flags);
  }

  /** Counts work against the command's budget and this machine's own, which bounds the memory that it holds. */
  spend(steps: number): void {
    spend(steps);
    this.#steps += steps;
    if (this.#steps > stepLimit) refuse({ kind: "too-much-computation" });
  }

  /** Evaluates in place. After `headUnfoldings` definitions at the head, it stops at the next, which is not final. */
  evaluate(closure: Closure, headUnfoldings = Number.POSITIVE_INFINITY): Closure {
    if (closure.isFinal) return closure;
    this.#headUnfoldings = headUnfoldings;
    this.#enter(closure, undefined);
    while (this.#frames.length > 0) {
      this.spend(1 + (this.#frames.length >> depthCostShift));
      if (!this.#step()) this.#return();
    }
    this.#args.length = 0;
    return closure;
  }

  /** Gives false if the head is in normal form. */
  #step(): boolean {
    const term = this.#term;
    switch (term.kind) {
      case "app":
        for (let at = term.args.length - 1; at >= 0; at--) this.#args.push(suspend(term.args[at], this.#bindings));
        return this.#jump(term.head, this.#bindings);
      case "bound":
        return this.#continueWith(lookup(this.#bindings, term.index));
      case "lambda":
        return this.#beta(term);
      case "let":
        return this.#jump(term.body, bind(suspend(term.value, this.#bindings), this.#bindings));
      case "match":
      case "projection":
        return this.#eliminate(term);
      case "fix":
        return this.#unfoldFix(term);
      case "constant":
      case "local": {
        const definition = this.definitions.of(term);
        return definition !== undefined && this.#mayUnfold() && this.#delta(definition);
      }
      case "meta": {
        const meta = substitute(this.definitions, term, this.#bindings);
        const solution = meta.kind === "meta" ? this.cx.metas?.solution(meta) : undefined;
        return solution !== undefined && this.#jump(solution, undefined);
      }
      case "array":
        if (this.#args.length === this.#base)
          this.#push([term.type, term.fallback, ...term.elements].map((part) => suspend(part, this.#bindings)));
        return false;
      default:
        return false;
    }
  }

  #jump(term: Term, bindings: Bindings): true {
    this.#term = term;
    this.#bindings = bindings;
    this.#subject = undefined;
    this.#operands = undefined;
    return true;
  }

  #push(args: readonly Closure[], from = 0): void {
    if (args.length > 16) this.spend(args.length >> 4); // The elements of an array.
    for (let at = args.length - 1; at >= from; at--) this.#args.push(args[at]);
  }

  #argument(position: number): Closure | undefined {
    const at = this.#args.length - 1 - position;
    return at >= this.#base ? this.#args[at] : undefined;
  }

  #load({ term, bindings, args, subject }: Closure): true {
    this.#push(args);
    this.#jump(term, bindings);
    this.#subject = subject;
    return true;
  }

  #enter(target: Closure, waiting: Term | undefined): true {
    this.#frames.push({ target, base: this.#base, waiting, bindings: this.#bindings, operands: this.#operands });
    if (waiting) this.#demands++;
    this.#base = this.#args.length;
    return this.#load(target);
  }

  #continueWith(closure: Closure): true {
    return closure.isFinal ? this.#load(closure) : this.#enter(closure, undefined);
  }

  /** Records the normal form in the closure under evaluation, and goes back to what needed it. */
  #return(): void {
    const frame = this.#frames.pop();
    if (!frame) return;
    const { target, waiting } = frame;
    const term = this.#term;
    const args = this.#args;
    if (isData(term) || term.kind === "array") target.origin = undefined;
    else if (target.term !== term) target.origin ??= new Closure(target.term, target.bindings, target.args);
    target.term = term;
    target.bindings = isData(term) ? undefined : this.#bindings;
    target.args = args.length === this.#base ? noArgs : args.slice(this.#base).reverse();
    target.subject = this.#subject;
    target.isFinal = this.#mayUnfold() || !this.definitions.of(term);
    if (waiting) {
      while (args.length > this.#base) args.pop();
      this.#demands--;
      this.#jump(waiting, frame.bindings);
      this.#operands = frame.operands;
      if (waiting.kind === "match" || waiting.kind === "projection") this.#subject = target;
    }
    this.#base = frame.base;
  }

  #beta(lambda: Term): boolean {
    let body = lambda;
    let bindings = this.#bindings;
    while (body.kind === "lambda" && this.#args.length > this.#base) {
      bindings = bind(this.#args.pop() as Closure, bindings);
      body = body.body;
    }
    return body !== lambda && this.#jump(body, bindings);
  }

  #eliminate(term: Match | Projection): boolean {
    let subject = this.#subject ?? suspend(term.kind === "match" ? term.scrutinee : term.record, this.#bindings);
    while (subject.isFinal && subject.term.kind === "cofix") {
      const { term: cofix, bindings, args } = subject;
      subject.subject ??= new Closure(cofix.functions[cofix.index].body, bindGroup(cofix, bindings), args);
      subject = subject.subject;
    }
    if (!subject.isFinal) return this.#enter(subject, term);
    const head = subject.term;
    if (head.kind === "constructor") {
      const skipped = subject.args.length === 0 ? 0 : this.cx.env.inductive(head.inductive).parameterCount;
      if (term.kind === "projection") return this.#continueWith(subject.args[skipped + term.field]);
      this.#push(subject.args, skipped);
      return this.#jump(term.branches[head.index], this.#bindings);
    }
    if (term.kind === "match") {
      const { index, fields } = isCompact(head) ? this.#spell(head) : this.#expand(term.inductive, subject);
      if (fields) {
        this.#push(fields);
        return this.#jump(term.branches[index], this.#bindings);
      }
    }
    this.#subject = subject;
    return false;
  }

  #spell(literal: TermOf<"number" | "string">): { index: number; fields: Closure[] } {
    this.spend(extraWords(literal) >> 3);
    const { index, fields } = spell(literal);
    return { index, fields: fields.map((field) => suspend(field, undefined)) };
  }

  /** A match on a primitive record stands for its projections, so it is never stuck. */
  #expand(name: GlobalName, record: Closure): { index: number; fields: Closure[] | undefined } {
    const inductive = this.cx.env.inductive(name);
    if (inductive.record !== "primitive") return { index: 0, fields: undefined };
    const length = inductive.constructors[0].fieldCount;
    return { index: 0, fields: Array.from({ length }, (_, field) => projectClosure(name, field, record)) };
  }

  /** A fixpoint unfolds only when its structural argument begins with a constructor. */
  #unfoldFix(fix: Fix): boolean {
    const { body, decreasing } = fix.functions[fix.index];
    const argument = this.#argument(decreasing);
    if (!argument) return false;
    if (!argument.isFinal) return this.#enter(argument, fix);
    return isData(argument.term) && this.#jump(body, bindGroup(fix, this.#bindings));
  }

  #mayUnfold(): boolean {
    return this.#demands > 0 || this.#headUnfoldings > 0;
  }

  #delta({ value, namedFix, native }: Definition): boolean {
    if (native && this.#argument(native.arity - 1) && this.#callNative(native)) return true;
    if (!value) return false;
    if (this.#demands === 0) this.#headUnfoldings--;
    if (!namedFix || this.#args.length - this.#base < namedFix.prefix) return this.#continueWith(value);
    let bindings: Bindings;
    for (let count = 0; count < namedFix.prefix; count++) bindings = bind(this.#args.pop() as Closure, bindings);
    return this.#jump(namedFix.fix, bindings);
  }

  /** Gives false if the arguments are not literals. */
  #callNative({ arity, strict, run }: Native): boolean {
    const args = this.#args.slice(-arity).reverse();
    this.#operands ??= strict.map((position) => args[position]).reverse();
    const next = advanceOperands(this.#operands);
    if (next instanceof Closure) return this.#enter(next, this.#term);
    this.spend(this.#operands.length);
    this.#operands = undefined;
    const result = next ? run(args, (steps) => this.spend(steps)) : undefined;
    if (!result) return false;
    this.#args.length -= arity;
    return this.#continueWith(result);
  }
}
