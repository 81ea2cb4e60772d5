/**
 * The one-pass shrink reducer (Appel and Jim; Savary Bélanger, section 3.3). On the way down it folds what is known and
 * moves each function or continuation that is used once to that use; on the way up it drops what has died.
 *
 *     let p = block(a, b) in let f(q) = (let x = q.0 in return x) in f(p)      becomes      return a
 *
 * Given an `Inliner`, it also copies the callees which that chooses, and reduces each copy as it goes.
 */
import { countUsesIn } from "../analysis/census.ts";
import * as build from "../build.ts";
import { Copier } from "../copy.ts";
import { foldBranch, foldOperation, isBox } from "../fold.ts";
import type { Rewrite } from "../rewrites.ts";
import type * as Cps from "../syntax.ts";
import { arityOf, continuationBoundBy, sizeOf } from "../traverse.ts";
import { Occurrences } from "./occurrences.ts";
import { completePartialCall, splitCall } from "./saturate.ts";

/** A guess at how often some code runs for each call from the host. */
export type Frequency = "once" | "unknown" | "often";

/** Decides whether to replace a call by a copy of `callee`. Any answer is sound, if it is "yes" only finitely often. */
export type Inliner = (callee: Cps.Fn, call: Cps.Call, frequency: Frequency) => boolean;

/** Says whether anything changed. */
export function shrink(program: Cps.Program, log?: Rewrite[], inliner?: Inliner): boolean {
  return new Reducer(log, inliner).run(program);
}

/** A function this large takes in no more top-level functions, since engines compile huge ones slowly and badly. */
const fullSize = 500;

/** The function being reduced, as far as it has been. */
type Host = { size: number; frequency: Frequency };

class Reducer {
  readonly #log: Rewrite[] | undefined;
  readonly #inliner: Inliner | undefined;
  readonly #books = new Occurrences();
  /** A place to reduce, or what to do once everything above it is done. */
  readonly #agenda: (Cps.Place | (() => void))[] = [];
  /** The bodies that are in scope and not being reduced, so that they can be moved or copied. */
  readonly #available = new Set<Cps.Fn | Cps.Continuation>();
  readonly #topLevel = new Set<Cps.Fn>();
  /** Undefined at the top level. */
  #host: Host | undefined;
  #hasChanged = false;

  constructor(log: Rewrite[] | undefined, inliner: Inliner | undefined) {
    this.#log = log;
    this.#inliner = inliner;
  }

  run(program: Cps.Program): boolean {
    this.#agenda.push(program);
    for (let task = this.#agenda.pop(); task !== undefined; task = this.#agenda.pop()) {
      if (typeof task === "function") task();
      else this.#reduce(task);
    }
    return this.#hasChanged;
  }

  #note(rewrite: Rewrite): void {
    this.#hasChanged = true;
    this.#log?.push(rewrite);
  }

  #reduce(place: Cps.Place): void {
    for (let next: Cps.Term | undefined = place.body; next !== undefined; next = this.#step(place, next)) {
      place.body = next;
      this.#books.rename(next);
    }
    if (this.#host !== undefined) this.#host.size++;
  }

  /** Gives the term's replacement, or else puts its parts on the agenda. */
  #step(place: Cps.Place, term: Cps.Term): Cps.Term | undefined {
    switch (term.kind) {
      case "let":
        return this.#let(place, term);
      case "letFunctions":
        return this.#letFunctions(place, term);
      case "letContinuation":
        return this.#letContinuation(place, term);
      case "call":
        return this.#adopt(place, term) ?? this.#call(term);
      case "jump":
        return term.to.kind === "continuation" && this.#canMove(term.to) ? this.#move(term, term.to) : undefined;
      case "branch":
        return this.#branch(term);
      case "store":
        this.#agenda.push(term);
        return undefined;
      case "absurd":
        return undefined;
    }
  }

  #let(place: Cps.Place, term: Cps.Let): Cps.Term | undefined {
    if (term.variable.uses === 0) return this.#unbind("deadVariable", term);
    const value = foldOperation(term.operator, term.args);
    if (value !== undefined) {
      this.#books.replaceVariable(term.variable, value);
      return this.#unbind("foldOperation", term);
    }
    this.#agenda.push(() => {
      if (term.variable.uses === 0) place.body = this.#unbind("deadVariable", term);
    }, term);
    return undefined;
  }

  #unbind(rule: "deadVariable" | "foldOperation", site: Cps.Let): Cps.Term {
    this.#note({ rule, site });
    this.#books.forgetNode(site);
    return site.body;
  }

  #branch(term: Cps.Branch): Cps.Term | undefined {
    const arm = foldBranch(term, term.args);
    if (arm === undefined) {
      for (const each of term.arms) this.#agenda.push(each);
      return undefined;
    }
    this.#note({ rule: "foldBranch", site: term, arm });
    this.#books.forgetNode(term);
    for (const other of term.arms) if (other !== term.arms[arm]) this.#books.forgetAll(other);
    return term.arms[arm].body;
  }

  /** A function with one use waits, to be reduced there. The others go first, so that the inliner sees their real size. */
  #letFunctions(place: Cps.Place, term: Cps.LetFunctions): Cps.Term | undefined {
    for (const fn of term.functions) {
      this.#available.add(fn);
      if (this.#host === undefined) this.#topLevel.add(fn);
    }
    const [first] = term.functions;
    const isEarly = term.functions.length === 1 && (first.role === "memoised" || first.uses > 1);
    this.#agenda.push(() => {
      if (first.role === "memoised" && this.#floatConstant(place, term)) {
        this.#agenda.push(place);
        return;
      }
      this.#agenda.push(() => this.#dropDeadFunctions(place, term));
      if (!isEarly) for (const fn of term.functions) this.#agenda.push(() => this.#reduceFunction(fn));
      this.#agenda.push(term);
    });
    if (isEarly) this.#reduceFunction(first);
    return undefined;
  }

  #reduceFunction(fn: Cps.Fn): void {
    if (fn.uses === 0 || !this.#available.delete(fn)) return;
    const outer = this.#host;
    this.#host = { size: 0, frequency: fn.role !== "plain" ? "once" : fn.isLoopBreaker ? "often" : "unknown" };
    this.#agenda.push(() => {
      this.#host = outer;
      this.#available.add(fn);
    }, fn);
  }

  #dropDeadFunctions(place: Cps.Place, site: Cps.LetFunctions): void {
    site.functions = site.functions.filter((fn) => {
      const wasMoved = !this.#available.delete(fn);
      if (wasMoved || fn.uses > 0) return !wasMoved;
      this.#note({ rule: "deadFunction", site, fn });
      this.#books.forgetAll(fn);
      return false;
    });
    if (site.functions.length === 0) place.body = site.body;
  }

  #floatConstant(place: Cps.Place, site: Cps.LetFunctions): boolean {
    const [fn] = site.functions;
    let last: Cps.Place = fn;
    while (last.body.kind === "letFunctions" || (last.body.kind === "let" && last.body.operator.kind === "block")) {
      last = last.body;
    }
    if (site.functions.length > 1 || last.body.kind !== "jump") return false;
    this.#note({ rule: "floatConstant", site });
    fn.role = "plain";
    if (last !== fn) [place.body, fn.body, last.body] = [fn.body, last.body, site];
    return true;
  }

  #letContinuation(place: Cps.Place, site: Cps.LetContinuation): Cps.Term | undefined {
    const { continuation } = site;
    if (continuation.uses === 0) return this.#dropContinuation(site);
    if (this.#forward(site)) return site.body;
    if (continuation.isLoop && this.#host) this.#host.frequency = "often";
    this.#available.add(continuation);
    this.#agenda.push(() => {
      if (!this.#available.delete(continuation)) place.body = site.body;
      else if (continuation.uses === 0) place.body = this.#dropContinuation(site);
      else this.#agenda.push(() => this.#leaveCall(place, site), continuation);
    }, site);
    return undefined;
  }

  #dropContinuation(site: Cps.LetContinuation): Cps.Term {
    this.#note({ rule: "deadContinuation", site });
    this.#books.forgetAll(site.continuation);
    return site.body;
  }

  #forward(site: Cps.LetContinuation): boolean {
    const { params, body, isLoop } = site.continuation;
    if (isLoop || body.kind !== "jump" || body.args.length !== params.length) return false;
    if (!params.every((param, index) => this.#books.atom(body.args[index]) === param)) return false;
    this.#note({ rule: "forward", site });
    this.#books.replaceTarget(site.continuation, this.#books.target(body.to));
    this.#books.forgetNode(body);
    return true;
  }

  /** Reducing what follows a call may have shown that it is a tail call, or that its results are not needed. */
  #leaveCall(place: Cps.Place, site: Cps.LetContinuation): void {
    const { continuation, body: call } = site;
    if (call.kind !== "call" || call.to !== continuation || continuation.isLoop) return;
    if (isIgnored(continuation)) {
      this.#note({ rule: "move", site: this.#dropCall(call) });
      place.body = continuation.body;
    } else if (this.#forward(site)) {
      this.#books.rename(call);
      place.body = call;
    }
  }

  #dropCall(site: Cps.Call): Cps.Jump {
    const jump = build.jump(site.to, new Array<Cps.Atom>(arityOf(site.to)).fill(build.box));
    this.#note({ rule: "deadCall", site, jump });
    this.#books.forgetNode(site);
    site.to.uses++;
    return jump;
  }

  /** Brings a continuation to its only call, so that `let k(x) = … in k <- f(y)` is the one form of such a call. */
  #adopt(place: Cps.Place, site: Cps.Call): Cps.Term | undefined {
    const { to } = site;
    if (to.kind === "return" || !this.#canMove(to) || continuationBoundBy(place) === to) return undefined;
    const binding = build.letContinuation(to, site);
    this.#note({ rule: "adopt", site, binding });
    return binding;
  }

  #call(site: Cps.Call): Cps.Term | undefined {
    const { callee, args } = site;
    if (isIgnored(site.to) || (callee.kind === "constant" && isBox(callee))) return this.#dropCall(site);
    if (callee.kind !== "function") return undefined;
    if (args.length !== callee.params.length) {
      const rewrite = (args.length > callee.params.length ? splitCall : completePartialCall)(site, callee);
      this.#note(rewrite);
      return rewrite.binding;
    }
    if (callee.role !== "plain" || callee.isLoopBreaker || !this.#available.has(callee)) return undefined;
    if (callee.uses === 1 && this.#hasRoomFor(callee)) return this.#move(site, callee);
    return callee.body.kind === "jump" || this.#inliner?.(callee, site, this.#host?.frequency ?? "once")
      ? this.#inline(site, callee)
      : undefined;
  }

  #hasRoomFor(callee: Cps.Fn): boolean {
    const room = fullSize - (this.#host?.size ?? 0);
    return !this.#topLevel.has(callee) || sizeOf(callee, room) <= room;
  }

  #canMove(continuation: Cps.Continuation): boolean {
    return continuation.uses === 1 && this.#available.has(continuation);
  }

  #move(site: Cps.Call | Cps.Jump, code: Cps.Fn | Cps.Continuation): Cps.Term {
    this.#note({ rule: "move", site });
    this.#available.delete(code);
    return this.#enter(site, code);
  }

  #inline(site: Cps.Call, callee: Cps.Fn): Cps.Term {
    const copies = new Map<Cps.Name | Cps.Term, Cps.Name | Cps.Term>();
    const copy = new Copier(this.#books, this.#log && ((from, to) => copies.set(from, to))).function(callee);
    countUsesIn(copy);
    this.#note({ rule: "inline", site, copies });
    return this.#enter(site, copy);
  }

  #enter(site: Cps.Call | Cps.Jump, code: Cps.Fn | Cps.Continuation): Cps.Term {
    this.#books.forgetNode(site);
    for (const [index, param] of code.params.entries()) this.#books.replaceVariable(param, site.args[index]);
    if (code.kind === "function") this.#books.replaceTarget(code.result, site.to);
    return code.body;
  }
}

const isIgnored = (target: Cps.Target): boolean =>
  target.kind === "continuation" && target.params.every(({ uses }) => uses === 0);
