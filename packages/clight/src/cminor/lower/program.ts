import { byName, Layout, type Target } from "../../clight/layout.ts";
import type * as Clight from "../../clight/syntax.ts";
import { Memo } from "../../memo.ts";
import { simplifyJumps } from "../passes/simplify-jumps.ts";
import type { Data, DataItem, FunctionDefinition, Program } from "../syntax.ts";
import { ExpressionLowering } from "./expressions.ts";
import { lowerFunction } from "./functions.ts";

function lowerData({ name, type, init, readonly }: Clight.GlobalVariable, lowering: ExpressionLowering): Data {
  const { layout } = lowering;
  const items: DataItem[] = [];
  const place = (part: Clight.Initialiser, partType: Clight.Type, offset: number): void => {
    if (part.kind !== "items") {
      const value = lowering.value(part);
      if (value.kind !== "int" && value.kind !== "float" && value.kind !== "symbol") {
        throw new Error(`The initialiser of ${name} is not constant`);
      }
      items.push({ offset, chunk: lowering.chunkOf(partType), value });
    } else if (partType.kind === "array") {
      const size = layout.sizeOf(partType.of);
      for (const [i, item] of part.items.entries()) place(item, partType.of, offset + i * size);
    } else if (partType.kind === "struct") {
      const { fields } = layout.definitionOf(partType.name);
      for (const [i, item] of part.items.entries()) {
        place(item, fields[i].type, offset + layout.offsetOf(partType, fields[i].name));
      }
    }
  };
  if (init) place(init, type, 0);
  const { size, align } = layout.shapeOf(type);
  return { name, size, align, readonly: readonly ?? false, items };
}

const lowered = new Memo<Clight.FunctionDefinition, FunctionDefinition>();

export function functionLowering(
  structs: Clight.Program["structs"],
  target: Target,
): (definition: Clight.FunctionDefinition) => FunctionDefinition {
  const layout = new Layout(target, byName(structs));
  const setting = [target, structs];
  const lower = (definition: Clight.FunctionDefinition): FunctionDefinition =>
    simplifyJumps(lowerFunction(definition, layout));
  return (definition) => lowered.get(definition, lower, setting);
}

export function lowerToCminor(program: Clight.Program, target: Target): Program {
  const constants = new ExpressionLowering(new Layout(target, byName(program.structs)));
  return {
    addressType: constants.addressType,
    data: program.globals.map((variable) => lowerData(variable, constants)),
    functions: program.functions.map(functionLowering(program.structs, target)),
    table: program.table ?? [],
    exports: program.exports,
  };
}
