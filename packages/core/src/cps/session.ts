/** Runs passes by name on one program, and keeps its invariants between them. */
import { IllFormedError } from "../lambda-box/value.ts";
import { takeCensus } from "./analysis/census.ts";
import { checkCps } from "./check.ts";
import { makePasses, type Passes, type PassName } from "./passes/index.ts";
import { prepareReplay } from "./replay/replay.ts";
import type { Rewrite } from "./rewrites.ts";
import type { Program } from "./syntax.ts";

export type SessionOptions = Readonly<{
  validate?: boolean;
  disabled?: readonly PassName[];
  onChange?: (pass: PassName) => void;
}>;

/** These log their rewrites, and keep the counts of uses exact as they go. */
const reducers: ReadonlySet<PassName> = new Set(["shrink", "inline"]);

/** These only move code. */
const movers: ReadonlySet<PassName> = new Set(["sink", "sink-loads"]);

export class Session {
  readonly #program: Program;
  readonly #options: SessionOptions;
  readonly #passes: Passes;
  /** The passes that are not worth running until some other changes the program. */
  readonly #idle = new Set<PassName>();

  constructor(program: Program, options: SessionOptions, passes: Passes = makePasses()) {
    this.#program = program;
    this.#options = options;
    this.#passes = passes;
  }

  /** Runs the passes in order, and says whether any changed the program. */
  run(...names: readonly PassName[]): boolean {
    return names.filter((name) => this.#runOne(name)).length > 0;
  }

  /** Runs `names` and then `followers` while `names` change something. At most `rounds` times, so the time is linear. */
  repeat(rounds: number, names: readonly PassName[], followers: readonly PassName[] = []): void {
    for (let round = 0; round < rounds && this.run(...names); round++) this.run(...followers);
  }

  #runOne(name: PassName): boolean {
    const { validate, disabled, onChange } = this.#options;
    if (disabled?.includes(name) || this.#idle.has(name)) return false;
    if (!(validate ? this.#applyAndCheck(name) : this.#apply(name))) {
      this.#idle.add(name);
      return false;
    }
    this.#idle.clear();
    if (reducers.has(name)) this.#idle.add("shrink");
    onChange?.(name);
    return true;
  }

  #apply(name: PassName, log?: Rewrite[]): boolean {
    const hasChanged = this.#passes[name](this.#program, log);
    if (hasChanged && !reducers.has(name) && !movers.has(name)) takeCensus(this.#program);
    return hasChanged;
  }

  #applyAndCheck(name: PassName): boolean {
    const log: Rewrite[] = [];
    const replay = reducers.has(name) ? prepareReplay(this.#program) : undefined;
    const hasChanged = this.#apply(name, log);
    try {
      replay?.(log);
      if (hasChanged) checkCps(this.#program);
    } catch (error) {
      throw error instanceof IllFormedError ? new IllFormedError(`after the pass "${name}", ${error.message}`) : error;
    }
    return hasChanged;
  }
}
