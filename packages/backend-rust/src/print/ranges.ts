/** All numbers share one type, so a public method checks that it was given no negative `nat`. */
import { lastComponent } from "@bantam/core";
import { numberName, type Type } from "@bantam/core/typed";

const ranges: Readonly<Record<string, readonly [least: bigint, most?: bigint]>> = {
  nat: [0n],
  N: [0n],
  positive: [1n],
  ascii: [0n, 255n],
  int: [0n, 2n ** 63n - 1n],
};

export function rangeCheck(variable: string, type: Type): string[] {
  if (type.kind !== "data" || type.name !== numberName || type.args[0].kind !== "data") return [];
  const kind = lastComponent(type.args[0].name);
  const [least, most] = ranges[kind] ?? [];
  if (least === undefined) return [];
  const test = `int::of(${least}) <= ${variable}${most ? ` && ${variable} <= int::of(${most})` : ""}`;
  return [`assert!(${test}, "${variable} is out of the range of ${kind}");`];
}
