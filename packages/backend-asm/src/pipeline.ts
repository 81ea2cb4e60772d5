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
import { combine } from "./rtl/passes/combine.ts";
import { convertBranches } from "./rtl/passes/convert-branches.ts";
import { delayIncrements } from "./rtl/passes/delay-increments.ts";
import { hoistInvariants } from "./rtl/passes/hoist-invariants.ts";
import { inlineCalls } from "./rtl/passes/inline.ts";
import { markOperandLoads } from "./rtl/passes/mark-operand-loads.ts";
import { meldBranches } from "./rtl/passes/meld-branches.ts";
import { numberValues } from "./rtl/passes/number-values.ts";
import { propagateConstants } from "./rtl/passes/propagate-constants.ts";
import { reduceStrength } from "./rtl/passes/reduce-strength.ts";
import { removeDeadCode } from "./rtl/passes/remove-dead-code.ts";
import { splitLongs } from "./rtl/passes/split-longs.ts";
import { splitVariables } from "./rtl/passes/split-variables.ts";
import { findTailCalls } from "./rtl/passes/tail-calls.ts";
import { printRtl } from "./rtl/print.ts";
import { keepUsed } from "./rtl/reachable.ts";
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

type Pass = Readonly<{ name: string; run(functions: readonly RtlFunction[]): RtlFunction[] }>;

const onEach = (name: string, run: (definition: RtlFunction) => RtlFunction): Pass => ({
  name,
  run: (functions) => functions.map((definition) => run(definition)),
});

function rtlPasses(machine: Machine, helpers: ReadonlyMap<string, unknown>): Pass[] {
  const when = (condition: boolean, ...passes: Pass[]): Pass[] => (condition ? passes : []);
  return [
    onEach("tail-calls", (definition) => findTailCalls(definition, machine)),
    // Before inlining, which makes arms too long to compare.
    ...when(machine.usesFlags, onEach("meld-branches", meldBranches)),
    { name: "inline-calls", run: inlineCalls },
    onEach("propagate-constants", propagateConstants),
    onEach("reduce-strength", (definition) => reduceStrength(definition, machine.word)),
    onEach("call-helpers", (definition) => callHelpers(definition, helpers)),
    ...when(
      machine.word === "i32",
      onEach("split-longs", (definition) => splitLongs(definition, machine.isBigEndian)),
      onEach("propagate-halves", propagateConstants),
    ),
    onEach("delay-increments", delayIncrements),
    onEach("number-values", numberValues),
    onEach("remove-dead-code", removeDeadCode),
    onEach("split-variables", splitVariables),
    onEach("combine", (definition) => removeDeadCode(combine(definition, machine))),
    ...when(machine.usesFlags, onEach("convert-branches", convertBranches)),
    onEach("hoist-invariants", hoistInvariants),
    onEach("mark-operand-loads", markOperandLoads),
  ];
}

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
    functions = run(functions);
    finish(name);
  }
  return keepUsed(functions, program);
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
