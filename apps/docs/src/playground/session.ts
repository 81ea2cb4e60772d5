/** The playground's state, and its dealings with the workers. */
import compilerUrl from "worker:playground/workers/compiler";
import runnerUrl from "worker:playground/workers/runner";
import { computed, ref, shallowRef } from "vue";
import { Remote, Stopped } from "../threads/remote.ts";
import type { Analysis, Callable, Compiler, ListingName, Runner } from "./protocol.ts";

export type Result = Readonly<{ text: string; isFailure: boolean; milliseconds?: number }>;

/** An edit ends a compilation that has taken this long. A shorter one is worth waiting for, to keep the worker warm. */
const patienceMilliseconds = 5000;
const typingPauseMilliseconds = 250;

const failureOf = (error: unknown): Result => ({ text: (error as Error).message, isFailure: true });

export class Session {
  readonly source = ref("");
  /** That of the latest source to have been checked, which is the present one unless `isChecking`. */
  readonly analysis = shallowRef<Analysis>();
  /** Why there is no analysis. */
  readonly failure = ref<string>();
  readonly isChecking = ref(false);
  readonly isRunning = ref(false);
  readonly result = shallowRef<Result>();
  readonly errorCount = computed(
    () => this.analysis.value?.problems.filter(({ severity }) => severity === "error").length ?? 0,
  );
  readonly isCompiled = computed(
    () => !this.isChecking.value && this.analysis.value !== undefined && this.errorCount.value === 0,
  );

  readonly #compiler = new Remote<Compiler>(compilerUrl);
  readonly #runner = new Remote<Runner>(runnerUrl);
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Counts the edits, so that an answer about an older source can be told. */
  #version = 0;

  edit(source: string): void {
    this.#version++;
    this.source.value = source;
    this.isChecking.value = true;
    this.result.value = undefined;
    this.#runner.stop();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), typingPauseMilliseconds);
  }

  async list(listing: ListingName): Promise<Result> {
    try {
      return { text: await this.#compiler.ask("list", this.source.value, listing), isFailure: false };
    } catch (error) {
      return failureOf(error);
    }
  }

  async run(callee: Callable, args: readonly string[]): Promise<void> {
    if (this.isRunning.value || !this.isCompiled.value) return;
    const version = this.#version;
    this.isRunning.value = true;
    this.result.value = undefined;
    const result = await this.#call(callee, args).catch(failureOf);
    this.#runner.stop();
    this.isRunning.value = false;
    if (version === this.#version) this.result.value = result;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#runner.stop();
    if (this.#compiler.busyMilliseconds > 0) this.#compiler.stop();
    if (this.isChecking.value) this.#conclude(undefined, "Stopped. Edit the source to check it again.");
  }

  close(): void {
    this.stop();
    this.#compiler.stop();
  }

  async #call(callee: Callable, args: readonly string[]): Promise<Result> {
    const version = this.#version;
    // Loading a module computes its constants, so it holds only what the call names.
    const mentioned = new Set(args.join(" ").match(/[\p{L}\p{N}_$]+/gu));
    const needed = this.analysis.value?.exports.filter(({ keys }) => keys.every((key) => mentioned.has(key))) ?? [];
    const only = [callee, ...needed].map(({ name }) => name);
    const code = await this.#compiler.ask("build", this.source.value, only);
    if (version !== this.#version) throw new Stopped();
    const { text, hasThrown, milliseconds } = await this.#runner.ask("call", code, callee, [...args]);
    return { text, isFailure: hasThrown, milliseconds };
  }

  async #check(): Promise<void> {
    const version = this.#version;
    if (this.#compiler.busyMilliseconds > patienceMilliseconds) this.#compiler.stop();
    this.#compiler.dropWaiting();
    try {
      const analysis = await this.#compiler.ask("analyse", this.source.value);
      if (version === this.#version) this.#conclude(analysis, undefined);
    } catch (error) {
      if (version === this.#version && !(error instanceof Stopped)) this.#conclude(undefined, failureOf(error).text);
    }
  }

  #conclude(analysis: Analysis | undefined, failure: string | undefined): void {
    this.analysis.value = analysis;
    this.failure.value = failure;
    this.isChecking.value = false;
  }
}
