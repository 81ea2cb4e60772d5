import { renderDiagnostic, renderFrame, suggest } from "@bantam/core";
import { describe, expect, it } from "vitest";

function spanOf(text, part, path = "a.g") {
  const start = text.indexOf(part);
  return { file: { path, text }, start, end: start + part.length };
}

const error = (span, rest) => ({
  severity: "error",
  code: "test",
  title: "Title",
  primary: { span, label: "here" },
  ...rest,
});
const lines = (...rows) => rows.join("\n");

describe("rendering", () => {
  it("counts columns in characters, and underlines in terminal cells", () => {
    expect(renderDiagnostic(error(spanOf("\n\t😀名 bad x", "bad"), { notes: ["A note."], hint: "A hint." }))).toBe(
      lines("a.g:2:5: error: Title", "  |", "2 |     😀名 bad x", "  |          ^^^ here", "A note.", "hint: A hint."),
    );
  });

  it("shows the ends of a long span", () => {
    expect(renderFrame(error(spanOf("x a\n b\nc\nd\n  e y", "a\n b\nc\nd\n  e")))).toBe(
      lines("  |", "1 | x a", "  |   ^", "2 |  b", "  |  ^", "…", "5 |   e y", "  |   ^ here"),
    );
  });

  it("shows a window on a long line", () => {
    const frame = renderFrame(error(spanOf(`${"a".repeat(9000)}bad${"z".repeat(9000)}`, "bad")));
    expect(frame).toBe(lines("  |", `1 | …${"a".repeat(40)}bad${"z".repeat(40)}…`, `  | ${" ".repeat(41)}^^^ here`));
  });

  it("names the file of a label elsewhere", () => {
    const related = [{ span: spanOf("x y", "y", "b.g"), label: "there" }];
    expect(renderFrame(error(spanOf("bad", "bad"), { related }))).toBe(
      lines("  |", "1 | bad", "  | ^^^ here", "  in b.g:1:3", "  |", "1 | x y", "  |   - there"),
    );
  });

  it("writes escape codes only when asked, and never the source's own", () => {
    const diagnostic = error(spanOf("\x1b[2J bad", "bad"), { title: "\x1b[2J", hint: "\x1b[2J" });
    expect(renderDiagnostic(diagnostic)).not.toContain("\x1b");
    expect(renderDiagnostic(diagnostic, { colour: true })).toContain("\x1b[1;31merror:\x1b[0m");
  });
});

describe("suggestions", () => {
  const names = ["length", "fold_left", "fold_right", "map", "max", "x", "y"];
  it.each([
    ["lenght", ["length"]],
    ["foldLeft", ["fold_left"]],
    ["mac", ["map", "max"]],
    ["z", []],
    ["reverse", []],
  ])("for %s", (name, expected) => expect(suggest(name, names)).toEqual(expected));
});
