/**
 * Where the two arms of a branch do the same things to different values, they become one path that selects its values.
 * Such a branch, in a merge or on the way down a tree, is seldom predictable.
 *
 *     if (c) { *p = a; f(l); } else { *p = b; f(r); }    becomes    *p = select(c, a, b); f(select(c, l, r));
 *
 * An arm may have guards, which are branches with a hint. Where one fails, the condition is tested again to find the
 * original way out. Every result goes to a fresh pseudo-register, so the condition can be tested at any point.
 */
import { Cminor } from "@bantam/clight";
import { at, definedBy, goto, isTotal, mapRegs, Writer } from "../build.ts";
import { hotBlocks, keepReachable, predecessors, unusedLabel } from "../graph.ts";
import { analyseLiveness, type Live, walkBackwards } from "../liveness.ts";
import { printCondition, printInstruction } from "../print.ts";
import type { Block, Blocks, Exit, Instruction, Label, Reg, RtlFunction } from "../syntax.ts";

const longestArm = 48;
/** What a predictable branch may lose: selections, and operations that only one arm needs. */
const mostSelections = 6;
const mostWasted = 6;

type Branch = Exit & { kind: "branch" };
type Step = Instruction | Branch;
/** `names` says where the arm's values now are. */
type Arm = Readonly<{ steps: Step[]; exit: Exit; names: Map<Reg, Reg> }>;
type Pair<Item> = readonly [Item, Item];

const nameIn = ({ names }: Arm, reg: Reg): Reg => names.get(reg) ?? reg;
const wayOut = ({ targets, expected }: Branch): Label => targets[expected ? 1 : 0];
const isFree = (step: Step): boolean => step.kind === "compute" && isTotal(step.operation);

/** Follows the likely path for as long as nothing joins it. */
function armFrom(start: Label, blocks: Blocks, isPrivate: (label: Label) => boolean): Arm | undefined {
  const steps: Step[] = [];
  let exit: Exit = goto(start);
  while (exit.kind === "goto" && isPrivate(exit.targets[0])) {
    const block: Block = at(blocks, exit.targets[0]);
    if (steps.length + block.body.length > longestArm) return undefined;
    steps.push(...block.body);
    exit = block.exit;
    if (exit.kind === "branch" && exit.expected !== undefined) {
      steps.push(exit);
      exit = goto(exit.targets[exit.expected ? 0 : 1]);
    }
  }
  return { steps, exit, names: new Map() };
}

/** Equal for steps that differ only in their operands, or in the value that they store. */
function shapeOf(step: Step): string {
  if (step.kind === "branch") return `${step.expected} ${printCondition(step.condition, [])}`;
  if (step.kind === "store") return `${step.chunk} ${JSON.stringify(step.mode)}`;
  return printInstruction(step, () => "") + (step.kind === "call" ? JSON.stringify(step.signature) : "");
}

function areAlike([left, right]: Pair<Arm>): boolean {
  const [first, second] = [left, right].map(({ steps }) => steps.filter((step) => !isFree(step)));
  const end = left.exit.kind;
  return (
    end === right.exit.kind &&
    (end === "return" || (end === "goto" && left.exit.targets[0] === right.exit.targets[0])) &&
    first.length > 0 &&
    first.length === second.length &&
    first.every((step, i) => shapeOf(step) === shapeOf(second[i]))
  );
}

class Melder {
  readonly blocks = new Map<Label, Block>();
  readonly #out: Writer;
  readonly #branch: Branch;
  readonly #arms: Pair<Arm>;
  readonly #newLabel: () => Label;
  readonly #selections = new Map<string, Reg>();
  /** The operations that cannot fail, which are done whichever arm is meant, and those that only one arm has. */
  readonly #computed = new Map<string, Reg>();
  readonly #wasted = new Set<Reg>();
  #canSelect = true;
  #label: Label;

  constructor(out: Writer, label: Label, branch: Branch, arms: Pair<Arm>, newLabel: () => Label) {
    this.#out = out;
    this.#label = label;
    this.#branch = branch;
    this.#arms = arms;
    this.#newLabel = newLabel;
  }

  get pays(): boolean {
    return this.#canSelect && this.#selections.size <= mostSelections && this.#wasted.size <= mostWasted;
  }

  #select(ifTrue: Reg, ifFalse: Reg): Reg {
    if (ifTrue === ifFalse) return ifTrue;
    const { types } = this.#out;
    const { condition, args } = this.#branch;
    this.#canSelect &&= types[ifTrue] === types[ifFalse] && Cminor.isInteger(types[ifTrue]);
    const key = `${ifTrue} ${ifFalse}`;
    const known = this.#selections.get(key);
    const selected =
      known ?? this.#out.compute(types[ifTrue], { kind: "select", condition }, [...args, ifTrue, ifFalse]);
    this.#selections.set(key, selected);
    return selected;
  }

  #selectAll(left: readonly Reg[], right: readonly Reg[]): Reg[] {
    return left.map((reg, i) => this.#select(nameIn(this.#arms[0], reg), nameIn(this.#arms[1], right[i])));
  }

  /** Does the arm's free steps, and takes the one after them. */
  #advance(arm: Arm): Step | undefined {
    for (;;) {
      const step = arm.steps.shift();
      if (step?.kind !== "compute" || !isFree(step)) return step;
      const { type, operation, dest } = step;
      const args = step.args.map((arg) => nameIn(arm, arg));
      if (operation.kind === "move") {
        arm.names.set(dest, args[0]);
        continue;
      }
      const key = printInstruction({ ...step, args, dest: 0 }, String);
      const known = this.#computed.get(key);
      const result = known ?? this.#out.compute(type, operation, args);
      if (known === undefined) this.#wasted.add(result);
      else this.#wasted.delete(result);
      this.#computed.set(key, result);
      arm.names.set(dest, result);
    }
  }

  /** All at once, since a source may be among the destinations. */
  #assign(dests: readonly Reg[], sources: readonly Reg[]): void {
    const out = this.#out;
    const copies = sources.map((source) => out.compute(out.types[source], { kind: "move" }, [source]));
    for (const [i, dest] of dests.entries()) out.move(copies[i], dest);
  }

  #end(exit: Exit, next: Label): void {
    this.blocks.set(this.#label, { body: this.#out.take(), exit });
    this.#label = next;
  }

  #guard(left: Branch, right: Branch): void {
    const [failed, ifTrue, ifFalse, passed] = Array.from({ length: 4 }, this.#newLabel);
    const args = this.#selectAll(left.args, right.args);
    this.#end({ ...left, args, targets: left.expected ? [passed, failed] : [failed, passed] }, failed);
    this.#end({ ...this.#branch, targets: [ifTrue, ifFalse] }, ifTrue);
    for (const [i, { names }] of this.#arms.entries()) {
      this.#assign([...names.keys()], [...names.values()]);
      this.#end(goto(wayOut(i === 0 ? left : right)), i === 0 ? ifFalse : passed);
    }
  }

  #withoutImmediate(step: Instruction): Instruction {
    if (step.kind !== "store" || step.immediate === undefined) return step;
    const value = this.#out.constant(Cminor.typeOfChunk(step.chunk), step.immediate);
    return { ...step, args: [...step.args, value], immediate: undefined };
  }

  #instruction(first: Instruction, second: Instruction): void {
    const differs = first.kind === "store" && second.kind === "store" && first.immediate !== second.immediate;
    const both = [first, second].map((step) => (differs ? this.#withoutImmediate(step) : step));
    const out = this.#out;
    const args = this.#selectAll(both[0].args, both[1].args);
    const melded = {
      ...mapRegs(
        both[0],
        (reg) => reg,
        (reg) => out.fresh(out.types[reg]),
      ),
      args,
    };
    out.add(melded);
    for (const [i, arm] of this.#arms.entries())
      for (const [j, reg] of definedBy(both[i]).entries()) arm.names.set(reg, definedBy(melded)[j]);
  }

  meld(liveInto: (label: Label) => Live): void {
    const [left, right] = this.#arms;
    for (;;) {
      const [first, second] = this.#arms.map((arm) => this.#advance(arm));
      if (!first || !second) break;
      if (first.kind === "branch" || second.kind === "branch") this.#guard(first as Branch, second as Branch);
      else this.#instruction(first, second);
    }
    if (left.exit.kind === "goto") {
      const written = [...liveInto(left.exit.targets[0])].filter((reg) => left.names.has(reg) || right.names.has(reg));
      this.#assign(written, this.#selectAll(written, written));
    }
    this.#end({ ...left.exit, args: this.#selectAll(left.exit.args, right.exit.args) }, this.#label);
  }
}

export function meldBranches(definition: RtlFunction): RtlFunction {
  const original = definition.blocks;
  const sources = predecessors(original);
  const hot = hotBlocks(original);
  const isPrivate = (label: Label): boolean => at(sources, label).length === 1;
  let liveOut: ReadonlyMap<Label, Live> | undefined;
  const liveInto = (label: Label): Live => {
    liveOut ??= analyseLiveness(original);
    return walkBackwards(at(original, label), at(liveOut, label));
  };
  let unused = unusedLabel(original);
  const out = new Writer(definition.types);

  function tryMeld(label: Label, { body, exit }: Block): Blocks | undefined {
    if (exit.kind !== "branch" || exit.expected !== undefined || !hot.has(label)) return undefined;
    const [left, right] = exit.targets.map((target) => armFrom(target, original, isPrivate));
    if (!left || !right || !areAlike([left, right])) return undefined;
    for (const instruction of body) out.add(instruction);
    const melder = new Melder(out, label, exit, [left, right], () => unused++);
    melder.meld(liveInto);
    return melder.pays ? melder.blocks : undefined;
  }
  const blocks = new Map(
    [...original].flatMap(([label, block]) => [...(tryMeld(label, block) ?? [[label, block] as const])]),
  );
  return { ...definition, types: out.types, blocks: keepReachable(blocks) };
}
