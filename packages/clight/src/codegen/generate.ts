/**
 * From closed code to Clight. Each function becomes fast code (`fast/`), which runs in direct style and gives up when
 * anything unusual happens, and general code (`general.ts`) for those of its regions that may have to be run again or
 * resumed. `runtime/control.c` holds the driver that resumes them.
 */
import type { Closed } from "@bantam/core";
import * as C from "../clight/build.ts";
import type { GlobalVariable, Program } from "../clight/syntax.ts";
import { writeFastBody } from "./fast/function.ts";
import { LoopEntries } from "./fast/loops.ts";
import { defineGeneralRegion } from "./general.ts";
import { defineApply } from "./helpers.ts";
import { Scope } from "./scope.ts";
import type { Target } from "./target.ts";
import { functionName, Unit } from "./unit.ts";
import { depth, variable } from "./words.ts";

export type Generated = Readonly<{
  /** It exports what `runtime.h` expects of generated code. */
  program: Program;
  /** How many exchange words and slots the runtime's state must have. */
  exchangeWords: number;
  slotCount: number;
}>;

const applyErased = "apply_erased";

export function generateClight(source: Closed.Program, target: Target): Generated {
  const unit = new Unit(source, target, [applyErased, ...source.entries.map((id) => functionName(source, id))]);
  unit.define(applyErased, [depth, variable(0), variable(1)], [C.ret(variable(0))]);
  for (const id of source.functions.keys()) defineFunction(new Scope(unit, id));

  const arities = source.entries.map((id) => source.functions[id].params.length);
  for (const arity of arities) unit.resumedArities.add(arity);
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
    functions: unit.functions,
    table: unit.table,
    exports: ["bt_apply", "bt_erased", entryArities.name],
  };
  return { program, exchangeWords: unit.exchangeWords, slotCount: source.slotCount };
}

function defineFunction(scope: Scope): void {
  const { head, isHuge } = scope.plan;
  const loops = new LoopEntries(scope);
  const body = isHuge ? [scope.goTo(scope.general(head))] : writeFastBody(scope, loops);
  scope.unit.define(scope.name, [depth, ...head.bound.map(variable)], body);
  for (const region of scope.generalRegions) defineGeneralRegion(scope, loops, region);
}
