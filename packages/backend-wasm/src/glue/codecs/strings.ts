/** Coq's strings are lists of bytes. */
import { BlockKind } from "@bantam/clight";
import { reader } from "../calls.ts";
import type { Codec, Key, Place } from "../codec.ts";
import { expected, refuse } from "../faults.ts";
import { allocate, blockAt, link, setSmall, smallAt } from "../instance.ts";
import { lengthAt } from "./lists.ts";

/** `instanceof` would refuse one from another realm, such as jsdom's. */
const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";

const writeString = (value: unknown, at: number, parent: Place, key: Key): void => {
  if (typeof value === "string" && /\p{Surrogate}/u.test(value))
    expected("well-formed text, without a lone surrogate", value, parent, key);
  const bytes = typeof value === "string" ? new TextEncoder().encode(value) : value;
  if (!isBytes(bytes)) expected("a string", value, parent, key);
  const length = bytes.length >>> 0;
  const first = allocate(3 * length);
  for (let index = 0; index < length; index++) {
    at = link(at, first + 3 * index, 3, BlockKind.data, 0);
    setSmall(at++, bytes[index] & 255);
  }
  setSmall(at, 0);
};

const readBytes = (at: number): Uint8Array => {
  const bytes = new Uint8Array(lengthAt(at));
  for (let index = 0; index < bytes.length; index++) {
    at = blockAt(at) + 2;
    bytes[index] = smallAt(at - 1);
  }
  return bytes;
};

let decoder: TextDecoder | undefined;

export const bytes: Codec = { name: "string", write: writeString, read: readBytes };

export const text: Codec = {
  name: "string",
  write: writeString,
  read: (at) => {
    const encoded = readBytes(at);
    decoder ||= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    try {
      return decoder.decode(encoded);
    } catch {
      return refuse("a string in the result is not UTF-8; mark the definition (* @bytes *)", undefined, reader);
    }
  },
};
