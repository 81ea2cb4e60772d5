/**
 * Live-range splitting: a value that is on the stack elsewhere gets a name of its own inside a loop that uses it, with
 * copies on the way in and out, so that it can have a register there.
 */
import { at, definedBy, mapBlocks, mapRegs, move, Writer } from "../rtl/build.ts";
import { hotBlocks, insertOnEdges } from "../rtl/graph.ts";
import { analyseLiveness, type Live, walkBackwards } from "../rtl/liveness.ts";
import { callsOften, findLoops, firstLoops, type Loop } from "../rtl/loops.ts";
import type { Blocks, Instruction, Label, Reg, RtlFunction } from "../rtl/syntax.ts";

/** Picks loops of which none contains another. */
export type LoopChoice = (blocks: Blocks) => Loop[];

export const outermostWithoutCalls: LoopChoice = (blocks) => {
  const hot = hotBlocks(blocks);
  const loops = findLoops(blocks).filter((loop) => hot.has(loop.header) && !callsOften(blocks, loop, hot));
  const outermost = firstLoops(loops.toReversed());
  return loops.filter((loop) => outermost.get(loop.header) === loop);
};

export const innermostLoops: LoopChoice = (blocks) => {
  const loops = findLoops(blocks);
  const innermost = firstLoops(loops);
  return loops.filter((loop) => [...loop.members].every((label) => innermost.get(label) === loop));
};

type Split = Readonly<{ names: ReadonlyMap<Reg, Reg>; written: ReadonlySet<Reg> }>;

/** Gives nothing if there is nothing to split. */
export function splitAtLoops(
  definition: RtlFunction,
  choose: LoopChoice,
  isSpilled: (reg: Reg) => boolean,
): RtlFunction | undefined {
  const loops = choose(definition.blocks);
  if (loops.length === 0) return undefined;
  const liveOut = analyseLiveness(definition.blocks);
  const liveInto = (label: Label): Live => walkBackwards(at(definition.blocks, label), at(liveOut, label));
  const out = new Writer(definition.types);

  function plan({ header, members }: Loop): Split {
    const blocks = Array.from(members, (label) => at(definition.blocks, label));
    const written = new Set(blocks.flatMap(({ body }) => body.flatMap(definedBy)));
    const read = new Set(blocks.flatMap(({ body, exit }) => [...body, exit].flatMap(({ args }) => args)));
    const split = [...liveInto(header)].filter((reg) => isSpilled(reg) && read.has(reg));
    return { names: new Map(split.map((reg) => [reg, out.fresh(out.types[reg])])), written };
  }
  const splits = new Map(loops.map((loop) => [loop, plan(loop)]));
  if (out.types.length === definition.types.length) return undefined;

  const loopOf = firstLoops(loops);
  const renamed = mapBlocks(definition.blocks, (block, label) => {
    const loop = loopOf.get(label);
    if (!loop) return block;
    const rename = (reg: Reg): Reg => at(splits, loop).names.get(reg) ?? reg;
    const body = block.body.map((instruction) => mapRegs(instruction, rename, rename));
    return { body, exit: { ...block.exit, args: block.exit.args.map(rename) } };
  });

  function copiesOut({ names, written }: Split, to: Label): Instruction[] {
    const live = liveInto(to);
    return [...names].flatMap(([reg, name]) =>
      written.has(reg) && live.has(reg) ? move(out.types[reg], name, reg) : [],
    );
  }
  const copiesIn = ({ names }: Split): Instruction[] =>
    Array.from(names, ([reg, name]) => move(out.types[reg], reg, name));
  const copies = new Map<string, Instruction[]>();
  const blocks = insertOnEdges(renamed, (from, to) => {
    const [left, entered] = [loopOf.get(from), loopOf.get(to)];
    if (left === entered) return [];
    const key = `${left?.header} ${to}`;
    const code = copies.get(key) ?? [
      ...(left ? copiesOut(at(splits, left), to) : []),
      ...(entered ? copiesIn(at(splits, entered)) : []),
    ];
    copies.set(key, code);
    return code;
  });
  return { ...definition, types: out.types, blocks };
}
