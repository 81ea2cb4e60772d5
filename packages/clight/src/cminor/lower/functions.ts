/** Lowers statements: locals get offsets in a frame, and `&&` and `||` in tests become jumps. */
import { alignUp, type Layout } from "../../clight/layout.ts";
import type * as Clight from "../../clight/syntax.ts";
import { calledType } from "../../clight/types.ts";
import { access, block, ifElse, int, jump, not, reversed } from "../build.ts";
import { bitsOf } from "../operators.ts";
import type { Call, Expr, FunctionDefinition, Label, Stmt, ValueType } from "../syntax.ts";
import { ExpressionLowering } from "./expressions.ts";

/** A test without the negations and hints around it. `expected` speaks of the whole. */
type Test = Readonly<{ core: Clight.Expr; negated: boolean; expected?: boolean }>;

function unwrap(test: Clight.Expr, hint?: boolean): Test {
  let [core, negated, expected] = [test, false, hint];
  for (;;) {
    if (core.kind === "unary" && core.op === "!") {
      negated = !negated;
      core = core.operand;
    } else if (core.kind === "builtin" && (core.name === "likely" || core.name === "unlikely")) {
      expected = (core.name === "likely") !== negated;
      core = core.args[0];
    } else return { core, negated, expected };
  }
}

const isLogical = (expr: Clight.Expr): expr is Clight.Expr & { kind: "binary" } =>
  expr.kind === "binary" && (expr.op === "&&" || expr.op === "||");

class FunctionLowering extends ExpressionLowering {
  labelCount = 0;
  readonly #exits = new Map<string, Label>();
  readonly #starts = new Map<string, Label>();

  resultType(type: Clight.Type): ValueType | undefined {
    return type.kind === "void" ? undefined : this.typeOf(type);
  }

  body(stmts: readonly Clight.Stmt[]): Stmt[] {
    const lowered: Stmt[] = [];
    for (const stmt of stmts) lowered.push(this.#statement(stmt));
    return lowered;
  }

  #statement(stmt: Clight.Stmt): Stmt {
    switch (stmt.kind) {
      case "assign":
        return this.#assign(stmt.place, stmt.value);
      case "call":
        return {
          kind: "call",
          result: stmt.result && this.variable(stmt.result),
          ...this.#call(stmt.callee, stmt.args),
        };
      case "tailCall":
        return { kind: "tailCall", ...this.#call(stmt.callee, stmt.args) };
      case "return":
        return { kind: "return", value: stmt.value && this.value(stmt.value) };
      case "if":
        return this.#if(unwrap(stmt.test), this.body(stmt.ifTrue), this.body(stmt.ifFalse));
      case "switch": {
        const on = this.value(stmt.on);
        const cases = stmt.cases.map(({ values, body }) => ({
          values: values.map((value) => BigInt.asIntN(bitsOf(on.type), value)),
          body: this.body(body),
        }));
        return { kind: "switch", on, cases, otherwise: this.body(stmt.otherwise) };
      }
      case "block":
        return block(this.#label(this.#exits, stmt.label), this.body(stmt.body));
      case "loop": {
        const label = this.#label(this.#starts, stmt.label);
        const body = this.body(stmt.body);
        body.push(jump(label));
        return block(this.#label(this.#exits, stmt.label), [{ kind: "loop", label, body }]);
      }
      case "exit":
        return jump(this.#label(this.#exits, stmt.label));
      case "continue":
        return jump(this.#label(this.#starts, stmt.label));
      case "unreachable":
        return stmt;
    }
  }

  #label(labels: Map<string, Label>, name: string): Label {
    const label = labels.get(name) ?? this.labelCount++;
    labels.set(name, label);
    return label;
  }

  #assign(place: Clight.Place, value: Clight.Expr): Stmt {
    if (place.kind === "temp") return { kind: "set", variable: this.variable(place), value: this.value(value) };
    if (place.type.kind !== "struct") {
      const { chunk, address, offset } = access(this.chunkOf(place.type), this.address(place), 0);
      return { kind: "store", chunk, address, offset, value: this.value(value) };
    }
    const type = this.addressType;
    // Only a place can have a struct's type.
    const args = [this.address(place), this.address(value as Clight.Place), int(type, this.layout.sizeOf(place.type))];
    return { kind: "call", callee: { kind: "symbol", type, name: "memmove", offset: 0 }, args, returns: type };
  }

  #call(callee: Clight.Expr, args: readonly Clight.Expr[]): Call {
    const type = calledType(callee.type);
    if (!type) throw new Error("Only a function can be called");
    return {
      callee: callee.kind === "global" && callee.type.kind === "function" ? this.address(callee) : this.value(callee),
      args: args.map((arg) => this.value(arg)),
      returns: this.resultType(type.result),
      variadic: type.variadic,
    };
  }

  #if(test: Test, ifTrue: Stmt[], ifFalse: Stmt[]): Stmt {
    if (!isLogical(test.core)) return ifElse(this.#simpleTest(test, true), ifTrue, ifFalse, test.expected);
    const [end, otherwise] = [this.labelCount++, this.labelCount++];
    const guarded = [this.#jumpWhen(test, false, otherwise), ...ifTrue, jump(end)];
    return block(end, [block(otherwise, guarded), ...ifFalse]);
  }

  #simpleTest({ core, negated }: Test, outcome: boolean): Expr {
    return negated === outcome ? not(this.test(core)) : this.test(core);
  }

  /** Jumps to `target` if the test has this outcome. */
  #jumpWhen(test: Test, outcome: boolean, target: Label): Stmt {
    const { core, negated, expected } = test;
    if (!isLogical(core)) {
      return ifElse(this.#simpleTest(test, outcome), [jump(target)], [], outcome ? expected : reversed(expected));
    }
    const decisive = core.op === "||";
    const wanted = outcome !== negated;
    // A conjunction that is likely has likely parts, but an unlikely one says nothing of them.
    const hint = (negated ? reversed(expected) : expected) === !decisive ? !decisive : undefined;
    const skip = this.labelCount++;
    return block(skip, [
      this.#jumpWhen(unwrap(core.left, hint), decisive, wanted === decisive ? target : skip),
      this.#jumpWhen(unwrap(core.right, hint), wanted, target),
    ]);
  }
}

export function lowerFunction(definition: Clight.FunctionDefinition, layout: Layout): FunctionDefinition {
  const lowering = new FunctionLowering(layout);
  for (const param of definition.params) lowering.variable(param);
  let frameEnd = 0;
  for (const { name, type } of definition.locals) {
    const { size, align } = layout.shapeOf(type);
    const offset = alignUp(frameEnd, align);
    lowering.frameOffsets.set(name, offset);
    frameEnd = offset + size;
  }
  const returns = lowering.resultType(definition.result);
  const body = lowering.body(definition.body);
  if (returns) body.push({ kind: "unreachable" });
  return {
    name: definition.name,
    variables: Array.from(lowering.variables.values(), ({ type }) => type),
    paramCount: definition.params.length,
    returns,
    frameBytes: alignUp(frameEnd, 8),
    labelCount: lowering.labelCount,
    body,
    inline: definition.inline,
  };
}
