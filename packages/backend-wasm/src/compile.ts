/** From closed code to the bytes of a module, whose interface `abi.ts` in `@bantam/clight` describes. */
import {
  Address,
  type Clight,
  type Cminor,
  CodeMemory,
  checkClight,
  checkCminor,
  type Exports,
  functionLowering,
  generateClight,
  linkCminor,
  lowerToCminor,
  type RuntimeOptions,
  wasm32,
  wasmRuntime,
} from "@bantam/clight";
import type { Closed, Reuse } from "@bantam/core";
import { memoryPages, runtimeVariables, wasmTarget } from "./target.ts";
import { Batches } from "./wasm/batches.ts";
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
    /** A program with more functions and variables than this is encoded in batches. */
    largestWhole?: number;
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
export function compileToClight(closed: Closed.Program, options: WasmOptions = {}, take?: Take): Clight.Program {
  const generated = generateClight(closed, wasmTarget, { memory: options.reuse?.of(CodeMemory), take });
  return { ...generated.program, globals: [...generated.program.globals, ...runtimeVariables(generated, options)] };
}

type Take = (functions: readonly Clight.FunctionDefinition[]) => void;

/**
 * The program and the runtime, linked, but for the functions that go to `batches`. Each function is lowered at once, since
 * its Clight takes the most memory.
 */
export function compileToCminor(closed: Closed.Program, options: WasmOptions = {}, batches?: Batches): Cminor.Program {
  const written: Clight.FunctionDefinition[] = [];
  const lowered: Cminor.FunctionDefinition[] = [];
  const lower = functionLowering(wasmTarget.state.structs, wasm32);
  const rest = compileToClight(closed, options, (functions) => {
    for (const definition of functions) {
      if (options.validate) written.push(definition);
      if (batches) batches.add(lower(definition));
      else lowered.push(lower(definition));
    }
  });
  if (options.validate) checkClight({ ...rest, functions: [...written, ...rest.functions] });
  const unit = lowerToCminor(rest, wasm32);
  const program = linkCminor([wasmRuntime(), { ...unit, functions: [...lowered, ...unit.functions] }]);
  if (options.validate) checkCminor(program);
  return program;
}

const addresses = { bt_host: Address.heapPointer, bt_root_table: Address.rootTable, bt_exchange: Address.exchange };

/** About 1.5 MB of dense source. */
const usualLargestWhole = 200_000;

const sizeOf = ({ functions }: Closed.Program): number =>
  functions.reduce((size, { variableCount }) => size + 1 + variableCount, 0);

export function compileToWasm(closed: Closed.Program, options: WasmOptions = {}): Uint8Array {
  const { largestWhole = usualLargestWhole, validate } = options;
  const observe = validate ? (_: string, program: Cminor.Program): void => checkCminor(program) : undefined;
  const batches =
    sizeOf(closed) > largestWhole ? new Batches(wasmRuntime(), Object.keys(addresses), observe) : undefined;
  const reuse = batches ? undefined : options.reuse;
  return emitWasm(compileToCminor(closed, { ...options, reuse }, batches), {
    exports: options.exports ?? allExports,
    aliases: options.aliases,
    addresses,
    maximumPages: memoryPages(options),
    names: options.names,
    keepsCode: reuse !== undefined,
    batches,
    observe,
  });
}
