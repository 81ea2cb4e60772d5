/** Mach as PowerPC assembly, for an executable at a fixed address. */
import type { Line, MachFunction } from "../../linear/syntax.ts";
import type { Call, Label } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";
import { compare, loadInteger, printCompute, printStore } from "./operations.ts";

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

export function printFunction({ name, frameSize, isLeaf, code }: MachFunction, floatLabel: FloatLabel): string[] {
  const local = (label: Label): string => `.L${name}.${label}`;
  const prologue = [
    ...(isLeaf ? [] : ["mflr 0", "stw 0, 4(1)"]),
    ...(frameSize === 0 ? [] : [...loadInteger(BigInt(-frameSize), 0), "stwux 1, 1, 0"]),
  ];
  const epilogue = [...(frameSize === 0 ? [] : ["lwz 1, 0(1)"]), ...(isLeaf ? [] : ["lwz 0, 4(1)", "mtlr 0"])];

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
          "addis 12, 12, 1f@ha",
          "lwz 12, 1f@l(12)",
          "mtctr 12",
          "bctr",
          "1:",
          ...line.targets.map((target) => `.long ${local(target)}`),
        ];
      case "trap":
        return ["trap"];
    }
  }
  const near = code.flatMap((line) => printLine(line, false));
  return [...prologue, ...(near.length <= branchReach ? near : code.flatMap((line) => printLine(line, true)))];
}
