/** Finds room for a vector and its index: one buffer, which for a large vector is a WebAssembly memory of its own. */
import { KernelAddress } from "../kernels/abi.ts";
import { type Kernels, startKernels } from "../kernels/instance.ts";
import { blocksFor, blockWords, countersFor, mostSamples, type Tables, totalsFor } from "./layout.ts";

export type BitVectorOptions = Readonly<{
  /** `false` keeps to plain JavaScript. By default, large vectors use WebAssembly where the engine allows it. */
  wasm?: boolean;
}>;

/** `sampleRoom` has the zeros' samples in its first half, and the ones' in its second. */
export type Storage = Tables & Readonly<{ sampleRoom: Uint32Array; kernels: Kernels | undefined }>;

/** Below this, an instance costs more than it saves. */
const shortestForKernels = 2 ** 18;
/** The kernels count in 32 bits, and look a little past the end. */
const longestForKernels = 2 ** 32 - 2 ** 16;

const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

export function allocate(length: number, { wasm = true }: BitVectorOptions): Storage {
  const Totals = length < 2 ** 32 ? Uint32Array : Float64Array;
  const wordCount = blocksFor(length) * blockWords;
  const counters = 4 * wordCount;
  const totals = counters + aligned(2 * countersFor(length));
  const zeroSamples = totals + Totals.BYTES_PER_ELEMENT * totalsFor(length);
  const oneSamples = zeroSamples + 4 * mostSamples(length);
  const end = oneSamples + 4 * mostSamples(length);

  const suitsKernels = wasm && length >= shortestForKernels && length <= longestForKernels;
  const kernels = suitsKernels ? startKernels({ counters, totals, zeroSamples, oneSamples }, end) : undefined;
  const buffer = kernels?.buffer ?? new ArrayBuffer(end);
  const base = kernels ? KernelAddress.words : 0;
  return {
    words: new Uint32Array(buffer, base, wordCount),
    counters: new Uint16Array(buffer, base + counters, countersFor(length)),
    totals: new Totals(buffer, base + totals, totalsFor(length)),
    sampleRoom: new Uint32Array(buffer, base + zeroSamples, 2 * mostSamples(length)),
    kernels,
  };
}
