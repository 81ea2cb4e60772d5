import { decodeSource, renderLocation } from "@bantam/core";
import { describe, expect, it } from "vitest";

const text = '(* café 😀 *)\nDefinition π := "é".\n';
const utf16 = (source) => Buffer.from(source, "utf16le");

function refusal(bytes) {
  try {
    decodeSource("a.g", bytes);
  } catch ({ diagnostics: [{ primary }] }) {
    return `${renderLocation(primary.span)} ${primary.label}`;
  }
  return "accepted";
}

describe("decoding", () => {
  it.each([
    ["UTF-8", Buffer.from(text)],
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE with no mark", utf16(text)],
    ["UTF-16BE with no mark", utf16(text).swap16()],
    [
      "Latin-1 in a comment of a UTF-8 file",
      Buffer.concat([Buffer.from("(* café", "latin1"), Buffer.from(text.slice(7))]),
    ],
  ])("reads %s", (_, bytes) => expect(decodeSource("a.g", bytes).text).toBe(text));

  it("reads an empty file", () => expect(decodeSource("a.g", new Uint8Array()).text).toBe(""));

  it("does not guess the code page of a string", () => {
    expect(refusal(Buffer.from('(* é *)\r\nCheck "(* é *)".', "latin1"))).toBe(
      "a.g:2:11 byte 0xE9, probably Latin-1 or Windows-1252",
    );
  });

  it("names the other encodings that it cannot read", () => {
    expect(refusal(Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]))).toContain("UTF-32");
    expect(refusal(Buffer.from("\x89PNG\r\n\0", "latin1"))).toContain("binary");
    expect(refusal(utf16(text).subarray(0, -1))).toContain("cut short");
  });
});
