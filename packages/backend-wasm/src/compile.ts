/** From closed code to the bytes of a module, whose interface `abi.ts` in `@bantam/clight` describes. */
import {
  Address,
  type Clight,
  type Cminor,
  CodeMemory,
  checkClight,
  checkCminor,
  type Exports,
  generateClight,
  linkCminor,
  lowerToCminor,
  type RuntimeOptions,
  wasm32,
  wasmRuntime,
} from "@bantam/clight";
import type { Closed, Reuse } from "@bantam/core";
import { memoryPages, runtimeVariables, wasmTarget } from "./target.ts";
import { emitWasm } from "./wasm/emit.ts";

export type ExportedFunction = Exclude<keyof Exports, "memory">;

export type WasmOptions = RuntimeOptions &
  Readonly<{
    /** Adds the names of functions, for profilers and debuggers. */
    names?: boolean;
    /** From the last build of the same program. */
    reuse?: Reuse;
    /** Runs the checkers of Clight and Cminor. */
    validate?: boolean;
    /** The functions that the host will call; all by default. The runtime behind the others is left out. */
    exports?: readonly ExportedFunction[];
    /** The names by which the host knows the exports, if not by their own. */
    aliases?: Readonly<Record<string, string>>;
  }>;

export const allExports: readonly ExportedFunction[] = [
  "initialise",
  "call",
  "resume",
  "reserve",
  "collect",
  "retain",
  "release",
  "reference",
  "nextDeadReference",
];

/** The program's own code, without the runtime. */
export function compileToClight(closed: Closed.Program, options: WasmOptions = {}): Clight.Program {
  const generated = generateClight(closed, wasmTarget, options.reuse?.of(CodeMemory) ?? new CodeMemory());
  const program = {
    ...generated.program,
    globals: [...generated.program.globals, ...runtimeVariables(generated, options)],
  };
  if (options.validate) checkClight(program);
  return program;
}

/** The program and the runtime, linked. */
export function compileToCminor(closed: Closed.Program, options: WasmOptions = {}): Cminor.Program {
  const program = linkCminor([wasmRuntime(), lowerToCminor(compileToClight(closed, options), wasm32)]);
  if (options.validate) checkCminor(program);
  return program;
}

export function compileToWasm(closed: Closed.Program, options: WasmOptions = {}): Uint8Array {
  return emitWasm(compileToCminor(closed, options), {
    exports: options.exports ?? allExports,
    aliases: options.aliases,
    addresses: { bt_host: Address.heapPointer, bt_root_table: Address.rootTable, bt_exchange: Address.exchange },
    maximumPages: memoryPages(options),
    names: options.names,
    observe: options.validate ? (_, program) => checkCminor(program) : undefined,
  });
}
