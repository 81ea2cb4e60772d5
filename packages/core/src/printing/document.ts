/** Text in nested boxes with optional line breaks, laid out to a width in the manner of Oppen's pretty-printer. */

/** `spaces` if the line goes on; otherwise a new line, at its box's indentation. */
export type Gap = Readonly<{ kind: "gap"; spaces: number }>;

/** "fill" breaks only where it must, "align" at every gap or at none, and "stack" at every gap. */
type Style = "fill" | "align" | "stack";

type Box = Readonly<{ kind: "box"; style: Style; indent: number; items: readonly Doc[]; width: number }>;

export type Doc = string | Gap | Box;

export const space: Gap = { kind: "gap", spaces: 1 };

const widthOf = (doc: Doc): number =>
  typeof doc === "string" ? doc.length : doc.kind === "gap" ? doc.spaces : doc.width;

const isGap = (doc: Doc): doc is Gap => typeof doc !== "string" && doc.kind === "gap";

/** New lines start `indent` columns after the box's own first column. */
export function box(style: Style, indent: number, items: readonly Doc[]): Doc {
  const width = style === "stack" ? Infinity : items.reduce((sum: number, item) => sum + widthOf(item), 0);
  return { kind: "box", style, indent, items, width };
}

export const fill = (indent: number, ...items: readonly Doc[]): Doc => box("fill", indent, items);

export const joined = (docs: readonly Doc[], ...separator: readonly Doc[]): Doc[] =>
  docs.flatMap((doc, index) => (index === 0 ? [doc] : [...separator, doc]));

/** The width from `from` to the next gap, or with `trailing`, to whatever follows the box. */
function runWidth(items: readonly Doc[], from: number, trailing: number): number {
  let width = 0;
  for (let at = from; at < items.length; at++) {
    if (isGap(items[at])) return width;
    width += widthOf(items[at]);
  }
  return width + trailing;
}

/** The text is taken to start at column `start`. */
export function layOut(doc: Doc, width: number, start: number): string {
  const parts: string[] = [];
  let column = start;
  const write = (text: string): void => {
    parts.push(text);
    column += text.length;
  };
  const visit = ({ style, indent, items, width: flatWidth }: Box, trailing: number): void => {
    // Past this, a deep term would be pushed into a thin strip at the right.
    const margin = Math.min(column + indent, Math.max(start, width - 30));
    const fits = column + flatWidth + trailing <= width;
    items.forEach((item, at) => {
      if (typeof item === "string") write(item);
      else if (item.kind === "box") visit(item, fits ? 0 : runWidth(items, at + 1, trailing));
      else if (fits || (style === "fill" && column + item.spaces + runWidth(items, at + 1, trailing) <= width)) {
        write(" ".repeat(item.spaces));
      } else {
        parts.push("\n");
        column = 0;
        write(" ".repeat(margin));
      }
    });
  };
  visit({ kind: "box", style: "fill", indent: 0, items: [doc], width: widthOf(doc) }, 0);
  return parts.join("");
}
