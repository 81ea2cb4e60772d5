/** Makes a failing program smaller, by replacing its terms with the simplest of their types. */
import { textOf } from "./terms.ts";

function* simplifications(node) {
  for (const [index, part] of node.parts.entries()) {
    if (typeof part === "string") continue;
    if (textOf(part).length > part.type.simplest.length + 2) yield { holder: node, index };
    // By now the part may have been replaced.
    if (node.parts[index] === part) yield* simplifications(part);
  }
}

/** Changes `program` in place. Outer terms are tried before those within them. */
export async function shrink(program, stillFails) {
  for (const item of program.items.toReversed()) {
    for (const { holder, index } of simplifications(item)) {
      const original = holder.parts[index];
      holder.parts[index] = original.type.simplest;
      if (!(await stillFails(program))) holder.parts[index] = original;
    }
  }
  return program;
}
