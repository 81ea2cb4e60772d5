import { IllFormedError } from "@bantam/core";
import { isTest } from "./build.ts";
import { builtinTypes } from "./builtins.ts";
import { byName } from "./layout.ts";
import { printType } from "./print/types.ts";
import type { Expr, FunctionDefinition, Initialiser, Program, Stmt, StructDefinition, Type } from "./syntax.ts";
import { childrenOf } from "./traverse.ts";
import {
  calledType,
  i32,
  isArithmetic,
  isFloating,
  isize,
  isNarrow,
  isScalar,
  pointerTo,
  sameType,
  signatureOf,
  usize,
  voidType,
  wrapTo,
} from "./types.ts";

const isWideInteger = (type: Type): boolean => type.kind === "int" && !isNarrow(type);
const isWideNumber = (type: Type): boolean => isWideInteger(type) || isFloating(type);
const isTestable = ({ kind }: Type): boolean => kind === "int" || kind === "pointer";
const holdsAddress = (type: Type): boolean =>
  type.kind === "pointer" || (type.kind === "int" && type.width === "pointer");

/** An array that is declared elsewhere need not give its length. */
const namesSameObject = (a: Type, b: Type): boolean =>
  a.kind === "array" && b.kind === "array" ? sameType(a.of, b.of) : sameType(a, b);

function binaryType({ op, left: { type: left }, right: { type: right } }: Expr & { kind: "binary" }): Type | false {
  if (op === "&&" || op === "||") return isTestable(left) && isTestable(right) && i32;
  if (op === "<<" || op === ">>") return isWideInteger(left) && right.kind === "int" && left;
  if (isTest(op)) return sameType(left, right) && (isWideNumber(left) || left.kind === "pointer") && i32;
  if (left.kind === "pointer") {
    if (left.to.kind === "void" || left.to.kind === "function") return false;
    return right.kind === "int" ? (op === "+" || op === "-") && left : op === "-" && sameType(left, right) && isize;
  }
  return sameType(left, right) && ("+-*/".includes(op) ? isWideNumber(left) : isWideInteger(left)) && left;
}

class Checker {
  readonly #structs: ReadonlyMap<string, StructDefinition>;
  /** Those that are defined, and the external ones that have been met. */
  readonly #globals = new Map<string, Type>();
  #where = "";
  #function: FunctionDefinition | undefined;
  #locals: ReadonlyMap<string, Readonly<{ type: Type }>> = new Map();
  readonly #temps = new Map<string, Type>();
  /** A label maps to `undefined` once it is out of scope. */
  readonly #labels = new Map<string, "block" | "loop" | undefined>();

  constructor(structs: readonly StructDefinition[]) {
    this.#structs = byName(structs);
  }

  program({ globals, functions, table = [], exports }: Program): void {
    for (const { name, type } of [
      ...globals,
      ...functions.map((each) => ({ name: each.name, type: signatureOf(each) })),
    ]) {
      this.#where = name;
      this.#require(!this.#globals.has(name), "it is defined twice");
      this.#globals.set(name, type);
    }
    for (const name of exports) {
      this.#where = name;
      this.#require(this.#globals.has(name), "it is exported but not defined");
    }
    for (const name of table) {
      this.#where = name;
      this.#require(
        (this.#globals.get(name)?.kind ?? "function") === "function",
        "it is in the table but is no function",
      );
    }
    for (const { name, type, init } of globals) {
      this.#where = name;
      if (init) this.#initialiser(init, type);
    }
    for (const definition of functions) {
      this.#where = definition.name;
      this.#function = definition;
      this.#locals = byName(definition.locals);
      this.#temps.clear();
      this.#labels.clear();
      this.#require(byName(definition.params).size === definition.params.length, "two parameters have one name");
      for (const param of definition.params) this.#value(param);
      this.#body(definition.body, definition.result);
    }
  }

  #require(holds: boolean, fault: string): asserts holds {
    if (!holds) throw new IllFormedError(`In the Clight definition of ${this.#where}, ${fault}`);
  }

  #initialiser(init: Initialiser, type: Type): void {
    if (init.kind !== "items") {
      this.#value(init, type);
      return;
    }
    const fields = (type.kind === "struct" && this.#structs.get(type.name)?.fields) || [];
    this.#require(
      init.items.length <= (type.kind === "array" ? type.length : fields.length),
      "an initialiser has too many items",
    );
    for (const [i, item] of init.items.entries())
      this.#initialiser(item, type.kind === "array" ? type.of : fields[i].type);
  }

  /** The type that the rules give to the outermost node, or false. */
  #typeOf(expr: Expr): Type | false | undefined {
    const { type } = expr;
    switch (expr.kind) {
      case "temp":
        if (!this.#temps.has(expr.name)) this.#temps.set(expr.name, type);
        return this.#function && isScalar(type) && this.#temps.get(expr.name);
      case "local":
        return this.#locals.get(expr.name)?.type;
      case "global":
        if (!this.#globals.has(expr.name)) this.#globals.set(expr.name, type);
        return namesSameObject(this.#globals.get(expr.name) ?? type, type) && type;
      case "deref":
        return expr.pointer.type.kind === "pointer" && expr.pointer.type.to;
      case "field":
        return (
          expr.of.type.kind === "struct" &&
          this.#structs.get(expr.of.type.name)?.fields.find(({ name }) => name === expr.name)?.type
        );
      case "int":
        return (
          (type.kind === "int"
            ? wrapTo(type, expr.value) === expr.value
            : type.kind === "pointer" && expr.value === 0n) && type
        );
      case "double":
        return isFloating(type) && type;
      case "sizeof":
        return usize;
      case "address":
        return expr.of.kind !== "temp" && pointerTo(expr.of.type.kind === "array" ? expr.of.type.of : expr.of.type);
      case "unary":
        if (expr.op === "!") return isTestable(expr.operand.type) && i32;
        return (expr.op === "-" ? isWideNumber : isWideInteger)(expr.operand.type) && expr.operand.type;
      case "binary":
        return binaryType(expr);
      case "conditional":
        return isTestable(expr.test.type) && sameType(expr.ifTrue.type, expr.ifFalse.type) && expr.ifTrue.type;
      case "cast":
        return ([type, expr.operand.type].every(isArithmetic) || [type, expr.operand.type].every(holdsAddress)) && type;
      case "builtin": {
        const { params, result } = builtinTypes[expr.name];
        return (
          params.length === expr.args.length && params.every((param, i) => sameType(param, expr.args[i].type)) && result
        );
      }
    }
  }

  #expr(expr: Expr): void {
    for (const child of childrenOf(expr)) {
      if (expr.kind === "field" || expr.kind === "address") this.#expr(child);
      else this.#value(child);
    }
    const type = this.#typeOf(expr);
    if (type && sameType(type, expr.type)) return;
    const what = "op" in expr ? expr.op : "name" in expr ? expr.name : expr.kind;
    const operands = childrenOf(expr).map((child) => printType(child.type));
    this.#require(false, `${what} of (${operands.join(", ")}) cannot have the type ${printType(expr.type)}`);
  }

  #value(expr: Expr, expected = expr.type): void {
    this.#expr(expr);
    if (isScalar(expr.type) && sameType(expr.type, expected)) return;
    this.#require(false, `a ${printType(expr.type)} is read where a scalar ${printType(expected)} is expected`);
  }

  /** Returns the type of the result. */
  #call(callee: Expr, args: readonly Expr[]): Type {
    this.#expr(callee);
    const type = calledType(callee.type);
    this.#require(
      type !== undefined && (callee.kind === "global" || callee.type.kind === "pointer"),
      "a callee is no function",
    );
    this.#require(
      type.variadic ? args.length >= type.params.length : args.length === type.params.length,
      "a call has the wrong number of arguments",
    );
    for (const [i, arg] of args.entries()) this.#value(arg, type.params[i]);
    return type.result;
  }

  #body(stmts: readonly Stmt[], result: Type): void {
    for (const stmt of stmts) this.#statement(stmt, result);
  }

  #statement(stmt: Stmt, result: Type): void {
    switch (stmt.kind) {
      case "assign":
        this.#expr(stmt.place);
        if (stmt.place.type.kind !== "struct") this.#value(stmt.value, stmt.place.type);
        else {
          this.#expr(stmt.value);
          this.#require(sameType(stmt.place.type, stmt.value.type), "a struct is assigned another type");
        }
        break;
      case "call": {
        const returned = this.#call(stmt.callee, stmt.args);
        if (stmt.result) this.#value(stmt.result, returned);
        break;
      }
      case "tailCall":
        this.#require(sameType(this.#call(stmt.callee, stmt.args), result), "a tail call returns another type");
        this.#require(this.#locals.size === 0, "a tail call leaves locals behind");
        break;
      case "return":
        if (stmt.value) this.#value(stmt.value, result);
        else this.#require(sameType(result, voidType), "a return has no value");
        break;
      case "if":
        this.#value(stmt.test);
        this.#require(isTestable(stmt.test.type), "a test is neither an integer nor a pointer");
        this.#body(stmt.ifTrue, result);
        this.#body(stmt.ifFalse, result);
        break;
      case "switch": {
        const { type } = stmt.on;
        const values = stmt.cases.flatMap((each) => each.values);
        this.#value(stmt.on);
        this.#require(
          type.kind === "int" && values.every((value) => wrapTo(type, value) === value),
          "a case is outside the type of its switch",
        );
        this.#require(new Set(values).size === values.length, "a switch has a case twice");
        for (const { body } of stmt.cases) this.#body(body, result);
        this.#body(stmt.otherwise, result);
        break;
      }
      case "block":
      case "loop":
        this.#require(!this.#labels.has(stmt.label), `the label ${stmt.label} is used twice`);
        this.#labels.set(stmt.label, stmt.kind);
        this.#body(stmt.body, result);
        this.#labels.set(stmt.label, undefined);
        break;
      case "exit":
        this.#require(this.#labels.get(stmt.label) !== undefined, `the label ${stmt.label} is out of scope`);
        break;
      case "continue":
        this.#require(this.#labels.get(stmt.label) === "loop", `${stmt.label} is not an enclosing loop`);
        break;
      case "unreachable":
        break;
    }
  }
}

/** Throws `IllFormedError` unless the program keeps the rules of `syntax.ts`. */
export const checkClight = (program: Program): void => new Checker(program.structs).program(program);
