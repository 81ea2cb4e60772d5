/** The interference graph, by Chaitin's rules, with the preferences and costs that guide its colouring. */
import { type Bank, bankOf, isRegister, type Location, type Machine, type Register } from "../machines/machine.ts";
import { at, definedBy, isCommutative, isCopy, isShift, returnsTwice } from "../rtl/build.ts";
import { estimateProfile } from "../rtl/frequency.ts";
import { hotBlocks } from "../rtl/graph.ts";
import { analyseLiveness, type Live, walkBackwards } from "../rtl/liveness.ts";
import { type Call, entry, type Instruction, type Reg, type RtlFunction, type Type } from "../rtl/syntax.ts";

export type Node = {
  readonly bank: Bank;
  /** The pseudo-registers and the machine registers that it interferes with. */
  readonly neighbours: Set<Reg>;
  readonly excluded: Set<Register>;
  /** Sharing a register with a partner, or having a preferred one, saves a move. */
  readonly partners: Reg[];
  readonly preferred: Register[];
  /** How often it is expected to be read or written. */
  cost: number;
  /** How many instructions are expected to run while it is live. */
  span: number;
};

export type Move = Readonly<{ source: Reg; dest: Reg; weight: number }>;
export type Graph = Readonly<{ nodes: ReadonlyMap<Reg, Node>; moves: readonly Move[] }>;

/** `saved` must be given slots. A parameter that is never read gets no node. */
export function buildGraph(definition: RtlFunction, saved: ReadonlySet<Reg>, machine: Machine): Graph {
  const { blocks, types, params, signature } = definition;
  const nodes = new Map<Reg, Node>();
  const moves: Move[] = [];
  const [acrossCalls, acrossSetjmp] = [new Set<Reg>(), new Set<Reg>()];

  function node(reg: Reg): Node {
    let found = nodes.get(reg);
    if (!found) {
      found = {
        bank: bankOf(types[reg]),
        neighbours: new Set(),
        excluded: new Set(),
        partners: [],
        preferred: [],
        cost: 0,
        span: 0,
      };
      nodes.set(reg, found);
    }
    return found;
  }

  function interfere(reg: Reg, others: Iterable<Reg>, except?: Reg): void {
    const { bank, neighbours } = node(reg);
    for (const other of others) {
      if (other === reg || other === except || bankOf(types[other]) !== bank) continue;
      neighbours.add(other);
      node(other).neighbours.add(reg);
    }
  }

  function exclude(reg: Reg, registers: readonly Register[]): void {
    const { bank, excluded } = node(reg);
    for (const register of registers) if (register.bank === bank) excluded.add(register);
  }

  function prefer(regs: readonly Reg[], locations: readonly Location[]): void {
    for (const [i, location] of locations.entries())
      if (i < regs.length && isRegister(location)) nodes.get(regs[i])?.preferred.push(location);
  }
  const preferArguments = (call: Call<Reg>): void =>
    prefer(call.args, machine.argumentLocations(call.signature.params));
  const preferResult = (regs: readonly Reg[], type?: Type): void =>
    prefer(regs, type ? machine.resultLocations(type) : []);

  function visit(instruction: Instruction, live: Live, weight: number, isHot: boolean): void {
    const { args } = instruction;
    const defined = definedBy(instruction);
    for (const reg of [...args, ...defined]) node(reg).cost += weight;
    for (const reg of live) node(reg).span += weight;
    // The two sides of a move hold one value, so they may share a location.
    const source = instruction.kind === "compute" && isCopy(instruction.operation) ? args[0] : undefined;
    for (const reg of defined) interfere(reg, live, source);
    if (instruction.kind === "call") {
      for (const reg of defined) interfere(reg, defined);
      for (const reg of live) {
        if (defined.includes(reg)) continue;
        acrossCalls.add(reg);
        if (returnsTwice(instruction)) acrossSetjmp.add(reg);
      }
      if (isHot) preferArguments(instruction);
      preferResult(defined, instruction.signature.returns);
    } else if (instruction.kind === "compute") {
      const { operation, dest } = instruction;
      const destroyed = machine.destroyedBy(operation);
      if (destroyed.length > 0) for (const reg of live) if (reg !== dest) exclude(reg, destroyed);
      if (operation.kind === "binary" && isShift(operation.op)) exclude(dest, destroyed);
      if (isCopy(operation)) moves.push({ source: args[0], dest, weight });
      else if (operation.kind === "binary" && machine.isTwoAddress && args.length === 2) {
        // The first operand is copied to the result before the second is read, unless the two can be swapped.
        const canSwap = isCommutative(operation.op);
        if (!canSwap) interfere(dest, [args[1]]);
        const first = canSwap && args[0] !== dest && (args[1] === dest || live.has(args[0])) ? args[1] : args[0];
        moves.push({ source: first, dest, weight: weight / 2 });
      } else if (operation.kind === "test" && machine.usesFlags) {
        // Clearing the result before the comparison is quicker than extending it afterwards.
        interfere(dest, args);
      } else if (operation.kind === "select" || operation.kind === "addCarry") {
        const kept = operation.kind === "select" && live.has(args[args.length - 1]) ? -2 : -1;
        moves.push({ source: args[args.length + kept], dest, weight: weight / 2 });
      }
      if (operation.kind === "move" || operation.kind === "binary" || operation.kind === "unary") {
        node(dest).partners.push(args[0]);
        node(args[0]).partners.push(dest);
      }
    }
  }

  const liveOut = analyseLiveness(blocks);
  const hot = hotBlocks(blocks);
  const { frequency } = estimateProfile(blocks);
  for (const [label, block] of blocks) {
    const { exit } = block;
    const weight = at(frequency, label);
    for (const reg of exit.args) node(reg).cost += weight;
    if (exit.kind === "return") preferResult(exit.args, signature.returns);
    if (exit.kind === "tailCall") preferArguments(exit);
    walkBackwards(block, at(liveOut, label), (instruction, live) => visit(instruction, live, weight, hot.has(label)));
  }

  // Every parameter that has a node is written on entry.
  const liveIn = walkBackwards(at(blocks, entry), at(liveOut, entry));
  const written = params.filter((param) => nodes.has(param));
  for (const param of written) interfere(param, [...liveIn, ...written]);
  prefer(params, machine.argumentLocations(signature.params));

  const all = [...machine.allocatable.int, ...machine.allocatable.float];
  const callerSaved = all.filter((register) => !machine.calleeSaved.has(register));
  for (const reg of acrossCalls) exclude(reg, callerSaved);
  for (const reg of saved) exclude(reg, all);
  // A `longjmp` may bring these back to life at any time.
  for (const reg of acrossSetjmp) interfere(reg, [...nodes.keys()]);
  return { nodes, moves };
}
