/** Programs of other kinds than those that the compiler was tuned on, beside the yardstick alone. */
import { join } from "node:path";
import { loadPrograms, projectRoot } from "../programs.ts";
import { bantamWasm } from "../runners/bantam.ts";
import { yardsticks } from "../runners/index.ts";
import { type Section, Session } from "../session.ts";
import { speed } from "./speed.ts";

export function more({ runners, isQuick, faults }: Session): Section {
  const chosen = runners.filter((runner) => runner === bantamWasm || runner === yardsticks[0]);
  const session = new Session(loadPrograms(join(projectRoot, "bench/more"), []), chosen, isQuick);
  const { markdown } = speed(session);
  faults.push(...session.faults);
  return { markdown };
}
