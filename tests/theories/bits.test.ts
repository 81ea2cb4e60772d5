import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build, load, loadModule, succeeded } from "../support/compile.ts";

const source = `From Bantam Require Import Bits.
Open Scope nat_scope.
Definition same (s : bits) := s.
Definition pack (l : list bool) := bseq l.
Definition unpack (s : bits) := match s with bseq l => l end.
Definition word := bword.
Definition prefetch := bprefetch.
Definition probe (s : bits) (i l : nat) := (bsize s, bnth s i, bcount true i l s, bcount false i l s, getword i l s).
(* A loop gets fast code, which has operations of its own. *)
Definition count_each (s : bits) := map (fun slice => bcount true (fst slice) (snd slice) s).
Definition read_each (s : bits) := map (fun slice => getword (fst slice) (snd slice) s).
(* Each step appends one of the strings so far to another. *)
Definition versions (start : list bits) (steps : list (nat * nat)) :=
  fold_left (fun all step => all ++ [bappend (nth (fst step) all bnil) (nth (snd step) all bnil)]) steps start.
Definition counting (n : nat) := fst (Nat.iter n (fun '(s, i) => (bappend s (bword 23 i), S i)) (bnil, 0)).
Definition checked (s : bits) (i : nat) (within : i < bsize s) := bnth s i.`;

const numberOf = (list) => BigInt(`0b0${list.map(Number).reverse().join("")}`);

function packed(list) {
  const words = new Uint32Array(Math.ceil(list.length / 32));
  for (const [at, bit] of list.entries()) words[at >> 5] |= Number(bit) << at;
  return { words, length: list.length };
}

const lists = fc
  .tuple(fc.oneof(fc.nat(330), fc.constantFrom(0, 62, 63, 64, 128)), fc.bigInt(0n, 2n ** 330n))
  .map(([length, n]) => Array.from({ length }, (_, at) => ((n >> BigInt(at)) & 1n) === 1n));
const offsets = fc.oneof(fc.bigInt(0n, 340n), fc.constantFrom(0n, 62n, 63n, 64n, 128n, 2n ** 62n - 1n, 2n ** 70n));

describe("packed bits in WebAssembly", async () => {
  const { outcome, path, folder } = await build(source, { nurseryWords: 512 });
  succeeded(outcome);
  const program = loadModule(path);

  test("answer as a list of booleans does", () => {
    fc.assert(
      fc.property(lists, offsets, offsets, (list, start, width) => {
        const slice = list.slice(Number(start), Number(start + width));
        const ones = slice.filter(Boolean).length;
        expect(program.pack(list)).toEqual(packed(list));
        expect(program.count_each(packed(list), [[start, width]])).toEqual([BigInt(ones)]);
        expect(program.read_each(packed(list), [[start, width]])).toEqual([numberOf(slice)]);
        expect(program.unpack(packed(list)).join()).toBe(list.join());
        expect(program.probe(packed(list), start, width)).toEqual([
          BigInt(list.length),
          list[Number(start)] ?? false,
          BigInt(ones),
          BigInt(slice.length - ones),
          numberOf(slice),
        ]);
        expect(program.prefetch(packed(list), start, width)).toBe(width);
        expect(program.word(slice.length, numberOf(list))).toEqual(packed(list.slice(0, slice.length)));
      }),
      { numRuns: 500 },
    );
  });

  test("are persistent, whatever is appended to which", () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 8 });
    fc.assert(
      fc.property(fc.array(lists, { minLength: 1, maxLength: 3 }), steps, (start, choices) => {
        const all = [...start];
        const pairs = choices.map((choice) => {
          const [left, right] = choice.map((n) => n % all.length);
          all.push([...all[left], ...all[right]]);
          return [left, right];
        });
        expect(program.versions(start.map(packed), pairs)).toEqual(all.map(packed));
      }),
      { numRuns: 300 },
    );
  });

  test("grow by millions of appends without copying at each collection", () => {
    const bits = program.counting(3_000_000);
    expect(bits.length).toBe(69_000_000);
    expect(program.probe(bits, 23 * 2_999_999, 23)[4]).toBe(2_999_999n);
  });

  test("cross as words and a length", () => {
    const words = Uint32Array.of(0xffffffff);
    expect(program.same({ words, length: 3 })).toEqual({ words: Uint32Array.of(7), length: 3 });
    expect(() => program.same({ words, length: 33 })).toThrow("argument s.length: expected an integer from 0 to 32");
    expect(() => program.same([true])).toThrow("argument s.words: expected a Uint32Array");
    expect(() => program.checked({ words, length: 3 }, 3)).toThrow("requires i < bsize s");
    expect(readFileSync(join(folder, "prog.d.mts"), "utf8")).toContain("same(s: PackedBits): PackedBits");
  });
});

test("a user's own Bantam.Bits is not mistaken for the theory", async () => {
  const files = { "Bantam/Bits.g": "Definition bsize (n : nat) := S n.", _CoqProject: "-R Bantam Bantam" };
  const program = await load("Require Import Bits. Definition size := bsize.", { files });
  expect(program.size(1)).toBe(2n);
});
