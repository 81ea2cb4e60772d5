/** How values travel through the parameters and results of the functions and continuations whose uses are all known. */
import * as build from "../build.ts";
import type { Atom, Call, Fn, Jump, Place, Program, Target, Variable } from "../syntax.ts";
import { calleeOf, forEachPlace, topLevelFunctions } from "../traverse.ts";
import { append, type Site, Sites } from "./sites.ts";

/** A parameter, or a made-up variable that stands for one result of a function. */
export type Slot = Variable;

/** A flow that `isExit` leaves a loop or a function, so it runs less often than the code that it comes from. */
export type Flow = Readonly<{ from: Atom | undefined; to: Slot; isExit: boolean; isTailCall: boolean }>;

export class Flows {
  readonly slots = new Map<Fn | Target, readonly Slot[]>();
  readonly transfers: Site[] = [];
  /** A flow from nothing brings the result of unknown code. */
  readonly into = new Map<Slot, Flow[]>();
  readonly outOf = new Map<Atom, Flow[]>();
  readonly projected = new Set<Atom>();
  /** The values that are needed whole: stored, or passed to unknown code. */
  readonly kept = new Set<Atom>();

  constructor(program: Program) {
    const sites = new Sites(program);
    for (const code of [...sites.functions.filter((fn) => sites.isOnlyCalled(fn)), ...sites.continuations]) {
      this.slots.set(code, code.params);
    }
    // A local function may become a closure, whose code has one result.
    const functions = topLevelFunctions(program);
    for (const fn of functions)
      if (this.slots.has(fn)) this.slots.set(fn.result, build.variables("result", fn.result.arity));
    const global = new Set<Place>(functions);
    /** The top-level function that the walk is in. */
    let owner: Place = program;
    forEachPlace(program, (place) => {
      if (global.has(place)) owner = place;
      const term = place.body;
      if (term.kind === "call" || term.kind === "jump") this.#transfer({ place, term }, owner);
      else if (term.kind === "let" && term.operator.kind === "field") this.projected.add(term.args[0]);
      else if (term.kind === "let" || term.kind === "store") this.#keep(term.args);
    });
  }

  #keep(atoms: readonly Atom[]): void {
    for (const atom of atoms) if (atom.kind === "variable") this.kept.add(atom);
  }

  #add(
    sources: readonly Atom[] | undefined,
    slots: readonly Slot[] | undefined,
    isExit: boolean,
    isTailCall = false,
  ): void {
    for (const [index, to] of slots?.entries() ?? []) {
      const flow = { from: sources?.[index], to, isExit, isTailCall };
      append(this.into, to, flow);
      if (flow.from?.kind === "variable") append(this.outOf, flow.from, flow);
    }
  }

  #transfer(site: Site<Call | Jump>, owner: Place): void {
    const { term } = site;
    const receivers = this.slots.get(term.to);
    this.transfers.push(site);
    if (term.kind === "jump") {
      this.#add(term.args, receivers, term.to.kind === "return" || !term.to.isLoop);
      return;
    }
    const callee = calleeOf(term);
    const params = callee && this.slots.get(callee);
    if (params === undefined) this.#keep(term.args);
    this.#add(term.args, params, false);
    const results = callee && this.slots.get(callee.result);
    this.#add(results, receivers, callee !== owner, term.to.kind === "return");
  }
}
