/**
 * Chooses the slots to unbox. It is safe to when a slot always holds a block of one shape; with dependent types, seeing
 * such a block on some of the paths is not enough. It pays when a block is made for the slot and only taken apart.
 */
import { padding } from "../build.ts";
import { blockOf } from "../fold.ts";
import type { Atom, Variable } from "../syntax.ts";
import type { Flows, Slot } from "./flows.ts";

export type Shape = Readonly<{ tag: number; size: number }>;

/** Any wider, and the fields would not stay in registers. */
const mostFields = 8;
const mostSlots = 16;

export const isSameShape = (first: Shape | undefined, second: Shape | undefined): boolean =>
  first?.tag === second?.tag && first?.size === second?.size;

export function chooseUnboxed(flows: Flows): ReadonlyMap<Slot, Shape> {
  const chosen = shapesOf(flows);
  for (const slots of flows.slots.values()) {
    let room = mostSlots - slots.length;
    for (const slot of slots) {
      const size = chosen.get(slot)?.size ?? Number.POSITIVE_INFINITY;
      if (size <= mostFields && size - 1 <= room) room -= size - 1;
      else chosen.delete(slot);
    }
  }
  withdraw(flows, chosen, (slot) => flows.kept.has(slot) && !ownsItsBlocks(flows, slot));
  const useful = leadingToProjections(flows, chosen);
  withdraw(flows, chosen, (slot) => !useful.has(slot));
  const made = reachedByAllocations(flows, chosen);
  withdraw(flows, chosen, (slot) => !made.has(slot));
  return chosen;
}

const isAllocation = (atom: Atom | undefined): atom is Variable =>
  atom?.kind === "variable" && atom.definition?.operator.kind === "block";

/** Each block that arrives is made just for the slot, so building it again there costs nothing extra. */
const ownsItsBlocks = (flows: Flows, slot: Slot): boolean =>
  (flows.into.get(slot) ?? []).every(({ from }) => isAllocation(from) && from.uses === 1);

function reachedByAllocations(flows: Flows, chosen: ReadonlyMap<Slot, Shape>): ReadonlySet<Slot> {
  const reached = new Set(
    [...chosen.keys()].filter((slot) => flows.into.get(slot)?.some(({ from }) => isAllocation(from))),
  );
  for (const slot of reached) for (const { to } of flows.outOf.get(slot) ?? []) if (chosen.has(to)) reached.add(to);
  return reached;
}

/** An optimistic fixed point: a slot has no shape, then one, then "mixed". */
function shapesOf(flows: Flows): Map<Slot, Shape> {
  const certain = shapesOnEntry(flows);
  const shapes = new Map<Slot, Shape | "mixed">(certain);
  const changed = [...certain.keys()];
  function arrive(slot: Slot, shape: Shape | "mixed"): void {
    const old = shapes.get(slot);
    if (old === "mixed" || certain.has(slot) || (shape !== "mixed" && isSameShape(old, shape))) return;
    shapes.set(slot, old === undefined ? shape : "mixed");
    changed.push(slot);
  }
  for (const [slot, arriving] of flows.into) {
    for (const { from } of arriving) {
      if (from === padding || (from?.kind === "variable" && flows.into.has(from))) continue;
      const block = from && blockOf(from);
      arrive(slot, block ? { tag: block.tag, size: block.fields.length } : "mixed");
    }
  }
  for (let slot = changed.pop(); slot !== undefined; slot = changed.pop()) {
    for (const { to } of flows.outOf.get(slot) ?? []) arrive(to, shapes.get(slot) ?? "mixed");
  }
  return new Map([...shapes].flatMap(([slot, shape]) => (shape === "mixed" ? [] : [[slot, shape]])));
}

/** A parameter whose field is read before anything else happens has that shape, wherever it comes from. */
function shapesOnEntry(flows: Flows): ReadonlyMap<Slot, Shape> {
  const shapes = new Map<Slot, Shape>();
  for (const code of flows.slots.keys()) {
    if (code.kind === "return") continue;
    for (let term = code.body; term.kind === "let"; term = term.body) {
      const { operator, args } = term;
      if (operator.kind === "field" && args[0].kind === "variable" && code.params.includes(args[0]))
        shapes.set(args[0], operator);
    }
  }
  return shapes;
}

function leadingToProjections(flows: Flows, chosen: ReadonlyMap<Slot, Shape>): ReadonlySet<Slot> {
  const useful = new Set([...chosen.keys()].filter((slot) => flows.projected.has(slot)));
  for (const slot of useful) {
    for (const { from } of flows.into.get(slot) ?? [])
      if (from?.kind === "variable" && chosen.has(from)) useful.add(from);
  }
  return useful;
}

/**
 * Leaves the unfit slots boxed, and then those that would have to build a block for one of them again and again. A
 * function that ends by calling one with a boxed result keeps its own boxed too, or the call would use stack.
 */
function withdraw(flows: Flows, chosen: Map<Slot, Shape>, isUnfit: (slot: Slot) => boolean): void {
  const isBoxed = (slot: Slot): boolean => !chosen.has(slot);
  const isHeldBack = (slot: Slot): boolean =>
    (flows.outOf.get(slot) ?? []).some(({ to, isExit }) => !isExit && isBoxed(to)) ||
    (flows.into.get(slot) ?? []).some(
      ({ from, isTailCall }) => isTailCall && from?.kind === "variable" && isBoxed(from),
    );
  const boxed = new Set([...chosen.keys()].filter((slot) => isUnfit(slot) || isHeldBack(slot)));
  for (const slot of boxed) {
    chosen.delete(slot);
    for (const { from, isExit } of flows.into.get(slot) ?? []) {
      if (!isExit && from?.kind === "variable" && chosen.has(from)) boxed.add(from);
    }
    for (const { to, isTailCall } of flows.outOf.get(slot) ?? []) if (isTailCall && chosen.has(to)) boxed.add(to);
  }
}
