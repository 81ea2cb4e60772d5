/** Finds the variables that can be WebAssembly globals, which take two bytes to read where memory takes six. */
import { Cminor } from "@bantam/clight";

const isWordOfZeros = ({ size, items }: Cminor.Data): boolean => size === 4 && items.length === 0;

/** The 32-bit variables that start as zero, are only ever read or written whole, and are not exported. */
export function findGlobals({ data, functions, exports }: Cminor.Program): string[] {
  /** Mentions of each candidate that are not the address of such an access. */
  const escapes = new Map(data.filter(isWordOfZeros).map(({ name }) => [name, 0]));
  const count = (name: string, change: number): void => {
    const known = escapes.get(name);
    if (known !== undefined) escapes.set(name, known + change);
  };
  const discount = ({ chunk, address, offset }: Cminor.Access): void => {
    if (chunk === "i32" && address.kind === "symbol" && address.offset + offset === 0) count(address.name, -1);
  };
  for (const name of exports) count(name, 1);
  for (const { items } of data) for (const { value } of items) if (value.kind === "symbol") count(value.name, 1);
  for (const { mentions, loads, stores } of functions.map(Cminor.summaryOf)) {
    for (const [name, times] of mentions) count(name, times);
    loads.forEach(discount);
    stores.forEach(discount);
  }
  return [...escapes].flatMap(([name, mentions]) => (mentions === 0 ? [name] : []));
}
