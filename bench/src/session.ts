/** What the sections of one run share. */
import { scratchFolder } from "./commands.ts";
import type { Program } from "./programs.ts";
import type { Build, Runner } from "./runners/runner.ts";

export type Section = Readonly<{ markdown: string; chart?: string }>;

export type TimedBuild = Build & Readonly<{ seconds: number }>;

export function timedBuild(runner: Runner, program: Program): TimedBuild {
  const folder = scratchFolder();
  const start = performance.now();
  const build = runner.build(program, folder);
  return { ...build, seconds: (performance.now() - start) / 1000 };
}

export class Session {
  readonly programs: readonly Program[];
  readonly runners: readonly Runner[];
  /** Small sizes and single runs: enough to see that everything works. */
  readonly isQuick: boolean;
  /** Wrong answers and failures of Bantam's own. Any makes the run fail. */
  readonly faults: string[] = [];
  readonly #builds = new Map<string, TimedBuild>();

  constructor(programs: readonly Program[], runners: readonly Runner[], isQuick: boolean) {
    this.programs = programs;
    this.runners = runners;
    this.isQuick = isQuick;
  }

  build(runner: Runner, program: Program): TimedBuild {
    const key = `${runner.name} ${program.path}`;
    const build = this.#builds.get(key) ?? timedBuild(runner, program);
    this.#builds.set(key, build);
    return build;
  }

  /** How often to repeat a measurement, of which the best counts. */
  repeats(usually: number): number {
    return this.isQuick ? 1 : usually;
  }
}
