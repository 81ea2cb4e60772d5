/**
 * From LTL to Linear. A jump to a short block is replaced by a copy of it, which moves the test of a loop to its end,
 * and gives each case of an interpreter a dispatch of its own for the processor to predict.
 */
import type { LtlFunction } from "../allocation/ltl.ts";
import type { Location } from "../machines/machine.ts";
import { at, goto } from "../rtl/build.ts";
import { estimateProfile } from "../rtl/frequency.ts";
import { hotBlocks, tunnel } from "../rtl/graph.ts";
import type { Label } from "../rtl/syntax.ts";
import { orderBlocks } from "./order.ts";
import type { Line, LinearFunction } from "./syntax.ts";

/** How many instructions may take the place of one jump. */
const mostCopied = 12;

export function linearise({ blocks: original, ...header }: LtlFunction): LinearFunction {
  const blocks = tunnel(original);
  const hot = hotBlocks(blocks);
  const profile = estimateProfile(blocks);
  const sizeOf = (label: Label): number => at(blocks, label).body.length + 1;
  const code: Line<Location>[] = [];
  const [placed, loopStarts] = [new Set<Label>(), new Set<Label>()];

  function jump(line: Line<Location>, from: Label, to: Label): void {
    code.push(line);
    if (placed.has(to) && hot.has(from) && at(profile.frequency, to) > 1) loopStarts.add(to);
  }

  /** `next` is the block that will follow, and `room` is how much may still be copied. */
  function write(label: Label, next: Label | undefined, room: number): void {
    const { body, exit } = at(blocks, label);
    for (const instruction of body) code.push(instruction);
    const canCopy = (target: Label): boolean => hot.has(target) && sizeOf(target) <= room;
    function continueAt(target: Label, mayCopy: boolean): void {
      if (target === next) return;
      if (mayCopy && canCopy(target)) write(target, next, room - sizeOf(target));
      else jump(goto(target), label, target);
    }
    if (exit.kind === "goto") continueAt(exit.targets[0], true);
    else if (exit.kind === "branch") {
      const { condition, args, targets, expected } = exit;
      const [first, second] = at(profile.chances, label);
      const [likely, unlikely] = first >= second ? targets : targets.toReversed();
      const goesOn = canCopy(likely) && (expected !== undefined || at(blocks, likely).exit.kind === "table");
      const [target, other] =
        likely === next || (unlikely !== next && goesOn) ? [unlikely, likely] : [likely, unlikely];
      jump({ kind: "jumpIf", condition, when: target === targets[0], args, target }, label, target);
      continueAt(other, goesOn);
    } else code.push(exit);
  }

  const order = orderBlocks(blocks, profile, hot);
  for (const [i, label] of order.entries()) {
    code.push({ kind: "label", label, startsLoop: false });
    placed.add(label);
    write(label, order[i + 1], hot.has(label) ? mostCopied : 0);
  }
  const mark = (line: Line<Location>): Line<Location> =>
    line.kind === "label" && loopStarts.has(line.label) ? { ...line, startsLoop: true } : line;
  return { ...header, code: code.map(mark) };
}
