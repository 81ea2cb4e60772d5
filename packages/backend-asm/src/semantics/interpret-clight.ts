/** The behaviour of a Clight program's `main`. Each variable in memory is a block of its own. */
import { byName, type Clight, type Cminor, Layout } from "@bantam/clight";
import { targetOf } from "../machines/machine.ts";
import { at } from "../rtl/build.ts";
import { applyBuiltin, convert, isSigned, operate } from "./clight-operators.ts";
import type { Value } from "./operators.ts";
import { type Behaviour, defined, goWrong, type World } from "./world.ts";

/** How a statement ends, if not by going on to the next. */
type Escape = Readonly<{ kind: "exit" | "continue" | "return"; label?: string; result?: Value }>;

type Context = Readonly<{
  program: Clight.Program;
  functions: ReadonlyMap<string, Clight.FunctionDefinition>;
  layout: Layout;
  world: World;
}>;

function chunkOf(type: Clight.Type, layout: Layout): Cminor.Chunk {
  const bits = 8 * layout.sizeOf(type);
  return `${type.kind === "float" || type.kind === "double" ? "f" : bits < 32 && !isSigned(type) ? "u" : "i"}${bits}` as Cminor.Chunk;
}

class Activation {
  readonly #context: Context;
  readonly #temps: Map<string, Value | undefined>;
  readonly #locals: ReadonlyMap<string, bigint>;

  constructor(context: Context, temps = new Map<string, Value | undefined>(), locals = new Map<string, bigint>()) {
    this.#context = context;
    this.#temps = temps;
    this.#locals = locals;
  }

  #addressOf(place: Clight.Place): bigint {
    if (place.kind === "global") return this.#context.world.addressOf(place.name);
    if (place.kind === "deref") return BigInt(this.#evaluate(place.pointer));
    if (place.kind !== "field") return at(this.#locals, place.name);
    return this.#addressOf(place.of) + BigInt(this.#context.layout.offsetOf(place.of.type, place.name));
  }

  /** Unlike JavaScript, C takes a NaN for true. */
  #holds(test: Clight.Expr): boolean {
    return Number(this.#evaluate(test)) !== 0;
  }

  #binary({ op, type, left, right }: Clight.Expr & { kind: "binary" }): Value {
    const { layout } = this.#context;
    if (op === "&&") return BigInt(this.#holds(left) && this.#holds(right));
    if (op === "||") return BigInt(this.#holds(left) || this.#holds(right));
    const [a, b] = [this.#evaluate(left), this.#evaluate(right)];
    if (left.type.kind !== "pointer" || (op !== "+" && op !== "-")) return operate(op, type, a, b, layout);
    const size = BigInt(layout.sizeOf(left.type.to));
    return right.type.kind === "pointer"
      ? (BigInt(a) - BigInt(b)) / size
      : operate(op, type, a, BigInt(b) * size, layout);
  }

  #evaluate(expr: Clight.Expr): Value {
    const { program, layout, world } = this.#context;
    switch (expr.kind) {
      case "temp":
        return defined(this.#temps.get(expr.name), "a read of an undefined variable");
      case "int":
      case "double":
        return convert(expr.value, expr.type, layout);
      case "sizeof":
        return BigInt(layout.sizeOf(expr.of));
      case "address":
        return this.#addressOf(expr.of);
      case "unary": {
        if (expr.op === "!") return BigInt(!this.#holds(expr.operand));
        const value = this.#evaluate(expr.operand);
        if (typeof value === "number") return -value;
        return expr.op === "~" ? convert(~value, expr.type, layout) : operate("-", expr.type, 0n, value, layout);
      }
      case "binary":
        return this.#binary(expr);
      case "conditional":
        return this.#evaluate(this.#holds(expr.test) ? expr.ifTrue : expr.ifFalse);
      case "cast":
        return convert(this.#evaluate(expr.operand), expr.type, layout);
      case "builtin": {
        const args = expr.args.map((arg) => this.#evaluate(arg));
        if (expr.name !== "table_entry") return convert(applyBuiltin(expr.name, args), expr.type, layout);
        return world.addressOf(defined(program.table?.[Number(args[0])], "no such table entry"));
      }
      default:
        return expr.type.kind === "function"
          ? this.#addressOf(expr)
          : convert(world.load(chunkOf(expr.type, layout), this.#addressOf(expr)), expr.type, layout);
    }
  }

  initialise(address: bigint, type: Clight.Type, init: Clight.Initialiser): void {
    const { layout, world } = this.#context;
    if (init.kind !== "items") world.store(chunkOf(type, layout), address, this.#evaluate(init));
    else if (type.kind === "array") {
      for (const [i, item] of init.items.entries())
        this.initialise(address + BigInt(i * layout.sizeOf(type.of)), type.of, item);
    } else if (type.kind === "struct") {
      const { fields } = layout.definitionOf(type.name);
      for (const [i, item] of init.items.entries())
        this.initialise(address + BigInt(layout.offsetOf(type, fields[i].name)), fields[i].type, item);
    }
  }

  #assign(place: Clight.Place, value: Clight.Expr): void {
    const { layout, world } = this.#context;
    if (place.kind === "temp") this.#temps.set(place.name, this.#evaluate(value));
    else if (place.type.kind !== "struct") this.initialise(this.#addressOf(place), place.type, value);
    else world.copy(this.#addressOf(place), this.#addressOf(value as Clight.Place), layout.sizeOf(place.type));
  }

  #invoke({ callee, args }: Clight.Stmt & { kind: "call" | "tailCall" }): Value | undefined {
    const { functions, layout, world } = this.#context;
    const name = world.functionAt(this.#evaluate(callee));
    const values = args.map((arg) => this.#evaluate(arg));
    // An event shows the signed reading of an integer, as in the other languages.
    const asBits = (value: Value, i: number): Value =>
      typeof value === "bigint" ? BigInt.asIntN(Math.max(32, 8 * layout.sizeOf(args[i].type)), value) : value;
    return functions.has(name) ? call(this.#context, name, values) : world.callExternal(name, values.map(asBits));
  }

  #execute(stmt: Clight.Stmt): Escape | undefined {
    this.#context.world.step();
    switch (stmt.kind) {
      case "assign":
        this.#assign(stmt.place, stmt.value);
        return undefined;
      case "call": {
        const result = this.#invoke(stmt);
        if (stmt.result) this.#temps.set(stmt.result.name, result);
        return undefined;
      }
      case "tailCall":
        return { kind: "return", result: this.#invoke(stmt) };
      case "return":
        return { kind: "return", result: stmt.value && this.#evaluate(stmt.value) };
      case "if":
        return this.sequence(this.#holds(stmt.test) ? stmt.ifTrue : stmt.ifFalse);
      case "switch": {
        const on = BigInt(this.#evaluate(stmt.on));
        return this.sequence(stmt.cases.find(({ values }) => values.includes(on))?.body ?? stmt.otherwise);
      }
      case "block":
      case "loop":
        for (;;) {
          const ending = this.sequence(stmt.body);
          if (ending && ending.label !== stmt.label) return ending;
          if (stmt.kind === "block" || ending?.kind === "exit") return undefined;
          this.#context.world.step();
        }
      case "unreachable":
        return goWrong("a trap");
      default:
        return stmt;
    }
  }

  sequence(stmts: readonly Clight.Stmt[]): Escape | undefined {
    for (const stmt of stmts) {
      const ending = this.#execute(stmt);
      if (ending) return ending;
    }
    return undefined;
  }
}

function call(context: Context, name: string, args: readonly Value[]): Value | undefined {
  const { params, locals, body } = at(context.functions, name);
  const temps = new Map(params.map((param, i) => [param.name, args[i]]));
  return context.world.withBlocks(
    locals.map(({ type }) => context.layout.sizeOf(type)),
    (addresses) =>
      new Activation(context, temps, new Map(locals.map((local, i) => [local.name, addresses[i]]))).sequence(body)
        ?.result,
  );
}

export function interpretClight(program: Clight.Program, world: World): Behaviour {
  const layout = new Layout(targetOf(world.machine), byName(program.structs));
  const context = { program, functions: byName(program.functions), layout, world };
  return world.observe(() => {
    for (const { name, type } of program.globals) world.define(name, layout.sizeOf(type));
    for (const { name, type, init } of program.globals)
      if (init) new Activation(context).initialise(world.addressOf(name), type, init);
    return call(context, "main", []);
  });
}
