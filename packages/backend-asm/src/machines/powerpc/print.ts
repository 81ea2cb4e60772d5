/** Mach as PowerPC assembly, for an executable at a fixed address. */
import { type Line, type MachFunction, tablesOf } from "../../linear/syntax.ts";
import type { Addressing, Call, Label } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";
import { compare, load, loadInteger, printCompute, printStore } from "./operations.ts";

/** How many instructions a conditional branch can cross. */
const branchReach = 8191;

/** Bit 6 of the condition register tells a variadic function whether any float is in a register. */
function transfer(link: "l" | "", { symbol, signature }: Call<Register>): string[] {
  const hasFloats = signature.params.some((type) => bankOf(type) === "float");
  return [
    ...(signature.variadic ? [hasFloats ? "crset 6" : "crclr 6"] : []),
    ...(symbol ? [`b${link} ${symbol}`] : ["mtctr 12", `bctr${link}`]),
  ];
}

export function printFunction(
  { name, frameSize, isLeaf, saved, code }: MachFunction,
  floatLabel: FloatLabel,
): string[] {
  const local = (label: Label): string => `.L${name}.${label}`;
  const tables = tablesOf(code);
  const tableLabel = (targets: readonly Label[]): string => `.L${name}.table${tables.get(targets)}`;
  const homes = saved.map((register, i) => {
    const mode: Addressing = { base: "frame", offset: frameSize - 8 * (i + 1) };
    return { register, mode, chunk: register.bank === "int" ? ("i32" as const) : ("f64" as const) };
  });
  const prologue = [
    ...(isLeaf ? [] : ["mflr 0", "stw 0, 4(1)"]),
    ...(frameSize === 0 ? [] : [...loadInteger(BigInt(-frameSize), 0), "stwux 1, 1, 0"]),
    ...homes.flatMap(({ register, mode, chunk }) => printStore({ kind: "store", chunk, mode, args: [register] })),
  ];
  const epilogue = [
    ...homes.flatMap(({ register, mode, chunk }) => load(chunk, register.index, mode, [])),
    ...(frameSize === 0 ? [] : ["lwz 1, 0(1)"]),
    ...(isLeaf ? [] : ["lwz 0, 4(1)", "mtlr 0"]),
  ];

  function printLine(line: Line<Register>, isFar: boolean): string[] {
    switch (line.kind) {
      case "label":
        return [`${local(line.label)}:`];
      case "compute":
        return printCompute(line, floatLabel);
      case "store":
        return printStore(line);
      case "call":
        return transfer("l", line);
      case "tailCall":
        return [...epilogue, ...transfer("", line)];
      case "return":
        return [...epilogue, "blr"];
      case "goto":
        return [`b ${local(line.targets[0])}`];
      case "jumpIf": {
        const { code, bit, isSet } = compare(line.condition, line.args);
        const branch = (when: boolean, target: string): string => `${when === isSet ? "bt" : "bf"} ${bit}, ${target}`;
        const target = local(line.target);
        return isFar ? [...code, branch(!line.when, ".+8"), `b ${target}`] : [...code, branch(line.when, target)];
      }
      case "table":
        return [
          `slwi 12, ${line.args[0].index}, 2`,
          `addis 12, 12, ${tableLabel(line.targets)}@ha`,
          `lwz 12, ${tableLabel(line.targets)}@l(12)`,
          "mtctr 12",
          "bctr",
        ];
      case "compare":
        throw new Error("PowerPC has no instructions that read flags");
      case "trap":
        return ["trap"];
    }
  }
  const near = code.flatMap((line) => printLine(line, false));
  return [
    ...prologue,
    ...(near.length <= branchReach ? near : code.flatMap((line) => printLine(line, true))),
    ...[...tables.keys()].flatMap((targets) => [
      `${tableLabel(targets)}:`,
      ...targets.map((target) => `.long ${local(target)}`),
    ]),
  ];
}
