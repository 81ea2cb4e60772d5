/** A result as JavaScript would write it, cut short where it is too long or too deep to read. */

const mostCharacters = 20_000;
const mostDepth = 100;

export function show(root: unknown): string {
  let text = "";

  function sequence<Item>(open: string, items: Iterable<Item>, close: string, each: (item: Item) => void): void {
    text += open;
    let separator = "";
    for (const item of items) {
      if (text.length > mostCharacters) return;
      text += separator;
      separator = ", ";
      each(item);
    }
    text += close;
  }

  function write(value: unknown, depth: number): void {
    if (typeof value === "bigint") text += `${value}n`;
    else if (typeof value === "string") text += JSON.stringify(value);
    else if (typeof value === "function") text += "[Function]";
    else if (typeof value !== "object" || value === null) text += Object.is(value, -0) ? "-0" : String(value);
    else if (depth > mostDepth) text += "…";
    else if (Array.isArray(value) || value instanceof Uint8Array)
      sequence<unknown>("[", value, "]", (item) => write(item, depth + 1));
    else if (Symbol.toStringTag in value) text += `[Handle to a ${value[Symbol.toStringTag]}]`;
    else
      sequence("{ ", Object.entries(value), " }", ([key, field]) => {
        text += `${key}: `;
        write(field, depth + 1);
      });
  }

  write(root, 0);
  return text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text;
}
