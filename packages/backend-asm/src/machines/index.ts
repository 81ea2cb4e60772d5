import { ToolError } from "@bantam/core";
import type { Machine } from "./machine.ts";
import { powerpc } from "./powerpc/machine.ts";
import { x86_64 } from "./x86-64/machine.ts";

const machines: ReadonlyMap<string, Machine> = new Map([
  ["x86-64", x86_64],
  ["powerpc", powerpc],
]);

export function machineNamed(name = "x86-64"): Machine {
  const machine = machines.get(name);
  if (!machine) throw new ToolError(`there is no machine "${name}"; there are ${[...machines.keys()].join(", ")}`);
  return machine;
}
