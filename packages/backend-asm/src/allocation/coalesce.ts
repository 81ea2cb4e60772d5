/**
 * Iterated register coalescing (George and Appel), up to the order in which to colour. Machine registers are not
 * nodes: each node has its own set of allowed registers, and is of low degree when it has fewer neighbours than those.
 */
import type { Machine, Register } from "../machines/machine.ts";
import { at } from "../rtl/build.ts";
import type { Reg } from "../rtl/syntax.ts";
import type { Graph } from "./interference.ts";

/** Pseudo-registers that have been merged, and so share a location. */
export type Web = {
  readonly members: Reg[];
  allowed: readonly Register[];
  cost: number;
  span: number;
  /** Among the webs that are still in the graph. */
  readonly neighbours: Set<Web>;
  /** The moves that may yet be coalesced. */
  readonly moves: Set<Candidate>;
};

type Candidate = Readonly<{ source: Reg; dest: Reg }>;

const isLow = (web: Web): boolean => web.neighbours.size < web.allowed.length;

/** A queue in which an item stands once. */
class Worklist<Item> {
  readonly #members = new Set<Item>();
  readonly #items: Item[] = [];
  #next = 0;

  add(item: Item): void {
    if (this.#members.has(item)) return;
    this.#members.add(item);
    this.#items.push(item);
  }

  /** Takes the first item that is still wanted, and drops those before it. */
  take(isWanted: (item: Item) => boolean): Item | undefined {
    while (this.#next < this.#items.length) {
      const item = this.#items[this.#next++];
      this.#members.delete(item);
      if (isWanted(item)) return item;
    }
    return undefined;
  }
}

class Coalescer {
  readonly removed: Web[] = [];
  readonly #webs = new Map<Reg, Web>();
  readonly #remaining = new Set<Web>();
  readonly #simplifiable = new Worklist<Web>();
  readonly #freezable = new Worklist<Web>();
  readonly #ready = new Worklist<Candidate>();
  #spillable: Web[] = [];

  constructor({ nodes, moves }: Graph, machine: Machine) {
    for (const [reg, { bank, excluded, cost, span }] of nodes) {
      const all = machine.allocatable[bank];
      const allowed = excluded.size === 0 ? all : all.filter((register) => !excluded.has(register));
      const web: Web = { members: [reg], allowed, cost, span, neighbours: new Set(), moves: new Set() };
      this.#webs.set(reg, web);
      if (allowed.length === 0) this.removed.push(web);
      else this.#remaining.add(web);
    }
    for (const web of this.#remaining) {
      for (const reg of at(nodes, web.members[0]).neighbours) {
        const other = at(this.#webs, reg);
        if (other.allowed.length > 0) web.neighbours.add(other);
      }
    }
    for (const move of moves.toSorted((a, b) => b.weight - a.weight)) {
      const ends = this.#ends(move);
      if (!ends.every((web) => this.#remaining.has(web))) continue;
      for (const web of ends) web.moves.add(move);
      this.#ready.add(move);
    }
    for (const web of this.#remaining) this.#classify(web);
  }

  run(): void {
    while (this.#remaining.size > 0) {
      const simple = this.#simplifiable.take((web) => this.#remaining.has(web) && isLow(web));
      const move = simple ? undefined : this.#ready.take((each) => this.#ends(each)[0].moves.has(each));
      if (move) this.#coalesce(move);
      else
        this.#remove(
          simple ?? this.#freezable.take((web) => this.#remaining.has(web) && isLow(web)) ?? this.#chooseSpill(),
        );
    }
  }

  #ends({ source, dest }: Candidate): readonly [Web, Web] {
    return [at(this.#webs, source), at(this.#webs, dest)];
  }

  #classify(web: Web): void {
    if (isLow(web)) (web.moves.size === 0 ? this.#simplifiable : this.#freezable).add(web);
  }

  #forget(move: Candidate): void {
    for (const web of this.#ends(move)) {
      web.moves.delete(move);
      this.#classify(web);
    }
  }

  /** Takes a web out of the graph, giving up its moves. It may still find a register if its degree is high. */
  #remove(web: Web): void {
    for (const move of web.moves) this.#forget(move);
    this.#remaining.delete(web);
    this.removed.push(web);
    for (const other of web.neighbours) this.#disconnect(other, web);
  }

  #disconnect(web: Web, gone: Web): void {
    web.neighbours.delete(gone);
    if (web.neighbours.size !== web.allowed.length - 1) return;
    for (const each of [web, ...web.neighbours]) for (const move of each.moves) this.#ready.add(move);
    this.#classify(web);
  }

  #coalesce(move: Candidate): void {
    const [kept, merged] = this.#ends(move).toSorted((a, b) => b.neighbours.size - a.neighbours.size);
    const allowed = kept.allowed.filter((register) => merged.allowed.includes(register));
    if (kept === merged || kept.neighbours.has(merged) || allowed.length === 0) this.#forget(move);
    else if (isConservative(kept, merged, allowed.length)) {
      kept.allowed = allowed;
      this.#merge(kept, merged);
      this.#forget(move);
    }
  }

  #merge(kept: Web, merged: Web): void {
    this.#remaining.delete(merged);
    kept.cost += merged.cost;
    kept.span += merged.span;
    for (const reg of merged.members) {
      kept.members.push(reg);
      this.#webs.set(reg, kept);
    }
    for (const move of merged.moves) {
      kept.moves.add(move);
      this.#ready.add(move);
    }
    for (const other of merged.neighbours) {
      kept.neighbours.add(other);
      other.neighbours.add(kept);
      this.#disconnect(other, merged);
    }
  }

  /**
   * The least cost for the neighbours relieved and the time for which a register is freed. One sort serves for several
   * choices, so that a huge graph stays cheap.
   */
  #chooseSpill(): Web {
    for (;;) {
      const web = this.#spillable.pop();
      if (web && this.#remaining.has(web)) return web;
      if (web) continue;
      const price = ({ cost, span, neighbours }: Web): number =>
        cost / (neighbours.size + 1) / Math.sqrt(span + Number.MIN_VALUE);
      this.#spillable = [...this.#remaining]
        .sort((a, b) => price(b) - price(a))
        .slice(-1 - (this.#remaining.size >> 4));
    }
  }
}

/** Whether merging leaves the graph as easy to colour, by George's test or by Briggs's. */
function isConservative(kept: Web, merged: Web, colours: number): boolean {
  let significant = 0;
  for (const other of merged.neighbours) if (!isLow(other) && !kept.neighbours.has(other)) significant++;
  // A web that may be spilled must not take with it one that has a wider choice of registers.
  const isNarrowed = colours < merged.allowed.length && !isLow(kept);
  if (significant === 0 && colours === kept.allowed.length && !isNarrowed) return true;
  for (const other of kept.neighbours) if (!isLow(other) && ++significant >= colours) return false;
  return significant < colours;
}

/** The webs, in the order in which to colour them. */
export function coalesce(graph: Graph, machine: Machine): Web[] {
  const coalescer = new Coalescer(graph, machine);
  coalescer.run();
  return coalescer.removed.reverse();
}
