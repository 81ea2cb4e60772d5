/**
 * The kernels, as WebAssembly text. `bit-vector/layout.ts` describes what they read. The functions here are macros, since
 * engines may not inline. Random queries defeat branch prediction, so the usual path has no branch that depends on them.
 */
import { blockBits, totalShift, windowBlocks } from "../bit-vector/layout.ts";
import { selectInWord } from "../words/fields.ts";
import { KernelAddress } from "./abi.ts";

type Code = string;
type Bit = 0 | 1;

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

/** A name such as `$k` reads that local, and a number is an `i32`. */
function operand(code: Code | number): Code {
  if (typeof code === "number") return `(i32.const ${code})`;
  return code.startsWith("$") ? `(local.get ${code})` : code;
}

const instruction =
  (name: string) =>
  (...operands: (Code | number)[]): Code =>
    `(${name} ${operands.map(operand).join(" ")})`;

const [add, sub, and, or, xor, shl, shr] = ["add", "sub", "and", "or", "xor", "shl", "shr_u"].map((name) =>
  instruction(`i32.${name}`),
);
const set = (local: string, value: Code | number): Code => instruction(`local.set ${local}`)(value);
const signMask = (value: Code): Code => instruction("i32.shr_s")(value, 31);
const popcount = (word: Code): Code => `(i32.wrap_i64 (i64.popcnt ${word}))`;
const sum = (terms: readonly Code[]): Code => terms.reduce((left, right) => add(left, right));

/** A load or store at `address` bytes, plus `extra`, from the first word. */
const access = (name: string, extra = 0) => instruction(`${name} offset=${KernelAddress.words + extra}`);
const entry = (table: string, index: Code, sizeShift: number): Code =>
  add(`(global.get $${table})`, shl(index, sizeShift));
const counter = (block: Code): Code => access("i32.load16_u")(entry("counters", block, 1));

const onesBefore = (block: Code): Code =>
  add(
    instruction("local.tee $total")(access("i32.load")(entry("totals", shr(block, totalShift), 2))),
    and(sub(counter(block), "$total"), 0xffff),
  );

/** Turns a count of the ones before a block into one of `bit`. */
const counting = (bit: Bit, block: Code, ones: Code): Code => (bit === 1 ? ones : sub(shl(block, 9), ones));
const seeking = (bit: Bit, word: Code): Code => (bit === 1 ? word : `(i64.xor ${word} (i64.const -1))`);

/**
 * The rank of position `$query`. In the upper half of a block `$back` is -1, and the count is taken from the next. The
 * processor overlaps queries only while it has room for their loads, so there are few, and wide.
 */
function rank(): Code {
  const inVector = (offset: number): Code => {
    const mask = instruction(`v128.load offset=${KernelAddress.masks + offset}`)("$row");
    const masked = `(local.tee $vector (v128.and ${access("v128.load", offset)("$at")} ${mask}))`;
    return sum([masked, "$vector"].map((vector, lane) => popcount(instruction(`i64x2.extract_lane ${lane}`)(vector))));
  };
  return `
    ${set("$at", and(shr("$query", 3), -32))}
    ${set("$row", instruction(`i32.load16_u offset=${KernelAddress.maskStarts}`)(shl(and("$query", blockBits - 1), 1)))}
    ${set("$back", signMask(shl("$query", 23)))}
    ${set("$block", sub(shr("$query", 9), "$back"))}
    ${add(sub(onesBefore("$block"), "$back"), xor(sum([0, 16].map(inVector)), "$back"))}`;
}

const samplesOf = (bit: Bit): string => (bit === 1 ? "oneSamples" : "zeroSamples");

/** Sets `$block` and `$last` to the first and last blocks that can hold the `$query`-th `bit`. */
const readSamples = (bit: Bit): Code => `
  ${set("$at", entry(samplesOf(bit), shr("$query", `(global.get $shift${bit})`), 2))}
  ${set("$block", access("i32.load")("$at"))}
  ${set("$last", access("i32.load", 4)("$at"))}`;

/** For the eight blocks from `$block + first` on, a lane that is negative if the bit sought lies before that block. */
function compareCounters(bit: Bit, first: number): Code {
  const ones = access("v128.load", 2 * first)(entry("counters", "$block", 1));
  if (bit === 1) return `(i16x8.sub (i16x8.splat (local.get $query)) ${ones})`;
  const starts = `(v128.const i16x8 ${range(8)
    .map((lane) => (first + lane) * blockBits)
    .join(" ")})`;
  return `(i16x8.add (i16x8.sub (i16x8.splat ${sub("$query", shl("$block", 9))}) ${starts}) ${ones})`;
}

/** Sets `$block` to that of the `$query`-th `bit`, and `$query` to -1 minus its number within the block. */
function findBlock(bit: Bit): Code {
  const passed = `(i8x16.bitmask (i8x16.narrow_i16x8_s ${compareCounters(bit, 1)} ${compareCounters(bit, 9)}))`;
  const isFar = instruction("i32.gt_u")(sub("$last", "$block"), windowBlocks);
  return `
    ${readSamples(bit)}
    (if ${isFar} (then (loop $halve
      ${set("$at", shr(add("$block", "$last"), 1))}
      (if ${instruction("i32.le_u")(counting(bit, "$at", onesBefore("$at")), "$query")}
        (then ${set("$block", "$at")})
        (else ${set("$last", sub("$at", 1))}))
      (br_if $halve ${isFar}))))
    ${set("$block", add("$block", `(i32.ctz ${or(passed, 1 << windowBlocks)})`))}
    ${set("$query", instruction("i32.extend16_s")(add(xor("$query", -1), counting(bit, "$block", counter("$block")))))}`;
}

/** Moves `$at` on by `step`, and sets `$back` to -1, unless the bit sought is among the next `count`. */
const skipUnlessWithin = (step: number, count: Code): Code => `
  ${set("$total", count)}
  ${set("$back", signMask(add("$total", "$query")))}
  ${set("$query", add("$query", and("$total", "$back")))}
  ${set("$at", add("$at", and("$back", step)))}`;

/** The position of the `bit` that `findBlock` sought, by halving: in memory down to a word, and in `$word` to a byte. */
function findInBlock(bit: Bit): Code {
  const wordAt = (at: number): Code => seeking(bit, access("i64.load", 8 * at)("$at"));
  const inMemory = (words: number): Code =>
    skipUnlessWithin(8 * words, sum(range(words).map((at) => popcount(wordAt(at)))));
  const lowest = (bits: number): Code => and("(i32.wrap_i64 (local.get $word))", 2 ** bits - 1);
  const inWord = (bits: number): Code =>
    skipUnlessWithin(bits, `(i32.popcnt ${lowest(bits)})`) +
    set("$word", `(i64.shr_u (local.get $word) (i64.extend_i32_u ${and("$back", bits)}))`);
  return `
    ${set("$at", shl("$block", 6))}
    ${[4, 2, 1].map(inMemory).join("")}
    ${set("$word", wordAt(0))}
    ${set("$at", shl("$at", 3))}
    ${[32, 16, 8].map(inWord).join("")}
    ${add("$at", instruction(`i32.load8_u offset=${KernelAddress.selectInByte}`)(add(add(shl(lowest(8), 3), "$query"), 8)))}`;
}

const locals = ["at", "back", "block", "last", "row", "total", "slot", "sink"]
  .map((name) => `(local $${name} i32)`)
  .concat("(local $word i64) (local $vector v128)")
  .join(" ");

const single = (name: string, body: Code): Code =>
  `(func (export "${name}") (param $query i32) (result i32) ${locals} ${body})`;

const fromSlot = (area: number): Code => instruction(`i32.load offset=${area}`)("$slot");
const toSlot = (area: number, value: Code): Code => `${operand("$slot")} ${operand(value)} (i32.store offset=${area})`;

/** Runs each pass on all the queries of a chunk, which is never empty, before the next pass. */
function chunked(name: string, ...passes: Code[]): Code {
  const loops = passes.map(
    (pass) => `
      ${set("$slot", 0)}
      (loop $next
        ${set("$query", fromSlot(KernelAddress.chunk))}
        ${pass}
        ${set("$slot", add("$slot", 4))}
        (br_if $next ${instruction("i32.lt_u")("$slot", shl("$size", 2))}))`,
  );
  return `(func (export "${name}Chunk") (param $size i32) (local $query i32) ${locals}
    ${loops.join("")}
    ${instruction("i32.store")(KernelAddress.sink, "$sink")})`;
}

/** WebAssembly cannot prefetch, but a pass that only loads keeps as many misses in flight. */
const touch = (...loads: Code[]): Code => set("$sink", sum(["$sink", ...loads]));

const select = (bit: Bit): Code => `
  ${single(`select${bit}`, findBlock(bit) + findInBlock(bit))}
  ${chunked(
    `select${bit}`,
    readSamples(bit) + touch(counter("$block")),
    findBlock(bit) + toSlot(KernelAddress.chunk, "$query") + toSlot(KernelAddress.blocks, "$block"),
    touch(access("i32.load")(shl(fromSlot(KernelAddress.blocks), 6))),
    set("$block", fromSlot(KernelAddress.blocks)) + toSlot(KernelAddress.chunk, findInBlock(bit)),
  )}`;

const countBlocks = `(func (export "countBlocks") (param $blocks i32) ${locals}
  (loop $next
    ${set("$at", shl("$block", 6))}
    ${set("$total", add("$total", sum(range(8).map((at) => popcount(access("i64.load", 8 * at)("$at"))))))}
    ${set("$block", add("$block", 1))}
    ${access("i32.store16")(entry("counters", "$block", 1), "$total")}
    (if (i32.eqz ${and("$block", (1 << totalShift) - 1)})
      (then ${access("i32.store")(entry("totals", shr("$block", totalShift), 2), "$total")}))
    (br_if $next ${instruction("i32.lt_u")("$block", "$blocks")})))`;

const data = (address: number, bytes: readonly number[]): Code =>
  `(data (i32.const ${address}) "${bytes.map((byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("")}")`;

/** For each half of a block and each place in a byte, a row of 64 bytes that changes at that place of its byte 31. */
const masks = [0, 0xff].flatMap((flip) =>
  range(8).flatMap((place) => range(64).map((at) => flip ^ (at === 31 ? (1 << place) - 1 : at < 31 ? 0xff : 0))),
);
const maskStarts = range(blockBits).flatMap((position) => {
  const row = 8 * (position >> 8) + (position & 7);
  const start = 64 * row + 31 - ((position >> 3) & 31);
  return [start & 0xff, start >> 8];
});
const selectInByte = range(256).flatMap((byte) => range(8).map((k) => selectInWord(byte, 7 - k) & 7));

export const source: string = `(module
  (import "vector" "memory" (memory 1))
  ${["counters", "totals", samplesOf(0), samplesOf(1)].map((name) => `(import "vector" "${name}" (global $${name} i32))`).join("")}
  (global $shift0 (mut i32) (i32.const 0))
  (global $shift1 (mut i32) (i32.const 0))
  ${data(KernelAddress.masks, masks)}
  ${data(KernelAddress.maskStarts, maskStarts)}
  ${data(KernelAddress.selectInByte, selectInByte)}
  (func (export "setSampleShift") (param $bit i32) (param $shift i32)
    (if (local.get $bit) (then (global.set $shift1 (local.get $shift))) (else (global.set $shift0 (local.get $shift)))))
  ${countBlocks}
  ${single("rank1", rank())}
  ${chunked(
    "rank1",
    touch(access("i32.load8_u")(shr("$query", 3)), counter(shr("$query", 9))),
    toSlot(KernelAddress.chunk, rank()),
  )}
  ${select(0)}
  ${select(1)})`;
