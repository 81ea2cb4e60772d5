import { IndexedBits } from "../bit-vector/indexed-bits.ts";
import { FormatError, load, save } from "../bytes/format.ts";
import { checkArray, checkInteger } from "../checks.ts";
import {
  buildLevels,
  byteLengthOf,
  descend,
  follow,
  type Levels,
  readLevels,
  writeLevels,
} from "../sequences/levels.ts";
import { setBit } from "../words/fields.ts";
import { suffixArray } from "./suffix-array.ts";

export type FmIndexOptions = Readonly<{
  /** Every so many positions are stored, at 8 bytes each. `locate` takes up to this many steps for a match. 32 by default. */
  sampleRate?: number;
}>;

/** A row stands for a suffix of the text, in sorted order. Row 0 is the empty one. */
type Parts = Readonly<{
  sampleRate: number;
  /** The bytes that occur, in order. A byte's index here is its symbol. */
  alphabet: Uint8Array;
  /** The symbol before each row's suffix (the Burrows-Wheeler transform). The whole text has none, and gets 0. */
  levels: Levels;
  /** Marks the rows whose position is a multiple of the rate. */
  sampled: IndexedBits;
  /** The position of each marked row, and the row of each such position. */
  positions: Uint32Array;
  rows: Uint32Array;
}>;

const longestText = 2 ** 31 - 2;
const absent = -1;

function toUtf8(what: string, text: string | Uint8Array): Uint8Array {
  if (typeof text !== "string") {
    checkArray(`${what}, unless it is a string,`, text, "Uint8Array");
    return text;
  }
  if (/\p{Surrogate}/u.test(text)) throw new TypeError(`${what} has a lone surrogate, which UTF-8 cannot encode`);
  return new TextEncoder().encode(text);
}

function symbolsOf(alphabet: Uint8Array): Int16Array {
  const symbols = new Int16Array(256).fill(absent);
  for (const [symbol, byte] of alphabet.entries()) symbols[byte] = symbol;
  return symbols;
}

function buildParts(text: Uint8Array, sampleRate: number): Parts {
  const occurs = new Uint8Array(256);
  for (let at = 0; at < text.length; at++) occurs[text[at]] = 1;
  const alphabet = Uint8Array.from(occurs.keys()).filter((byte) => occurs[byte] === 1);
  const symbols = symbolsOf(alphabet);
  const suffixes = suffixArray(text, 256);
  const transform = new Uint8Array(text.length + 1);
  const positions = new Uint32Array(Math.floor(text.length / sampleRate) + 1);
  const rows = new Uint32Array(positions.length);
  const sampled = IndexedBits.build(transform.length, (words) => {
    for (let row = 0, marked = 0; row < transform.length; row++) {
      const position = row === 0 ? text.length : suffixes[row - 1];
      if (position > 0) transform[row] = symbols[text[position - 1]];
      if (position % sampleRate !== 0) continue;
      setBit(words, row);
      positions[marked++] = position;
      rows[position / sampleRate] = row;
    }
  });
  return { sampleRate, alphabet, levels: buildLevels(transform), sampled, positions, rows };
}

/** A full-text index that replaces its text. It works on bytes: a string stands for its UTF-8. */
export class FmIndex {
  readonly #parts: Parts;
  readonly #symbols: Int16Array;
  /** For each symbol, what turns a place at the bottom of the levels into a row. */
  readonly #offsets: Float64Array;

  private constructor(parts: Parts) {
    const { alphabet, levels, sampled } = parts;
    this.#parts = parts;
    this.#symbols = symbolsOf(alphabet);
    this.#offsets = new Float64Array(alphabet.length);
    // The stand-in for the whole text's symbol takes up as many rows as the empty suffix does.
    for (let symbol = 0, row = 0; symbol < alphabet.length; symbol++) {
      const start = descend(levels, symbol, 0);
      this.#offsets[symbol] = row - start;
      row += descend(levels, symbol, sampled.length) - start;
    }
  }

  /** Takes linear time. */
  static from(text: string | Uint8Array, { sampleRate = 32 }: FmIndexOptions = {}): FmIndex {
    checkInteger("sampleRate", sampleRate, 1, longestText);
    const bytes = toUtf8("text", text);
    checkInteger("the length of the text", bytes.length, 0, longestText);
    return new FmIndex(buildParts(bytes, sampleRate));
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array): FmIndex {
    return load("FmIndex", bytes, (reader) => {
      const sampleRate = reader.integer("the sample rate", 1, longestText);
      const alphabet = reader.fill(new Uint8Array(reader.integer("the size of the alphabet", 0, 256)));
      const levels = readLevels(reader);
      const sampled = IndexedBits.read(reader);
      const samples = Math.floor((sampled.length - 1) / sampleRate) + 1;
      const fits = sampled.length === levels[0].length && samples > 0 && sampled.ones === samples;
      reader.require(fits && alphabet.length <= 2 ** levels.length, "the parts of the index differ in size");
      const [positions, rows] = [reader.words(samples), reader.words(samples)];
      return new FmIndex({ sampleRate, alphabet, levels, sampled, positions, rows });
    });
  }

  /** Of the text, in bytes. */
  get length(): number {
    return this.#parts.sampled.length - 1;
  }

  get byteLength(): number {
    const { alphabet, levels, sampled, positions, rows } = this.#parts;
    return [alphabet, sampled, positions, rows].reduce((sum, part) => sum + part.byteLength, byteLengthOf(levels));
  }

  /** How often `pattern` occurs, overlaps included. The empty one occurs at every position, and at the end. */
  count(pattern: string | Uint8Array): number {
    const [start, end] = this.#rowsOf(pattern);
    return end - start;
  }

  /** The byte offsets of `pattern`, in increasing order. With a `limit`, any so many of them. */
  locate(pattern: string | Uint8Array, limit: number = this.length + 1): Uint32Array {
    checkInteger("limit", limit, 0);
    const [start, end] = this.#rowsOf(pattern);
    return new Uint32Array(Math.min(end - start, limit)).map((_, at) => this.#positionOf(start + at)).sort();
  }

  /** The bytes of the text from `start` up to `end`. */
  extract(start = 0, end: number = this.length): Uint8Array {
    checkInteger("start", start, 0, this.length);
    checkInteger("end", end, start, this.length);
    const { sampleRate, alphabet, levels, rows } = this.#parts;
    const bytes = new Uint8Array(end - start);
    const sample = Math.ceil(end / sampleRate);
    let row = sample < rows.length ? rows[sample] : 0;
    for (let position = Math.min(sample * sampleRate, this.length) - 1; position >= start; position--) {
      const { symbol, bottom } = follow(levels, row);
      if (position < end) bytes[position - start] = alphabet[symbol];
      row = this.#extend(row, symbol, bottom);
    }
    return bytes;
  }

  toBytes(): Uint8Array {
    const { sampleRate, alphabet, levels, sampled, positions, rows } = this.#parts;
    return save("FmIndex", (writer) => {
      writer.integer(sampleRate);
      writer.integer(alphabet.length);
      writer.array(alphabet);
      writeLevels(writer, levels);
      sampled.write(writer);
      writer.array(positions);
      writer.array(rows);
    });
  }

  /** The first row that is at least `symbol` followed by the suffix of `row`, which descends to `bottom`. */
  #extend(row: number, symbol: number, bottom: number): number {
    const precedesStandIn = symbol === 0 && row <= this.#parts.rows[0];
    return this.#offsets[symbol] + bottom + Number(precedesStandIn);
  }

  #rowsOf(pattern: string | Uint8Array): readonly [start: number, end: number] {
    const bytes = toUtf8("pattern", pattern);
    const { levels } = this.#parts;
    let [start, end] = [0, this.length + 1];
    for (let at = bytes.length - 1; at >= 0 && start < end; at--) {
      const symbol = this.#symbols[bytes[at]];
      if (symbol === absent) return [0, 0];
      start = this.#extend(start, symbol, descend(levels, symbol, start));
      end = this.#extend(end, symbol, descend(levels, symbol, end));
    }
    return [start, end];
  }

  #positionOf(start: number): number {
    const { sampleRate, levels, sampled, positions } = this.#parts;
    for (let row = start, steps = 0; steps < Math.min(sampleRate, sampled.length); steps++) {
      if (sampled.get(row) === 1) return positions[sampled.rank1(row)] + steps;
      const { symbol, bottom } = follow(levels, row);
      row = this.#extend(row, symbol, bottom);
    }
    throw new FormatError("The index is corrupt: a suffix leads to no sample");
  }
}
