/**
 * η-expansion on Gallina terms, so that dearg finds every argument that it removes. A constructor gets all its
 * arguments, a constant its logical ones, and a branch a binder for each field: `map S` becomes `map (fun n => S n)`.
 */
import { isLogical } from "../../erasure/classify.ts";
import type { Context } from "../../kernel/context.ts";
import { typeOf } from "../../kernel/retype.ts";
import { abstract, applyBeta, instantiate, lambdaOver } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import * as Terms from "../../kernel/term.ts";
import { argsOf, type GlobalName, headOf, type Local, mkApp, mkLocal, type Term } from "../../kernel/term.ts";
import { mapChildren, someSubterm } from "../../kernel/traverse.ts";
import { parametersWanted } from "../dearg.ts";
import { beta } from "./beta.ts";

function binders(term: Term): Readonly<{ count: number; body: Term }> {
  let [count, body] = [0, term];
  for (; body.kind === "lambda" || body.kind === "let"; body = body.body) if (body.kind === "lambda") count++;
  return { count, body };
}

export class Expander {
  readonly #cx: Context;
  readonly #parameters = new Map<GlobalName, readonly Local[]>();

  constructor(cx: Context) {
    this.#cx = cx;
  }

  /** Expands the partial applications in a constant's body, and the body itself unless it is a fixpoint. */
  functions(name: GlobalName, term: Term): Term {
    const expanded = this.#calls(term);
    const isFixpoint = ["fix", "cofix"].includes(binders(term).body.kind);
    return isFixpoint ? expanded : this.#showing(this.#parametersOf(Terms.mkConstant(name)).length, expanded);
  }

  /** `term` has no loose index. Its binders are opened only on the way to a branch that needs expanding. */
  branches(term: Term): Term {
    if (!someSubterm(term, (part) => this.#hasShortBranch(part) || undefined)) return term;
    const group = term.kind === "fix" || term.kind === "cofix" ? term.functions : [];
    const locals = group.map(({ name, type }) => mkLocal(name, type));
    if (term.kind === "lambda" || term.kind === "pi" || term.kind === "let")
      locals.push(mkLocal(term.name, term.type, term.kind === "let" ? term.value : undefined));
    const inner = mapChildren(term, (child, depth) =>
      depth === 0 ? this.branches(child) : abstract(this.branches(instantiate(child, locals)), locals),
    );
    if (inner.kind !== "match") return inner;
    const { constructors } = this.#cx.env.inductive(inner.inductive);
    const branches = inner.branches.map((branch, at) => this.#showing(constructors[at].fieldCount, branch));
    return Terms.mkMatch(inner.inductive, inner.motive, inner.scrutinee, branches);
  }

  #hasShortBranch(term: Term): boolean {
    if (term.kind !== "match") return false;
    const { constructors } = this.#cx.env.inductive(term.inductive);
    return term.branches.some((branch, at) => binders(branch).count < constructors[at].fieldCount);
  }

  /** The function, with at least `count` binders. */
  #showing(count: number, term: Term): Term {
    if (binders(term).count >= count) return term;
    const { locals } = openPi(this.#cx, typeOf(this.#cx, term), count);
    return lambdaOver(locals, applyBeta(term, locals));
  }

  #calls(term: Term): Term {
    const head = headOf(term);
    if (head.kind !== "constant" && head.kind !== "constructor")
      return mapChildren(term, (child) => this.#calls(child));
    const [wanted, given] = [this.#parametersOf(head), argsOf(term)];
    const args = given.map((arg) => this.#calls(arg));
    if (args.length < wanted.length) return beta(lambdaOver(wanted, mkApp(head, wanted)), args);
    return args.every((arg, at) => arg === given[at]) ? term : mkApp(head, args);
  }

  /** The parameters for which every use of a constant or a constructor must have arguments. */
  #parametersOf(head: Term): readonly Local[] {
    const key =
      head.kind === "constructor" ? `${head.inductive} ${head.index}` : (head as Terms.TermOf<"constant">).name;
    const known = this.#parameters.get(key);
    if (known) return known;
    const type = typeOf(this.#cx, head);
    const locals = isLogical(this.#cx, type) ? [] : openPi(this.#cx, type).locals;
    const count =
      head.kind === "constant" ? parametersWanted(locals.map((local) => isLogical(this.#cx, local.type))) : undefined;
    this.#parameters.set(key, locals.slice(0, count));
    return locals.slice(0, count);
  }
}
