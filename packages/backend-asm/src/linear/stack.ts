/**
 * Stack layout: from Linear to Mach. From the stack pointer up, a frame has the convention's linkage area, outgoing
 * arguments, spill slots, callee-saved registers, and the variables whose address is taken.
 */
import { alignUp } from "@bantam/clight";
import { isRegister, type Location, type Machine, type Register, type Slot, widestType } from "../machines/machine.ts";
import { compute } from "../rtl/build.ts";
import type { Addressing, Type } from "../rtl/syntax.ts";
import type { Line, LinearFunction, MachFunction } from "./syntax.ts";

const stackAlignment = 16;
const slotBytes = 8;

const load = (chunk: Type, offset: number, dest: Register): Line<Register> =>
  compute(chunk, { kind: "load", chunk, mode: { base: "frame", offset } }, [], dest);

const store = (chunk: Type, offset: number, source: Register): Line<Register> => ({
  kind: "store",
  chunk,
  mode: { base: "frame", offset },
  args: [source],
});

export function layOutFrame({ name, frameBytes, code }: LinearFunction, machine: Machine): MachFunction {
  const ends = { outgoing: machine.linkageBytes, local: 0, incoming: 0 };
  const written = new Set<Register>();
  for (const line of code) {
    if (line.kind !== "compute") continue;
    for (const slot of [line.dest, ...line.args])
      if (!isRegister(slot)) ends[slot.area] = Math.max(ends[slot.area], slot.offset + slotBytes);
    if (isRegister(line.dest) && machine.calleeSaved.has(line.dest)) written.add(line.dest);
  }
  const locals = alignUp(ends.outgoing, slotBytes);
  const saves = [...written].map(
    (register, i) => [widestType(machine, register.bank), locals + ends.local + i * slotBytes, register] as const,
  );
  const variables = locals + ends.local + saves.length * slotBytes;
  const used = variables + frameBytes;
  const isLeaf = !code.some(({ kind }) => kind === "call");
  const pushed = machine.returnAddressBytes;
  const frameSize = isLeaf && used === machine.linkageBytes ? 0 : alignUp(used + pushed, stackAlignment) - pushed;

  const starts = { outgoing: 0, local: locals, incoming: frameSize + pushed };
  const offsetOf = ({ area, offset }: Slot): number => starts[area] + offset;
  const shift = (mode: Addressing): Addressing =>
    mode.base === "frame" ? { ...mode, offset: mode.offset + variables } : mode;

  function place(line: Line<Location>): Line<Location> | Line<Location>[] {
    if (line.kind === "return" || line.kind === "tailCall") return [...saves.map((save) => load(...save)), line];
    if (line.kind === "store") return { ...line, mode: shift(line.mode) };
    if (line.kind !== "compute") return line;
    const { operation, args, dest } = line;
    if ("mode" in operation) return { ...line, operation: { ...operation, mode: shift(operation.mode) } };
    if (operation.kind !== "move") return line;
    if (!isRegister(dest)) return store(dest.chunk, offsetOf(dest), args[0] as Register);
    return isRegister(args[0]) ? line : load(args[0].chunk, offsetOf(args[0]), dest);
  }

  // Reloading left slots in moves alone, and those are now loads and stores.
  const placed = code.flatMap(place) as Line<Register>[];
  return { name, frameSize, isLeaf, code: [...saves.map((save) => store(...save)), ...placed] };
}
