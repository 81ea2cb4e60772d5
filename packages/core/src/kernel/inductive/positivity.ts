/**
 * Strict positivity: a type being defined may stand in a field only as its result, or as a uniform parameter of an
 * older type whose own fields then obey the same rule. The walk also records where the recursive occurrences are.
 */
import type { Context } from "../context.ts";
import type { RecursionGraph } from "../declaration.ts";
import { refuse } from "../errors.ts";
import { arrayName } from "../literals.ts";
import { whnf } from "../reduce.ts";
import { openPi } from "../telescope.ts";
import { argsOf, type GlobalName, headOf, type Local, type Term } from "../term.ts";
import { occurrenceTest } from "../traverse.ts";
import { type OpenConstructor, openNested } from "./nesting.ts";

export type OpenType = Readonly<{
  name: GlobalName;
  standIn: Local;
  constructors: readonly (OpenConstructor & Readonly<{ name: GlobalName }>)[];
}>;

const notRecursive = -1;

export function checkPositivity(
  cx: Context,
  types: readonly OpenType[],
  parameters: readonly Local[],
  forbidsRecursion: boolean,
): Readonly<{ recursionGraph: RecursionGraph; uniformParameterCount: number }> {
  const occurs = occurrenceTest(types.map(({ standIn }) => standIn));
  const graph = types.map(({ name }) => ({ inductive: name, fields: [] as number[][] }));
  const nodes = new Map<Term, number>(types.map(({ standIn }, node) => [standIn, node]));
  let uniformParameterCount = parameters.length;

  /** The node of a field's type. `fail` is called if the type is not strictly positive. */
  function nodeOf(type: Term, fail: () => never): number {
    const { locals, body } = openPi(cx, type);
    if (locals.some((local) => occurs(local.type))) fail();
    const result = whnf(cx, body);
    const head = headOf(result);
    const node = nodes.get(head);
    if (node !== undefined) {
      const args = argsOf(result).map((arg) => (occurs(arg) || node < types.length ? whnf(cx, arg) : arg));
      if (args.some(occurs)) fail();
      const changed = node < types.length ? parameters.findIndex((local, at) => args[at] !== local) : -1;
      if (changed >= 0) uniformParameterCount = Math.min(uniformParameterCount, changed);
      return node;
    }
    if (!occurs(result)) return notRecursive;
    if (head.kind === "inductive") return nestedNode(head.name, argsOf(result), fail);
    if (head.kind !== "constant" || head.name !== arrayName) fail();
    return graph.push({ inductive: arrayName, fields: [[nodeOf(argsOf(result)[0], fail)]] }) - 1;
  }

  function nestedNode(name: GlobalName, args: readonly Term[], fail: () => never): number {
    const container = cx.env.inductive(name);
    if (container.block.length > 1 || args.slice(container.uniformParameterCount).some(occurs)) fail();
    const [{ standIn, constructors }] = openNested(cx, container, args);
    const node = graph.push({ inductive: name, fields: [] }) - 1;
    nodes.set(standIn, node);
    graph[node].fields = constructors.map(({ fields, conclusion }) => {
      if (occurs(conclusion)) fail();
      return fields.map(({ type }) => nodeOf(type, fail));
    });
    return node;
  }

  for (const [node, { name: inductive, constructors }] of types.entries()) {
    graph[node].fields = constructors.map(({ name, fields, conclusion }) => {
      const failAt = (field: Term): never => refuse({ kind: "not-positive", inductive, constructor: name, field });
      if (argsOf(conclusion).some(occurs)) failAt(conclusion);
      return fields.map(({ type }) => {
        if (forbidsRecursion && occurs(type)) refuse({ kind: "recursive-variant", inductive, constructor: name });
        return nodeOf(type, () => failAt(type));
      });
    });
  }
  return { recursionGraph: graph, uniformParameterCount };
}
