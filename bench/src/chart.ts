/** A dot chart of ratios on a logarithmic axis, as SVG that reads on light and dark pages. */

export type Series = Readonly<{ name: string; isOurs: boolean }>;
export type Mark = Readonly<{ series: string; ratio: number; isLowerBound: boolean }>;
export type ChartRow = Readonly<{ label: string; marks: readonly Mark[] }>;

const [width, left, right, top, rowHeight] = [760, 100, 24, 64, 28];
const ourColours = ["#e8590c", "#c2255c", "#f59f00", "#862e1b"];
const peerColours = ["#868e96", "#1c7ed6", "#15aabf", "#37b24d", "#7950f2"];
const ink = "#7d8590";

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const text = (x: number, y: number, anchor: string, content: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped(content)}</text>`;

const line = (x1: number, y1: number, x2: number, y2: number, opacity: number): string =>
  `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${ink}" stroke-opacity="${opacity}"/>`;

export function drawChart(series: readonly Series[], rows: readonly ChartRow[], axisTitle: string): string {
  const exponents = rows.flatMap(({ marks }) => marks.map(({ ratio }) => Math.log2(ratio)));
  const [least, most] = [Math.floor(Math.min(-1, ...exponents)), Math.ceil(Math.max(1, ...exponents))];
  const xOf = (ratio: number): number =>
    Math.round(left + ((Math.log2(ratio) - least) / (most - least)) * (width - left - right));
  const bottom = top + rows.length * rowHeight;

  function dot(entry: Series, x: number, y: number, isLowerBound: boolean): string {
    const palette = entry.isOurs ? ourColours : peerColours;
    const colour = palette[series.filter(({ isOurs }) => isOurs === entry.isOurs).indexOf(entry) % palette.length];
    if (isLowerBound) return `<path d="M${x - 4} ${y - 5}l9 5l-9 5z" fill="${colour}"/>`;
    return `<circle cx="${x}" cy="${y}" r="${entry.isOurs ? 7 : 4.5}" fill="${colour}"/>`;
  }

  const legend = series.flatMap((entry, at) => {
    const [x, y] = [left + (at % 5) * 128, 16 + Math.floor(at / 5) * 22];
    return [dot(entry, x, y, false), text(x + 12, y + 4, "start", entry.name)];
  });
  const axis = Array.from({ length: most - least + 1 }, (_, at) => 2 ** (least + at)).flatMap((ratio) => [
    line(xOf(ratio), top - 8, xOf(ratio), bottom, ratio === 1 ? 0.9 : 0.2),
    text(xOf(ratio), bottom + 18, "middle", ratio < 1 ? `1/${1 / ratio}` : `${ratio}`),
  ]);
  const body = rows.flatMap(({ label, marks }, at) => {
    const y = top + (at + 0.5) * rowHeight;
    const dots = series.flatMap((entry) =>
      marks
        .filter((mark) => mark.series === entry.name)
        .map((mark) => dot(entry, xOf(mark.ratio), y, mark.isLowerBound)),
    );
    return [line(left, y, width - right, y, 0.2), text(left - 14, y + 4, "end", label), ...dots];
  });
  const caption = `${axisTitle}; further left is faster, and a triangle marks a run that was stopped`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 48}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${ink}">`,
    `<title>${escaped(axisTitle)}</title>`,
    ...legend,
    ...axis,
    ...body,
    text((left + width - right) / 2, bottom + 40, "middle", caption),
    "</svg>\n",
  ].join("\n");
}
