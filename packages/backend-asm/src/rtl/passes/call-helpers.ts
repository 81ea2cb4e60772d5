/**
 * An operation that the machine has no instruction for becomes a call of a helper, written in C. The machine asks for
 * that by defining a function of the operation's name: `__bantam_div_i64`, or `__bantam_floatOfSigned_i64_f64`.
 */
import { compute, expandInstructions, isShift, Writer } from "../build.ts";
import type { Compute, Exit, RtlFunction } from "../syntax.ts";

function helperName({ type, operation }: Compute): string {
  if (operation.kind === "unary") return `__bantam_${operation.op}_${operation.from}_${type}`;
  if (operation.kind === "test") return `__bantam_${operation.condition.op}_${operation.condition.type}`;
  if (operation.kind !== "binary" || (isShift(operation.op) && operation.immediate !== undefined)) return "";
  return `__bantam_${operation.op}_${type}`;
}

export function callHelpers(definition: RtlFunction, helpers: ReadonlyMap<string, unknown>): RtlFunction {
  const out = new Writer(definition.types);

  function tryCall(instruction: Compute): boolean {
    const symbol = helperName(instruction);
    if (!helpers.has(symbol)) return false;
    const { type, operation, dest } = instruction;
    const immediate =
      operation.kind === "test"
        ? operation.condition.immediate
        : operation.kind === "binary"
          ? operation.immediate
          : undefined;
    const args = [...instruction.args];
    if (immediate !== undefined) args.push(out.constant(out.types[args[0]], immediate));
    const signature = { params: args.map((arg) => out.types[arg]), returns: type };
    out.add({ kind: "call", symbol, signature, args, results: [dest] });
    return true;
  }

  function finish(exit: Exit): Exit {
    if (exit.kind !== "branch") return exit;
    const test = compute("i32", { kind: "test", condition: exit.condition }, exit.args, out.fresh("i32"));
    return tryCall(test) ? { ...exit, condition: { op: "ne", type: "i32", immediate: 0n }, args: [test.dest] } : exit;
  }

  return expandInstructions(
    definition,
    out,
    (instruction) => {
      if (instruction.kind !== "compute" || !tryCall(instruction)) out.add(instruction);
    },
    finish,
  );
}
