/**
 * Spills and reloads: after this pass only a move mentions a slot, and never two. It also moves arguments and results
 * to and from where the calling convention has them.
 */
import {
  bankOf,
  isRegister,
  type Location,
  type Machine,
  type Register,
  sameLocation,
  widestType,
} from "../machines/machine.ts";
import { arityOf, compute, isCopy, move } from "../rtl/build.ts";
import type { Call, Compute, Store, Type } from "../rtl/syntax.ts";
import type { Line, LinearFunction } from "./syntax.ts";

class Reloader {
  readonly code: Line<Location>[] = [];
  readonly #machine: Machine;

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  #move(source: Location, dest: Location): void {
    if (sameLocation(source, dest)) return;
    const last = this.code.at(-1);
    const undoes = last?.kind === "compute" && last.operation.kind === "move" && last.dest === source;
    if (undoes && last.args[0] === dest) return;
    const from = isRegister(dest) ? source : this.#reload(source, 0);
    this.code.push(move(widestType(this.#machine, dest.bank), from, dest));
  }

  #reload(location: Location, position: number): Register {
    if (isRegister(location)) return location;
    const temporary = this.#machine.temporaries[location.bank][position];
    this.#move(location, temporary);
    return temporary;
  }

  #reloadAll(args: readonly Location[]): Register[] {
    return args.map((arg, position) => this.#reload(arg, position));
  }

  /** All at once. No slot is both read and written, so only registers can form a cycle. */
  parallelMove(sources: readonly Location[], dests: readonly (Location | undefined)[]): void {
    const pending = new Map<Location, Location>();
    for (const [i, dest] of dests.entries()) {
      if (dest && !isRegister(dest)) this.#move(sources[i], dest);
      else if (dest && dest !== sources[i]) pending.set(dest, sources[i]);
    }
    while (pending.size > 0) {
      const read = new Set(pending.values());
      const ready = [...pending].filter(([dest]) => !read.has(dest));
      for (const [dest, source] of ready) {
        this.#move(source, dest);
        pending.delete(dest);
      }
      if (ready.length > 0) continue;
      const [blocked] = pending.keys();
      const [temporary] = this.#machine.temporaries[blocked.bank];
      this.#move(blocked, temporary);
      for (const [dest, source] of pending) if (source === blocked) pending.set(dest, temporary);
    }
  }

  #passArguments({ symbol, signature, args }: Call<Location>): Location[] {
    const callee = symbol ? [] : [this.#machine.temporaries.int[1]];
    this.parallelMove(args, [...this.#machine.argumentLocations(signature.params), ...callee]);
    return callee;
  }

  #compute(instruction: Compute<Location>): void {
    const { type, operation } = instruction;
    const args = [...instruction.args];
    if (operation.kind === "select" || operation.kind === "addCarry") {
      const { condition } = operation;
      this.code.push({ kind: "compare", condition, args: this.#reloadAll(args.splice(0, arityOf(condition))) });
    }
    const dest = isRegister(instruction.dest) ? instruction.dest : this.#machine.temporaries[bankOf(type)][0];
    this.code.push({ ...instruction, args: this.#reloadAll(args), dest });
    this.#move(dest, instruction.dest);
  }

  #store(store: Store<Location>): void {
    const { args, mode } = store;
    if (args.length <= 2) {
      this.code.push({ ...store, args: this.#reloadAll(args) });
      return;
    }
    // A base, an index and a value, with only two temporaries.
    const address = this.#reloadAll(args.slice(0, 2));
    const temporaries = this.#machine.temporaries.int;
    if (isRegister(args[2]) || address[1] !== temporaries[1]) {
      this.code.push({ ...store, args: [...address, this.#reload(args[2], 1)] });
      return;
    }
    this.code.push(compute(this.#machine.word, { kind: "address", mode }, address, temporaries[0]));
    this.#store({ ...store, mode: { base: "register", offset: 0 }, args: [temporaries[0], args[2]] });
  }

  line(line: Line<Location>, returns: Type | undefined): void {
    const machine = this.#machine;
    switch (line.kind) {
      case "label":
        this.code.push(line);
        break;
      case "compute":
        if (isCopy(line.operation)) this.#move(line.args[0], line.dest);
        else this.#compute(line);
        break;
      case "store":
        this.#store(line);
        break;
      case "call":
        this.code.push({ ...line, args: this.#passArguments(line), results: [] });
        if (line.signature.returns) this.parallelMove(machine.resultLocations(line.signature.returns), line.results);
        break;
      case "tailCall":
        this.code.push({ ...line, args: this.#passArguments(line) });
        break;
      case "return":
        if (returns) this.parallelMove(line.args, machine.resultLocations(returns));
        this.code.push({ ...line, args: [] });
        break;
      default:
        this.code.push({ ...line, args: this.#reloadAll(line.args) });
    }
  }
}

export function insertReloads(definition: LinearFunction, machine: Machine): LinearFunction {
  const { signature, params, code } = definition;
  const reloader = new Reloader(machine);
  const incoming = machine
    .argumentLocations(signature.params)
    .map((location): Location => (isRegister(location) ? location : { ...location, area: "incoming" }));
  reloader.parallelMove(incoming, params);
  for (const line of code) reloader.line(line, signature.returns);
  return { ...definition, code: reloader.code };
}
