/** What the functions of one program share: their table, static data, and helpers that are made when first needed. */
import type { Closed } from "@bantam/core";
import * as C from "../clight/build.ts";
import type { Expr, FunctionDefinition, Place, Stmt, Temp, Type } from "../clight/syntax.ts";
import { StaticData } from "./static-data.ts";
import type { Target } from "./target.ts";
import { closureHeader, depth, valueType } from "./words.ts";

/** The code of □. */
export const applyErased = "apply_erased";

/** What writing one function, or one helper, adds to the program. */
export class Output {
  readonly functions: FunctionDefinition[] = [];
  readonly helpers = new Map<string, Output>();
  /** The numbers of values with which the driver may have to call a function of the table. */
  readonly resumedArities = new Set<number>();
  exchangeWords = 1;
}

/** The functions that are made for one of the source's are named after it. */
const suffixes = /(_(general|loop)\d+)+$/;

/** Namesakes are numbered among themselves, so that an edit seldom renames a function. */
function nameFunctions(functions: readonly Closed.Code[]): string[] {
  const counts = new Map<string, number>();
  return functions.map(({ name }) => {
    const plain = name.replace(/\W+/g, "_");
    const stem = `_${plain}`.replace(suffixes, "");
    const count = counts.get(stem) ?? 0;
    counts.set(stem, count + 1);
    return `f${count}_${plain}`;
  });
}

export class Unit {
  readonly source: Closed.Program;
  readonly target: Target;
  /** The Clight name of each function of `source`. */
  readonly names: readonly string[];
  readonly data: StaticData;
  readonly table: string[];
  /** That of the function being written, or between functions that of the whole program. */
  output = new Output();

  readonly #codes = new Map<string, number>();
  readonly #helpers = new Map<string, Output>();

  constructor(source: Closed.Program, target: Target) {
    this.source = source;
    this.target = target;
    this.names = nameFunctions(source.functions);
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
      this.#codes.set(name, code);
    }
    return code;
  }

  /** The same for a function that takes `args`, where the number need not be known yet. */
  codeToCall(name: string, args: readonly Expr[]): Expr {
    if (!this.target.addressesAsCodes) return C.int(C.u32, this.codeOf(name));
    return C.cast(C.u32, C.addressOf(C.global(name, signatureOf([...this.target.context, ...args], valueType))));
  }

  closureHeader(id: Closed.FunctionId, contents: number): Expr {
    const arity = this.source.functions[id].params.length - 1;
    return closureHeader(this.codeOf(this.names[id]), arity, contents);
  }

  exchange(index: number): Place {
    this.output.exchangeWords = Math.max(this.output.exchangeWords, index + 1);
    return C.index(this.target.state.exchange, index);
  }

  /** Defines a function that takes the target's context and `params`, and returns a value. */
  define(name: string, params: readonly Temp[], body: readonly Stmt[]): void {
    const all = [...this.target.context, ...params];
    this.output.functions.push({ name, params: all, result: valueType, locals: [], body, inline: "never" });
  }

  /** Gives `name`, having called `define` if this is its first use. */
  helper(name: string, define: (name: string) => void): string {
    const helper = this.#helpers.get(name) ?? this.capture(() => define(name));
    this.#helpers.set(name, helper);
    this.output.helpers.set(name, helper);
    return name;
  }

  /** Gives what `write` adds, and leaves it out of the program for now. */
  capture(write: () => void): Output {
    const outer = this.output;
    const inner = new Output();
    this.output = inner;
    write();
    this.output = outer;
    return inner;
  }

  /** Adds what was captured, after those of its helpers that are not there yet. */
  include({ functions, helpers, resumedArities, exchangeWords }: Output): void {
    const { output } = this;
    helpers.forEach((helper, name) => {
      if (output.helpers.has(name)) return;
      output.helpers.set(name, helper);
      this.include(helper);
    });
    for (const definition of functions) output.functions.push(definition);
    for (const arity of resumedArities) output.resumedArities.add(arity);
    output.exchangeWords = Math.max(output.exchangeWords, exchangeWords);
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

function signatureOf(args: readonly Expr[], result: Type): Type {
  const params = args.map(({ type }) => type);
  return C.functionType(params, result);
}

function functionAt(callee: string | Expr, args: readonly Expr[], result: Type): Expr {
  const signature = signatureOf(args, result);
  if (typeof callee === "string") return C.global(callee, signature);
  return C.cast(C.pointerTo(signature), C.builtin("table_entry", callee));
}
