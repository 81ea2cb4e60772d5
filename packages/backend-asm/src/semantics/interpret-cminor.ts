/** The behaviour of a Cminor program's `main`. */
import { byName, Cminor } from "@bantam/clight";
import type { BinaryOp, Condition } from "../rtl/syntax.ts";
import { applyBinary, applyUnary, holds, type Value } from "./operators.ts";
import { type Behaviour, defined, goWrong, type World } from "./world.ts";

/** How a statement ends, if not by going on to the next. */
type Escape = Readonly<{ label?: Cminor.Label; result?: Value }>;

export function interpretCminor(program: Cminor.Program, world: World): Behaviour {
  const functions = byName(program.functions);

  function call(name: string, args: readonly Value[]): Value | undefined {
    const callee = functions.get(name);
    if (!callee) return world.callExternal(name, args);
    return world.withBlocks([callee.frameBytes], ([frame]) => run(callee, [...args], frame));
  }

  function run(
    { body }: Cminor.FunctionDefinition,
    variables: (Value | undefined)[],
    frame: bigint,
  ): Value | undefined {
    const addressOf = ({ address, offset }: Cminor.Access): bigint => BigInt(evaluate(address)) + BigInt(offset);
    const invoke = ({ callee, args }: Cminor.Call): Value | undefined =>
      call(world.functionAt(evaluate(callee)), args.map(evaluate));

    function evaluate(expr: Cminor.Expr): Value {
      switch (expr.kind) {
        case "variable":
          return defined(variables[expr.index], "a read of an undefined variable");
        case "frame":
          return frame + BigInt(expr.offset);
        case "load":
          return world.load(expr.chunk, addressOf(expr));
        case "conditional":
          return evaluate(evaluate(expr.test) ? expr.ifTrue : expr.ifFalse);
        case "unary": {
          const operand = evaluate(expr.operand);
          if (expr.op === "not") return BigInt(operand === 0n);
          if (expr.op === "tableEntry")
            return world.addressOf(defined(program.table[Number(operand)], "no such table entry"));
          return defined(applyUnary(expr.op, expr.type, expr.operand.type, operand), "an undefined operation");
        }
        case "binary": {
          const [{ type }, left, right] = [expr.left, evaluate(expr.left), evaluate(expr.right)];
          if (Cminor.isTest(expr.op)) return BigInt(holds({ op: expr.op as Condition["op"], type }, [left, right]));
          return defined(applyBinary(expr.op as BinaryOp, type, left, right), "an undefined operation");
        }
        default:
          return world.constant(expr);
      }
    }

    function execute(stmt: Cminor.Stmt): Escape | undefined {
      world.step();
      switch (stmt.kind) {
        case "set":
          variables[stmt.variable.index] = evaluate(stmt.value);
          return undefined;
        case "store":
          world.store(stmt.chunk, addressOf(stmt), evaluate(stmt.value));
          return undefined;
        case "call": {
          const result = invoke(stmt);
          if (stmt.result) variables[stmt.result.index] = result;
          return undefined;
        }
        case "tailCall":
          return { result: invoke(stmt) };
        case "return":
          return { result: stmt.value && evaluate(stmt.value) };
        case "if":
          return sequence(evaluate(stmt.test) ? stmt.ifTrue : stmt.ifFalse);
        case "switch": {
          const on = BigInt(evaluate(stmt.on));
          return sequence(stmt.cases.find(({ values }) => values.includes(on))?.body ?? stmt.otherwise);
        }
        case "block":
        case "loop":
          for (;;) {
            const ending = sequence(stmt.body);
            if (ending?.label !== stmt.label) return ending;
            if (stmt.kind === "block") return undefined;
          }
        case "jump":
          return { label: stmt.label };
        case "unreachable":
          return goWrong("a trap");
      }
    }

    function sequence(stmts: readonly Cminor.Stmt[]): Escape | undefined {
      for (const stmt of stmts) {
        const ending = execute(stmt);
        if (ending) return ending;
      }
      return undefined;
    }
    return sequence(body)?.result;
  }

  return world.observe(() => {
    world.initialise(program.data);
    return call("main", []);
  });
}
