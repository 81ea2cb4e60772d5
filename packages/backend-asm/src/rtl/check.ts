/** Checks that RTL is well typed, and that its jumps have targets. */
import { Cminor } from "@bantam/clight";
import { printExit, printInstruction } from "./print.ts";
import {
  type Addressing,
  type Call,
  type Compute,
  type Condition,
  type Exit,
  entry,
  type Instruction,
  type Reg,
  type RtlFunction,
  type Type,
} from "./syntax.ts";

/** With `isSplit`, two `i32`s stand for each `i64` of a signature. */
export function checkRtl({ name, signature, params, types, blocks }: RtlFunction, word: Type, isSplit: boolean): void {
  const passed = (list: readonly (Type | undefined)[]): Type[] =>
    list.flatMap((type): Type[] => (!type ? [] : isSplit && type === "i64" ? ["i32", "i32"] : [type]));
  const have = (regs: readonly Reg[], wanted: readonly Type[]): boolean =>
    regs.length === wanted.length && regs.every((reg, i) => types[reg] === wanted[i]);
  const ofAddress = ({ base, scale }: Addressing): Type[] => [
    ...(base === "register" ? [word] : []),
    ...(scale ? [word] : []),
  ];
  const ofPair = ({ type, immediate }: Omit<Condition, "op">): Type[] =>
    immediate === undefined ? [type, type] : [type];
  const ofCall = (call: Call<Reg>): Type[] => [...passed(call.signature.params), ...(call.symbol ? [] : [word])];

  function computes({ type, operation, args }: Compute): boolean {
    switch (operation.kind) {
      case "move":
        return have(args, [type]);
      case "constant":
        return have(args, []) && Cminor.isInteger(type) === (typeof operation.value === "bigint");
      case "address":
        return have(args, ofAddress(operation.mode)) && type === word;
      case "load":
        return have(args, ofAddress(operation.mode)) && type === Cminor.typeOfChunk(operation.chunk);
      case "unary":
        return have(args, [operation.from]);
      case "binary":
        return have(args, ofPair({ type, immediate: operation.immediate }));
      case "test":
        return have(args, ofPair(operation.condition)) && type === "i32";
      case "select":
        return have(args, [...ofPair(operation.condition), type, type]) && Cminor.isInteger(type);
      case "addCarry":
        return have(args, [...ofPair(operation.condition), type]) && operation.condition.op === "ltu";
    }
  }

  function isWellTyped(instruction: Instruction): boolean {
    const { args } = instruction;
    if (instruction.kind === "compute") return types[instruction.dest] === instruction.type && computes(instruction);
    if (instruction.kind === "store") {
      const value = instruction.immediate === undefined ? [Cminor.typeOfChunk(instruction.chunk)] : [];
      return have(args, [...ofAddress(instruction.mode), ...value]);
    }
    const { results } = instruction;
    return (
      have(args, ofCall(instruction)) &&
      (results.length === 0 || have(results, passed([instruction.signature.returns])))
    );
  }

  function operandsOf(exit: Exit): Type[] {
    if (exit.kind === "branch") return ofPair(exit.condition);
    if (exit.kind === "tailCall") return ofCall(exit);
    return exit.kind === "table" ? ["i32"] : exit.kind === "return" ? passed([signature.returns]) : [];
  }

  const refuse = (what: string): never => {
    throw new Error(`Ill-formed RTL in ${name}: ${what}`);
  };
  const show = (reg: Reg): string => `x${reg}: ${types[reg]}`;
  if (!have(params, passed(signature.params))) refuse("its parameters");
  for (const { body, exit } of blocks.values()) {
    for (const instruction of body) if (!isWellTyped(instruction)) refuse(printInstruction(instruction, show));
    const lands = exit.targets.every((target) => target !== entry && blocks.has(target));
    if (!lands || !have(exit.args, operandsOf(exit))) refuse(printExit(exit, show));
  }
}
