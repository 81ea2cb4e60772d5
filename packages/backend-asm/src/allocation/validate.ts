/** Hands a colouring to the validator of validator.g. Nothing that the colouring heuristic says is trusted. */
import type { Bank, Location } from "../machines/machine.ts";
import type { Reg } from "../rtl/syntax.ts";
import type { Graph } from "./interference.ts";
import * as Validator from "./validator.mjs";

const classes: Readonly<Record<Bank, Validator.Class>> = { int: "Int", float: "Float" };

/** Gallina's `positive` starts at 1. */
const nameOf = (reg: Reg): number => reg + 1;

const encode = (location: Location): Validator.Location =>
  location.kind === "register"
    ? { tag: "Register", bank: classes[location.bank], index: location.index }
    : { tag: "Slot", bank: classes[location.bank], index: location.offset };

export function isValidColouring(graph: Graph, colouring: ReadonlyMap<Reg, Location>): boolean {
  const nodes = Array.from(graph.nodes, ([reg, { bank, neighbours, excluded }]) => ({
    name: nameOf(reg),
    wanted: classes[bank],
    neighbours: Array.from(neighbours, nameOf),
    excluded: Array.from(excluded, encode),
  }));
  return Validator.validate(
    nodes,
    Array.from(colouring, ([reg, location]) => [nameOf(reg), encode(location)] as const),
  );
}
