/** From Cminor to RTL: nested control becomes a graph, and each intermediate value gets a pseudo-register. */
import { Cminor } from "@bantam/clight";
import type { Machine } from "../machines/machine.ts";
import { at, fitsIn, goto, Writer } from "../rtl/build.ts";
import { tunnel } from "../rtl/graph.ts";
import {
  type Block,
  type Call,
  type Condition,
  type Exit,
  entry,
  type Label,
  type Reg,
  type RtlFunction,
} from "../rtl/syntax.ts";
import { selectAddress, selectCondition, selectOperation, selectStored } from "./select.ts";

type Case = Readonly<{ value: bigint; target: Label }>;

/** A jump table needs this many cases, and at most this many entries for each. */
const fewestTabled = 5;
const sparsestTable = 4;

class Generator extends Writer {
  readonly blocks = new Map<Label, Block>();
  readonly #machine: Machine;
  readonly #targets = new Map<Cminor.Label, Label>();
  #current = entry;
  #labelCount = entry + 1;

  constructor(definition: Cminor.FunctionDefinition, machine: Machine) {
    super(definition.variables);
    this.#machine = machine;
  }

  #label(): Label {
    return this.#labelCount++;
  }

  /** Ends the current block, and starts `next`. */
  end(exit: Exit, next = this.#label()): void {
    this.blocks.set(this.#current, { body: this.take(), exit });
    this.#current = next;
  }

  #values(exprs: readonly Cminor.Expr[]): Reg[] {
    return exprs.map((expr) => (expr.kind === "variable" ? expr.index : this.#evaluate(expr, this.fresh(expr.type))));
  }

  #evaluate(expr: Cminor.Expr, dest: Reg): Reg {
    if (expr.kind === "conditional") {
      this.#choose(
        expr.test,
        () => this.#evaluate(expr.ifTrue, dest),
        () => this.#evaluate(expr.ifFalse, dest),
      );
      return dest;
    }
    const [operation, operands] = selectOperation(expr, this.#machine);
    return this.compute(expr.type, operation, this.#values(operands), dest);
  }

  #choose(test: Cminor.Expr, ifTrue: () => void, ifFalse: () => void, expected?: boolean): void {
    const [yes, no, after] = [this.#label(), this.#label(), this.#label()];
    this.end(this.#branch(test, yes, no, expected), yes);
    ifTrue();
    this.end(goto(after), no);
    ifFalse();
    this.end(goto(after), after);
  }

  #branch(test: Cminor.Expr, yes: Label, no: Label, expected?: boolean): Exit {
    if (test.kind === "int") return goto(test.value === 0n ? no : yes);
    if (test.kind === "unary" && test.op === "not" && test.operand.type === "i32") {
      return this.#branch(test.operand, no, yes, Cminor.reversed(expected));
    }
    if (test.kind === "conditional") {
      const [first, second] = [this.#label(), this.#label()];
      this.end(this.#branch(test.test, first, second), first);
      this.end(this.#branch(test.ifTrue, yes, no, expected), second);
      return this.#branch(test.ifFalse, yes, no, expected);
    }
    const [condition, operands] = selectCondition(test);
    return { kind: "branch", condition, expected, args: this.#values(operands), targets: [yes, no] };
  }

  #compare(op: Condition["op"], on: Reg, immediate: bigint, targets: readonly Label[]): Exit {
    return { kind: "branch", condition: { op, type: this.types[on], immediate }, args: [on], targets };
  }

  /** A binary search of the sorted cases, down to runs that are short or dense. */
  #dispatch(on: Reg, cases: readonly Case[], otherwise: Label): Exit {
    if (cases.length === 0) return goto(otherwise);
    const next = this.#label();
    const lowest = cases[0].value;
    if (cases.length < fewestTabled) {
      this.end(this.#compare("eq", on, lowest, [cases[0].target, next]), next);
      return this.#dispatch(on, cases.slice(1), otherwise);
    }
    const span = cases[cases.length - 1].value - lowest + 1n;
    if (span <= cases.length * sparsestTable) {
      const position = lowest === 0n ? on : this.binary("add", on, -lowest);
      this.end(this.#compare("ltu", position, span, [next, otherwise]), next);
      const targets = new Array<Label>(Number(span)).fill(otherwise);
      for (const { value, target } of cases) targets[Number(value - lowest)] = target;
      const isWide = this.types[on] === "i64";
      const index = isWide ? this.compute("i32", { kind: "unary", op: "wrap", from: "i64" }, [position]) : position;
      return { kind: "table", args: [index], targets };
    }
    const [middle, upper] = [cases.length >> 1, this.#label()];
    this.end(this.#compare("lt", on, cases[middle].value, [next, upper]), next);
    this.end(this.#dispatch(on, cases.slice(0, middle), otherwise), upper);
    return this.#dispatch(on, cases.slice(middle), otherwise);
  }

  #switch({ on, cases, otherwise }: Cminor.Stmt & { kind: "switch" }): void {
    const bodies = [...cases.map(({ body }) => body), otherwise];
    const starts = bodies.map(() => this.#label());
    const after = this.#label();
    const sorted = cases
      .flatMap(({ values }, i) => values.map((value) => ({ value, target: starts[i] })))
      .sort((a, b) => (a.value < b.value ? -1 : 1));
    this.end(this.#dispatch(this.#values([on])[0], sorted, starts[cases.length]), starts[0]);
    for (const [i, body] of bodies.entries()) {
      this.statements(body);
      this.end(goto(after), starts[i + 1] ?? after);
    }
  }

  #call({ callee, args, returns, variadic }: Cminor.Call): Call<Reg> {
    const signature = { params: args.map(({ type }) => type), returns, variadic };
    if (callee.kind === "symbol" && callee.offset === 0)
      return { symbol: callee.name, signature, args: this.#values(args) };
    return { signature, args: this.#values([...args, callee]) };
  }

  #store({ chunk, address, offset, value }: Cminor.Stmt & { kind: "store" }): void {
    const [mode, operands] = selectAddress(address, offset, this.#machine);
    const immediate = value.kind === "int" && fitsIn(32, value.value) ? value.value : undefined;
    const args = this.#values(immediate === undefined ? [...operands, selectStored(chunk, value)] : operands);
    this.add({ kind: "store", chunk, mode, args, immediate });
  }

  #statement(stmt: Cminor.Stmt): void {
    switch (stmt.kind) {
      case "set":
        this.#evaluate(stmt.value, stmt.variable.index);
        break;
      case "store":
        this.#store(stmt);
        break;
      case "call": {
        const call = this.#call(stmt);
        if (call.symbol === "__builtin_trap") this.end({ kind: "trap", args: [], targets: [] });
        else this.add({ kind: "call", ...call, results: stmt.result ? [stmt.result.index] : [] });
        break;
      }
      case "tailCall": {
        // The pass for tail calls knows which ones the calling convention allows.
        const results = stmt.returns ? [this.fresh(stmt.returns)] : [];
        this.add({ kind: "call", ...this.#call(stmt), results });
        this.end({ kind: "return", args: results, targets: [] });
        break;
      }
      case "return":
        this.end({ kind: "return", args: this.#values(stmt.value ? [stmt.value] : []), targets: [] });
        break;
      case "if":
        this.#choose(
          stmt.test,
          () => this.statements(stmt.ifTrue),
          () => this.statements(stmt.ifFalse),
          stmt.expected,
        );
        break;
      case "switch":
        this.#switch(stmt);
        break;
      case "block":
      case "loop":
        this.#labelled(stmt);
        break;
      case "jump":
        this.end(goto(at(this.#targets, stmt.label)));
        break;
      case "unreachable":
        this.end({ kind: "trap", args: [], targets: [] });
    }
  }

  #labelled({ kind, label, body }: Cminor.Stmt & { kind: "block" | "loop" }): void {
    const target = this.#label();
    this.#targets.set(label, target);
    if (kind === "block") {
      this.statements(body);
      this.end(goto(target), target);
      return;
    }
    const after = this.#label();
    this.end(goto(target), target);
    this.statements(body);
    this.end(goto(after), after);
  }

  statements(stmts: readonly Cminor.Stmt[]): void {
    for (const stmt of stmts) this.#statement(stmt);
  }
}

export function generateRtl(definition: Cminor.FunctionDefinition, machine: Machine): RtlFunction {
  const { name, variables, paramCount, returns, frameBytes, body } = definition;
  const generator = new Generator(definition, machine);
  generator.statements(body);
  generator.end({ kind: returns ? "trap" : "return", args: [], targets: [] });
  return {
    name,
    signature: { params: variables.slice(0, paramCount), returns },
    params: Array.from({ length: paramCount }, (_, reg) => reg),
    types: generator.types,
    frameBytes,
    mayInline: definition.inline !== "never",
    blocks: tunnel(generator.blocks),
  };
}
