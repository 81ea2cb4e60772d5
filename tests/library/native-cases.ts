/**
 * One Gallina file, for Bantam and for Coq alike, that applies every native to edge and random values. It is made from
 * the table of natives, so a new one is tested as soon as it is there.
 */
import { checkProgram, nativeDefinition, nativeNames } from "@bantam/core";

let seed = 1n;

function randomBits(bits) {
  seed = BigInt.asUintN(256, seed * 0x5851f42d4c957f2d5851f42d4c957f2d14057b7ef767814dn + 1n);
  return BigInt.asUintN(bits, seed >> 96n);
}

const pick = (items) => items[Number(randomBits(24)) % items.length];
const range = (length) => Array.from({ length }, (_, at) => BigInt(at));
const around = (...exponents) => exponents.flatMap((bits) => [-1n, 0n, 1n].map((offset) => 2n ** bits + offset));
const withSigns = (numbers) => numbers.flatMap((n) => (n === 0n ? [n] : [n, -n]));
const random = (...widths) => widths.map(randomBits);

/** Every pair of `edges` is tried, and then random pairs from both lists. */
const pool = (show, edges, others = []) => ({ edges: edges.map(show), others: others.map(show) });
const scoped = (key) => (n) => `(${n})%${key}`;

const edges = [0n, 1n, 2n, 2n ** 62n - 1n, 2n ** 62n, 2n ** 64n];
const others = [...range(8), ...around(31n, 32n, 53n, 61n, 63n, 64n, 128n), ...random(7, 20, 33, 60, 62, 64, 90, 150)];
const isInt = (n) => n < 2n ** 63n;

function showFloat(x) {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "nan" : x > 0 ? "infinity" : "neg_infinity";
  return `(${Object.is(x, -0) ? "-0" : x})%float`;
}

const randomFloat = () => new Float64Array(new BigUint64Array([randomBits(64)]).buffer)[0];

const pools = {
  nat: pool(scoped("nat"), range(5), [7n, 8n, 15n, 16n, 17n, 31n, 49n, 64n]),
  positive: pool(scoped("positive"), edges.slice(1), others.slice(1)),
  N: pool(scoped("N"), edges, others),
  Z: pool(scoped("Z"), withSigns(edges), withSigns(others)),
  ascii: pool((n) => `"${`${n}`.padStart(3, "0")}"%char`, [0n, 1n, 127n, 128n, 255n], random(8, 8, 8, 8)),
  int: pool(
    scoped("uint63"),
    [0n, 1n, 62n, 63n, 2n ** 62n - 1n, 2n ** 62n, 2n ** 63n - 1n],
    [...others.filter(isInt), 64n, 1027n, 1079n, 2100n, 2101n, 3124n, 4202n, 2n ** 53n + 1n, 2n ** 63n - 513n],
  ),
  float: pool(
    showFloat,
    [0, -0, 1, -0.5, Number.MIN_VALUE, Number.MAX_VALUE, Number.POSITIVE_INFINITY, -1 / 0, Number.NaN],
    [0.1, 0.75, 3, -2.5, 2 ** -1022, -(2 ** -1023), 3 * 2 ** -1074, 2 ** 53, ...range(12).map(randomFloat)],
  ),
  comparison: pool(String, ["Eq", "Lt", "Gt"]),
  array: pool(String, ["(PArray.make 0 7%Z)", "literal_array"]),
  variable: pool(scoped("Z"), [1n, -5n]),
  arrow: pool(String, ["(fun z : Z => 3 * z + 1)%Z"]),

  // What Coq would take too long on, or could not hold in unary, gets smaller values.
  "small nat": pool(scoped("nat"), range(6)),
  "small positive": pool(scoped("positive"), [1n, 2n, 3n, 62n, 64n], [5n, 61n, 63n, 65n]),
  "small N": pool(scoped("N"), [0n, 1n, 2n, 62n, 64n], [5n, 61n, 63n, 65n]),
  "small Z": pool(scoped("Z"), withSigns([0n, 1n, 2n, 62n, 64n]), withSigns([5n, 61n, 63n, 65n])),
  "small int": pool(scoped("uint63"), range(5)),
  "tiny positive": pool(scoped("positive"), [1n, 2n, 3n], [5n]),
  "tiny N": pool(scoped("N"), range(4), [5n]),
  "tiny Z": pool(scoped("Z"), withSigns(range(3)), [3n, 5n]),
};

const shortName = (name) => name.slice(name.lastIndexOf(".") + 1);
const typeName = (type) => (type.kind === "data" ? shortName(type.name) : type.kind);

function poolFor(name, type, position, result) {
  const operation = shortName(name);
  const isUnary = typeName(result) === "nat" && !/^size/.test(operation);
  const isCount = /^(iter|make)$/.test(operation) || (/^shift/.test(operation) && position === 1);
  const candidates = [
    /^pow/.test(operation) && position === 1 && `tiny ${type}`,
    (isCount || (isUnary && (type !== "nat" || /^(pow|shiftl)/.test(operation)))) && `small ${type}`,
    type,
  ];
  return candidates.find((key) => key in pools);
}

const randomCases = 40;

function tuplesOver(keys) {
  const chosen = keys.map((key) => pools[key]);
  const all = ({ edges, others }) => [...edges, ...others];
  if (chosen.length === 1) return all(chosen[0]).map((value) => [value]);
  const product = chosen.reduce((rows, pool) => rows.flatMap((row) => pool.edges.map((x) => [...row, x])), [[]]);
  return [...product, ...range(randomCases).map(() => chosen.map((pool) => pick(all(pool))))];
}

const enumeration = (...constructors) =>
  `(fun r => [match r with ${constructors.map((c, i) => `${c} => ${i}`).join(" | ")} end])`;

/** A Gallina function from a result to the `list Z` that tells it from any other. */
function observer(type) {
  const [first, second] = (type.args ?? []).map(observer);
  const observers = {
    nat: "(fun n => [Z.of_nat n])",
    positive: "(fun n => [Zpos n])",
    N: "(fun n => [Z.of_N n])",
    Z: "(fun n : Z => [n])",
    variable: "(fun n : Z => [n])",
    ascii: "(fun c => [Z.of_N (N_of_ascii c)])",
    int: "(fun n => [Uint63.to_Z n])",
    float: "float_parts",
    array: "array_parts",
    bool: enumeration("false", "true"),
    sumbool: "which",
    sumor: "which_of_three",
    comparison: enumeration("Eq", "Lt", "Gt"),
    float_comparison: enumeration("FEq", "FLt", "FGt", "FNotComparable"),
    float_class: enumeration("PNormal", "NNormal", "PSubn", "NSubn", "PZero", "NZero", "PInf", "NInf", "NaN"),
    prod: `(fun r => ${first} (fst r) ++ ${second} (snd r))`,
    carry: `(fun r => match r with C0 n => 0 :: ${first} n | C1 n => 1 :: ${first} n end)`,
  };
  return observers[typeName(type)];
}

const preamble = `Require Import Arith ZArith NArith Ascii List Uint63 Floats.
Require Sint63 PArray.
Definition literal_array := [| 3%Z; 5%Z; 8%Z | (-1)%Z |].
Import ListNotations.
Open Scope Z_scope.

Definition which {A B : Prop} (r : {A} + {B}) := if r then [0] else [1].
Definition which_of_three {A B C : Prop} (r : {A} + {B} + {C}) := match r with inleft d => which d | inright _ => [2] end.
Definition float_parts (f : float) :=
  match Prim2SF f with
  | S754_zero s => [0; Z.b2z s] | S754_infinity s => [1; Z.b2z s] | S754_nan => [2]
  | S754_finite s m e => [3; Z.b2z s; Zpos m; e]
  end.
Definition array_parts (a : PArray.array Z) :=
  to_Z (PArray.length a) :: map (PArray.get a) [0; 1; 2; 3; max_int]%uint63.
`;

const declarations = [];
const declared = new Map();

/** Reading a long numeral is slow in Coq, so each value, and each list of arguments, is defined once. */
function declare(key, define) {
  if (!declared.has(key)) {
    const { text, ...details } = define();
    declared.set(key, { name: `sample${declared.size}`, ...details });
    declarations.push(`Definition ${declared.get(key).name} := ${text}.`);
  }
  return declared.get(key);
}

const samplesFor = (keys) =>
  declare(keys.join(), () => {
    const tuples = tuplesOver(keys);
    const named = (text) => declare(text, () => ({ text })).name;
    return { tuples, text: `[${tuples.map((tuple) => `(${tuple.map(named).join(", ")})`).join("; ")}]` };
  });

/** `Include` gives many of them a second name in the table, such as `PeanoNat.Nat.add` for `Init.Nat.add`. */
function distinctNatives() {
  const { elaborate } = checkProgram({ path: "Preamble.g", text: preamble });
  return [...new Set(nativeNames().map((name) => elaborate({ path: "name", text: `@${name}` }).term.name))];
}

/** `definition` names a `list (list Z)`, with an observed result for each of `tuples`. */
export const cases = distinctNatives().map((name, index) => {
  const { params, result } = nativeDefinition(name);
  const relevant = params.filter(({ kind }) => kind !== "box");
  const samples = samplesFor(relevant.map((type, position) => poolFor(name, typeName(type), position, result)));
  const variables = relevant.map((_, position) => `x${position}`);
  const definition = `case${index}`;
  const run = `fun '(${variables.join(", ")}) => ${observer(result)} (${[name, ...variables].join(" ")})`;
  const text = `Definition ${definition} := map (${variables.length > 1 ? run : run.replace("'(x0)", "x0")}) ${samples.name}.`;
  return { name, definition, tuples: samples.tuples, text };
});

export const source = [preamble, ...declarations, ...cases.map(({ text }) => text), ""].join("\n");
