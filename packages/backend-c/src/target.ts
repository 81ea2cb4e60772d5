/** C as the code generator sees it. */
import { C, codeBits, type Target, wordBytes } from "@bantam/clight";
import type { ThreadInfo } from "./thread-info.ts";

export const cTarget = (info: ThreadInfo): Target => ({
  // Without optimisation, a compiler makes no tail call and gives every variable a slot.
  tailCalls: false,
  tiered: false,
  addressesAsCodes: false,
  mostFunctions: 2 ** codeBits,
  frameBytes: (variables) => C.int(C.i32, 64 + variables * wordBytes),
  context: [info.parameter],
  state: {
    structs: info.structs,
    heapPointer: info.field("host", "heap_pointer"),
    heapLimit: info.field("heap_limit"),
    youngStart: info.field("young_start"),
    exchange: C.addressOf(info.field("exchange")),
    slots: info.field("slots"),
  },
});
