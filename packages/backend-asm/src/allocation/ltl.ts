/** LTL: RTL whose pseudo-registers have become locations, which are machine registers and stack slots. */
import type { Location } from "../machines/machine.ts";
import { printBlocks } from "../rtl/print.ts";
import type { Blocks, Signature } from "../rtl/syntax.ts";

/** A parameter that is never read has no location. */
export type LtlHeader = Readonly<{
  name: string;
  signature: Signature;
  params: readonly (Location | undefined)[];
  frameBytes: number;
}>;

export type LtlFunction = LtlHeader & Readonly<{ blocks: Blocks<Location> }>;

export const printLocation = (location: Location): string =>
  location.kind === "register"
    ? `${location.bank === "int" ? "r" : "f"}${location.index}`
    : `${location.area}(${location.offset})`;

export function printLtl({ name, params, blocks }: LtlFunction): string {
  const header = `function ${name}(${params.map((param) => (param ? printLocation(param) : "_")).join(", ")})`;
  return [header, ...printBlocks(blocks, printLocation)].join("\n");
}
