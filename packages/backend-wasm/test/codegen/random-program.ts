/** Seeded random closed code that always ends: nested loops and joins, calls of every kind, stores and arithmetic. */
import * as B from "./closed.ts";

export const edgeNumbers = [0, 1, 2, 3, 31, 32, 53, 61, 62, 63, 64]
  .flatMap((bits) => [-1n, 0n, 1n].map((offset) => 2n ** BigInt(bits) + offset))
  .flatMap((n) => (n === 0n ? [n] : [n, -n]));

const binary = ["add", "add", "sub", "sub", "mul", "div", "mod", "quot", "rem", "and", "or", "xor", "gcd"];
const functionCount = 6;

/** Entry 0 takes two integers. The program calls foreign function 0 on one integer. */
export function randomProgram(seed) {
  let state = seed;
  const below = (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
  const pick = (items) => items[below(items.length)];
  const times = (n, make) => Array.from({ length: n }, make);
  let names = 0;
  const fresh = () => `v${names++}`;
  const resultCounts = times(functionCount, (_, id) => (id === 0 ? 1 : pick([1, 1, 1, 2, 3])));

  const literal = () => (below(5) === 0 ? pick(edgeNumbers) : BigInt(below(40) - 4));
  const recent = (items) => items[Math.max(below(items.length), below(items.length))];
  const number = (env) => (below(4) === 0 ? literal() : recent(env.numbers));
  const list = (env) => (env.lists.length === 0 || below(8) === 0 ? 0 : recent(env.lists));
  const withNumbers = (env, ...more) => ({ ...env, numbers: [...env.numbers, ...more] });
  const withList = (env, more) => ({ ...env, lists: [...env.lists, more] });

  /** Products and shifts are reduced, so that loops cannot make them huge. */
  function arithmetic(env, x) {
    const [op, wide, count] = [pick([...binary, "shiftLeft", "shiftRight", "bitLength"]), fresh(), fresh()];
    const reduce = pick([
      ["rem", 2n ** 70n + 25n],
      ["mod", 2n ** 32n],
      ["and", 2n ** 62n - 1n],
      ["mod", 1000003],
      ["rem", 2n ** 62n - 57n],
    ]);
    if (op === "bitLength") return [B.primitive(x, op, number(env))];
    if (op === "mul" || op.startsWith("shift")) {
      const right = op === "mul" ? number(env) : pick([count, below(66)]);
      return [
        B.primitive(count, "rem", number(env), 70),
        B.primitive(wide, op, number(env), right),
        B.primitive(x, reduce[0], wide, reduce[1]),
      ];
    }
    return [B.primitive(x, op, number(env), number(env))];
  }

  /** Folds the newest variables into what leaves, so that a wrong one shows. */
  function leave(env) {
    const [a, b] = [fresh(), fresh()];
    const digest = [B.primitive(a, "xor", env.numbers.at(-1), number(env)), B.primitive(b, "add", a, number(env))];
    const target = below(6) === 0 ? pick(env.exits) : env.exits.at(-1);
    return [...digest, ...target(withNumbers(env, b), b)];
  }

  function body(env, fuel) {
    if (fuel <= 0) return leave(env);
    const [x, y, z, k] = times(4, fresh);
    const go = (statements, next) => [...statements, ...body(next, fuel - 1)];
    const half = (inner) => body(inner, (fuel >> 1) - below(2));
    const exitingBy = (inner, exit) => ({ ...inner, exits: [...inner.exits, exit] });
    switch (below(16)) {
      case 0:
        return [B.when(number(env), pick(["equal", "less", "lessOrEqual"]), number(env), half(env)), ...half(env)];
      case 1: {
        const from = list(env);
        const cons = [B.field(x, from, 0), B.field(y, from, 1), ...half(withList(withNumbers(env, x), y))];
        return from === 0 ? body(env, fuel) : [B.match(from, [half(env)], [cons])];
      }
      case 2:
      case 3: {
        const exit = (at, value) => [B.jump(k, value, list(at))];
        return [B.join(k, [x, y], half(withList(withNumbers(env, x), y))), ...half(exitingBy(env, exit))];
      }
      case 4:
      case 5: {
        const [i, previous] = [fresh(), fresh()];
        const inner = withList(withNumbers(env, x, z), y);
        const again = (at, value) => [B.jump(k, previous, value, x, list(at))];
        const turn = [B.primitive(previous, "sub", i, 1), ...half(exitingBy(inner, again))];
        const head = B.loop(k, [i, x, z, y], [B.when(i, "equal", 0, half(inner)), ...turn]);
        return [head, B.jump(k, 1 + below(4), number(env), number(env), list(env))];
      }
      case 6:
      case 7:
        return go([B.block(x, 0, [number(env), list(env)])], withList(env, x));
      case 8: {
        const stores = [B.setField(x, 0, number(env)), B.setField(x, 1, list(env))];
        return go([B.block(x, 0, [0, 0]), B.call([y], "tree", 3), ...stores], withList(env, x));
      }
      case 9: {
        if (env.id + 1 >= functionCount) return body(env, fuel);
        const id = env.id + 1 + below(functionCount - env.id - 1);
        const results = times(resultCounts[id], fresh);
        return go([B.call(results, `f${id}`, number(env), number(env))], withNumbers(env, ...results));
      }
      case 10:
        return go(
          [B.closure(x, "subtract", [number(env)]), B.call([y], { closure: x }, number(env))],
          withNumbers(env, y),
        );
      case 11:
        return go(
          [pick([B.call([x], { foreign: 0 }, number(env)), B.call([x], "sum", list(env))])],
          withNumbers(env, x),
        );
      case 12:
        return go([B.slot(x, 0), B.setSlot(0, number(env))], withNumbers(env, x));
      default:
        return go(arithmetic(env, x), withNumbers(env, x));
    }
  }

  const functions = resultCounts.map((count, id) => {
    const exit = (env, value) => {
      const peer = resultCounts.findIndex((other, at) => at > id && other === count);
      if (peer >= 0 && below(3) === 0) return [B.tailCall(`f${peer}`, value, number(env))];
      return [B.ret(value, ...times(count - 1, () => number(env)))];
    };
    return [`f${id}`, [["a", "b"], body({ id, numbers: ["a", "b"], lists: [], exits: [exit] }, 28 - 3 * id), count]];
  });
  const main = [
    ["a", "b"],
    [B.setSlot(0, 0), B.tailCall("f0", "a", "b")],
  ];
  return B.program({ main, ...Object.fromEntries(functions), ...helpers }, { slotCount: 1 });
}

const helpers = {
  subtract: [
    ["self", "x"],
    [B.captured("y", "self", 0), B.primitive("z", "sub", "y", "x"), B.ret("z")],
  ],
  sum: [
    ["l"],
    [
      B.match(
        "l",
        [[B.ret(0)]],
        [
          [
            B.field("t", "l", 1),
            B.call(["s"], "sum", "t"),
            B.field("h", "l", 0),
            B.primitive("r", "add", "h", "s"),
            B.ret("r"),
          ],
        ],
      ),
    ],
  ],
  tree: [
    ["n"],
    [
      B.when("n", "equal", 0, [B.ret(0)]),
      B.primitive("m", "sub", "n", 1),
      B.call(["l"], "tree", "m"),
      B.call(["r"], "tree", "m"),
      B.block("t", 0, ["l", "r"]),
      B.ret("t"),
    ],
  ],
};
