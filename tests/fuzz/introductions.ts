/** The terms that make a value of one particular type: literals, constructors and operators. */
import { term } from "./terms.ts";
import { ascii, bool, float, int, list, N, nat, positive, string, subset, Z } from "./types.ts";

const boundaries = [8n, 30n, 31n, 32n, 53n, 61n, 62n, 62n, 63n, 63n, 64n, 64n, 65n, 128n];

const floats = ["0", "(-0)", "1", "(-2.5)", "0.375", "0x1p-1074", "0x1.8p1023", "infinity", "nan"];

/** Mostly small, or else just around a power of two at which some representation changes. */
export function natural(random) {
  return random.chance(0.7) ? BigInt(random.below(8)) : 2n ** random.pick(boundaries) + BigInt(random.below(5) - 2);
}

export const integer = (random) => natural(random) * (random.chance(0.3) ? -1n : 1n);

export function literal(cx, type) {
  const { random } = cx;
  const t = term(type);
  if (type === Z) return t`${`${integer(random)}`}`;
  if (type === N) return t`${`${natural(random)}%N`}`;
  if (type === positive) return t`${`${natural(random) + 1n}%positive`}`;
  if (type === nat) return t`${`${random.below(5)}%nat`}`;
  if (type === int) return t`${`${BigInt.asUintN(63, integer(random))}%uint63`}`;
  if (type === float) return t`${random.pick(floats)}%float`;
  if (type === string) return t`"${random.pick(["", "a", "ab", "abc", "Z é"])}"%string`;
  if (type === ascii) return t`"${random.pick(["a", "b", "0", "255", "000"])}"%char`;
  if (type.kind === "arrow") return t`${cx.share(1).lambda([type.from], type.to)}`;
  if (cx.size < -2 || !type.constructors) return t`${type.simplest}`;
  return construct(cx.sized(Math.min(cx.size, 0) - 1), type);
}

function construct(cx, type) {
  const { head, fields } = cx.random.weighted(
    type.constructors.map((each) => [1 + Math.min(each.fields.length, 2), each]),
  );
  const inner = cx.size > 0 ? cx.share(fields.length) : cx;
  return term(type)`${head}${fields.map((field) => [" ", inner.generate(field)])}`;
}

/** Each operator is a format and its operands' types. None lets a number or a list grow by more than a constant. */
const operators = new Map([
  [
    Z,
    [
      ...["+", "+", "+", "-", "-", "/", "mod"].map((op) => [`$ ${op} $`, Z, Z]),
      ...["quot", "rem", "land", "lor", "lxor", "ldiff", "min", "max", "gcd"].map((op) => [`Z.${op} $ $`, Z, Z]),
      ...["opp", "abs", "sgn", "succ", "pred", "div2", "sqrt", "log2"].map((op) => [`Z.${op} $`, Z]),
      ["$ * Z.rem $ 36893488147419103232", Z, Z],
      ["$ * 3", Z],
      ["$ mod 4294967296", Z],
      ["Z.land $ 255", Z],
      ["Z.shiftl $ (Z.rem $ 70)", Z, Z],
      ["Z.shiftr $ (Z.rem $ 70)", Z, Z],
      ["Z.rem $ 1000 ^ ($ mod 9)", Z, Z],
      ["Z.of_nat $", nat],
      ["Z.of_N $", N],
      ["Uint63.to_Z $", int],
      ["proj1_sig $", subset],
    ],
  ],
  [
    N,
    [
      ...["add", "sub", "div", "modulo", "land", "lxor"].map((op) => [`N.${op} $ $`, N, N]),
      ["Z.to_N $", Z],
      ["Z.abs_N $", Z],
    ],
  ],
  [
    positive,
    [
      ...["add", "sub", "lor", "max"].map((op) => [`Pos.${op} $ $`, positive, positive]),
      ["Z.to_pos $", Z],
      ["Pos.pred $", positive],
    ],
  ],
  [
    nat,
    [
      ...["sub", "min", "max", "div", "modulo"].map((op) => [`Nat.${op} $ $`, nat, nat]),
      ["Nat.add $ (Nat.min 3 $)", nat, nat],
      ["Z.to_nat ($ mod 7)", Z],
      ["List.length $", list(Z)],
      ["String.length $", string],
    ],
  ],
  [
    int,
    [
      ...["add", "sub", "mul", "div", "mod", "land", "lxor", "lsl", "lsr"].map((op) => [
        `PrimInt63.${op} $ $`,
        int,
        int,
      ]),
      ["Uint63.of_Z $", Z],
    ],
  ],
  [
    float,
    [
      ...["add", "sub", "mul", "div"].map((op) => [`PrimFloat.${op} $ $`, float, float]),
      ...["opp", "abs", "sqrt", "next_up"].map((op) => [`PrimFloat.${op} $`, float]),
      ["PrimFloat.of_uint63 $", int],
    ],
  ],
  [
    bool,
    [
      ...["<?", "<?", "<=?", "=?", ">?"].map((op) => [`$ ${op} $`, Z, Z]),
      ...["andb", "orb", "xorb"].map((op) => [`${op} $ $`, bool, bool]),
      ["negb $", bool],
      ["Z.even $", Z],
      ["Nat.leb $ $", nat, nat],
      ["PrimInt63.ltb $ $", int, int],
      ...["eqb", "ltb"].map((op) => [`PrimFloat.${op} $ $`, float, float]),
      ["String.eqb $ $", string, string],
      ["Z.testbit $ ($ mod 70)", Z, Z],
    ],
  ],
  [string, [["String.append (substring 0 3 $) $", string, string]]],
  [ascii, [["ascii_of_N (Z.to_N ($ mod 256))", Z]]],
  [subset, [["same $", Z]]],
]);

const listOperators = (type) => [
  ["firstn 4 $ ++ $", type, type],
  ["[$; $; $]", type.item, type.item, type.item],
  ["rev $", type],
  ["skipn $ $", nat, type],
  ["repeat $ (Nat.min 4 $)", type.item, nat],
];

function operate(cx, type, [format, ...operands]) {
  const parts = format
    .split("$")
    .flatMap((text, at) => (at < operands.length ? [text, cx.share(operands.length).generate(operands[at])] : text));
  return term(type)`${parts}`;
}

export function introductions(cx, type) {
  const table = type.kind === "list" ? listOperators(type) : operators.get(type);
  const isNumber = [Z, N, positive, ascii].includes(type);
  return [
    [table ? (type.kind === "list" ? 5 : 16) : 0, () => operate(cx, type, cx.random.pick(table))],
    [type.constructors && type !== bool ? (isNumber ? 1 : 14) : 0, () => construct(cx, type)],
    [type.kind === "arrow" ? 14 : type.constructors ? 0 : 1, () => literal(cx, type)],
  ];
}
