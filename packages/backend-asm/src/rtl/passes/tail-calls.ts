/**
 * `x = f(a); return x` becomes a jump to `f`. The caller's frame must be free to go: no variable lives in it, no
 * argument is passed in it, and no `longjmp` can come back to it.
 */
import { isRegister, type Machine } from "../../machines/machine.ts";
import { at, mapBlocks, setsJump } from "../build.ts";
import type { Block, RtlFunction } from "../syntax.ts";

export function findTailCalls(definition: RtlFunction, machine: Machine): RtlFunction {
  const { blocks, frameBytes } = definition;
  if (frameBytes > 0 || setsJump(definition)) return definition;

  function rewrite(block: Block): Block {
    const call = block.body.at(-1);
    if (call?.kind !== "call") return block;
    const next = block.exit.kind === "goto" ? at(blocks, block.exit.targets[0]) : undefined;
    const exit = next?.body.length === 0 ? next.exit : block.exit;
    if (exit.kind !== "return" || !exit.args.every((arg, i) => arg === call.results[i])) return block;
    const { symbol, signature, args } = call;
    if (!machine.argumentLocations(signature.params).every(isRegister)) return block;
    return {
      ...block,
      body: block.body.slice(0, -1),
      exit: { kind: "tailCall", symbol, signature, args, targets: [] },
    };
  }
  return { ...definition, blocks: mapBlocks(blocks, rewrite) };
}
