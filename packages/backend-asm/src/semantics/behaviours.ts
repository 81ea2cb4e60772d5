/** Runs a C program in each language that has an interpreter, and after each pass over them. */
import { lowerToCminor, optimiseCminor, parseC } from "@bantam/clight";
import type { SourceFile } from "@bantam/core";
import type { Include } from "../front-half.ts";
import { type Machine, targetOf } from "../machines/machine.ts";
import { dataOf, optimiseRtl } from "../pipeline.ts";
import { interpretClight } from "./interpret-clight.ts";
import { interpretCminor } from "./interpret-cminor.ts";
import { interpretRtl } from "./interpret-rtl.ts";
import { type Behaviour, World } from "./world.ts";

/** By the name of the pass, in order. Unless the first goes wrong or runs out of fuel, all must be the same. */
export function behavioursOf(
  file: SourceFile,
  machine: Machine,
  { include, fuel = 1e7 }: Readonly<{ include?: Include; fuel?: number }> = {},
): Map<string, Behaviour> {
  const world = (): World => new World(machine, fuel);
  const clight = parseC(file, { target: targetOf(machine), include });
  const lowered = lowerToCminor(clight, targetOf(machine));
  const behaviours = new Map([
    ["clight", interpretClight(clight, world())],
    ["cminor", interpretCminor(lowered, world())],
  ]);
  const cminor = optimiseCminor(lowered, (pass, output) => behaviours.set(pass, interpretCminor(output, world())));
  optimiseRtl(cminor, {
    machine,
    validate: true,
    observe: (pass, functions, isSplit) =>
      behaviours.set(pass, interpretRtl(functions, dataOf(cminor), isSplit, world())),
  });
  return behaviours;
}
