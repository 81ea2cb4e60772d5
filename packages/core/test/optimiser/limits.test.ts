/** Very long and very deep programs pass through the optimiser on the default stack, and grow by a constant factor. */
import { evaluateClosed, evaluateLambdaBox, linkNatives, optimise } from "@bantam/core";
import { expect, it } from "vitest";
import { printNumbers } from "../../../../tests/support/stages.ts";
import { lambdaBoxOf, measure } from "./programs.ts";

const library = lambdaBoxOf(`
  Fixpoint halves (n : nat) : Z := match n with O => 1 | S m => halves m / 2 + 3 end.
  Definition step (z : Z) := halves (Z.to_nat (z mod 3)).
  Definition bind (m : Z -> option (Z * Z)) (k : Z -> Z -> option (Z * Z)) s := match m s with Some (a, t) => k a t | None => None end.
  Definition tick (v s : Z) := if s <? 0 then None else Some (v, s + step v).
  Definition final (r : option (Z * Z)) := match r with Some (_, s) => s | None => -1 end.
  Definition main (n : Z) := [final (bind (tick n) tick n); Z.b2z (andb true (n <? 1))].`);

const range = (count) => Array.from({ length: count }, (_, index) => index);
const number = (value) => ({ kind: "number", type: "Z", value: BigInt(value) });
const add = (...args) => ({ kind: "primitive", op: "add", args });
const apply = (callee, ...args) => ({ kind: "apply", callee, args });
const call = (short, ...args) =>
  apply({ kind: "global", name: [...library.constants.keys()].find((name) => name.endsWith(`.${short}`)) }, ...args);
const ifLess = (left, right, ifTrue, ifFalse) => ({ kind: "compare", op: "less", left, right, ifTrue, ifFalse });
const construct = (type, index, ...args) => ({
  kind: "construct",
  inductive: `Coq.Init.Datatypes.${type}`,
  index,
  args,
});
const list = (items) => items.reduceRight((tail, head) => construct("list", 1, head, tail), construct("list", 0));
const [yes, no] = [0, 1].map((index) => construct("bool", index));
const ifTrue = (on, ...bodies) => ({
  kind: "match",
  inductive: yes.inductive,
  on,
  branches: bodies.map((body) => ({ fields: [], body })),
});

function lambda(count, body) {
  const params = range(count).map(() => ({ name: "p" }));
  return { kind: "lambda", params, body: body(...params.map((local) => ({ kind: "local", local }))) };
}

/** Each value is made from the one before it. */
function lets(count, first, next, result = (last) => last) {
  const variables = range(count).map(() => ({ kind: "local", local: { name: "x" } }));
  return variables.reduceRight(
    (body, { local }, at) => ({ kind: "let", local, value: next(variables[at - 1] ?? first, at), body }),
    result(variables.at(-1)),
  );
}

const depth = 5000;

it.each([
  // It is packed, so its code is the loop that unpacks it.
  ["a constant list of 100,000 items", 80, () => list(range(100_000).map(number))],
  ["a list of calls", 4 * depth, (x) => list(range(depth).map((at) => call("step", add(x, number(at)))))],
  ["nested lets", 6 * depth, (x) => lets(depth, x, (last, at) => ifLess(last, number(at), add(last, x), last))],
  ["nested operands", 2 * depth, (x) => range(depth).reduce((inner) => add(inner, x), x)],
  [
    "a chain of else-ifs",
    4 * depth,
    (x) => range(depth).reduce((rest, at) => ifLess(number(depth - at), x, add(x, number(at)), rest), x),
  ],
  [
    "nested conjunctions",
    6 * depth,
    (x) =>
      ifTrue(
        range(depth).reduce(
          (rest, at) => call("andb", ifLess(number(-at), call("step", add(x, number(at))), yes, no), rest),
          yes,
        ),
        x,
        number(1),
      ),
  ],
  [
    "matches of matches",
    8 * depth,
    (x) =>
      ifTrue(
        range(depth).reduce(
          (on, at) => ifTrue(on, ifLess(x, number(at), no, yes), ifLess(number(at % 9), x, no, yes)),
          yes,
        ),
        x,
        number(1),
      ),
  ],
  [
    "nested closures",
    4 * depth,
    (x) =>
      lets(
        depth,
        lambda(1, (y) => y),
        (last) => lambda(1, (y) => add(apply(last, y), x)),
        (last) => apply(last, x),
      ),
  ],
  [
    "a long monadic block",
    8 * depth,
    (x) =>
      call(
        "final",
        apply(
          range(depth / 5).reduce(
            (rest, at) =>
              call(
                "bind",
                call("tick", number(at)),
                lambda(1, () => rest),
              ),
            call("tick", x),
          ),
          x,
        ),
      ),
  ],
  [
    "a function of 200 arguments, given one at a time",
    2000,
    (x) =>
      lets(
        200,
        ifLess(
          x,
          number(0),
          lambda(1, () => ({ kind: "absurd" })),
          lambda(200, (...all) => all.reduce((a, b) => add(a, b))),
        ),
        (f, at) => apply(f, number(at)),
      ),
  ],
])("compiles %s", (_, mostStatements, bodyOf) => {
  const program = { ...library, entries: [{ name: "main", ...lambda(1, bodyOf) }] };
  const expected = printNumbers(evaluateLambdaBox(linkNatives(program), 0, [5n]));
  const closed = optimise(program);
  expect(printNumbers(evaluateClosed(closed, 0, [5n]))).toBe(expected);
  expect(measure(closed).statements).toBeLessThanOrEqual(mostStatements);
});
