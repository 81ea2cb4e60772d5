/** One goal of a script: a type to inhabit, under the variables that have been introduced. */
import { type Admit, Elaborator, type LocalContext } from "../../elaborator/index.ts";
import { whnf } from "../../kernel/reduce.ts";
import { instantiate } from "../../kernel/substitute.ts";
import type { Local, Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { freshName } from "../declare.ts";
import type { Session } from "../session.ts";
import type { Statement } from "../statement.ts";

export class Goal {
  type: Term;
  readonly locals: Local[] = [];
  readonly #session: Session;
  readonly #statement: Statement;
  readonly #elaborator: Elaborator;
  #context: LocalContext;

  constructor(session: Session, statement: Statement) {
    const { type, binderCount } = statement;
    this.type = type;
    this.#statement = statement;
    this.#session = session;
    this.#elaborator = new Elaborator(session.globals);
    this.#context = this.#elaborator.root;
    for (let count = 0; count < binderCount; count++) this.introduce(this.isQuantified() ? this.type.name : undefined);
  }

  isQuantified(): this is { type: Extract<Term, { kind: "pi" | "let" }> } {
    return this.type.kind === "pi" || this.type.kind === "let";
  }

  /** Gives false if there is nothing to introduce. */
  introduce(name?: string): boolean {
    const type = this.isQuantified() ? this.type : whnf({ env: this.#session.env }, this.type);
    if (type.kind !== "pi" && type.kind !== "let") return false;
    const isTaken = (text: string): boolean =>
      this.#session.isTaken(text) || this.locals.some((local) => local.name === text);
    // Coq names an anonymous variable after its type. Leaving it unnamed makes a script that counts on that fail.
    const text = name ?? (type.name === "_" ? "_" : freshName(type.name, isTaken));
    const value = type.kind === "let" ? type.value : undefined;
    const { context, local } = this.#elaborator.bind(this.#context, text, type.type, { value });
    this.#context = context;
    this.locals.push(local);
    this.type = instantiate(type.body, [local]);
    return true;
  }

  /** The same goal, which a failed attempt on this one does not affect. */
  fork(): Goal {
    const goal = new Goal(this.#session, { ...this.#statement, binderCount: 0 });
    for (const { name } of this.locals) goal.introduce(name);
    return goal;
  }

  /** The closed term that proves the whole statement. With `refines`, any hole for a proof is admitted. */
  exact(syntax: Syntax.Term, admit: Admit, refines = false): Term {
    const elaborator = this.#elaborator;
    const { term } = elaborator.term(this.#context, syntax, this.type);
    elaborator.finish(admit, refines);
    return elaborator.zonk(elaborator.lambdaOver(this.locals, term));
  }
}
