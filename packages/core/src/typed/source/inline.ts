/** Inlining on Gallina terms: what is marked `(* @inline *)`, eliminators, and the methods of known instances. */
import type { CheckedProgram } from "../../front-end/program.ts";
import { isMarked } from "../../interface/directives.ts";
import { argsOf, type GlobalName, headOf, type Term } from "../../kernel/term.ts";
import { mapChildren } from "../../kernel/traverse.ts";
import { beta } from "./beta.ts";

/** How many unfoldings one definition may take. The rest stay calls. */
const mostUnfoldings = 2000;

export class Inliner {
  readonly #checked: CheckedProgram;
  #unfoldings = 0;

  constructor(checked: CheckedProgram) {
    this.#checked = checked;
  }

  inline(body: Term): Term {
    this.#unfoldings = 0;
    const inlined = this.#visit(body);
    return this.#unfoldings === 0 ? body : inlined;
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

  #substitute(callee: Term, args: readonly Term[], byName: boolean): Term {
    return beta(callee, args, (arg) => byName || this.#isInstance(arg));
  }
}
