/**
 * Elm's stack is short, so the library's functions that build a list or count are made loops with an accumulator:
 * `seq`, `repeat`, `firstn`, `combine`, `length`. The user's own code stays as it was written.
 */
import type { LambdaBox } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { apply, asCall, libraryNames, referentOf } from "@bantam/core/typed";

type Expr = LambdaBox.Expr;

const variable = (local: LambdaBox.Local): Expr => ({ kind: "local", local });
const list = (...args: Expr[]): Expr => ({
  kind: "construct",
  inductive: libraryNames.list,
  index: Math.sign(args.length),
  args,
});
const add = (...args: Expr[]): Expr => ({ kind: "primitive", op: "add", args });

/** `rev_append reversed rest` */
function unwind(reversed: Expr, rest: Expr): Expr {
  const [self, from, onto, item, others] = ["unwind", "from", "onto", "item", "others"].map((name) => ({ name }));
  const next = apply(variable(self), [variable(others), list(variable(item), variable(onto))]);
  const branches = [
    { fields: [], body: variable(onto) },
    { fields: [item, others], body: next },
  ];
  const body: Expr = { kind: "match", inductive: libraryNames.list, on: variable(from), branches };
  return {
    kind: "fix",
    functions: [{ local: self, params: [from, onto], body }],
    body: apply(variable(self), [reversed, rest]),
  };
}

/** Work that waits for a recursive call: `split` gives the item and the call, if the expression is such work. */
type Accumulation = Readonly<{
  empty: Expr;
  split(expr: Expr): readonly Expr[] | undefined;
  push(item: Expr, sofar: Expr): Expr;
  finish(sofar: Expr, last: Expr): Expr;
}>;

const accumulations: readonly Accumulation[] = [
  {
    empty: list(),
    split: (expr) =>
      expr.kind === "construct" && expr.inductive === libraryNames.list && expr.index === 1 ? expr.args : undefined,
    push: list,
    finish: unwind,
  },
  {
    empty: { kind: "number", type: "nat", value: 0n },
    split: (expr) => (expr.kind === "primitive" && expr.op === "add" ? expr.args.toReversed() : undefined),
    push: add,
    finish: add,
  },
];

export function accumulate(name: string, definition: Expr): Expr {
  if (definition.kind !== "lambda" || !name.startsWith("Coq.")) return definition;
  const { params, body } = definition;
  const recurs = (expr: Expr): boolean =>
    referentOf(asCall(expr).callee) === name && asCall(expr).args.length === params.length;
  for (const { empty, split, push, finish } of accumulations) {
    const [loop, sofar] = [{ name: "loop" }, { name: "sofar" }];
    const jump = (call: Expr, next: Expr): Expr => apply(variable(loop), [...asCall(call).args, next]);
    let isWaiting = false;
    const looping = Typed.mapTails(body, (tail) => {
      const [item, rest] = split(tail) ?? [];
      if (!rest || !recurs(rest)) return recurs(tail) ? jump(tail, variable(sofar)) : finish(variable(sofar), tail);
      isWaiting = true;
      return jump(rest, push(item, variable(sofar)));
    });
    if (!isWaiting || Typed.globalsIn(looping).has(name)) continue;
    const outer = params.map((param) => ({ name: param.name }));
    const functions = [{ local: loop, params: [...params, sofar], body: looping }];
    return Typed.lambda(outer, {
      kind: "fix",
      functions,
      body: apply(variable(loop), [...outer.map(variable), empty]),
    });
  }
  return definition;
}
