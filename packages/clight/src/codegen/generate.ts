/**
 * From closed code to Clight. Each function becomes fast code (`fast/`), which runs in direct style and gives up when
 * anything unusual happens, and general code (`general.ts`) for those of its regions that may have to be run again or
 * resumed. `runtime/control.c` holds the driver that resumes them.
 */
import { type Closed, LimitError } from "@bantam/core";
import * as C from "../clight/build.ts";
import type { FunctionDefinition, GlobalVariable, Program, Stmt, Temp } from "../clight/syntax.ts";
import { findHostOnlyEntries } from "./analysis/host-only.ts";
import { inputsOf, type Region } from "./analysis/plan.ts";
import { writeFastBody } from "./fast/function.ts";
import { LoopEntries } from "./fast/loops.ts";
import { writeGeneralBody } from "./general.ts";
import { defineApply } from "./helpers.ts";
import { type CodeMemory, recallOrWrite } from "./memory.ts";
import { Scope } from "./scope.ts";
import type { Target } from "./target.ts";
import { applyErased, type Output, Unit } from "./unit.ts";
import { depth, variable } from "./words.ts";

export type Generated = Readonly<{
  /** It exports what `runtime.h` expects of generated code. */
  program: Program;
  /** How many exchange words and slots the runtime's state must have. */
  exchangeWords: number;
  slotCount: number;
}>;

export type GenerateOptions = Readonly<{
  memory?: CodeMemory;
  /** Takes the functions as they are written, in place of the program, so that they need not all be held at once. */
  take?: (functions: readonly FunctionDefinition[]) => void;
}>;

export function generateClight(
  source: Closed.Program,
  target: Target,
  { memory, take }: GenerateOptions = {},
): Generated {
  const unit = new Unit(source, target);
  unit.define(applyErased, [depth, variable(0), variable(1)], [C.ret(variable(0))]);
  const hostOnly = findHostOnlyEntries(source);
  const isHostOnly = (id: Closed.FunctionId): boolean => hostOnly.has(id);
  const write = (id: Closed.FunctionId): Output =>
    unit.capture(() => defineFunction(new Scope(unit, id), isHostOnly(id)));
  let taken = 0;
  for (const [code, output] of recallOrWrite(unit, isHostOnly, write, memory)) {
    unit.include(output);
    const { functions } = unit.output;
    if (taken + functions.length >= target.mostFunctions) refuseSize(code, target);
    if (take === undefined) continue;
    taken += functions.length;
    take(functions.splice(0));
  }

  const arities = source.entries.map((id) => source.functions[id].params.length);
  for (const arity of arities) unit.output.resumedArities.add(arity);
  defineApply(unit);
  const entryArities: GlobalVariable = {
    name: "bt_entry_arities",
    type: C.arrayOf(C.u16, Math.max(1, arities.length)),
    init: { kind: "items", items: arities.map((arity) => C.int(C.u16, arity)) },
    readonly: true,
  };

  const program: Program = {
    structs: target.state.structs,
    globals: [...unit.data.globals, entryArities],
    functions: unit.output.functions,
    table: unit.table,
    exports: ["bt_apply", "bt_erased", entryArities.name],
  };
  return { program, exchangeWords: unit.output.exchangeWords, slotCount: source.slotCount };
}

function refuseSize({ name }: Closed.Code, { mostFunctions }: Target): never {
  const title = `With \`${name}\`, the program has more than ${mostFunctions.toLocaleString("en")} functions and call sites`;
  throw new LimitError(title, name, "Split it into several modules, or export less of it with `--only`.");
}

function defineFunction(scope: Scope, isHostOnly: boolean): void {
  const { unit, plan } = scope;
  const loops = new LoopEntries(scope);
  const writeBody = (): readonly Stmt[] => {
    if (isHostOnly) return writeGeneralBody(scope, loops, plan.head);
    return plan.isHuge ? [scope.goTo(scope.general(plan.head))] : writeFastBody(scope, loops);
  };
  const parameters = (region: Region): Temp[] => [depth, ...inputsOf(region).map(variable)];
  unit.define(scope.name, parameters(plan.head), writeBody());
  for (const region of scope.generalRegions) {
    unit.define(scope.generalName(region), parameters(region), writeGeneralBody(scope, loops, region));
  }
}
