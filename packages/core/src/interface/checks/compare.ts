/** A total order on first-order values. It gives `Eq` just when Coq's `=` holds, taking all proofs to be equal. */
import { asInductive, constructorFields } from "../../kernel/inductive-types.ts";
import { intName } from "../../kernel/literals.ts";
import { whnf } from "../../kernel/reduce.ts";
import { isProposition } from "../../kernel/retype.ts";
import type { Term } from "../../kernel/term.ts";
import { layoutOf, numberTypes } from "../../lambda-box/layout.ts";
import type { Branch, Expr, Inductive } from "../../lambda-box/syntax.ts";
import { bind, Eq, expr, Gt, ifEqual, ifLess, Lt, primitive, variable } from "../../natives/builders.ts";
import { names } from "../library-names.ts";
import { type Coder, match, Undecidable } from "./code.ts";

const compareIntegers = (left: Expr, right: Expr): Expr =>
  bind(left, (first) => bind(right, (second) => ifEqual(first, second, Eq, ifLess(first, second, Lt, Gt))));

/** Which constructor a value is. A match says so in a way that typed targets can follow. */
function positionOf({ name, constructors }: Inductive, on: Expr): Expr {
  if (constructors.length === 0) return expr(0n);
  const branches = constructors.map(({ fields }, index) => ({
    fields: fields.map(() => ({ name: "_" })),
    body: expr(BigInt(index)),
  }));
  return { kind: "match", inductive: name, on, branches };
}

export function compare(coder: Coder, type: Term, left: Expr, right: Expr): Expr {
  const { cx } = coder.views;
  if (isProposition(cx, type)) return Eq;
  const reduced = whnf(cx, type);
  if (reduced.kind === "constant" && reduced.name === intName)
    return compareIntegers(primitive("intSigned")(left), primitive("intSigned")(right));
  const instance = asInductive(cx, reduced);
  if (!instance || instance.inductive.recursion === "coinductive") throw new Undecidable(type);
  const { inductive, parameters } = instance;
  const { name } = inductive;
  if (numberTypes.has(name)) return compareIntegers(left, right);
  const erased = coder.inductive(name);
  if (layoutOf(erased).every(({ kind }) => kind === "immediate"))
    return compareIntegers(positionOf(erased, left), positionOf(erased, right));

  // Only the type arguments matter: a value argument cannot change the layout of what is decidable.
  const types = parameters
    .filter((parameter) => coder.views.isTypeLevel(parameter))
    .map((parameter) => whnf(cx, parameter));
  return coder.call({ job: `compare ${name}`, terms: types, subject: type }, [left, right], () => {
    const params = [{ name: "left" }, { name: "right" }];
    const fieldLists = inductive.constructors.map(
      (_, index) => constructorFields(cx, inductive, index, parameters).fields,
    );
    const branches = fieldLists.map((fields, index): Branch => {
      const firsts = fields.map(({ name }) => ({ name }));
      const others = fieldLists.map((otherFields, otherIndex): Branch => {
        const seconds = otherFields.map(({ name }) => ({ name }));
        if (otherIndex !== index) return { fields: seconds, body: index < otherIndex ? Lt : Gt };
        const orders = fields.map(({ type }, at) => compare(coder, type, variable(firsts[at]), variable(seconds[at])));
        return { fields: seconds, body: lexicographic(orders) };
      });
      return { fields: firsts, body: { kind: "match", inductive: name, on: variable(params[1]), branches: others } };
    });
    return { params, body: { kind: "match", inductive: name, on: variable(params[0]), branches } };
  });
}

function lexicographic(orders: readonly Expr[]): Expr {
  if (orders.length === 0) return Eq;
  return orders.reduceRight((rest, order) =>
    match(
      names.comparison,
      order,
      () => rest,
      () => Lt,
      () => Gt,
    ),
  );
}
