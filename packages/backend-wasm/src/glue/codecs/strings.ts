/** Coq's strings are lists of bytes. */
import { reader } from "../calls.ts";
import type { Codec, Key, Place } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, setSmall, smallAt } from "../instance.ts";
import { allocateList, lengthAt } from "./lists.ts";

/** `instanceof` would refuse one from another realm, such as jsdom's. */
const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";

function writeString(value: unknown, at: number, parent: Place, key: Key): void {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value))
    expected("well-formed text, without a lone surrogate", value, parent, key);
  const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
  if (!isBytes(bytes)) expected("a string", value, parent, key);
  const length = bytes.length >>> 0;
  const first = allocateList(length, at);
  for (let index = 0; index < length; index++) setSmall(first + 3 * index, bytes[index] & 255);
}

function readBytes(at: number): Uint8Array {
  const bytes = new Uint8Array(lengthAt(at));
  for (let index = 0, link = at; index < bytes.length; index++) {
    const cell = blockAt(link);
    bytes[index] = smallAt(cell + 1);
    link = cell + 2;
  }
  return bytes;
}

let decoder: TextDecoder | undefined;

export const bytes: Codec = { name: "string", write: writeString, read: readBytes };

export const text: Codec = {
  name: "string",
  write: writeString,
  read(at) {
    const encoded = readBytes(at);
    decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    try {
      return decoder.decode(encoded);
    } catch (cause) {
      throw new TypeError(`${reader}: a string in the result is not UTF-8; mark the definition (* @bytes *)`, {
        cause,
      });
    }
  },
};
