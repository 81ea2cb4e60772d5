import { IllFormedError } from "@bantam/core";
import { byName } from "../clight/layout.ts";
import { bitsOf, chunkBytes, isInteger, isTest, typeOfChunk } from "./operators.ts";
import type {
  Access,
  BinaryOp,
  Call,
  Data,
  Expr,
  FunctionDefinition,
  Label,
  Program,
  Stmt,
  UnaryOp,
  ValueType,
} from "./syntax.ts";

const floatOps: ReadonlySet<BinaryOp> = new Set(["add", "sub", "mul", "div", "eq", "ne", "lt", "le", "gt", "ge"]);
const wideOps: ReadonlySet<BinaryOp> = new Set(["mulHighu", "addOverflows", "subOverflows", "mulOverflows"]);

function converts(op: UnaryOp, from: ValueType, to: ValueType): boolean {
  switch (op) {
    case "negate":
    case "abs":
    case "sqrt":
      return from === to && !isInteger(from);
    case "clz":
    case "ctz":
    case "popcount":
      return from === to && isInteger(from);
    case "signExtend8":
    case "signExtend16":
      return from === "i32" && to === "i32";
    case "not":
      return isInteger(from) && to === "i32";
    case "wrap":
      return from === "i64" && to === "i32";
    case "extendSigned":
    case "extendUnsigned":
      return from === "i32" && to === "i64";
    case "floatOfSigned":
    case "floatOfUnsigned":
      return isInteger(from) && !isInteger(to);
    case "signedOfFloat":
    case "unsignedOfFloat":
      return !isInteger(from) && isInteger(to);
    case "floatOfFloat":
      return !isInteger(from) && !isInteger(to) && from !== to;
    case "reinterpret":
      return bitsOf(from) === 64 && bitsOf(to) === 64 && from !== to;
    case "tableEntry":
      return from === "i32" && isInteger(to);
  }
}

class FunctionChecker {
  readonly #definition: FunctionDefinition;
  readonly #functions: ReadonlyMap<string, FunctionDefinition>;
  readonly #addressType: ValueType;
  readonly #declared = new Set<Label>();
  readonly #inScope = new Set<Label>();
  readonly #targeted = new Set<Label>();

  constructor(
    definition: FunctionDefinition,
    functions: ReadonlyMap<string, FunctionDefinition>,
    addressType: ValueType,
  ) {
    this.#definition = definition;
    this.#functions = functions;
    this.#addressType = addressType;
  }

  check(): void {
    const { body, returns } = this.#definition;
    this.#require(!(this.#body(body) && returns), "control reaches the end without a result");
  }

  #require(holds: boolean, fault: string): void {
    if (!holds) throw new IllFormedError(`In the Cminor function ${this.#definition.name}, ${fault}`);
  }

  #expect(expr: Expr, type: ValueType | undefined): void {
    if (expr.type !== type)
      this.#require(false, `a ${expr.kind} has type ${expr.type} where ${type ?? "nothing"} is expected`);
    switch (expr.kind) {
      case "int":
        this.#require(
          isInteger(expr.type) && BigInt.asIntN(bitsOf(expr.type), expr.value) === expr.value,
          "an integer is out of range",
        );
        break;
      case "float":
        this.#require(!isInteger(expr.type), "a float has an integer type");
        break;
      case "symbol":
        this.#require(expr.type === this.#addressType || expr.type === "i64", "a symbol is narrower than an address");
        break;
      case "variable":
        this.#require(this.#definition.variables[expr.index] === expr.type, "a variable is not declared with its type");
        break;
      case "frame":
        this.#require(
          expr.type === this.#addressType && this.#definition.frameBytes > 0,
          "an address lies in no frame",
        );
        break;
      case "load":
        this.#access(expr, expr.type);
        break;
      case "unary":
        this.#require(converts(expr.op, expr.operand.type, expr.type), `${expr.op} has the wrong types`);
        this.#expect(expr.operand, expr.operand.type);
        break;
      case "binary": {
        const { op, left, right } = expr;
        const applies = wideOps.has(op) ? left.type === "i64" : isInteger(left.type) || floatOps.has(op);
        this.#require(applies && expr.type === (isTest(op) ? "i32" : left.type), `${op} has the wrong types`);
        this.#expect(left, left.type);
        this.#expect(right, left.type);
        break;
      }
      case "conditional":
        this.#expect(expr.test, "i32");
        this.#expect(expr.ifTrue, expr.type);
        this.#expect(expr.ifFalse, expr.type);
        break;
    }
  }

  #access({ chunk, address, offset }: Access, type: ValueType): void {
    this.#require(typeOfChunk(chunk) === type, "a chunk does not match its value");
    this.#require(offset >= 0, "an offset is negative");
    this.#expect(address, this.#addressType);
  }

  #call({ callee, args, returns }: Call): void {
    this.#expect(callee, this.#addressType);
    const known = callee.kind === "symbol" ? this.#functions.get(callee.name) : undefined;
    if (known)
      this.#require(
        known.paramCount === args.length && known.returns === returns,
        `${known.name} is called at another type`,
      );
    for (const [i, arg] of args.entries()) this.#expect(arg, known ? known.variables[i] : arg.type);
  }

  /** Returns whether control can reach the end. */
  #body(stmts: readonly Stmt[]): boolean {
    let fallsThrough = true;
    for (const stmt of stmts) if (!this.#statement(stmt)) fallsThrough = false;
    return fallsThrough;
  }

  #statement(stmt: Stmt): boolean {
    const { returns, frameBytes, labelCount } = this.#definition;
    switch (stmt.kind) {
      case "set":
        this.#expect(stmt.value, stmt.variable.type);
        this.#expect(stmt.variable, stmt.value.type);
        return true;
      case "store":
        this.#access(stmt, stmt.value.type);
        this.#expect(stmt.value, stmt.value.type);
        return true;
      case "call":
        this.#call(stmt);
        if (stmt.result) this.#expect(stmt.result, stmt.returns);
        return true;
      case "tailCall":
        this.#call(stmt);
        this.#require(stmt.returns === returns, "a tail call returns another type");
        this.#require(frameBytes === 0, "a tail call leaves a frame");
        return false;
      case "return":
        if (stmt.value) this.#expect(stmt.value, returns);
        else this.#require(!returns, "a return has no value");
        return false;
      case "if":
        this.#expect(stmt.test, "i32");
        return [this.#body(stmt.ifTrue), this.#body(stmt.ifFalse)].includes(true);
      case "switch": {
        const values = stmt.cases.flatMap((each) => each.values);
        this.#require(
          isInteger(stmt.on.type) && new Set(values).size === values.length,
          "a switch is not on distinct integers",
        );
        this.#expect(stmt.on, stmt.on.type);
        return [...stmt.cases.map(({ body }) => this.#body(body)), this.#body(stmt.otherwise)].includes(true);
      }
      case "block":
      case "loop": {
        const { label } = stmt;
        this.#require(label < labelCount && !this.#declared.has(label), `the label L${label} is not fresh`);
        this.#declared.add(label);
        this.#inScope.add(label);
        const fallsThrough = this.#body(stmt.body);
        this.#inScope.delete(label);
        return fallsThrough || (stmt.kind === "block" && this.#targeted.has(label));
      }
      case "jump":
        this.#require(this.#inScope.has(stmt.label), `the label L${stmt.label} is out of scope`);
        this.#targeted.add(stmt.label);
        return false;
      case "unreachable":
        return false;
    }
  }
}

function checkData({ name, size, items }: Data): void {
  let end = 0;
  for (const { offset, chunk, value } of items) {
    if (offset < end || offset + chunkBytes[chunk] > size || typeOfChunk(chunk) !== value.type) {
      throw new IllFormedError(`The Cminor data ${name} has a misplaced or mistyped item at offset ${offset}`);
    }
    end = offset + chunkBytes[chunk];
  }
}

/** Throws `IllFormedError` unless the program keeps the rules of `syntax.ts`. */
export function checkCminor(program: Program): void {
  const functions = byName(program.functions);
  for (const data of program.data) checkData(data);
  for (const definition of program.functions) new FunctionChecker(definition, functions, program.addressType).check();
}
