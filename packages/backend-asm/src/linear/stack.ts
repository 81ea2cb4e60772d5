/**
 * Stack layout: from Linear to Mach. From the stack pointer up, a frame has the convention's linkage area, outgoing
 * arguments, spill slots, the variables whose address is taken, and callee-saved registers.
 */
import { alignUp } from "@bantam/clight";
import { isRegister, type Location, type Machine, type Register, type Slot } from "../machines/machine.ts";
import { compute } from "../rtl/build.ts";
import type { Addressing, Type } from "../rtl/syntax.ts";
import type { Line, LinearFunction, MachFunction } from "./syntax.ts";

const stackAlignment = 16;
const slotBytes = 8;

const load = (chunk: Type, offset: number, dest: Register, isOperand: boolean): Line<Register> =>
  compute(chunk, { kind: "load", chunk, mode: { base: "frame", offset }, isOperand }, [], dest);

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
  const variables = locals + ends.local;
  const used = alignUp(variables + frameBytes, slotBytes) + written.size * slotBytes;
  const isLeaf = !code.some(({ kind }) => kind === "call");
  const pushed = machine.returnAddressBytes;
  const frameSize = isLeaf && used === machine.linkageBytes ? 0 : alignUp(used + pushed, stackAlignment) - pushed;

  const starts = { outgoing: 0, local: locals, incoming: frameSize + pushed };
  const offsetOf = ({ area, offset }: Slot): number => starts[area] + offset;
  const shift = (mode: Addressing): Addressing =>
    mode.base === "frame" ? { ...mode, offset: mode.offset + variables } : mode;

  function place(line: Line<Location>): Line<Location> {
    if (line.kind === "store") return { ...line, mode: shift(line.mode) };
    if (line.kind !== "compute") return line;
    const { operation, args, dest } = line;
    if ("mode" in operation) return { ...line, operation: { ...operation, mode: shift(operation.mode) } };
    if (operation.kind !== "move") return line;
    if (!isRegister(dest)) return store(dest.chunk, offsetOf(dest), args[0] as Register);
    if (isRegister(args[0])) return line;
    return load(args[0].chunk, offsetOf(args[0]), dest, machine.temporaries[dest.bank].includes(dest));
  }

  // Reloading left slots in moves alone, and those are now loads and stores.
  return { name, frameSize, isLeaf, saved: [...written], code: code.map(place) as Line<Register>[] };
}
