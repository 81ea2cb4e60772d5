/** The operations of theories/Bits.g on the packed form of `bits`: a length, and a buffer that starts with those bits. */
import type { Expr, Inductive, Local } from "../../lambda-box/syntax.ts";
import {
  add,
  bind,
  bool,
  construct,
  data,
  expr,
  ifEqual,
  ifLess,
  N,
  nat,
  no,
  type Operand,
  primitive,
  type Recipes,
  recipe,
  sub,
  variable,
  yes,
} from "../builders.ts";
import { bitsName } from "../primitives.ts";

const listName = "Coq.Init.Datatypes.list";
const bits = data(bitsName);
const booleans = data(listName, bool);

export const packedBits: Inductive = {
  name: bitsName,
  typeVariables: [],
  constructors: [
    {
      name: "packed",
      fields: [
        { name: "length", type: nat },
        { name: "buffer", type: N },
      ],
    },
  ],
  isRecord: false,
  isCoinductive: false,
};

const field = primitive("bitsField");
const append = primitive("bitsAppend");
const packed = (length: Operand, buffer: Operand): Expr => construct(bitsName, 0, length, buffer);
const freshPair = (first: string, second: string): [Local, Local] => [{ name: first }, { name: second }];

function open(value: Expr, use: (length: Expr, buffer: Expr) => Operand): Expr {
  const fields = freshPair("length", "buffer");
  const body = expr(use(variable(fields[0]), variable(fields[1])));
  return { kind: "match", inductive: bitsName, on: value, branches: [{ fields, body }] };
}

function ifTrue(test: Expr, whenTrue: Operand, whenFalse: Operand): Expr {
  const branches = [whenTrue, whenFalse].map((body) => ({ fields: [], body: expr(body) }));
  return { kind: "match", inductive: "Coq.Init.Datatypes.bool", on: test, branches };
}

const bitAt = (buffer: Expr, length: Expr, position: Expr): Expr =>
  ifEqual(field(buffer, length, position, 1n), 0n, no, yes);

/** The width of a slice once it is cut to the string. */
const cut = (length: Expr, start: Expr, width: Expr): Expr =>
  ifLess(
    start,
    length,
    bind(sub(length, start), (rest) => ifLess(rest, width, rest, width)),
    0n,
  );

/** `step` gets a way to go round again, and the state. */
function loop(start: readonly Operand[], step: (again: (...next: Operand[]) => Expr, ...state: Expr[]) => Expr): Expr {
  const local = { name: "loop" };
  const params = start.map((_, at) => ({ name: `state${at}` }));
  const again = (...next: Operand[]): Expr => ({ kind: "apply", callee: variable(local), args: next.map(expr) });
  const body = step(again, ...params.map(variable));
  return { kind: "fix", functions: [{ local, params, body }], body: again(...start) };
}

export const bitsModule = (): Recipes => ({
  bnil: recipe([], bits, () => packed(0n, 0n)),
  bsize: recipe([bits], nat, (s) => open(s, (length) => length)),
  bnth: recipe([bits, nat], bool, (s, position) => open(s, (length, buffer) => bitAt(buffer, length, position))),
  bappend: recipe([bits, bits], bits, (s, t) =>
    open(s, (length, buffer) =>
      open(t, (more, other) => packed(add(length, more), append(buffer, length, other, more))),
    ),
  ),
  bcount: recipe([bool, nat, nat, bits], nat, (bit, start, count, s) =>
    open(s, (length, buffer) =>
      bind(primitive("bitsCount")(buffer, length, start, count), (ones) =>
        ifTrue(bit, ones, sub(cut(length, start, count), ones)),
      ),
    ),
  ),
  bword: recipe([nat, nat], bits, packed),
  getword: recipe([nat, nat, bits], nat, (start, width, s) =>
    open(s, (length, buffer) => field(buffer, length, start, width)),
  ),
  bprefetch: recipe([bits, nat, nat], nat, (s, position, result) =>
    open(s, (_, buffer) => primitive("bitsPrefetch")(buffer, position, result)),
  ),
});

/** What the constructor and a match become. */
export const bitsConversions = (): Recipes => ({
  pack: recipe([booleans], bits, (list) =>
    loop([list, 0n, 0n], (again, rest, length, buffer) => {
      const [head, tail] = freshPair("head", "tail");
      const longer = append(buffer, length, ifTrue(variable(head), 1n, 0n), 1n);
      const branches = [
        { fields: [], body: packed(length, buffer) },
        { fields: [head, tail], body: again(variable(tail), add(length, 1n), longer) },
      ];
      return { kind: "match", inductive: listName, on: rest, branches };
    }),
  ),
  unpack: recipe([bits], booleans, (s) =>
    open(s, (length, buffer) =>
      loop([length, construct(listName, 0)], (again, left, list) =>
        ifEqual(
          left,
          0n,
          list,
          bind(sub(left, 1n), (position) =>
            again(position, construct(listName, 1, bitAt(buffer, length, position), list)),
          ),
        ),
      ),
    ),
  ),
});
