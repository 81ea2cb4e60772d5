/** WebAssembly as the code generator sees it: one instance to a memory, so the runtime's state is at fixed addresses. */
import {
  C,
  type Clight,
  type Generated,
  type RuntimeOptions,
  runtimeStructs,
  type Target,
  wordBytes,
} from "@bantam/clight";
import { ToolError } from "@bantam/core";
import { nativeFrameSymbol } from "./wasm/expressions.ts";

const bytes = C.pointerTo(C.i8);
const words = (length: number): Clight.Type => C.arrayOf(C.i64, Math.max(1, length));

export const wasmTarget: Target = {
  tailCalls: true,
  tiered: true,
  addressesAsCodes: true,
  // Engines take a million, and the runtime has some.
  mostFunctions: 999_000,
  frameBytes: () => C.cast(C.i32, C.addressOf(C.global(nativeFrameSymbol, C.i8))),
  context: [],
  state: {
    structs: runtimeStructs,
    heapPointer: C.field(C.global("bt_host", { kind: "struct", name: "bt_host" }), "heap_pointer", bytes),
    heapLimit: C.global("bt_heap_limit", bytes),
    youngStart: C.global("bt_young_start", bytes),
    exchange: C.addressOf(C.global("bt_exchange", words(1))),
    slots: C.addressOf(C.global("bt_slots", words(1))),
  },
};

const pageBytes = 65536;
/** One page short of 4 GB, so that the address just past the memory still fits in 32 bits. */
const mostPages = 65535;

/** V8 gives a main thread nearly 1 MB of stack, and a browser's worker about half of that. */
const defaultDepthBudget = 384 * 1024;

function setting(name: keyof RuntimeOptions, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new ToolError(`${name} must be an integer from ${least} to ${most}, but is ${value}`);
}

export const memoryPages = ({ maxMemory = 2 ** 32 }: RuntimeOptions): number =>
  Math.min(mostPages, Math.floor(setting("maxMemory", maxMemory, 2 ** 20, 2 ** 32) / pageBytes));

/** The variables that `runtime/wasm.c` leaves to the program. */
export function runtimeVariables(generated: Generated, options: RuntimeOptions): Clight.GlobalVariable[] {
  const { nurseryWords, depthBudget = defaultDepthBudget } = options;
  const nurseryBytes = nurseryWords === undefined ? 0 : setting("nurseryWords", nurseryWords, 1, 2 ** 26) * wordBytes;
  const depth = setting("depthBudget", depthBudget, 1, 2 ** 30);
  const constant = (name: string, type: Clight.IntType, value: number): Clight.GlobalVariable => ({
    name,
    type,
    init: C.int(type, value),
    readonly: true,
  });
  return [
    { name: "bt_exchange", type: words(generated.exchangeWords) },
    { name: "bt_slots", type: words(generated.slotCount) },
    constant("bt_slot_count", C.u32, generated.slotCount),
    constant("bt_depth_budget", C.i32, depth + (depth % 2)),
    constant("bt_memory_pages", C.usize, memoryPages(options)),
    constant("bt_nursery_bytes", C.usize, nurseryBytes),
  ];
}
