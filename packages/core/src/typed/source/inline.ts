/**
 * Inlining on Gallina terms: what is marked `(* @inline *)`, eliminators, and the methods of known instances. It need
 * not be trusted, since a result is used only if the kernel finds it well typed and convertible with the original.
 */
import type { CheckedProgram } from "../../front-end/program.ts";
import { isMarked } from "../../interface/directives.ts";
import { convertible } from "../../kernel/conversion.ts";
import { KernelError } from "../../kernel/errors.ts";
import { instantiate, lift } from "../../kernel/substitute.ts";
import { argsOf, type GlobalName, headOf, mkApp, mkLet, type Term } from "../../kernel/term.ts";
import { mapChildren } from "../../kernel/traverse.ts";
import { TypeChecker } from "../../kernel/typing.ts";

/** How many unfoldings one definition may take. The rest stay calls. */
const mostUnfoldings = 2000;

export class Inliner {
  /** The new body of each constant that has changed. */
  readonly changed = new Map<GlobalName, Term>();
  readonly #checked: CheckedProgram;
  #unfoldings = 0;

  constructor(checked: CheckedProgram) {
    this.#checked = checked;
  }

  readonly transform = (name: GlobalName, body: Term): Term => {
    this.#unfoldings = 0;
    const inlined = this.#visit(body);
    if (this.#unfoldings === 0 || !this.#isCertified(body, inlined)) return body;
    this.changed.set(name, inlined);
    return inlined;
  };

  #isCertified(original: Term, inlined: Term): boolean {
    const cx = { env: this.#checked.env };
    try {
      new TypeChecker(cx).infer(inlined);
      return convertible(cx, original, inlined);
    } catch (error) {
      if (error instanceof KernelError && error.fault.kind !== "too-much-computation") return false;
      throw error;
    }
  }

  #bodyOf(head: Term): Term | undefined {
    if (head.kind !== "constant" || this.#unfoldings >= mostUnfoldings) return undefined;
    const { body } = this.#checked.env.constant(head.name);
    return body.kind === "transparent" ? body.term : undefined;
  }

  #isEliminator(name: GlobalName): boolean {
    const origin = this.#checked.originOf(name);
    if (origin) return origin.generated === "eliminator";
    return this.#checked.env.find(name.replace(/_rect?$/, ""))?.kind === "inductive";
  }

  #isInstance(term: Term): boolean {
    const head = headOf(term);
    return head.kind === "constant" && this.#checked.originOf(head.name)?.keyword === "Instance";
  }

  #visit(term: Term): Term {
    const mapped = mapChildren(term, (child) => (child === headOf(term) ? this.#visitHead(child) : this.#visit(child)));
    return this.#unfold(mapped) ?? mapped;
  }

  /** A constant waits for its arguments. */
  #visitHead(head: Term): Term {
    return head.kind === "constant" ? head : this.#visit(head);
  }

  #unfold(term: Term): Term | undefined {
    if (term.kind === "match") return this.#select(term.scrutinee, term.branches, term.inductive);
    const [head, args] = [headOf(term), argsOf(term)];
    if (head.kind === "lambda" && args.length > 0 && this.#unfoldings > 0) return this.#reduce(head, args, false);
    const body = this.#bodyOf(head);
    if (!body || head.kind !== "constant") return undefined;
    const origin = this.#checked.originOf(head.name);
    const isEliminator = this.#isEliminator(head.name);
    const isMethod = origin?.generated === "projection" && args.some((arg) => this.#isInstance(arg));
    if (!isEliminator && !isMethod && !isMarked(origin, "inline")) return undefined;
    this.#unfoldings++;
    return this.#reduce(body, args, isEliminator);
  }

  /** A match on a known instance is its branch. */
  #select(scrutinee: Term, branches: readonly Term[], inductive: GlobalName): Term | undefined {
    const body = this.#isInstance(scrutinee) ? this.#bodyOf(headOf(scrutinee)) : undefined;
    const record = body && this.#substitute(body, argsOf(scrutinee), false);
    const head = record && headOf(record);
    if (!record || head?.kind !== "constructor") return undefined;
    this.#unfoldings++;
    const fields = argsOf(record).slice(this.#checked.env.inductive(inductive).parameterCount);
    return this.#reduce(branches[head.index], fields, true);
  }

  #reduce(callee: Term, args: readonly Term[], byName: boolean): Term {
    return this.#visit(this.#substitute(callee, args, byName));
  }

  /** β-reduction. Unless `byName`, an argument that takes work is bound by `let`, so that the work is done once. */
  #substitute(callee: Term, args: readonly Term[], byName: boolean): Term {
    if (callee.kind !== "lambda" || args.length === 0) return mkApp(callee, args);
    const [first, ...rest] = args;
    const takesWork = ["app", "let", "match"].includes(first.kind) && headOf(first).kind !== "inductive";
    if (byName || !takesWork || this.#isInstance(first))
      return this.#substitute(instantiate(callee.body, [first]), rest, byName);
    const lifted = rest.map((arg) => lift(arg, 1));
    return mkLet(callee.name, callee.type, first, this.#substitute(callee.body, lifted, byName));
  }
}
