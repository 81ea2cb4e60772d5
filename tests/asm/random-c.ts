/**
 * Seeded random C programs without undefined behaviour, which mean the same for either width of pointers and either
 * byte order. Arithmetic that could overflow is unsigned, divisors, counts and indices are confined, floats stay finite,
 * loops are counted, and expressions have no effects. Names carry the seed, so that many programs fit in one file.
 */

const narrow = ["int8_t", "uint8_t", "int16_t", "uint16_t"];
const wide = ["int32_t", "uint32_t", "int64_t", "uint64_t"];
const floats = ["float", "double"];
const edges = [
  0n,
  1n,
  2n,
  3n,
  7n,
  10n,
  255n,
  256n,
  32767n,
  32768n,
  65535n,
  2n ** 31n - 1n,
  2n ** 31n,
  2n ** 32n - 1n,
  2n ** 32n,
  2n ** 63n - 1n,
  2n ** 63n,
  2n ** 64n - 1n,
];

export const randomPrelude = `#include <stdint.h>
#ifndef __BANTAM__
#define bantam_likely(test) (test)
#define bantam_unlikely(test) (test)
#endif
void report(int64_t number);
struct record { int8_t a; int64_t b; uint16_t c[4]; int32_t d; };
static double confine(double x) { return x > -1e9 && x < 1e9 ? x : 0.5; }
`;

/** Defines `void program_SEED(void)`, which calls `report`. */
export function randomProgram(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const below = (n) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % n;
  };
  const pick = (items) => items[below(items.length)];
  const some = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const anyType = () => pick(pick([narrow, wide, wide, floats]));
  const number = () => pick([pick(edges), BigInt(below(100)), BigInt(below(2 ** 32)) * BigInt(below(2 ** 32))]);
  const literal = (type) => (floats.includes(type) ? `${(below(4001) - 2000) / 16}` : `(${type})${number()}ULL`);

  const [table, record] = [`table_${seed}`, `record_${seed}`];
  const functions = [];
  let variables = [];

  function integerPlace(depth) {
    const index = (mask) => `${integer(depth - 1)} & ${mask}`;
    const scalars = variables.filter(({ type }) => !floats.includes(type));
    if (depth <= 0 || below(3) > 0) return pick(scalars).name;
    return pick([
      () => `${table}[${index(7)}]`,
      () => `${record}.${pick([..."abd"])}`,
      () => `own.c[${index(3)}]`,
      () => `pointer->${pick([..."abd"])}`,
    ])();
  }

  function integer(depth) {
    if (depth <= 0) return below(4) > 0 ? integerPlace(0) : literal(pick(wide));
    const type = pick(wide);
    const [unsigned, bits] = [type.replace(/^int/, "uint"), type.includes("64") ? 64 : 32];
    const operand = () => integer(depth - 1 - below(2));
    const divisor = () =>
      below(2)
        ? `(${type})${number() % 2n ** BigInt(bits - 1) || 3n}ULL`
        : `(((${type})${operand()} | 2) & ~(${type})1)`;
    const rotation = (name, count) => `(${unsigned})${name} << ${count} | (${unsigned})${name} >> ${bits - count}`;
    return `(${pick([
      () => integerPlace(depth),
      () => `(${type})((${unsigned})${operand()} ${pick([..."+-*"])} (${unsigned})${operand()})`,
      () => `(int16_t)${operand()} ${pick([..."+-*"])} (int8_t)${operand()}`,
      () => `${operand()} ${pick([..."&|^"])} ${operand()}`,
      () => `(${type})${operand()} ${pick([..."/%"])} ${divisor()}`,
      () =>
        `${pick([`(${unsigned})${operand()} <<`, `(${type})${operand()} >>`])} ${below(2) ? below(bits) : `(${operand()} & ${bits - 1})`}`,
      () => rotation(integerPlace(0), 1 + below(bits - 1)),
      () => `(${pick([...narrow, ...wide])})${pick(["~", "!", ""])}${operand()}`,
      () => test(depth - 1),
      () => `(${unsigned})${operand()} + ((${unsigned})${operand()} < (${unsigned})${operand()})`,
      () => `((${unsigned})${operand()} + ${below(99)}) + ((${unsigned})${operand()} - ${below(99)})`,
      () => `(int64_t)(int32_t)(${pick([test(0), `${operand()} & 255`, `(uint32_t)${operand()} >> ${below(3)}`])})`,
      () => `${test(depth - 1)} ? ${operand()} : ${operand()}`,
      () =>
        type === unsigned ? `(${type})(confine(${float(depth - 1)}) + 2e9)` : `(${type})confine(${float(depth - 1)})`,
    ])()})`;
  }

  function float(depth) {
    const type = pick(floats);
    const names = variables.filter((each) => floats.includes(each.type)).map(({ name }) => name);
    if (depth <= 0) return `(${type})${pick([...names, `(${literal(type)})`, integerPlace(0)])}`;
    const op = pick([..."+-*/"]);
    return op === "/"
      ? `(-${float(depth - 1)} / ${1 + below(9)})`
      : `(${float(depth - 1)} ${op} (${type})(int16_t)${integer(0)})`;
  }

  function test(depth) {
    const order = pick(["==", "!=", "<", "<=", ">", ">="]);
    if (depth > 0 && below(4) === 0) return `(${test(depth - 1)} ${pick(["&&", "||"])} ${test(depth - 1)})`;
    return below(5) === 0
      ? `(${float(0)} ${order} ${float(0)})`
      : `(${integer(depth)} ${below(6) ? order : "&"} ${integer(depth - 1)})`;
  }

  const value = (type, depth) => (floats.includes(type) ? `confine(${float(depth)})` : integer(depth));
  const call = ({ name, params }) =>
    `${below(3) ? name : `${name}_pointer`}(${params.map(({ type }) => value(type, 0)).join(", ")})`;
  const block = (depth, inLoop) => `{ ${some(1 + below(2), () => statement(depth, inLoop)).join(" ")} }`;

  /** Arms that differ in their operands, some with a guard that leaves early. */
  function twinArms(inLoop) {
    const [field, leave] = [pick([..."bd"]), inLoop ? pick(["break", "continue"]) : "return 7"];
    const own = () => variables.findLast(({ type }) => wide.includes(type)).name;
    const word = () => `(int64_t)${pick([own(), integerPlace(0), below(3)])}`;
    const steps = some(1 + below(3), () =>
      pick([
        () => `pointer->${field} = ${word()};`,
        () => `${own()} = ${table}[${word()} & 7];`,
        () => `${integerPlace(0)} = ${word()};`,
        () => `report(${word()});`,
        () => `if (bantam_unlikely(${word()} > 9)) { report(${own()}); ${leave}; }`,
        () => `${own()} ^= small_${seed}(${word()}, 2);`,
      ]),
    );
    const arm = () => steps.map((step) => step()).join(" ");
    return `if ${test(0)} { ${arm()} } else { ${arm()} }`;
  }

  /** A loop without calls, with an invariant, a pointer that steps and a variable that is set only on one path. */
  const scan = () => `{
    uint16_t *next = own.c; int64_t found; int seen = 0;
    for (int k = 0; k < 3; k++) {
      ${integerPlace(0)} ^= *next++ ^ ${integer(1)};
      if ${test(0)} { found = ${integerPlace(0)}; seen = 1; }
      *next ^= ${integer(1)};
    }
    if (seen) report(found);
  }`;

  function statement(depth, inLoop) {
    const { name, type } = pick(variables);
    const simple = [
      () => `${name} = ${value(type, 2)};`,
      () => `${integerPlace(1)} ${pick(["=", "=", "^=", "|="])} ${integer(2)};`,
      () => `${name} = ${value(type, 0)};`,
      () => (functions.length > 0 ? `${integerPlace(0)} = ${call(pick(functions))};` : `report(${integer(1)});`),
      () => pick([`own = ${record};`, "pointer = &own;", `report(${integer(2)});`]),
      () => `${integerPlace(0)} = small_${seed}(${integer(1)}, ${integer(0)} & 3);`,
      () => twinArms(inLoop),
      scan,
      () => `if ${test(1)} ${inLoop ? pick(["break;", "continue;"]) : `report(${integer(0)});`}`,
    ];
    const counter = `i${depth}`;
    const stride = pick([1, 1, 3, 40]);
    const nested = [
      () =>
        `if (${pick(["", "bantam_likely", "bantam_unlikely"])}(!!${test(1)})) ${block(depth - 1, inLoop)} else ${block(depth - 1, inLoop)}`,
      () =>
        `for (int ${counter} = 0; ${counter} < ${1 + below(4)}; ${counter}++) { ${integerPlace(0)} ^= ${counter}; ${block(depth - 1, true)} }`,
      () =>
        `switch (${integer(1)} % 8 * ${stride}) { ${some(1 + below(7), (i) => `case ${i * stride}: ${statement(0, false)} ${pick(["", "break;"])}`).join(" ")} default: ${statement(0, false)} }`,
    ];
    return pick(depth > 0 && below(2) ? nested : simple)();
  }

  function define(name) {
    const params = some(pick([1, 2, 3, 12]), (i) => ({ name: `p${i}`, type: anyType() }));
    const locals = some(pick([2, 4, 4, 16]), (i) => ({ name: `v${i}`, type: i === 0 ? pick(wide) : anyType() }));
    const [returns, list] = [pick([...narrow, ...wide]), params.map((each) => `${each.type} ${each.name}`).join(", ")];
    variables = [...params, ...locals];
    const lines = [
      ...locals.map((each) => `${each.type} ${each.name} = ${literal(each.type)};`),
      `struct record own = ${record}, *pointer = &${record};`,
      ...some(2 + below(3), () => statement(2, false)),
      `report(${variables.map((each, i) => `(uint64_t)(int64_t)(${each.name}${floats.includes(each.type) ? " * 64" : ""}) * ${2 * i + 1}`).join(" + ")});`,
      `return ${integer(1)};`,
    ];
    functions.push({ name, params });
    return `static ${returns} ${name}(${list}) {\n  ${lines.join("\n  ")}\n}\nstatic ${returns} (*${name}_pointer)(${list}) = ${name};`;
  }

  const element = pick([...narrow, ...wide]);
  const definitions = some(2, (i) => define(`f${i}_${seed}`));
  return `static ${element} ${table}[8] = { ${some(6, () => literal(element)).join(", ")} };
static struct record ${record} = { ${literal("int8_t")}, ${literal("int64_t")}, { 1, 2 }, ${literal("int32_t")} };
static int64_t small_${seed}(int64_t x, int n) {
  if (n == 0) return x ^ ${table}[x & 7];
  return x & 1 ? small_${seed}(x >> 1, n - 1) : ~small_${seed}(x / 3, n - 1);
}
${definitions.join("\n")}
void program_${seed}(void) {
  ${functions.map(({ name, params }) => `report(${name}(${params.map(({ type }) => literal(type)).join(", ")}));`).join("\n  ")}
  for (int i = 0; i < 8; i++) report(${table}[i] ^ ${record}.b ^ ${record}.d);
}
`;
}
