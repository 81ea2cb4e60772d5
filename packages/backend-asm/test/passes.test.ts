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
