/**
 * Specialisation: copies a function for a pattern of call, and sends every call with that pattern, the recursive ones
 * included, to the copy. A pattern fixes arguments that are known functions or dictionaries, and may raise the arity:
 *
 *     map(g, l)                           becomes      map'(l),       where map' is map with `g` written in
 *     m = eval(e); … m(s)                 becomes      eval'(e, s),   where eval' applies what eval would return
 *
 * Raising repeats no work, since `m` is applied only once. That is what strips the closures from monadic code.
 */
import { countUsesIn } from "../analysis/census.ts";
import { append } from "../analysis/sites.ts";
import { holdsFunction, type Prospects, prospectsOf } from "../analysis/worth-specialising.ts";
import * as build from "../build.ts";
import { Copier } from "../copy.ts";
import type { Atom, Call, Fn, Let, LetFunctions, Place, Program, Term } from "../syntax.ts";
import { calleeOf, isFunction, isLoop, ownPlaces, restAfterCallIn, sizeOf, walkScopes } from "../traverse.ts";
import { applyResult } from "./push-applications.ts";

/** `arity` counts the arguments of the call, the fixed ones included. */
type Pattern = Readonly<{ original: Fn; fixed: readonly (Atom | undefined)[]; arity: number }>;
/** `parent` is the copy that held the call which this one was made for. */
type Copy = Pattern & Readonly<{ fn: Fn; parent: Copy | undefined }>;
/** Of two binders that are both in scope, the inner has the higher `order`. */
type Binder = Readonly<{ node: Let | LetFunctions; order: number }>;
/** A function or a loop: code can move within one and still run no more often. */
type Region = Readonly<{ place: Place; copy: Copy | undefined }>;

/** Mutual recursion can pass a new closure on every turn, so a function is copied only this often for its own copies. */
const mostGenerations = 3;

/**
 * Inlining uncovers more calls, so this runs in rounds, and remembers its copies from one to the next. Between the
 * rounds, no pass may remove a parameter or split a group.
 */
export function specialiser(): (program: Program) => boolean {
  const state = new Specialiser();
  return (program) => state.run(program);
}

class Specialiser {
  readonly #copiesOf = new Map<Fn, Copy[]>();
  readonly #copies = new Map<Place, Copy>();
  readonly #homes = new Set<Term>();
  readonly #binders = new Map<Atom, Binder>();
  readonly #prospects = new Map<Fn, Prospects>();
  readonly #unvisited: Fn[] = [];
  #order = 0;
  /** The number of nodes that may still be copied. */
  #budget = 0;
  #hasChanged = false;

  run(program: Program): boolean {
    if (this.#order === 0) this.#budget = 3000 + 3 * sizeOf(program);
    this.#prospects.clear();
    this.#hasChanged = false;
    this.#visit(program, () => {
      for (let fn = this.#unvisited.pop(); fn !== undefined; fn = this.#unvisited.pop()) this.#visit(fn);
    });
    return this.#hasChanged;
  }

  #visit(root: Place, afterCall?: () => void): void {
    const regions: Region[] = [{ place: root, copy: undefined }];
    const producers = new Map<Call["callee"], Readonly<{ call: Call; region: Region }>>();
    const enter = (place: Place): void => {
      let region = regions[regions.length - 1];
      if (isFunction(place) || isLoop(place)) {
        region = { place, copy: this.#copies.get(place) ?? region.copy };
        regions.push(region);
      }
      const term = place.body;
      if (term.kind === "letFunctions") this.#bind(term, term.functions);
      if (term.kind === "let" && term.operator.kind === "block") this.#bind(term, [term.variable]);
      if (term.kind !== "call") return;
      const producer = producers.get(term.callee);
      if (producer?.region === region) this.#raise(producer.call, term, region);
      else this.#specialise(term, region);
      const result = restAfterCallIn(place)?.params.at(0);
      if (result?.uses === 1) producers.set(result, { call: term, region });
      afterCall?.();
    };
    walkScopes(root, enter, (place) => place === regions.at(-1)?.place && regions.pop());
  }

  #bind(node: Binder["node"], names: readonly Atom[]): void {
    const binder = { node, order: this.#order++ };
    for (const name of names) this.#binders.set(name, binder);
  }

  /** The first call is left without a use, for the shrink reducer to drop. */
  #raise(first: Call, second: Call, region: Region): void {
    if (calleeOf(first) === undefined) return;
    const merged = build.call(first.callee, [...first.args, ...second.args], second.to);
    if (this.#specialise(merged, region)) Object.assign(second, merged);
  }

  #specialise(call: Call, region: Region): boolean {
    const { callee, args } = call;
    if (callee.kind !== "function") return false;
    const extraArgs = args.length - callee.params.length;
    if (extraArgs < 0 || (extraArgs === 0 && !args.some((arg) => holdsFunction(arg)))) return false;
    const prospects = this.#prospects.get(callee) ?? prospectsOf(callee);
    this.#prospects.set(callee, prospects);
    const fixed = callee.params.map((_, at) =>
      prospects.gainsFrom[at] && holdsFunction(args[at]) ? args[at] : undefined,
    );
    if (extraArgs > 0 ? !prospects.returnsFunction : fixed.every((atom) => atom === undefined)) return false;

    const pattern = { original: callee, fixed, arity: args.length };
    const key = this.#restate(pattern);
    const copy = this.#find(key) ?? this.#copy(pattern, key, prospects.size, region.copy);
    if (copy === undefined) return false;
    copy.fn.uses++;
    call.callee = copy.fn;
    call.args = args.filter((_, at) => fixed[at] === undefined);
    this.#hasChanged = true;
    return true;
  }

  /** A pattern may come to light in steps. Each is put as one of the first function, so that any order gives one copy. */
  #restate(pattern: Pattern): Pattern {
    const source = this.#copies.get(pattern.original);
    if (source === undefined) return pattern;
    const later = [...pattern.fixed];
    const fixed = source.fixed.map((atom) => atom ?? later.shift()).concat(later);
    return { original: source.original, fixed, arity: pattern.arity + source.fixed.filter(Boolean).length };
  }

  /** A copy without a use has been dropped, or moved to its call. */
  #find({ original, fixed, arity }: Pattern): Copy | undefined {
    const fits = (copy: Copy): boolean =>
      copy.arity === arity &&
      fixed.every((atom, at) => atom === copy.fixed[at]) &&
      copy.fixed.every((atom, at) => atom === fixed[at]);
    // Searching only the latest keeps the pass linear, at the price of a rare duplicate.
    return this.#copiesOf
      .get(original)
      ?.slice(-32)
      .findLast((copy) => copy.fn.uses > 0 && fits(copy));
  }

  #copy(pattern: Pattern, key: Pattern, size: number, parent: Copy | undefined): Copy | undefined {
    let generations = 0;
    for (let link = parent; link !== undefined; link = link.parent) if (link.original === key.original) generations++;
    if (size > this.#budget || generations >= mostGenerations) return undefined;
    this.#budget -= size;
    const copy = { ...key, fn: instantiate(pattern), parent };
    this.#place(copy.fn, pattern);
    append(this.#copiesOf, key.original, copy);
    this.#copies.set(copy.fn, copy);
    this.#unvisited.push(copy.fn);
    return copy;
  }

  /** A copy goes with the innermost of the things that it needs, so every call with its pattern can see it. */
  #place(fn: Fn, { original, fixed }: Pattern): void {
    const binders = [original, ...fixed].flatMap((atom) => (atom && this.#binders.get(atom)) ?? []);
    const binder = binders.reduce((inner, other) => (other.order > inner.order ? other : inner));
    this.#binders.set(fn, binder);
    const { node } = binder;
    if (node.kind === "letFunctions") node.functions.push(fn);
    else if (node.body.kind === "letFunctions" && this.#homes.has(node.body)) node.body.functions.push(fn);
    else {
      node.body = build.letFunctions([fn], node.body);
      this.#homes.add(node.body);
    }
  }
}

function instantiate({ original, fixed, arity }: Pattern): Fn {
  const extraArgs = arity - original.params.length;
  const copier = new Copier();
  const extra = build.variables("s", extraArgs);
  const kept = copier.variables(original.params.filter((_, at) => fixed[at] === undefined));
  const fn = build.fn(original.name, [...kept, ...extra]);
  for (const [at, atom] of fixed.entries()) if (atom !== undefined) copier.atoms.set(original.params[at], atom);
  copier.targets.set(original.result, fn.result);
  fn.body = copier.term(original.body);
  fn.isLoopBreaker = original.isLoopBreaker;
  if (extraArgs > 0) applyResults(fn, extra);
  countUsesIn(fn);
  return fn;
}

function applyResults(fn: Fn, args: readonly Atom[]): void {
  for (const place of ownPlaces(fn)) {
    const term = place.body;
    if ((term.kind === "jump" || term.kind === "call") && term.to === fn.result)
      place.body = applyResult(term, args, fn.result);
  }
}
