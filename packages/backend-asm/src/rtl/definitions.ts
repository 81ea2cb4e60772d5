/** For a pass that rewrites instructions in order: which instruction gave a pseudo-register its present value. */
import { at, definedBy } from "./build.ts";
import { hotBlocks, predecessors } from "./graph.ts";
import { analyseLiveness, walkBackwards } from "./liveness.ts";
import { type Compute, entry, type Instruction, type Label, type Reg, type RtlFunction } from "./syntax.ts";

/** The pseudo-registers that more than one place writes, or that may be read before they are written. */
export function findVarying({ blocks, params }: RtlFunction): Set<Reg> {
  const written = new Set([...params, ...walkBackwards(at(blocks, entry), at(analyseLiveness(blocks), entry))]);
  const varying = new Set<Reg>();
  for (const { body } of blocks.values()) {
    for (const instruction of body)
      for (const reg of definedBy(instruction)) (written.has(reg) ? varying : written).add(reg);
  }
  return varying;
}

type Write = Readonly<{ time: number; instruction: Instruction }>;

/**
 * What is written in one place is known everywhere. The rest is known along a run of blocks, each of which is
 * reached only from the one before.
 */
export class Definitions {
  /** The order in which to visit the blocks. The cold ones come last, so as not to break the runs of the others. */
  readonly order: readonly Label[];
  readonly #sources: ReadonlyMap<Label, readonly Label[]>;
  readonly #varying: ReadonlySet<Reg>;
  readonly #writes = new Map<Reg, Write>();
  #time = 0;
  #runStart = 0;
  #block = entry;

  constructor(definition: RtlFunction) {
    const hot = hotBlocks(definition.blocks);
    this.order = [...definition.blocks.keys()].sort((a, b) => Number(hot.has(b)) - Number(hot.has(a)));
    this.#sources = predecessors(definition.blocks);
    this.#varying = findVarying(definition);
  }

  enter(label: Label): void {
    if (at(this.#sources, label).some((source) => source !== this.#block)) this.#runStart = this.#time;
    this.#block = label;
  }

  record(instruction: Instruction): void {
    for (const reg of definedBy(instruction)) this.#writes.set(reg, { time: this.#time, instruction });
    this.#time++;
  }

  varies(reg: Reg): boolean {
    return this.#varying.has(reg);
  }

  /** Its operands may have changed since. */
  origin(reg: Reg): Compute | undefined {
    const write = this.#writes.get(reg);
    if (write?.instruction.kind !== "compute") return undefined;
    return !this.varies(reg) || write.time >= this.#runStart ? write.instruction : undefined;
  }

  /** The origin, if its operands still have the values that it read. */
  equation(reg: Reg): Compute | undefined {
    const origin = this.origin(reg);
    if (!origin) return undefined;
    const { time } = at(this.#writes, reg);
    const isUnchanged = (arg: Reg): boolean =>
      !this.varies(arg) || (time >= this.#runStart && (this.#writes.get(arg)?.time ?? -1) < time);
    return origin.args.every(isUnchanged) ? origin : undefined;
  }
}
