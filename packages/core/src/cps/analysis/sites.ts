/** Finds where each function is called and where each continuation is entered. */
import type { Call, Continuation, Fn, Jump, Place, Program, Target } from "../syntax.ts";
import { calleeOf, forEachPlace } from "../traverse.ts";

export type Site<Transfer = Call | Jump> = Readonly<{ place: Place; term: Transfer }>;

export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else list.push(item);
}

export class Sites {
  /** Each list has outer binders before inner ones. */
  readonly functions: Fn[] = [];
  readonly continuations: Continuation[] = [];
  readonly #calls = new Map<Fn, Site<Call>[]>();
  readonly #arrivals = new Map<Target, Site[]>();

  constructor(program: Program) {
    forEachPlace(program, (place) => {
      const term = place.body;
      if (term.kind === "letFunctions") for (const fn of term.functions) this.functions.push(fn);
      else if (term.kind === "letContinuation") this.continuations.push(term.continuation);
      else if (term.kind === "jump") append(this.#arrivals, term.to, { place, term });
      else if (term.kind === "call") {
        const [site, callee] = [{ place, term }, calleeOf(term)];
        append(this.#arrivals, term.to, site);
        if (callee !== undefined) append(this.#calls, callee, site);
      }
    });
  }

  /** The calls that pass the function exactly its arguments. */
  callsOf(fn: Fn): readonly Site<Call>[] {
    return this.#calls.get(fn) ?? [];
  }

  /** The jumps to the target, and the calls that return to it. */
  arrivalsAt(target: Target): readonly Site[] {
    return this.#arrivals.get(target) ?? [];
  }

  /** Whether `callsOf` has all the function's uses, so that its signature may change. */
  isOnlyCalled(fn: Fn): boolean {
    return fn.role === "plain" && fn.uses === this.callsOf(fn).length;
  }

  /** Each function and continuation whose arguments are all in sight, with the terms that pass them. */
  withKnownArguments(): Readonly<{ code: Fn | Continuation; entries: readonly (Call | Jump)[] }>[] {
    const isJumpedTo = (target: Target): boolean => this.arrivalsAt(target).every(({ term }) => term.kind === "jump");
    const known = [...this.functions.filter((fn) => this.isOnlyCalled(fn)), ...this.continuations.filter(isJumpedTo)];
    return known.map((code) => {
      const sites = code.kind === "function" ? this.callsOf(code) : this.arrivalsAt(code);
      return { code, entries: sites.map(({ term }) => term) };
    });
  }
}
