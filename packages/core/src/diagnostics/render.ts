/**
 * Diagnostics as text:
 *
 *     sort.g:3:21: error: `lenght` is not defined
 *       |
 *     3 | Definition size l := lenght l.
 *       |                      ^^^^^^
 *     hint: Did you mean `length`?
 */
import type { Diagnostic, Label } from "./diagnostic.ts";
import { type ExcerptLine, excerpt, printable } from "./excerpt.ts";
import { positionAt, type Span } from "./source.ts";

export type RenderOptions = Readonly<{ colour?: boolean }>;

const ansiCodes = { error: "1;31", warning: "1;33", related: "1;34", gutter: "34", strong: "1", hint: "1;36" };

type Paint = (style: keyof typeof ansiCodes, text: string) => string;

const painter = ({ colour }: RenderOptions): Paint =>
  colour ? (style, text) => `\x1b[${ansiCodes[style]}m${text}\x1b[0m` : (_, text) => text;

/** `FILE:LINE:COLUMN`. */
export function renderLocation({ file, start }: Span): string {
  const { line, column } = positionAt(file, start);
  return `${printable(file.path)}:${line}:${column}`;
}

type Marked = ExcerptLine & Readonly<{ primary: boolean }>;

/** The lines of one file, in order. A line that several labels share is shown once. */
function renderLines(
  lines: readonly Marked[],
  width: number,
  severity: Diagnostic["severity"],
  paint: Paint,
): string[] {
  const gutter = (number: number | ""): string => paint("gutter", `${String(number).padStart(width)} |`);
  const rows = [gutter("")];
  let previous: Marked | undefined;
  for (const line of lines.toSorted((left, right) => left.number - right.number)) {
    if (previous && line.number > previous.number + 1) rows.push(paint("gutter", "…".padStart(width)));
    if (line.number !== previous?.number || line.text !== previous.text) {
      rows.push(`${gutter(line.number)} ${line.text}`.trimEnd());
    }
    if (line.width > 0) {
      const marks = `${(line.primary ? "^" : "-").repeat(line.width)} ${printable(line.label ?? "")}`.trimEnd();
      rows.push(`${gutter("")} ${" ".repeat(line.column)}${paint(line.primary ? severity : "related", marks)}`);
    }
    previous = line;
  }
  return rows;
}

/** The source with its labels underlined, for a bundler that shows the message apart. */
export function renderFrame(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { primary, related = [], severity } = diagnostic;
  const paint = painter(options);
  const byFile = new Map<string, { first: Label; lines: Marked[] }>();
  for (const label of [primary, ...related]) {
    // A declaration of the precompiled library has a position but no text.
    if (label !== primary && label.span.file.text === "") continue;
    const group = byFile.get(label.span.file.path) ?? { first: label, lines: [] };
    group.lines.push(...excerpt(label).map((line) => ({ ...line, primary: label === primary })));
    byFile.set(label.span.file.path, group);
  }
  const groups = [...byFile.values()];
  const width = Math.max(...groups.flatMap(({ lines }) => lines.map(({ number }) => String(number).length)));
  return groups
    .flatMap(({ first, lines }) => [
      ...(first === primary ? [] : [`${" ".repeat(width)} in ${renderLocation(first.span)}`]),
      ...renderLines(lines, width, severity, paint),
    ])
    .join("\n");
}

const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** The whole message, without a final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, title, primary, notes = [], hint } = diagnostic;
  const paint = painter(options);
  const location = paint("strong", `${renderLocation(primary.span)}:`);
  return [
    `${location} ${paint(severity, `${severity}:`)} ${paint("strong", printable(title.replace(/\s*\n\s*/g, " ")))}`,
    primary.span.file.text === "" ? printable(primary.label ?? "") : renderFrame(diagnostic, options),
    ...notes.map(printableLines),
    ...(hint ? [`${paint("hint", "hint:")} ${printableLines(hint)}`] : []),
  ]
    .filter((part) => part !== "")
    .join("\n");
}
