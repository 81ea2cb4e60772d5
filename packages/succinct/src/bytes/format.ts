/** The envelope that every structure is saved in: a header, the structure's fields, and a checksum. */
import { checkArray } from "../checks.ts";
import { isLittleEndian } from "../words/fields.ts";
import { checksum } from "./checksum.ts";

/** Bytes that are not what `toBytes` wrote. */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

/** A structure's number in the header is its place here, from 1. */
const kinds = ["BitVector", "EliasFano", "WaveletMatrix", "FmIndex", "Bits", "JacobsonRank"] as const;
type Kind = (typeof kinds)[number];

/** "BSUC", as a little-endian number. */
const magic = 0x43555342;
const version = 1;
const Header = { magic: 0, version: 4, kind: 6, size: 8, end: 16 } as const;
const checksumBytes = 4;

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;
const bytesOf = (view: ArrayBufferView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

function requireLittleEndian(): void {
  if (!isLittleEndian()) throw new Error("Structures can be saved and loaded only on a little-endian machine");
}

export class Writer {
  readonly parts: ArrayBufferView[] = [];

  integer(value: number): void {
    this.parts.push(BigUint64Array.of(BigInt(value)));
  }

  /** Its length is not written: the reader must be able to work it out. */
  array(values: ArrayBufferView): void {
    this.parts.push(values);
  }
}

export class Reader {
  readonly #kind: Kind;
  #rest: Uint8Array;

  constructor(kind: Kind, fields: Uint8Array) {
    this.#kind = kind;
    this.#rest = fields;
  }

  get remaining(): number {
    return this.#rest.length;
  }

  require(holds: boolean, otherwise: string): void {
    if (!holds) throw new FormatError(`${this.#kind}.fromBytes: the bytes are corrupt: ${otherwise}`);
  }

  /** To be called before allocating, so that a false length costs nothing. */
  expect(bytes: number): void {
    this.require(padded(bytes) <= this.remaining, "a field runs past the end");
  }

  integer(what: string, least = 0, most: number = Number.MAX_SAFE_INTEGER): number {
    const value = Number(this.fill(new BigUint64Array(1))[0]);
    this.require(value >= least && value <= most, `${what} is ${value}`);
    return value;
  }

  fill<View extends ArrayBufferView>(target: View): View {
    this.expect(target.byteLength);
    bytesOf(target).set(this.#rest.subarray(0, target.byteLength));
    this.#rest = this.#rest.subarray(padded(target.byteLength));
    return target;
  }

  words(count: number): Uint32Array {
    this.expect(4 * count);
    return this.fill(new Uint32Array(count));
  }
}

export function save(kind: Kind, write: (writer: Writer) => void): Uint8Array {
  requireLittleEndian();
  const writer = new Writer();
  write(writer);
  const size = writer.parts.reduce((sum, part) => sum + padded(part.byteLength), Header.end + checksumBytes);
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  view.setUint32(Header.magic, magic, true);
  view.setUint16(Header.version, version, true);
  view.setUint16(Header.kind, kinds.indexOf(kind) + 1, true);
  view.setBigUint64(Header.size, BigInt(size), true);
  let at: number = Header.end;
  for (const part of writer.parts) {
    bytes.set(bytesOf(part), at);
    at += padded(part.byteLength);
  }
  view.setUint32(at, checksum(view, at), true);
  return bytes;
}

function faultIn(kind: Kind, view: DataView): string | undefined {
  const length = view.byteLength;
  if (length >= 4 && view.getUint32(Header.magic, true) !== magic) return "these bytes are not a saved structure";
  if (length < Header.end + checksumBytes) return `the bytes are truncated: there are only ${length}`;
  const found = view.getUint16(Header.version, true);
  if (found !== version) return `the bytes have format version ${found}, and this library reads version ${version}`;
  const size = Number(view.getBigUint64(Header.size, true));
  if (length < size) return `the bytes are truncated: there are ${length} of ${size}`;
  if (length > size) return `the structure has ${size} bytes, but ${length} were given`;
  const end = size - checksumBytes;
  if (size % 4 !== 0 || checksum(view, end) !== view.getUint32(end, true))
    return "the bytes are corrupt: the checksum does not match";
  const saved = kinds[view.getUint16(Header.kind, true) - 1];
  return saved === kind ? undefined : `the bytes hold ${saved ?? "an unknown structure"}, not ${kind}`;
}

export function load<Structure>(kind: Kind, bytes: Uint8Array, read: (reader: Reader) => Structure): Structure {
  requireLittleEndian();
  checkArray("bytes", bytes, "Uint8Array");
  const fault = faultIn(kind, new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  if (fault !== undefined) throw new FormatError(`${kind}.fromBytes: ${fault}`);
  const reader = new Reader(kind, bytes.subarray(Header.end, -checksumBytes));
  const structure = read(reader);
  reader.require(reader.remaining === 0, "some follow the last field");
  return structure;
}
