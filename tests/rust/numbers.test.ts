import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { rustBackend } from "@bantam/backend-rust";
import { applyPrimitive } from "@bantam/core";
import { expect, it } from "vitest";
import { build, succeeded } from "../support/compile.ts";
import { writeTree } from "../support/folders.ts";
import { describeWithTool } from "../support/tools.ts";
import { compile } from "./support.ts";

const binary = {
  add: "add",
  sub: "sub",
  mul: "mul",
  div: "div",
  mod: "modulo",
  quot: "quot",
  rem: "rem",
  and: "and",
  or: "or",
  xor: "xor",
  gcd: "gcd",
};
const counted = { shiftLeft: "shift_left", shiftRight: "shift_right", pow: "pow" };
const signed = (numbers) => numbers.flatMap((each) => [each, -each]);
const edges = signed([
  0n,
  1n,
  2n,
  7n,
  3n ** 39n,
  5n ** 90n,
  ...[31n, 63n, 64n, 127n, 128n, 192n].flatMap((bits) => [-1n, 0n, 1n].map((near) => 2n ** bits + near)),
]);
const counts = signed([0n, 1n, 2n, 5n, 62n, 63n, 64n, 127n, 130n]);

/** Reads `OPERATION X Y` lines, and prints each result. */
const calculator = `#![allow(dead_code, unused_imports)]
mod runtime;
use runtime::*;
fn main() {
    std::panic::set_hook(Box::new(|_| ()));
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let result = std::panic::catch_unwind(|| {
            let (arena, words) = (&Arena::default(), line.split(' ').collect::<Vec<_>>());
            let [x, y] = [words[1], words[2]].map(|word| {
                let sign = if word.starts_with('-') { -1 } else { 1 };
                let digits = word.chars().filter_map(|each| each.to_digit(10)).map(|digit| int::of(sign * digit as i64));
                digits.fold(int::of(0), |high, digit| int::add(arena, int::mul(arena, high, int::of(10)), digit))
            });
            match words[0] {
                ${Object.entries({ ...binary, ...counted })
                  .map(([op, name]) => `"${op}" => int::${name}(arena, x, y),`)
                  .join("\n")}
                "sqrt" => int::sqrt(arena, x),
                "bitLength" => int::bit_length(x),
                _ => int::of(x.cmp(&y) as i64),
            }.to_string()
        });
        println!("{}", result.unwrap_or("overflow".into()));
    }
}`;

describeWithTool("rustc", "numbers in Rust", (rustc) => {
  it.for([["exact"], ["i64", 64], ["i128", 128]])("agree with the reference when they are %s", async ([type, bits]) => {
    const { folder, outcome } = await build(`${bits ? `(* @remap rust Z => ${type} *)` : ""} Definition zero := 0.`, {
      backend: rustBackend,
    });
    succeeded(outcome);
    writeTree(folder, { "src/main.rs": calculator });
    compile(rustc, folder, "src/main.rs");
    const fits = (number) => !bits || BigInt.asIntN(bits, number) === number;
    const pairs = (ops, seconds) =>
      ops.flatMap((op) => edges.filter(fits).flatMap((x) => seconds.filter(fits).map((y) => [op, x, y])));
    const cases = [
      ...pairs([...Object.keys(binary), "compare"], edges),
      ...pairs(Object.keys(counted), counts),
      ...pairs(["sqrt", "bitLength"], [0n]),
    ];
    const input = cases.map((each) => each.join(" ")).join("\n");
    const lines = spawnSync(join(folder, "main"), { input, encoding: "utf8", maxBuffer: 2 ** 28 }).stdout.split("\n");
    const wrong = cases.filter(([op, x, y], at) => {
      const exact = op === "compare" ? BigInt(Math.sign(Number(x - y))) : applyPrimitive(op, [x, y]);
      return lines[at] !== (fits(exact) ? `${exact}` : "overflow");
    });
    expect(wrong.slice(0, 5)).toEqual([]);
  });
});
