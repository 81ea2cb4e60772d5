/** Lays the blocks out in the source's order with the cold ones last, so that the usual path falls through. */
import type { LtlFunction } from "../allocation/ltl.ts";
import type { Location } from "../machines/machine.ts";
import { at, goto } from "../rtl/build.ts";
import { hotBlocks, tunnel } from "../rtl/graph.ts";
import type { Block, Exit, Label } from "../rtl/syntax.ts";
import type { Line, LinearFunction } from "./syntax.ts";

/** A jump to a block this short is replaced by a copy of it, which moves the test of a loop to its end. */
const longestCopied = 3;

function leave(exit: Exit<Location>, next: Label | undefined): Line<Location>[] {
  if (exit.kind === "goto") return exit.targets[0] === next ? [] : [exit];
  if (exit.kind !== "branch") return [exit];
  const { condition, args, targets } = exit;
  const when = targets[0] !== next;
  const [target, other] = when ? targets : [targets[1], targets[0]];
  return [{ kind: "jumpIf", condition, when, args, target }, ...leave(goto(other), next)];
}

export function linearise({ blocks: original, ...header }: LtlFunction): LinearFunction {
  const blocks = tunnel(original);
  const hot = hotBlocks(blocks);
  const labels = [...blocks.keys()];
  const order = [...labels.filter((label) => hot.has(label)), ...labels.filter((label) => !hot.has(label))];

  const code: Line<Location>[] = [];
  for (const [i, label] of order.entries()) {
    const [block, next] = [at(blocks, label), order[i + 1]];
    const startsLoop = i > 0 && hot.has(label) && block.loopDepth > at(blocks, order[i - 1]).loopDepth;
    code.push({ kind: "label", label, startsLoop });
    const parts: Block<Location>[] = [block];
    const [target] = block.exit.targets;
    if (block.exit.kind === "goto" && target !== next && hot.has(label)) {
      const following = at(blocks, target);
      const saves = following.exit.targets.includes(next) || following.exit.kind === "return";
      if (saves && following.body.length <= longestCopied) parts.push(following);
    }
    for (const { body } of parts) for (const instruction of body) code.push(instruction);
    code.push(...leave(parts[parts.length - 1].exit, next));
  }
  return { ...header, code };
}
