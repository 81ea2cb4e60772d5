/** The proofs that `Program` and `refine` leave open. Each becomes a lemma whose script is stepped over. */
import type { Admit } from "../../elaborator/index.ts";
import { mkConstant } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { wordsIn } from "../causes.ts";
import { defineConstant, noComments } from "../declare.ts";
import { dependenciesOf } from "../sections/proof-using.ts";
import type { Session } from "../session.ts";

/** With a `proof`, that script proves them all and is counted once, by the caller; otherwise each is counted. */
export function obligationsOf(session: Session, owner: Syntax.Name, proof?: Syntax.Proof): Admit {
  const script = proof?.kind === "script" ? proof : undefined;
  const stem = `${owner.text}_${proof ? "subproof" : "obligation"}`;
  let count = 0;
  return (type, span) => {
    do count++;
    while (session.isTaken(`${stem}_${count}`));
    const global = defineConstant(session, {
      header: { keyword: "Obligation", comments: noComments },
      name: { text: `${stem}_${count}`, span },
      type,
      body: { kind: "skipped", transparent: script?.ending !== "Qed" },
      generated: "obligation",
      ...dependenciesOf(session, type, script, session.inSection ? wordsIn(span) : []),
    });
    if (!proof) session.assume("unchecked", global, span);
    return mkConstant(global);
  };
}

export function runObligation(session: Session, command: Syntax.CommandOf<"obligation" | "solve-obligations">): void {
  const isAdmitted =
    command.kind === "obligation"
      ? command.proof.kind === "script" && command.proof.ending === "Admitted"
      : command.admit;
  if (isAdmitted) session.assume("admitted", undefined, command.span);
}
