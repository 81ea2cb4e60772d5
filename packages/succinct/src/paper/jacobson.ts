/** Jacobson's rank: a count for each big block, one within it for each small block, and the rest counted directly. */
import { load, save } from "../bytes/format.ts";
import { type Bit, checkInteger, toBit } from "../checks.ts";
import { BitBuffer } from "../words/bit-buffer.ts";
import { bitLength } from "../words/fields.ts";
import { Bits, readBits, writeBits } from "./bits.ts";

export type RankParameters = Readonly<{
  /** Small blocks in a big one. */
  k: number;
  /** Bits in a big block, and in a small one. */
  sz1: number;
  sz2: number;
  /** Whole small blocks in the input. */
  nn: number;
  /** Bits in an entry of the first directory, and of the second. */
  w1: number;
  w2: number;
}>;

type BlockSizes = Partial<Pick<RankParameters, "k" | "sz2">>;

/** The three terms of a rank, and the entries that the first two come from. */
export type RankSteps = Readonly<{ bigBlock: number; smallBlock: number; first: number; second: number; rest: number }>;

const largestSize = 2 ** 26;

/** For `n` bits. The default sizes, one more than the digits of `n`, make the directories o(n). */
export function rankParameters(n: number, sizes: BlockSizes = {}): RankParameters {
  checkInteger("n", n, 0);
  const { k = bitLength(n) + 1, sz2 = bitLength(n) + 1 } = sizes;
  checkInteger("k", k, 1, largestSize);
  checkInteger("sz2", sz2, 1, largestSize);
  const nn = Math.floor(n / sz2);
  return { k, sz1: k * sz2, sz2, nn, w1: bitLength(nn * sz2) || 1, w2: bitLength((k - 1) * sz2) || 1 };
}

export class JacobsonRank {
  /** The bit that is counted. */
  readonly bit: boolean;
  readonly bits: Bits;
  readonly parameters: RankParameters;
  /** Entries of `w1` bits: the count before each big block. */
  readonly first: Bits;
  /** Entries of `w2` bits: the count before each small block, from the start of its big one. */
  readonly second: Bits;

  private constructor(bit: boolean, bits: Bits, parameters: RankParameters, first: Bits, second: Bits) {
    this.bit = bit;
    this.bits = bits;
    this.parameters = parameters;
    this.first = first;
    this.second = second;
  }

  static from(bit: Bit, bits: Bits, sizes?: BlockSizes): JacobsonRank {
    const counted = toBit(bit) === 1;
    if (!(bits instanceof Bits)) throw new TypeError("bits must be a Bits");
    const parameters = rankParameters(bits.length, sizes);
    const { k, sz2, nn, w1, w2 } = parameters;
    const [first, second] = [new BitBuffer(), new BitBuffer()];
    for (let block = 0, before = 0, within = 0; block <= nn; block++) {
      if (block % k === 0) {
        before += within;
        within = 0;
        first.push(w1, before);
      }
      second.push(w2, within);
      within += bits.count(counted, block * sz2, sz2);
    }
    return new JacobsonRank(counted, bits, parameters, new Bits(first), new Bits(second));
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array): JacobsonRank {
    return load("JacobsonRank", bytes, (reader) => {
      const bit = reader.integer("the bit", 0, 1) === 1;
      const [k, sz2] = [reader.integer("k", 1, largestSize), reader.integer("sz2", 1, largestSize)];
      const [bits, first, second] = [readBits(reader), readBits(reader), readBits(reader)];
      const parameters = rankParameters(bits.length, { k, sz2 });
      const { nn, w1, w2 } = parameters;
      const fits = first.length === (Math.floor(nn / k) + 1) * w1 && second.length === (nn + 1) * w2;
      reader.require(fits, "a directory has the wrong size");
      return new JacobsonRank(bit, bits, parameters, first, second);
    });
  }

  get byteLength(): number {
    return this.bits.byteLength + this.first.byteLength + this.second.byteLength;
  }

  /** How many bits before `position`, which may be the length, are `bit`. */
  rank(position: number): number {
    const { first, second, rest } = this.steps(position);
    return first + second + rest;
  }

  steps(position: number): RankSteps {
    checkInteger("position", position, 0, this.bits.length);
    const { k, sz2, w1, w2 } = this.parameters;
    const smallBlock = Math.floor(position / sz2);
    const bigBlock = Math.floor(smallBlock / k);
    return {
      bigBlock,
      smallBlock,
      first: this.first.word(bigBlock * w1, w1),
      second: this.second.word(smallBlock * w2, w2),
      rest: this.bits.count(this.bit, smallBlock * sz2, position - smallBlock * sz2),
    };
  }

  toBytes(): Uint8Array {
    return save("JacobsonRank", (writer) => {
      for (const value of [Number(this.bit), this.parameters.k, this.parameters.sz2]) writer.integer(value);
      for (const bits of [this.bits, this.first, this.second]) writeBits(writer, bits);
    });
  }
}
