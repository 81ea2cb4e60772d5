/**
 * Moves a computation into the one arm that needs it, which is sound because all code is pure. Gallina's `&&` and `||`
 * are ordinary functions, so this is what makes them stop early.
 *
 *     b = f(x); if a then return b else return false      becomes      if a then (b = f(x); return b) else return false
 *
 * Nothing moves into a function or a loop, where it might run more often, nor past the update of an array.
 */
import { arrayWriters } from "../analysis/array-writers.ts";
import { Nest } from "../analysis/nest.ts";
import type { Continuation, LetContinuation, Name, Place, Program, Target, Term } from "../syntax.ts";
import { continuationBoundBy, forEachUse, isFunction, walkScopes } from "../traverse.ts";

/** Leaves the loads of fields, which tell `unbox` a value's shape only while they are unconditional. */
export const sink = (program: Program): boolean => new Sinker(program, false).run();

export const sinkLoads = (program: Program): boolean => new Sinker(program, true).run();

class Sinker {
  readonly #movesLoads: boolean;
  readonly #writesArray: (term: Term) => boolean;
  readonly #scopes: Scopes;
  /** The innermost nest around all the uses of each name so far. A binding is placed after its scope has been done. */
  readonly #needed = new Map<Name, Nest>();
  readonly #agenda: (() => void)[] = [];
  #hasChanged = false;

  constructor(program: Program, movesLoads: boolean) {
    this.#movesLoads = movesLoads;
    this.#writesArray = arrayWriters(program);
    this.#scopes = surveyScopes(program, this.#writesArray);
    // The top level's bindings stay where they are, since no arm is outside every function.
    this.#later(program, new Nest(program, undefined, true));
  }

  run(): boolean {
    for (let task = this.#agenda.pop(); task !== undefined; task = this.#agenda.pop()) task();
    return this.#hasChanged;
  }

  #later(place: Place, nest: Nest): void {
    this.#agenda.push(() => this.#visit(place, nest));
  }

  #visit(place: Place, nest: Nest): void {
    const term = place.body;
    switch (term.kind) {
      case "let":
        if (term.operator.kind === "field" && !this.#movesLoads) this.#noteUses(term, nest);
        else this.#agenda.push(() => this.#noteUses(term, this.#settle(place, term, [term.variable], nest)));
        this.#later(term, this.#writesArray(term) ? new Nest(term, nest, true) : nest);
        break;
      case "letFunctions":
        this.#agenda.push(() => {
          const home = this.#settle(place, term, term.functions, nest);
          for (const fn of term.functions) this.#later(fn, new Nest(fn, home, true));
        });
        this.#later(term, nest);
        break;
      case "letContinuation":
        this.#letContinuation(place, term, nest);
        break;
      default:
        this.#noteUses(term, nest);
        if (term.kind === "store") this.#later(term, nest);
        if (term.kind === "branch") for (const arm of term.arms) this.#later(arm, new Nest(arm, nest, false));
    }
  }

  #letContinuation(place: Place, term: LetContinuation, nest: Nest): void {
    const { continuation } = term;
    this.#agenda.push(() => {
      const canMove = this.#scopes.selfContained.has(continuation);
      this.#visit(term, canMove ? this.#settle(place, continuation, continuation.params, nest) : nest);
    });
    const isFenced = continuation.isLoop || this.#scopes.writing.has(continuation);
    this.#later(continuation, isFenced ? new Nest(continuation, nest, true) : nest);
  }

  #noteUses(term: Term, nest: Nest): void {
    forEachUse(term, (name) => {
      if (name.kind !== "variable" && name.kind !== "function") return;
      this.#needed.set(name, this.#needed.get(name)?.commonAncestor(nest) ?? nest);
    });
  }

  /** Moves the term in `place`, which binds `names` in `scope`, as far in as it can go. Gives its new nest. */
  #settle(place: Place, scope: Place, names: readonly Name[], nest: Nest): Nest {
    let around: Nest | undefined;
    for (const name of names) {
      const needed = this.#needed.get(name);
      if (needed !== undefined) around = around?.commonAncestor(needed) ?? needed;
    }
    const home = around?.reachableFrom(nest) ?? nest;
    if (home === nest) return nest;
    [place.body, scope.body, home.place.body] = [scope.body, home.place.body, place.body];
    this.#hasChanged = true;
    return home;
  }
}

/** Continuations, by what the code in their scope does. */
type Scopes = Readonly<{
  /** It has no other way out and no store, so all it does is compute the continuation's parameters. */
  selfContained: Set<Continuation>;
  /** It may update an array. */
  writing: Set<Continuation>;
}>;

function surveyScopes(program: Program, writesArray: (term: Term) => boolean): Scopes {
  const scopes: Scopes = { selfContained: new Set(), writing: new Set() };
  const order = new Map<Target, number>();
  /** For each open place, the outermost target that is used within it. */
  const outermost = [0];
  const writesBefore: number[] = [];
  let writes = 0;

  function enter(place: Place): void {
    const term = place.body;
    if (isFunction(place)) order.set(place.result, order.size);
    if (term.kind === "letContinuation") order.set(term.continuation, order.size);
    const isExit = term.kind === "call" || term.kind === "jump";
    outermost.push(term.kind === "store" ? -1 : isExit ? (order.get(term.to) ?? -1) : order.size);
    writesBefore.push(writes);
    if (writesArray(term)) writes++;
  }

  function leave(place: Place): void {
    const [reached, hasWritten] = [outermost.pop() ?? -1, writesBefore.pop() !== writes];
    outermost[outermost.length - 1] = Math.min(reached, outermost[outermost.length - 1]);
    const bound = continuationBoundBy(place);
    if (bound === undefined) return;
    if (!bound.isLoop && reached === order.get(bound)) scopes.selfContained.add(bound);
    if (hasWritten) scopes.writing.add(bound);
  }

  walkScopes(program, enter, leave);
  return scopes;
}
