/**
 * Puts a copy of a small function in the place of a call that is made often. The copies are of the functions as they
 * were, so a recursive function is unrolled once. Cminor's inliner has done what makes the code smaller.
 */
import { byName } from "@bantam/clight";
import { at, goto, mapRegs, move, setsJump } from "../build.ts";
import { estimateProfile } from "../frequency.ts";
import { hotBlocks, tunnel, unusedLabel } from "../graph.ts";
import { type Block, type Exit, entry, type Instruction, type Label, type Reg, type RtlFunction } from "../syntax.ts";

/** Sizes count the instructions of the hot blocks. */
const largestCallee = 60;
const mostGrowth = 200;
/** In runs for each call of the caller. */
const leastFrequency = 1 / 8;

type Site = Instruction & { kind: "call" };
type Callee = Readonly<{ name: string; definition: RtlFunction; size: number }>;

const sizeOf = ({ blocks }: RtlFunction): number =>
  [...hotBlocks(blocks)].reduce((size, label) => size + at(blocks, label).body.length + 1, 0);

/** The callee's blocks, with its labels and pseudo-registers moved up by `shift`. They end by going to `after`. */
function* instantiate(
  { blocks, types }: RtlFunction,
  { results }: Site,
  shift: Readonly<{ labels: number; regs: number }>,
  after: Label,
): Generator<readonly [Label, Block]> {
  const rename = (reg: Reg): Reg => reg + shift.regs;
  for (const [label, block] of blocks) {
    const body = block.body.map((instruction) => mapRegs(instruction, rename, rename));
    const args = block.exit.args.map(rename);
    let exit: Exit = { ...block.exit, args, targets: block.exit.targets.map((target) => target + shift.labels) };
    if (exit.kind === "return") body.push(...results.map((reg, i) => move(types[block.exit.args[i]], args[i], reg)));
    if (exit.kind === "tailCall")
      body.push({ kind: "call", symbol: exit.symbol, signature: exit.signature, args, results });
    if (exit.kind === "return" || exit.kind === "tailCall") exit = goto(after);
    yield [label + shift.labels, { body, exit }];
  }
}

/** A call may disagree with its callee, through a cast. */
const agrees = ({ signature }: Site, { signature: own }: RtlFunction): boolean =>
  signature.returns === own.returns && String(signature.params) === String(own.params);

function chooseSites(caller: RtlFunction, callees: ReadonlyMap<string, Callee>): Map<Instruction, RtlFunction> {
  const sites = [...caller.blocks].flatMap(([label, { body }]) =>
    body.flatMap((site) => {
      const callee = site.kind === "call" && callees.get(site.symbol ?? "");
      return callee && agrees(site, callee.definition) ? [{ label, site, callee }] : [];
    }),
  );
  const chosen = new Map<Instruction, RtlFunction>();
  if (sites.length === 0 || setsJump(caller)) return chosen;
  const { frequency } = estimateProfile(caller.blocks);
  let growth = 0;
  for (const { label, site, callee } of sites.sort((a, b) => at(frequency, b.label) - at(frequency, a.label))) {
    if (at(frequency, label) < leastFrequency || growth + callee.size > mostGrowth) continue;
    growth += callee.size;
    chosen.set(site, callee.definition);
  }
  return chosen;
}

function inlineInto(caller: RtlFunction, callees: ReadonlyMap<string, Callee>): RtlFunction {
  const chosen = chooseSites(caller, callees);
  if (chosen.size === 0) return caller;
  let { types } = caller;
  let unused = unusedLabel(caller.blocks);
  const blocks = new Map<Label, Block>();
  for (const [first, block] of caller.blocks) {
    let [label, body]: [Label, Instruction[]] = [first, []];
    for (const instruction of block.body) {
      const callee = chosen.get(instruction);
      if (!callee || instruction.kind !== "call") {
        body.push(instruction);
        continue;
      }
      const shift = { labels: unused, regs: types.length };
      const after = unused + unusedLabel(callee.blocks);
      unused = after + 1;
      types = types.concat(callee.types);
      body.push(...callee.params.map((param, i) => move(callee.types[param], instruction.args[i], param + shift.regs)));
      blocks.set(label, { body, exit: goto(entry + shift.labels) });
      for (const copy of instantiate(callee, instruction, shift, after)) blocks.set(...copy);
      [label, body] = [after, []];
    }
    blocks.set(label, { body, exit: block.exit });
  }
  return { ...caller, types, blocks: tunnel(blocks) };
}

export function inlineCalls(functions: readonly RtlFunction[]): RtlFunction[] {
  const callees = byName(
    functions
      .filter((each) => each.mayInline && each.frameBytes === 0 && !setsJump(each))
      .map((definition) => ({ name: definition.name, definition, size: sizeOf(definition) }))
      .filter(({ size }) => size <= largestCallee),
  );
  return functions.map((each) => inlineInto(each, callees));
}
