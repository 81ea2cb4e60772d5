import { lowerToCminor, parseC, wasm32 } from "@bantam/clight";
import { expect, it } from "vitest";
import { assignLocals } from "../../dist/wasm/locals.js";
import { compileC, instantiate } from "./support.ts";

it("makes tail calls in constant space, directly and through pointers", () => {
  const { even } = instantiate(
    compileC(`
      int even(int n);
      int (*indirect)(int) = even;
      __attribute__((noinline)) int odd(int n) { if (n == 0) return 0; __attribute__((musttail)) return indirect(n - 1); }
      int even(int n) { if (n == 0) return 1; __attribute__((musttail)) return odd(n - 1); }`),
  );
  expect([even(2_000_000), even(2_000_001)]).toEqual([1, 0]);
});

it("leaves out what the exports do not reach", () => {
  const kept = "int kept(int x) { return x + 1; }";
  const dropped = 'char text[] = "never read"; int host(char *); int dropped(void) { return host(text); }';
  expect(compileC(dropped + kept, { exports: ["kept"] })).toEqual(compileC(kept));
});

it("puts data at the addresses that it is given, and writes no long run of zeros", () => {
  const bytes = compileC("int other = 1, known[100000] = {7, [99999] = 9}; void f(void) {}", {
    addresses: { known: 64 },
  });
  const words = new Int32Array(instantiate(bytes).memory.buffer);
  expect([words[16], words[16 + 99_999]]).toEqual([7, 9]);
  expect(bytes.length).toBeLessThan(150);
});

it("names functions only when asked to", () => {
  const source =
    "__attribute__((noinline)) static void culprit(void) { __builtin_trap(); } void f(void) { culprit(); }";
  const trace = (names) => {
    try {
      return instantiate(compileC(source, { names })).f();
    } catch (error) {
      return error.stack;
    }
  };
  expect(trace(true)).toContain("at culprit");
  expect(trace(false)).not.toContain("at culprit");
});

it("traps rather than let frames overrun the data", () => {
  const { descend } = instantiate(
    compileC("int descend(int n) { int big[10000] = {n}; return n ? descend(n - 1) + big[0] : 0; }"),
  );
  expect(descend(10)).toBe(55);
  expect(() => descend(100)).toThrow("unreachable");
});

it("shares locals between variables that are not live together", () => {
  const steps = Array.from({ length: 500 }, (_, i) => `int v${i + 1} = v${i} ^ v${i} >> 1;`).join("\n");
  const text = `int gray(int v0) { ${steps} return v500; }`;
  expect(assignLocals(lowerToCminor(parseC({ path: "gray.c", text }), wasm32).functions[0]).types).toEqual([]);
  let expected = 123_456_789;
  for (let i = 0; i < 500; i++) expected ^= expected >> 1;
  expect(instantiate(compileC(text)).gray(123_456_789)).toBe(expected);
});
