/** Constants whose body is a proof: a term, which is checked, or a script, which is stepped over if it must be. */
import { CompileError } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { ForeignScope } from "../../environment/echo.ts";
import type { ConstantBody } from "../../kernel/declaration.ts";
import { checkTerm } from "../../kernel/declare.ts";
import { KernelError } from "../../kernel/errors.ts";
import { isProposition } from "../../kernel/retype.ts";
import type { GlobalName } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { defineConstant, type Header, type NewConstant } from "../declare.ts";
import { dependenciesOf } from "../sections/proof-using.ts";
import type { Session } from "../session.ts";
import type { Statement } from "../statement.ts";
import { Goal } from "./goal.ts";
import { obligationsOf } from "./obligations.ts";
import { runScript } from "./tactics.ts";

export type Theorem = Readonly<{
  header: Header;
  name: Syntax.Name;
  statement: Statement;
  proof: Syntax.Proof;
  /** The script may call the function that it defines. */
  recursive?: boolean;
}>;

/** Runs an action that may be refused. If it is, it leaves no trace and gives undefined. */
export function attempt<Result>(session: Session, action: () => Result): Result | undefined {
  const undo = session.savepoint();
  try {
    return action();
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof KernelError || error instanceof ForeignScope)) throw error;
    undo();
    return undefined;
  }
}

export function noteSkipped(session: Session, proof: Syntax.Proof, global: GlobalName | undefined, span: Span): void {
  const ending = proof.kind === "script" ? proof.ending : "Qed";
  if (ending !== "Abort") session.assume(ending === "Admitted" ? "admitted" : "unchecked", global, span);
}

/** Gives undefined if the proof was aborted. */
export function defineByProof(
  session: Session,
  theorem: Theorem,
  declare: (session: Session, constant: NewConstant) => GlobalName = defineConstant,
): GlobalName | undefined {
  const { header, name, statement, proof } = theorem;
  const { type, implicits } = statement;
  const constant = { header, name, type, implicits };
  if (proof.kind === "term") {
    const term = new Goal(session, statement).exact(proof.term, obligationsOf(session, name));
    return declare(session, { ...constant, body: { kind: "opaque", term }, syntax: [proof.term] });
  }
  const { ending } = proof;
  if (ending === "Abort") {
    checkTerm(session.env, type);
    return undefined;
  }
  const build = (): GlobalName | undefined => {
    const term = runScript(session, theorem, proof);
    return term && declare(session, { ...constant, body: { kind: ending === "Qed" ? "opaque" : "transparent", term } });
  };
  const isProgram = ending !== "Admitted" && !isProposition({ env: session.env }, type);
  // The library's `Admitted` marks a lemma that Coq's library proves.
  const body: ConstantBody =
    ending === "Admitted" && !session.isBuiltIn
      ? { kind: "axiom" }
      : { kind: "skipped", transparent: ending === "Defined" };
  const global =
    (isProgram ? attempt(session, build) : undefined) ??
    declare(session, { ...constant, body, ...dependenciesOf(session, type, proof) });
  noteSkipped(session, proof, global, name.span);
  return global;
}
