/** Gives each web a register that its neighbours lack, best one that saves a move, or else a slot. */
import { type Bank, type Location, type Machine, type Slot, widestType } from "../machines/machine.ts";
import { at } from "../rtl/build.ts";
import type { Reg } from "../rtl/syntax.ts";
import { coalesce } from "./coalesce.ts";
import type { Graph } from "./interference.ts";

const slotBytes = 8;

export function colourGraph(graph: Graph, machine: Machine): Map<Reg, Location> {
  const colouring = new Map<Reg, Location>();
  const slots: Slot[] = [];

  function freeSlot(bank: Bank, taken: ReadonlySet<Location>, wishes: readonly (Location | undefined)[]): Location {
    const isFree = (place?: Location): boolean => place?.kind === "slot" && place.bank === bank && !taken.has(place);
    const free = wishes.find(isFree) ?? slots.find(isFree);
    if (free) return free;
    slots.push({
      kind: "slot",
      bank,
      area: "local",
      offset: slots.length * slotBytes,
      chunk: widestType(machine, bank),
    });
    return slots[slots.length - 1];
  }

  for (const { members, allowed } of coalesce(graph, machine)) {
    const nodes = members.map((reg) => at(graph.nodes, reg));
    const taken = new Set<Location>();
    const wantedByOthers = new Set<Location>();
    for (const { neighbours } of nodes) {
      for (const reg of neighbours) {
        const colour = colouring.get(reg);
        if (colour) taken.add(colour);
        else wantedByOthers.add(at(graph.nodes, reg).preferred[0]);
      }
    }
    const free: Location[] = allowed.filter((register) => !taken.has(register));
    const partners = nodes.flatMap((node) => node.partners);
    const wishes = [
      ...partners.map((reg) => colouring.get(reg)),
      ...nodes.flatMap(({ preferred }) => preferred),
      ...partners.map((reg) => at(graph.nodes, reg).preferred[0]),
    ];
    const colour =
      wishes.find((wish) => wish && free.includes(wish)) ??
      allowed.find(
        (register) => !taken.has(register) && !wantedByOthers.has(register) && !machine.calleeSaved.has(register),
      ) ??
      free[0] ??
      freeSlot(nodes[0].bank, taken, wishes);
    for (const reg of members) colouring.set(reg, colour);
  }
  return colouring;
}
