/** What the functions of one program share: their table, static data, and helpers that are made when first needed. */
import type { Closed } from "@bantam/core";
import { codeBits } from "../abi.ts";
import * as C from "../clight/build.ts";
import type { Expr, FunctionDefinition, Place, Stmt, Temp, Type } from "../clight/syntax.ts";
import { StaticData } from "./static-data.ts";
import type { Target } from "./target.ts";
import { closureHeader, depth, valueType } from "./words.ts";

/** The code of □. */
export const applyErased = "apply_erased";

export class Unit {
  readonly source: Closed.Program;
  readonly target: Target;
  /** The Clight name of each function of `source`. */
  readonly names: readonly string[];
  readonly data: StaticData;
  readonly functions: FunctionDefinition[] = [];
  readonly table: string[];
  /** The numbers of values with which the driver may have to call a function of the table. */
  readonly resumedArities = new Set<number>();
  exchangeWords = 1;

  readonly #codes = new Map<string, number>();
  readonly #helpers = new Set<string>();

  constructor(source: Closed.Program, target: Target) {
    this.source = source;
    this.target = target;
    this.names = source.functions.map(({ name }, id) => `f${id}_${name.replace(/\W+/g, "_")}`);
    // The runtime expects these at the start of the table.
    this.table = [applyErased, ...source.entries.map((id) => this.names[id])];
    for (const [code, name] of this.table.entries()) this.#codes.set(name, code);
    this.data = new StaticData(source, (id, contents) => this.closureHeader(id, contents));
  }

  /** The number by which closures and frames name a function. */
  codeOf(name: string): number {
    let code = this.#codes.get(name);
    if (code === undefined) {
      code = this.table.push(name) - 1;
      if (code >= 2 ** codeBits) throw new Error(`A program may have at most ${2 ** codeBits} call sites`);
      this.#codes.set(name, code);
    }
    return code;
  }

  closureHeader(id: Closed.FunctionId, contents: number): Expr {
    const arity = this.source.functions[id].params.length - 1;
    return closureHeader(this.codeOf(this.names[id]), arity, contents);
  }

  exchange(index: number): Place {
    this.exchangeWords = Math.max(this.exchangeWords, index + 1);
    return C.index(this.target.state.exchange, index);
  }

  /** Defines a function that takes the target's context and `params`, and returns a value. */
  define(name: string, params: readonly Temp[], body: readonly Stmt[]): void {
    const all = [...this.target.context, ...params];
    this.functions.push({ name, params: all, result: valueType, locals: [], body, inline: "never" });
  }

  /** Gives `name`, having called `define` if this is its first use. */
  helper(name: string, define: (name: string) => void): string {
    if (!this.#helpers.has(name)) {
      this.#helpers.add(name);
      define(name);
    }
    return name;
  }

  /** Calls a function by name, or by its number in the table. Without a `result`, it must return nothing. */
  call(result: Temp | undefined, callee: string | Expr, args: readonly Expr[]): Stmt {
    const all = [...this.target.context, ...args];
    return C.call(result, functionAt(callee, all, result?.type ?? C.voidType), all);
  }

  tailCall(callee: string | Expr, args: readonly Expr[]): Stmt {
    const all = [...this.target.context, ...args];
    return C.tailCall(functionAt(callee, all, valueType), all);
  }

  /** Whether a collection is due. If not, the runtime's slack is free. */
  isPastLimit(heapPointer: Expr = this.target.state.heapPointer): Expr {
    return C.binary(">", heapPointer, this.target.state.heapLimit);
  }
}

export const isTooDeep = C.binary("<=", depth, 0);

function functionAt(callee: string | Expr, args: readonly Expr[], result: Type): Expr {
  const params = args.map(({ type }) => type);
  const signature = C.functionType(params, result);
  if (typeof callee === "string") return C.global(callee, signature);
  return C.cast(C.pointerTo(signature), C.builtin("table_entry", callee));
}
