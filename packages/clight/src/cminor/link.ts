import { linkSymbols } from "../clight/link.ts";
import type { Program } from "./syntax.ts";

export function linkCminor(units: readonly Program[]): Program {
  const { addressType } = units[0];
  if (units.some((unit) => unit.addressType !== addressType)) throw new Error("The units are for different targets");
  const data = units.flatMap((unit) => unit.data);
  const functions = units.flatMap((unit) => unit.functions);
  return { addressType, data, functions, ...linkSymbols(units, [...data, ...functions]) };
}
