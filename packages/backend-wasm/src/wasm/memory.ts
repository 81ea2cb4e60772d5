/** Lays out static memory: data at fixed addresses, other data that starts as zeros, initialised data, then the stack. */
import { alignUp, Cminor } from "@bantam/clight";
import type { Symbols } from "./symbols.ts";

export const pageBytes = 65536;
/** Nothing lives at the null pointer. */
const firstAddress = 8;
const stackBytes = 16 * pageBytes;
/** Starting a new segment costs about this many bytes, so shorter runs of zeros are written out. */
const segmentCost = 8;

export type MemoryMap = Readonly<{
  addresses: ReadonlyMap<string, number>;
  dataEnd: number;
  /** The stack grows down from here to `dataEnd`. It is empty unless some function has a frame. */
  stackTop: number;
}>;

export function mapMemory(program: Cminor.Program, fixed: Readonly<Record<string, number>>): MemoryMap {
  const addresses = new Map<string, number>();
  const isFixed = ({ name }: Cminor.Data): boolean => Object.hasOwn(fixed, name);
  let end = firstAddress;
  for (const { name, size } of program.data.filter(isFixed).sort((a, b) => fixed[a.name] - fixed[b.name])) {
    if (fixed[name] < end) throw new Error(`${name} does not fit at the address ${fixed[name]}`);
    addresses.set(name, fixed[name]);
    end = fixed[name] + size;
  }
  // Variables are mentioned most, and low addresses have the shortest encodings.
  const rank = ({ items, size }: Cminor.Data): number => (items.length > 0 ? 2 : size > 8 ? 1 : 0);
  for (const { name, size, align } of program.data.filter((data) => !isFixed(data)).sort((a, b) => rank(a) - rank(b))) {
    const address = alignUp(end, align);
    addresses.set(name, address);
    end = address + size;
  }
  const dataEnd = alignUp(end, 8);
  const hasStack = program.functions.some(({ frameBytes }) => frameBytes > 0);
  return { addresses, dataEnd, stackTop: dataEnd + (hasStack ? stackBytes : 0) };
}

function writeItem(view: DataView, at: number, { chunk, value }: Cminor.DataItem, symbols: Symbols): void {
  if (value.kind === "float") {
    if (chunk === "f32") view.setFloat32(at, value.value, true);
    else view.setFloat64(at, value.value, true);
  } else if (value.kind === "symbol") view.setUint32(at, symbols.addressOf(value), true);
  else if (chunk === "i64") view.setBigInt64(at, value.value, true);
  else for (let i = 0; i < Cminor.chunkBytes[chunk]; i++) view.setUint8(at + i, Number(value.value) >> (8 * i));
}

export type Segment = Readonly<{ address: number; bytes: Uint8Array }>;

/** The stretches of memory that do not start as zeros. */
export function dataSegments(program: Cminor.Program, { addresses, dataEnd }: MemoryMap, symbols: Symbols): Segment[] {
  const image = new Uint8Array(dataEnd);
  const view = new DataView(image.buffer);
  for (const { name, items } of program.data) {
    const address = addresses.get(name) ?? 0;
    for (const item of items) writeItem(view, address + item.offset, item, symbols);
  }
  // Engines limit the number of segments, so the larger the data, the longer the gaps must be.
  const gap = Math.max(segmentCost, dataEnd >>> 14);
  const segments: Segment[] = [];
  for (let address = 0; address < dataEnd; address++) {
    if (image[address] === 0) continue;
    let end = address + 1;
    for (let at = end; at < dataEnd && at <= end + gap; at++) if (image[at] !== 0) end = at + 1;
    segments.push({ address, bytes: image.subarray(address, end) });
    address = end;
  }
  return segments;
}
