/**
 * A variable that is used for several unrelated values, such as the counter of two loops, gets a pseudo-register for
 * each, so that they can be allocated apart. Two definitions keep one name only if some read can see both.
 */
import { at, mapBlocks, mapRegs } from "../build.ts";
import { analyseLiveness, walkBackwards } from "../liveness.ts";
import { entry, type Reg, type RtlFunction, type Type } from "../syntax.ts";

/** Expects no dead code. */
export function splitVariables(definition: RtlFunction): RtlFunction {
  const types: Type[] = [];
  const parents: Reg[] = [];
  function fresh(reg: Reg): Reg {
    parents.push(types.length);
    return types.push(definition.types[reg]) - 1;
  }
  function find(reg: Reg): Reg {
    let root = reg;
    while (parents[root] !== root) root = parents[root] = parents[parents[root]];
    return root;
  }

  // Each definition gets a name, and so does each value that is live into a block. The edges then join them.
  const liveOut = analyseLiveness(definition.blocks);
  const onEntry = new Map(
    Array.from(definition.blocks, ([label, block]) => {
      const live = walkBackwards(block, at(liveOut, label));
      return [label, new Map(Array.from(live, (reg) => [reg, fresh(reg)]))];
    }),
  );
  const renamed = mapBlocks(definition.blocks, (block, label) => {
    const [inherited, own] = [at(onEntry, label), new Map<Reg, Reg>()];
    const read = (reg: Reg): Reg => own.get(reg) ?? at(inherited, reg);
    const write = (reg: Reg): Reg => at(own.set(reg, fresh(reg)), reg);
    const body = block.body.map((instruction) => mapRegs(instruction, read, write));
    for (const target of block.exit.targets) {
      for (const [reg, name] of at(onEntry, target)) parents[find(read(reg))] = find(name);
    }
    return { ...block, body, exit: { ...block.exit, args: block.exit.args.map(read) } };
  });

  const params = definition.params.map((param) => find(at(onEntry, entry).get(param) ?? fresh(param)));
  const blocks = mapBlocks(renamed, (block) => ({
    ...block,
    body: block.body.map((instruction) => mapRegs(instruction, find, find)),
    exit: { ...block.exit, args: block.exit.args.map(find) },
  }));
  return { ...definition, params, types, blocks };
}
