/**
 * Functions are immutable, and a rebuild has mostly the very same ones as the build before it, the runtime's among them.
 * So what a pass makes of one is kept for as long as it lives.
 */
export class Memo<Subject extends object, Result> {
  readonly #known = new WeakMap<Subject, Readonly<{ inputs: readonly unknown[]; result: Result }>>();

  /** `inputs` are all else that the result depends on. They are compared by identity, and only the latest are kept. */
  get(subject: Subject, compute: (subject: Subject) => Result, inputs: readonly unknown[] = none): Result {
    const last = this.#known.get(subject);
    if (last !== undefined && areIdentical(last.inputs, inputs)) return last.result;
    const result = compute(subject);
    this.#known.set(subject, { inputs, result });
    return result;
  }
}

const none: readonly unknown[] = [];

export function areIdentical(first: readonly unknown[], second: readonly unknown[]): boolean {
  if (first.length !== second.length) return false;
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  return true;
}
