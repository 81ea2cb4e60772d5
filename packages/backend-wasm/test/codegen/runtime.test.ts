import { Address, Failure } from "@bantam/clight";
import { describe, expect, test } from "vitest";
import * as B from "./closed.ts";
import { start } from "./host.ts";

const megabyte = 2 ** 20;
const triangle = (n) => (n * (n + 1n)) / 2n;
const countDown = (done) => [B.when("n", "equal", 0, done), B.primitive("m", "sub", "n", 1)];

/** Starts a program, and names its entries. */
function run(functions, options, foreign, rest) {
  const host = start(B.program(functions, rest), options, foreign);
  const entries = Object.keys(functions).map((name, entry) => [name, (...args) => host.call(entry, ...args)]);
  return { ...host, ...Object.fromEntries(entries) };
}

const lists = {
  /** n, …, 1, by plain recursion. */
  range: [["n"], [...countDown([B.ret(0)]), B.call(["t"], "range", "m"), B.block("l", 0, ["n", "t"]), B.ret("l")]],
  /** The same, by filling holes. */
  fill: [
    ["count"],
    [
      B.block("root", 0, [0, 0]),
      B.loop(
        "k",
        ["n", "last"],
        [
          ...countDown([B.field("l", "root", 1), B.ret("l")]),
          B.block("cell", 0, ["n", 0]),
          B.setField("last", 1, "cell"),
          B.jump("k", "m", "cell"),
        ],
      ),
      B.jump("k", "count", "root"),
    ],
  ],
  sum: [
    ["l"],
    [
      B.match(
        "l",
        [[B.ret(0)]],
        [
          [
            B.field("h", "l", 0),
            B.field("t", "l", 1),
            B.call(["s"], "sum", "t"),
            B.primitive("r", "add", "h", "s"),
            B.ret("r"),
          ],
        ],
      ),
    ],
  ],
  sumRange: [["n"], [B.call(["l"], "range", "n"), B.tailCall("sum", "l")]],
  sumFilled: [["n"], [B.call(["l"], "fill", "n"), B.tailCall("sum", "l")]],
};

const tight = [
  {},
  { nurseryWords: 1 },
  { nurseryWords: 300 },
  { depthBudget: 1 },
  { nurseryWords: 50, depthBudget: 500 },
];

describe("recursion", () => {
  test("returns from a million calls deep on the default stack", () => {
    expect(run(lists).sumRange(1_000_000n)).toBe(triangle(1_000_000n));
  });

  test.each(tight)("saves and resumes frames with %o", (options) => {
    expect(run(lists, options).sumRange(20_000n)).toBe(triangle(20_000n));
  });

  test("weighs frames by their size", () => {
    const xs = Array.from({ length: 150 }, (_, at) => `x${at}`);
    const sums = xs.map((x, at) => B.primitive(`s${at + 1}`, "add", `s${at}`, x));
    const body = [
      ...countDown([B.ret(0)]),
      ...xs.map((x, at) => B.primitive(x, "xor", "n", at)),
      B.call(["s0"], "wide", "m"),
      ...sums,
      B.ret("s150"),
    ];
    let expected = 0;
    for (let n = 1; n <= 20_000; n++) for (const at of xs.keys()) expected += n ^ at;
    expect(run({ wide: [["n"], body] }).wide(20_000n)).toBe(BigInt(expected));
  });

  test("weighs the locals that only cold paths keep apart", () => {
    const step = (rest, at) => [
      B.call([`a${at}`], "same", `x${at}`),
      B.primitive(`x${at + 1}`, "add", `a${at}`, 1),
      B.when(`x${at + 1}`, "less", 0, [B.ret(0)]),
      ...rest,
    ];
    const body = Array.from({ length: 200 }, (_, at) => at).reduceRight(step, [B.ret("x200")]);
    const { deep } = run({
      deep: [["n"], [...countDown([B.ret(0)]), B.call(["x0"], "deep", "m"), ...body]],
      same: [["x"], [B.ret("x")]],
    });
    expect(deep(10_000n)).toBe(2_000_000n);
  });

  test("saves no frame for a tail call, direct or through a closure", () => {
    const { ping, memoryBytes } = run({
      ping: [["n"], [...countDown([B.ret(7)]), B.closure("f", "pong", ["m"]), B.tailCall({ closure: "f" }, 0)]],
      pong: [
        ["self", "unit"],
        [B.captured("n", "self", 0), B.tailCall("ping", "n")],
      ],
    });
    expect(ping(20_000_000n)).toBe(7n);
    expect(memoryBytes()).toBeLessThan(40 * megabyte);
  });

  test("holds its depth budget across callbacks that call in again", () => {
    const down = [
      ["n", "turns"],
      [
        ...countDown([B.tailCall({ foreign: 0 }, "turns")]),
        B.call(["r"], "down", "m", "turns"),
        B.primitive("s", "add", "r", 1),
        B.ret("s"),
      ],
    ];
    const host = run({ down }, { nurseryWords: 5000 }, [(turns) => (turns === 0n ? 0n : host.down(2000n, turns - 1n))]);
    expect(host.down(2000n, 300n)).toBe(2000n * 301n);
  });
});

describe("the collector", () => {
  const churn = [
    ["count"],
    [
      B.loop(
        "k",
        ["n", "b"],
        [
          ...countDown([B.field("r", "b", 0), B.ret("r")]),
          B.field("x", "b", 0),
          B.primitive("y", "add", "x", 1),
          B.block("c", 0, new Array(24).fill("y")),
          B.jump("k", "m", "c"),
        ],
      ),
      B.block("first", 0, [0]),
      B.jump("k", "count", "first"),
    ],
  ];

  test("keeps a loop that allocates 10 GB under 100 MB", () => {
    const host = run({ churn });
    expect(host.churn(50_000_000n)).toBe(50_000_000n);
    expect(host.memoryBytes()).toBeLessThan(100 * megabyte);
  });

  test("runs in a loop whose only garbage is big numbers", () => {
    const turn = [...countDown([B.ret("x")]), B.primitive("y", "add", "x", 1), B.jump("k", "m", "y")];
    const host = run({
      count: [
        ["a", "b"],
        [B.loop("k", ["n", "x"], turn), B.jump("k", "a", "b")],
      ],
    });
    expect(host.count(500_000n, 2n ** 4000n)).toBe(2n ** 4000n + 500_000n);
    expect(host.memoryBytes()).toBeLessThan(40 * megabyte);
  });

  test("does not let a dead old block keep a whole stream alive", () => {
    const turn = [
      ...countDown([B.ret(0)]),
      B.block("cell", 0, ["n", 0]),
      B.setField("last", 1, "cell"),
      B.jump("k", "m", "cell"),
    ];
    const host = run({
      stream: [
        ["count"],
        [B.block("first", 0, [0, 0]), B.loop("k", ["n", "last"], turn), B.jump("k", "count", "first")],
      ],
    });
    host.stream(10_000_000n);
    expect(host.memoryBytes()).toBeLessThan(30 * megabyte);
  });

  test("runs when only the host allocates", () => {
    const host = run({ first: [["b"], [B.field("x", "b", 0), B.ret("x")]] }, { nurseryWords: 1000 });
    const argument = { tag: 0, fields: new Array(100).fill(5n) };
    for (let turn = 0; turn < 3000; turn++) expect(host.first(argument)).toBe(5n);
    expect(host.memoryBytes()).toBeLessThan(megabyte);
  });

  test.each(tight)("follows a hole in an old block to a young one with %o", (options) => {
    expect(run(lists, options).sumFilled(20_000n)).toBe(triangle(20_000n));
  });

  test.each(tight)("keeps slots, and updates to what they hold, with %o", (options) => {
    const host = run(
      {
        ...lists,
        make: [[], [B.block("b", 0, [0]), B.setSlot(0, "b"), B.ret(0)]],
        update: [["n"], [B.call(["l"], "range", "n"), B.slot("b", 0), B.setField("b", 0, "l"), B.ret(0)]],
        total: [[], [B.slot("b", 0), B.field("l", "b", 0), B.tailCall("sum", "l")]],
      },
      options,
      [],
      { slotCount: 1 },
    );
    host.make();
    for (const n of [5n, 900n, 3n]) {
      host.exports.collect();
      host.update(n);
      host.sumRange(3000n);
      expect(host.total()).toBe(triangle(n));
    }
  });

  test("takes no limb of a big number for a pointer", () => {
    const host = run({ ...lists, keep: [["x"], [B.call(["s"], "sumRange", 3000), B.ret("x")]] }, { nurseryWords: 300 });
    let addresses = 1n;
    for (let address = 65536n; address < 100_000n; address += 8n) addresses = (addresses << 64n) | address;
    expect(host.keep(addresses)).toBe(addresses);
  });

  test("makes room for blocks and numbers larger than the nursery", () => {
    const body = [
      B.block("b", 0, new Array(1000).fill("x")),
      B.primitive("p", "pow", "x", 50_000),
      B.call(["s"], "sumRange", 100),
      B.field("y", "b", 999),
      B.primitive("r", "add", "p", "y"),
      B.ret("r"),
    ];
    expect(run({ ...lists, large: [["x"], body] }, { nurseryWords: 100 }).large(3n)).toBe(3n ** 50_000n + 3n);
  });

  test("gets through a region that allocates more than a whole nursery", () => {
    const cells = Array.from({ length: 200 }, (_, at) => B.block(`l${at + 1}`, 0, [1, `l${at}`]));
    expect(
      run({ ...lists, long: [["l0"], [...cells, B.tailCall("sum", "l200")]] }, { nurseryWords: 10 }).long(0n),
    ).toBe(200n);
  });

  test("keeps what the host retains, and reports the references that die", () => {
    const { exports, pass, read, load, sumRange } = run(lists, { nurseryWords: 300 });
    const values = Array.from({ length: 100 }, (_, at) => ({
      kind: "block",
      tag: at,
      fields: [2n ** 70n + BigInt(at)],
    }));
    const roots = values.map((value) => {
      pass([value]);
      const root = exports.retain();
      sumRange(50n);
      return root;
    });
    exports.reference(41);
    exports.collect();
    expect(roots.map((root) => read(load(Number(load(Address.rootTable)) + 8 * root)))).toEqual(values);
    expect(exports.nextDeadReference()).toBe(41);
    expect(new Uint32Array(exports.memory.buffer)[Address.deadReferences / 4]).toBe(0);
  });
});

describe("failures leave the module usable", () => {
  test.each([1, 3, 16])("out of memory within %i MB, in frames, in data and in one number", (limit) => {
    const power = [["n"], [B.primitive("p", "shiftLeft", 1, "n"), B.primitive("b", "bitLength", "p"), B.ret("b")]];
    const host = run({ ...lists, power }, { maxMemory: limit * megabyte });
    for (const exhaust of [host.sumRange, host.sumFilled, host.power, host.sumRange]) {
      expect(host.failureOf(() => exhaust(10n ** 10n))).toBe(Failure.outOfMemory);
      host.exports.collect();
      expect(host.sumRange(2000n)).toBe(triangle(2000n));
    }
    expect(host.memoryBytes()).toBeLessThanOrEqual(limit * megabyte);
  });

  test("an absurd case, deep in saved frames", () => {
    const fail = [
      ["n"],
      [...countDown([B.absurd]), B.call(["r"], "fail", "m"), B.primitive("s", "add", "r", 1), B.ret("s")],
    ];
    const host = run({ ...lists, fail });
    expect(host.failureOf(() => host.fail(100_000n))).toBe(Failure.absurd);
    expect(host.sumRange(100_000n)).toBe(triangle(100_000n));
  });

  test("a native stack overflow, from a depth budget larger than the stack", () => {
    const host = run(lists, { depthBudget: 2 ** 30, nurseryWords: 2 ** 20 });
    expect(() => host.sumRange(1_000_000n)).toThrow(RangeError);
    expect(host.sumRange(100n)).toBe(5050n);
  });
});

test.each([{ nurseryWords: 0 }, { depthBudget: 1.5 }, { maxMemory: 2 ** 33 }])("refuses the option %o", (options) => {
  expect(() => run(lists, options)).toThrow(`${Object.keys(options)[0]} must be an integer from`);
});
