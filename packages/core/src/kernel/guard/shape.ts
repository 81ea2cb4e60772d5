/** Which parts of a value count as recursive: a cyclic graph, that of its type or a pruned copy. */
import type { Context } from "../context.ts";
import type { Inductive, RecursionGraph } from "../declaration.ts";
import { openNested } from "../inductive/nesting.ts";
import { arrayName } from "../literals.ts";
import { whnf } from "../reduce.ts";
import { openPi } from "../telescope.ts";
import { argsOf, type GlobalName, headOf, type Term } from "../term.ts";

/** `fields[c][f]` is the shape of field f of constructor c, if that field is recursive. */
export type Shape = { readonly inductive: GlobalName; fields: (Shape | undefined)[][] };

const shapesOfGraph = new WeakMap<RecursionGraph, Shape[]>();

export function shapeOf({ name, block, recursionGraph }: Inductive): Shape {
  const known = shapesOfGraph.get(recursionGraph);
  if (known) return known[block.indexOf(name)];
  const shapes = recursionGraph.map(({ inductive }): Shape => ({ inductive, fields: [] }));
  for (const [at, { fields }] of recursionGraph.entries())
    shapes[at].fields = fields.map((nodes) => nodes.map((node) => shapes[node]));
  shapesOfGraph.set(recursionGraph, shapes);
  return shapes[block.indexOf(name)];
}

/** The parts that are recursive in both. */
export function intersect(first: Shape, second: Shape): Shape | undefined {
  const built = new Map<Shape, Map<Shape, Shape>>();
  function visit(left: Shape | undefined, right: Shape | undefined): Shape | undefined {
    if (!left || left === right) return left;
    if (left.inductive !== right?.inductive) return undefined;
    const withLeft = built.get(left) ?? new Map<Shape, Shape>();
    const known = withLeft.get(right);
    if (known) return known;
    const shape: Shape = { inductive: left.inductive, fields: [] };
    built.set(left, withLeft.set(right, shape));
    shape.fields = left.fields.map((fields, index) => fields.map((field, at) => visit(field, right.fields[index][at])));
    return shape;
  }
  return visit(first, second);
}

/** Whether every recursive part of `required` is recursive in `offered`. */
export function covers(offered: Shape, required: Shape): boolean {
  const assumed = new Map<Shape, Set<Shape>>();
  function visit(wide: Shape | undefined, narrow: Shape | undefined): boolean {
    if (!narrow || wide === narrow) return true;
    if (wide?.inductive !== narrow.inductive) return false;
    const withWide = assumed.get(wide) ?? new Set<Shape>();
    if (withWide.has(narrow)) return true;
    assumed.set(wide, withWide.add(narrow));
    return narrow.fields.every((fields, index) => fields.every((field, at) => visit(wide.fields[index][at], field)));
  }
  return visit(offered, required);
}

/**
 * The parts of a shape that a type vouches for. A value that crosses a dependent match keeps only these: where the
 * motive has a variable, a cast could put any other type.
 */
export function restrictTo(cx: Context, shape: Shape, type: Term): Shape | undefined {
  const standIns = new Map<Term, Shape>();
  function visit(guide: Shape | undefined, field: Term): Shape | undefined {
    const result = whnf(cx, openPi(cx, field).body);
    const head = headOf(result);
    if (head.kind === "local") return standIns.get(head);
    if (!guide || (head.kind !== "inductive" && head.kind !== "constant") || head.name !== guide.inductive)
      return undefined;
    if (head.name === arrayName)
      return { inductive: arrayName, fields: [[visit(guide.fields[0][0], argsOf(result)[0])]] };
    const inductive = cx.env.inductive(head.name);
    const types = openNested(cx, inductive, argsOf(result));
    const shapes = inductive.block.map((name): Shape => ({ inductive: name, fields: [] }));
    for (const [at, { standIn }] of types.entries()) standIns.set(standIn, shapes[at]);
    for (const [at, { constructors }] of types.entries()) {
      const inner = types.length === 1 ? guide : shapeOf(cx.env.inductive(inductive.block[at]));
      shapes[at].fields = constructors.map(({ fields }, index) =>
        fields.map((local, position) => visit(inner.fields[index][position], local.type)),
      );
    }
    return shapes[inductive.block.indexOf(head.name)];
  }
  const vouched = visit(shape, type);
  return vouched && intersect(shape, vouched);
}
