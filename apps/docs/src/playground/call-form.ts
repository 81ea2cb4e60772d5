import { computed, reactive, ref } from "vue";
import type { Callable } from "./protocol.ts";
import type { Session } from "./session.ts";

export type Call = Readonly<{ name: string; args: readonly string[] }>;

/** Which export is to be called, and with what. What was typed for an export outlasts edits of the source. */
export class CallForm {
  readonly chosen = ref<string>();
  readonly #typed = reactive(new Map<string, readonly string[]>());
  readonly #session: Session;

  readonly callee = computed((): Callable | undefined => {
    const exports = this.#session.analysis.value?.exports ?? [];
    return exports.find(({ name }) => name === this.chosen.value) ?? exports.at(-1);
  });

  readonly args = computed((): string[] => {
    const { name = "", params = [] } = this.callee.value ?? {};
    const typed = this.#typed.get(name);
    return typed?.length === params.length ? [...typed] : params.map(({ sample }) => sample);
  });

  constructor(session: Session) {
    this.#session = session;
  }

  reset(call?: Call): void {
    this.#typed.clear();
    this.chosen.value = call?.name;
    if (call) this.#typed.set(call.name, call.args);
  }

  type(at: number, text: string): void {
    if (this.callee.value) this.#typed.set(this.callee.value.name, this.args.value.with(at, text));
  }

  submit(): void {
    if (this.callee.value) void this.#session.run(this.callee.value, this.args.value);
  }
}
