/** From the bytes of a file, however an editor saved them, to the one form of text that the lexer reads. */
import { fail } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { commentsIn } from "./lexer/comments.ts";

const normaliseLines = (text: string): string => text.replace(/\r\n?/g, "\n");

type WideEncoding = Readonly<{ unit: 2 | 4; littleEndian: boolean }>;

/** By its byte-order mark, or else by where the zero bytes of ASCII characters fall. */
function detectWideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0 && fourth > 0) return { unit: 4, littleEndian: false };
  if (first > 0 && third === 0 && fourth === 0) return { unit: 4, littleEndian: true };
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return { unit: 2, littleEndian: true };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return { unit: 2, littleEndian: false };
  return undefined;
}

const NOT_TEXT = "This file is not text in UTF-8 or UTF-16";

function refuse(file: SourceFile, at: number, title: string, label?: string): never {
  const span = { file, start: at, end: Math.min(at + 1, file.text.length) };
  return fail({ code: "encoding", title, primary: { span, label }, hint: "Save the file as UTF-8." });
}

function decodeWide(path: string, bytes: Uint8Array, { unit, littleEndian }: WideEncoding): SourceFile {
  if (unit === 4) refuse({ path, text: "" }, 0, NOT_TEXT, "It looks like UTF-32.");
  try {
    const decoder = new TextDecoder(littleEndian ? "utf-16le" : "utf-16be", { fatal: true });
    return { path, text: normaliseLines(decoder.decode(bytes)) };
  } catch {
    return refuse({ path, text: "" }, 0, NOT_TEXT, "It begins like UTF-16, but is cut short or damaged.");
  }
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Stray bytes travel as lone low surrogates, which no valid UTF-8 can produce. */
const STRAY_BASE = 0xdc00;
const strays = /[\udc80-\udcff]/gu;

const sequenceLength = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc2 ? 2 : 1);

function markStrayBytes(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8");
  const parts: string[] = [];
  let validFrom = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const length = sequenceLength(bytes[at]);
    const continued = length > 1 && (bytes[at + 1] & 0xc0) === 0x80;
    if (continued && decodeUtf8(bytes.subarray(at, at + length)) !== undefined) at += length - 1;
    else {
      parts.push(decoder.decode(bytes.subarray(validFrom, at)), String.fromCharCode(STRAY_BASE + bytes[at]));
      validFrom = at + 1;
    }
  }
  return parts.join("") + decoder.decode(bytes.subarray(validFrom));
}

/** A legacy code page is harmless in comments. Anywhere else, a guess at it could change what the program computes. */
function decodeWithLegacyComments(path: string, bytes: Uint8Array): SourceFile {
  const marked = normaliseLines(markStrayBytes(bytes));
  const file = { path, text: marked.replace(strays, (stray) => String.fromCharCode(stray.charCodeAt(0) - STRAY_BASE)) };
  const comments = commentsIn(marked, 0, marked.length);
  let comment = comments.next().value;
  for (const { index } of marked.matchAll(strays)) {
    while (comment && comment.end <= index) comment = comments.next().value;
    if (comment && comment.start <= index) continue;
    const byte = file.text.charCodeAt(index).toString(16).toUpperCase();
    refuse(file, index, "This character is not in UTF-8", `byte 0x${byte}, probably Latin-1 or Windows-1252`);
  }
  return file;
}

export function decodeSource(path: string, bytes: Uint8Array): SourceFile {
  const wide = detectWideEncoding(bytes);
  if (wide) return decodeWide(path, bytes, wide);
  const text = decodeUtf8(bytes);
  if (text === undefined && bytes.includes(0)) refuse({ path, text: "" }, 0, NOT_TEXT, "It looks like binary data.");
  return text === undefined ? decodeWithLegacyComments(path, bytes) : { path, text: normaliseLines(text) };
}
