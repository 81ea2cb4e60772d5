/** Productivity: each corecursive call is a recursive field of a constructor, under nothing but binders and branches. */
import type { Context } from "../context.ts";
import { refuse } from "../errors.ts";
import { asInductive } from "../inductive-types.ts";
import { whnf } from "../reduce.ts";
import { instantiate } from "../substitute.ts";
import { openPi } from "../telescope.ts";
import { argsOf, type Fix, headOf, type Local, mkLocal, type Recursive, type Term } from "../term.ts";
import { occurrenceTest } from "../traverse.ts";
import { restrictTo, type Shape, shapeOf } from "./shape.ts";
import { dependentResult, openGroup } from "./size.ts";

function checkBody(cx: Context, { name, type, body }: Recursive, group: readonly Local[]): void {
  const result = asInductive(cx, openPi(cx, type).body)?.inductive;
  if (result?.recursion !== "coinductive") refuse({ kind: "corecursion-on-non-coinductive", name, type });
  const isRecursive = occurrenceTest(group);

  /** `shape` is undefined where the value is not a recursive part of the result. */
  function visit(written: Term, shape: Shape | undefined, isGuarded: boolean): void {
    if (!isRecursive(written)) return;
    const misplaced = { kind: "misplaced-recursive-call", name, term: written } as const;
    if (!shape) refuse(misplaced);
    const term = whnf(cx, written, { refold: false });
    const head = headOf(term);
    const args = argsOf(term);
    const forbid = (parts: readonly Term[]): void => {
      if (parts.some(isRecursive)) refuse(misplaced);
    };
    if (head.kind === "constructor") {
      const fields = args.slice(cx.env.inductive(head.inductive).parameterCount);
      const shapes = shape.inductive === head.inductive ? shape.fields[head.index] : [];
      for (const [at, field] of fields.entries()) visit(field, shapes[at], true);
      return;
    }
    forbid(args);
    switch (head.kind) {
      case "lambda":
        forbid([head.type]);
        visit(instantiate(head.body, [mkLocal(head.name, head.type)]), shape, isGuarded);
        return;
      case "match": {
        forbid([head.motive, head.scrutinee]);
        const dependent = dependentResult(cx, head);
        const restricted = dependent ? restrictTo(cx, shape, dependent) : shape;
        for (const branch of head.branches) visit(branch, restricted, isGuarded);
        return;
      }
      case "cofix": {
        const inner = openGroup(head);
        forbid(inner.map((local) => local.type));
        for (const each of head.functions) visit(instantiate(each.body, inner), shape, isGuarded);
        return;
      }
      case "meta":
        return;
      default:
        if (head.kind !== "local" || !group.includes(head)) refuse(misplaced);
        if (!isGuarded) refuse({ kind: "unguarded-corecursion", name, call: term });
    }
  }

  visit(instantiate(body, group), shapeOf(result), false);
}

export function checkCofixpoint(cx: Context, cofix: Fix): void {
  const group = openGroup(cofix);
  for (const member of cofix.functions) checkBody(cx, member, group);
}
