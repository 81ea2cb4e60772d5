import { describe, expect, it } from "vitest";
import { behavioursOf, compileCminor, linkC, machineNamed } from "../dist/index.js";

const machine = machineNamed("x86-64");

function listing(wanted, text) {
  let printed = "";
  const emit = (stage, print) => {
    if (stage === wanted) printed = print();
  };
  const settings = { machine, validate: true, emit };
  compileCminor(linkC([{ path: "test.c", text }], { isWhole: false }, settings), settings);
  return printed;
}

describe("the passes", () => {
  it("propagate a constant through a loop, past a branch that is never taken", () => {
    const rtl = listing("rtl", "int f(int n) { int k = 6; while (n--) if (k != 6) k = n; return k * 7; }");
    expect(rtl).toContain("= 42");
    expect(rtl).not.toContain("mul");
  });

  it("share a subexpression, but not a load across a store", () => {
    const rtl = listing("rtl", "int f(int a, int b, int *p, int *q) { *q = a * b + *p; return a * b - *p; }");
    expect(rtl.match(/mul/g)).toHaveLength(1);
    expect(rtl.match(/= i32\[/g)).toHaveLength(2);
  });

  it("make a tail call only when the frame can go", () => {
    expect(listing("rtl", "int g(int *); int f(int *p) { return g(p); }")).toContain("tail call g");
    expect(listing("rtl", "int g(int *); int f(int n) { return g(&n); }")).not.toContain("tail call");
  });

  it("divide by a constant without a division", () => {
    expect(listing("asm", "long f(long a, unsigned b) { return a / 10 + b % 7; }")).not.toContain("div");
  });

  it("inline a small function into a loop, unless it forbids that", () => {
    const loop = "int f(int n) { int s = 0; while (n--) s += g(n) + g(s); return s; }";
    const callee = "int g(int x) { return (x * x ^ x >> 3) + (x & 9) * (x | 4); }";
    expect(listing("rtl", `static ${callee} ${loop}`)).not.toContain("call");
    expect(listing("rtl", `__attribute__((noinline)) static ${callee} ${loop}`)).toContain("call g");
  });

  it("select a cheap value, but never load or divide on speculation", () => {
    expect(listing("asm", "int f(int a, int b) { return (a < b ? a + 1 : b) * 3; }")).toContain("cmov");
    expect(listing("asm", "int f(int *p) { return (p ? *p : 0) * 3; }")).not.toContain("cmov");
    expect(listing("asm", "int f(int a, int b) { return (b ? a / b : 0) * 3; }")).not.toContain("cmov");
  });

  it("meld arms that differ only in their operands", () => {
    const text = (last) => `void g(int), h(int);
      int f(int *p, int a, int b) { if (a < b) { *p = a; g(b); } else { *p = b; ${last}(a); } return *p; }`;
    expect(listing("rtl", text("g"))).not.toContain("if ");
    expect(listing("rtl", text("h"))).toContain("if ");
  });

  it("move an invariant out of a loop, unless it could fail", () => {
    const beforeLoop = (op) => {
      const rtl = listing("rtl", `void f(int *p, int a, int b, int n) { while (n--) p[n] = a ${op} b; }`);
      return rtl.slice(0, rtl.indexOf("if "));
    };
    expect(beforeLoop("*")).toContain("mul");
    expect(beforeLoop("/")).not.toContain("div");
  });

  it("add a carry, and take an operand from memory", () => {
    const assembly = listing(
      "asm",
      "long f(long s, unsigned long a, unsigned long b, long *p) { return s + (a < b) - *p; }",
    );
    expect(assembly).toContain("adcq $0");
    expect(assembly).toMatch(/subq \(%r/);
  });

  it("give each case of an interpreter its own dispatch, from one table", () => {
    const cases = [0, 1, 2, 3, 4, 5].map((code) => `case ${code}: *out++ = ${code * 7}; break;`).join(" ");
    const assembly = listing(
      "asm",
      `void f(int *in, int *out) { for (;;) switch (*in++) { ${cases} default: return; } }`,
    );
    expect(assembly.match(/jmp \*/g).length).toBeGreaterThan(5);
    expect(assembly.match(/\.quad/g)).toHaveLength(6);
  });

  it("keep the values of a loop in registers, though they are on the stack round the calls outside it", () => {
    const names = [..."abcdefgh"];
    const text = `long g(void), use(long);
      void f(int n, int m) {
        ${names.map((name) => `long ${name}1 = g();`).join(" ")}
        while (n--) { ${names.map((name, i) => `${name}1 ^= ${names.at(i - 1)}1 >> 3;`).join(" ")} }
        while (m--) { ${names.map((name) => `use(${name}1);`).join(" ")} }
      }`;
    const lines = listing("ltl", text).split("\n");
    expect(lines.some((line) => line.includes("local"))).toBe(true);
    expect(lines.filter((line) => /xor|shr/.test(line) && line.includes("local"))).toEqual([]);
  });

  it("coalesce the moves of a loop", () => {
    const text = "int f(int n) { int s = 0; while (n) { int t = s; t += n; s = t; t = n; t--; n = t; } return s; }";
    expect(listing("ltl", text)).not.toMatch(/= r\d+$/m);
  });
});

describe("the interpreters", () => {
  const behaviours = (body) =>
    behavioursOf({ path: "test.c", text: `void event(int); int zero, row[2]; int main(void) { ${body} }` }, machine, {
      fuel: 1000,
    });
  const trace = [{ name: "event", args: [1n] }];

  it.for([
    ["event(1); return 3;", { kind: "terminates", status: 3 }],
    ["event(1); for (;;) {}", { kind: "runs out of fuel" }],
    ["event(1); return 1 / zero;", { kind: "goes wrong" }],
    ["event(1); return row[zero + 2];", { kind: "goes wrong", reason: "an access out of bounds" }],
  ])("agree on %s", ([body, ending]) => {
    for (const [pass, behaviour] of behaviours(body)) expect(behaviour, pass).toMatchObject({ trace, ending });
  });

  it("let a pass define what C leaves undefined", () => {
    const overflowing = behaviours("return (zero + 2147483647) + 1 < 0;");
    expect(overflowing.get("clight").ending).toEqual({ kind: "goes wrong", reason: "a signed overflow" });
    expect(overflowing.get("remove-dead-code").ending).toEqual({ kind: "terminates", status: 1 });
  });
});
