/** The parts of the runtime that depend on a number of arguments. Each is made for the numbers that a program uses. */
import * as C from "../clight/build.ts";
import type { Expr, Stmt, Temp } from "../clight/syntax.ts";
import { isTooDeep, type Unit } from "./unit.ts";
import { blockType, depth, fieldOf, immediate, unwinding, valueType } from "./words.ts";

const code = C.temp("code", C.u32);
const block = C.temp("block", blockType);

const parameters = (count: number): Temp[] => Array.from({ length: count }, (_, at) => C.temp(`v${at}`, valueType));
const fill = (values: readonly Expr[]): Stmt[] => values.map((value, at) => C.assign(C.index(block, at), value));

/**
 * Calls `name` on `args` at once if there is room on the stack and in the nursery. Otherwise, or if the first argument
 * is `unwinding`, saves the call as a frame and unwinds. The driver replaces each such argument with a result.
 */
export function callOrSave(unit: Unit, depthLeft: Expr, name: string, args: readonly Expr[]): Stmt {
  const helper = unit.helper(`call_or_save${args.length}`, (helperName) => {
    const values = parameters(args.length);
    const awaitsResult = values.slice(0, 1).map((value) => C.binary("==", value, unwinding));
    const mustSave = [isTooDeep, unit.isPastLimit(), ...awaitsResult].reduce((a, b) => C.binary("|", a, b));
    unit.output.resumedArities.add(args.length);
    unit.define(
      helperName,
      [depth, ...values, code],
      [
        C.ifElse(C.unary("!", mustSave), [unit.tailCall(code, [depth, ...values])]),
        unit.call(block, "bt_save_frame", [code, C.int(C.u32, args.length)]),
        ...fill(values),
        C.ret(unwinding),
      ],
    );
  });
  return unit.tailCall(helper, [depthLeft, ...args, unit.codeToCall(name, [depth, ...args])]);
}

/** Defines `bt_apply`, with which the driver calls a function of the table on the first `count` exchange words. */
export function defineApply(unit: Unit): void {
  const count = C.temp("count", C.u32);
  const cases = [...unit.output.resumedArities]
    .sort((a, b) => a - b)
    .map((arity) => {
      const args = Array.from({ length: arity }, (_, at) => unit.exchange(at));
      return { values: [BigInt(arity)], body: [unit.tailCall(code, [depth, ...args])] };
    });
  unit.define("bt_apply", [depth, code, count], [C.switchOn(count, cases, [C.unreachable])]);
}

const mostWordsByHelper = 8;

/** Allocates a block out of line. This stretches the nursery if need be, and never collects. */
export function allocate(unit: Unit, result: Temp, words: readonly Expr[]): Stmt[] {
  if (words.length > mostWordsByHelper) {
    const [header, ...contents] = words;
    const blank = immediate(0);
    const isBlank = (value: Expr): boolean => value.kind === "int" && value.value === 1n;
    const stores = contents.flatMap((value, at) => (isBlank(value) ? [] : [C.assign(fieldOf(result, at), value)]));
    return [unit.call(result, "bt_make_block", [header, blank]), ...stores];
  }
  const helper = unit.helper(`allocate${words.length}`, (name) => {
    const values = parameters(words.length);
    const reserve = unit.call(block, "bt_allocate", [C.int(C.usize, words.length)]);
    unit.define(name, values, [reserve, ...fill(values), C.ret(C.cast(valueType, block))]);
  });
  return [unit.call(result, helper, words)];
}
