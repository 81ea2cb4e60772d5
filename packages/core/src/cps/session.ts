/** Runs passes by name on one program, and keeps its invariants between them. */
import { IllFormedError } from "../lambda-box/value.ts";
import { takeCensus } from "./analysis/census.ts";
import { checkCps } from "./check.ts";
import { makePasses, type Passes, type PassName } from "./passes/index.ts";
import type { Program } from "./syntax.ts";

export type SessionOptions = Readonly<{
  validate: boolean;
  disabled: readonly PassName[];
  onChange: (pass: PassName) => void;
}>;

export class Session {
  readonly #program: Program;
  readonly #passes: Passes = makePasses();
  readonly #options: SessionOptions;

  constructor(program: Program, options: SessionOptions) {
    this.#program = program;
    this.#options = options;
  }

  /** Runs the passes in order, and says whether any changed the program. */
  run(...names: readonly PassName[]): boolean {
    return names.filter((name) => this.#runOne(name)).length > 0;
  }

  /** Runs the passes until they change nothing, but no more than `rounds` times, which keeps the time linear. */
  repeat(rounds: number, ...names: readonly PassName[]): void {
    for (let round = 0; round < rounds && this.run(...names); round++);
  }

  #runOne(name: PassName): boolean {
    const { validate, disabled, onChange } = this.#options;
    if (disabled.includes(name) || !this.#passes[name](this.#program)) return false;
    if (name !== "shrink" && name !== "inline") takeCensus(this.#program);
    try {
      if (validate) checkCps(this.#program);
    } catch (error) {
      throw error instanceof IllFormedError ? new IllFormedError(`after the pass "${name}", ${error.message}`) : error;
    }
    onChange(name);
    return true;
  }
}
