/** The back half on one page: Cminor ─ RTL ─ LTL ─ Linear ─ Mach ─ assembly. */
import { byName, Cminor } from "@bantam/clight";
import { allocateRegisters } from "./allocation/allocate.ts";
import { printLtl } from "./allocation/ltl.ts";
import { printAssembly } from "./assembly.ts";
import { translateC } from "./front-half.ts";
import { linearise } from "./linear/linearise.ts";
import { insertReloads } from "./linear/reload.ts";
import { layOutFrame } from "./linear/stack.ts";
import { printLinear } from "./linear/syntax.ts";
import type { Machine } from "./machines/machine.ts";
import { checkRtl } from "./rtl/check.ts";
import { callHelpers } from "./rtl/passes/call-helpers.ts";
import { numberValues } from "./rtl/passes/number-values.ts";
import { propagateConstants } from "./rtl/passes/propagate-constants.ts";
import { reduceStrength } from "./rtl/passes/reduce-strength.ts";
import { removeDeadCode } from "./rtl/passes/remove-dead-code.ts";
import { splitLongs } from "./rtl/passes/split-longs.ts";
import { splitVariables } from "./rtl/passes/split-variables.ts";
import { findTailCalls } from "./rtl/passes/tail-calls.ts";
import { printRtl } from "./rtl/print.ts";
import type { RtlFunction } from "./rtl/syntax.ts";
import { generateRtl } from "./selection/generate.ts";
import { functionTable } from "./selection/select.ts";

export type Settings = Readonly<{
  machine: Machine;
  /** Check the program after every pass. The colouring is validated in any case. */
  validate?: boolean;
  emit?(stage: string, print: () => string): void;
  /** Sees the whole program after each pass over RTL, and whether 64-bit integers have become pairs. */
  observe?(pass: string, functions: readonly RtlFunction[], isSplit: boolean): void;
}>;

type Pass = Readonly<{ name: string; run(definition: RtlFunction): RtlFunction }>;

const rtlPasses = (machine: Machine, helpers: ReadonlyMap<string, unknown>): Pass[] => [
  { name: "propagate-constants", run: propagateConstants },
  { name: "reduce-strength", run: reduceStrength },
  { name: "call-helpers", run: (definition) => callHelpers(definition, helpers) },
  ...(machine.word === "i64"
    ? []
    : [
        { name: "split-longs", run: (definition: RtlFunction) => splitLongs(definition, machine.isBigEndian) },
        { name: "propagate-halves", run: propagateConstants },
      ]),
  { name: "number-values", run: numberValues },
  { name: "tail-calls", run: (definition) => findTailCalls(definition, machine) },
  { name: "remove-dead-code", run: removeDeadCode },
  { name: "split-variables", run: splitVariables },
];

export function optimiseRtl(program: Cminor.Program, { machine, validate, observe }: Settings): RtlFunction[] {
  const helpers = byName(translateC({ path: "helpers.c", text: machine.helpers }, machine).functions);
  let functions = [...program.functions, ...helpers.values()].map((each) => generateRtl(each, machine));
  let isSplit = false;
  const finish = (pass: string): void => {
    isSplit ||= pass === "split-longs";
    if (validate) for (const each of functions) checkRtl(each, machine.word, isSplit);
    observe?.(pass, functions, isSplit);
  };
  finish("generate");
  for (const { name, run } of rtlPasses(machine, helpers)) {
    functions = functions.map(run);
    finish(name);
  }
  return withoutUnusedHelpers(functions, helpers);
}

function withoutUnusedHelpers(functions: readonly RtlFunction[], helpers: ReadonlyMap<string, unknown>): RtlFunction[] {
  const definitions = byName(functions);
  const used = new Set(functions.filter(({ name }) => !helpers.has(name)));
  for (const { blocks } of used) {
    for (const { body, exit } of blocks.values()) {
      for (const step of [...body, exit]) {
        const callee = "symbol" in step && definitions.get(step.symbol ?? "");
        if (callee) used.add(callee);
      }
    }
  }
  return [...used];
}

/** The program's data, with its function table. */
export function dataOf({ data, table, addressType: type }: Cminor.Program): Cminor.Data[] {
  const bytes = Cminor.chunkBytes[type];
  const items = table.map(
    (name, i): Cminor.DataItem => ({
      offset: i * bytes,
      chunk: type,
      value: { kind: "symbol", type, name, offset: 0 },
    }),
  );
  return [...data, { name: functionTable, size: table.length * bytes, align: bytes, readonly: true, items }];
}

export function compileCminor(program: Cminor.Program, settings: Settings): string {
  const { machine, emit } = settings;
  function stage<Definition>(name: string, functions: Definition[], print: (each: Definition) => string): Definition[] {
    emit?.(name, () => functions.map(print).join("\n\n"));
    return functions;
  }
  const rtl = stage("rtl", optimiseRtl(program, settings), printRtl);
  const ltl = stage(
    "ltl",
    rtl.map((each) => allocateRegisters(each, machine)),
    printLtl,
  );
  const linear = stage(
    "linear",
    ltl.map((each) => insertReloads(linearise(each), machine)),
    printLinear,
  );
  const mach = stage(
    "mach",
    linear.map((each) => layOutFrame(each, machine)),
    printLinear,
  );
  const assembly = printAssembly(mach, { data: dataOf(program), exports: program.exports }, machine);
  emit?.("asm", () => assembly);
  return assembly;
}
