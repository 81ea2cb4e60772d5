/** Starts the kernels for one vector. Its memory goes when it does, which that of a shared instance never would. */
import { isLittleEndian } from "../words/fields.ts";
import { chunkSize, KernelAddress, type KernelExports, type Offsets } from "./abi.ts";
import { binary } from "./binary.js";

export type Kernels = KernelExports & Readonly<{ buffer: ArrayBuffer; chunk: Uint32Array }>;

const pageBytes = 65536;
/** Each memory reserves gigabytes of address space, and the rest of the program must have some left. */
const mostMemories = 1000;

let compiled: WebAssembly.Module | "unavailable" | undefined;
let memories = 0;
let dropped: FinalizationRegistry<undefined> | undefined;

function compile(): WebAssembly.Module | "unavailable" {
  if (!isLittleEndian()) return "unavailable";
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
  } catch {
    // The engine lacks WebAssembly or SIMD, or the page's security policy forbids it.
    return "unavailable";
  }
}

function reserve(bytes: number): WebAssembly.Memory | undefined {
  const pages = Math.ceil(bytes / pageBytes);
  try {
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    // There may still be room for a plain buffer.
    return undefined;
  }
}

/** With `bytes` of room from `KernelAddress.words` on, or nothing if the vector must do with JavaScript. */
export function startKernels(offsets: Offsets, bytes: number): Kernels | undefined {
  compiled ??= compile();
  if (compiled === "unavailable" || memories >= mostMemories) return undefined;
  const memory = reserve(KernelAddress.words + bytes);
  if (!memory) return undefined;
  const exports = new WebAssembly.Instance(compiled, { vector: { memory, ...offsets } }).exports as KernelExports;
  dropped ??= new FinalizationRegistry(() => memories--);
  dropped.register(memory, undefined);
  memories++;
  // Spelled out, because a spread would give each instance a shape of its own, and slow every call.
  return {
    rank1: exports.rank1,
    select0: exports.select0,
    select1: exports.select1,
    rank1Chunk: exports.rank1Chunk,
    select0Chunk: exports.select0Chunk,
    select1Chunk: exports.select1Chunk,
    countBlocks: exports.countBlocks,
    setSampleShift: exports.setSampleShift,
    buffer: memory.buffer,
    chunk: new Uint32Array(memory.buffer, KernelAddress.chunk, chunkSize),
  };
}
