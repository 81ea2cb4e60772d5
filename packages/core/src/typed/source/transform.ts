/**
 * The passes on Gallina terms. They need not be trusted, since a result is used only if the kernel finds it well typed
 * and convertible with what went in.
 */
import type { CheckedProgram } from "../../front-end/program.ts";
import { convertible } from "../../kernel/conversion.ts";
import { KernelError } from "../../kernel/errors.ts";
import type { GlobalName, Term } from "../../kernel/term.ts";
import { TypeChecker } from "../../kernel/typing.ts";
import { Expander } from "./expand.ts";
import { Inliner } from "./inline.ts";

type Pass = Readonly<{ name: string; run(term: Term, constant: GlobalName): Term }>;

/** A constant's new body, and the passes that made it. */
export type Change = Readonly<{ body: Term; passes: readonly string[] }>;

export class SourceTransformer {
  readonly changes = new Map<GlobalName, Change>();
  readonly #checked: CheckedProgram;
  readonly #passes: readonly Pass[];

  constructor(checked: CheckedProgram) {
    this.#checked = checked;
    const [inliner, expander] = [new Inliner(checked), new Expander({ env: checked.env })];
    this.#passes = [
      { name: "inlining", run: (term) => inliner.inline(term) },
      { name: "expansion of branches", run: (term) => expander.branches(term) },
      { name: "eta-expansion", run: (term, constant) => expander.functions(constant, term) },
    ];
  }

  readonly transform = (constant: GlobalName, original: Term): Term => {
    let body = original;
    const passes: string[] = [];
    for (const pass of this.#passes) {
      const result = this.#certified(pass, constant, body);
      if (result !== body) passes.push(pass.name);
      body = result;
    }
    if (body !== original) this.changes.set(constant, { body, passes });
    return body;
  };

  #certified(pass: Pass, constant: GlobalName, term: Term): Term {
    const cx = { env: this.#checked.env };
    try {
      const result = pass.run(term, constant);
      if (result === term) return term;
      new TypeChecker(cx).infer(result);
      return convertible(cx, term, result) ? result : term;
    } catch (error) {
      if (error instanceof KernelError && error.fault.kind !== "too-much-computation") return term;
      throw error;
    }
  }
}
