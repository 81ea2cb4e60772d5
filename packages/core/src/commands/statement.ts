import { Elaborator } from "../elaborator/index.ts";
import type { Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { obligationsOf } from "./proofs/obligations.ts";
import type { Session } from "./session.ts";

/** A closed type. A proof of it starts with the first `binderCount` products and lets already introduced. */
export type Statement = Readonly<{ type: Term; implicits: readonly Syntax.Implicitness[]; binderCount: number }>;

/** With `program`, holes for proofs become the obligations of that name. */
export function elaborateStatement(
  session: Session,
  binders: readonly Syntax.Binder[],
  type: Syntax.Term,
  program?: Syntax.Name,
): Statement {
  const elaborator = new Elaborator(session.globals, { program: program !== undefined });
  const { context, locals, implicits } = elaborator.binders(elaborator.root, binders);
  const conclusion = elaborator.type(context, type);
  elaborator.finish(program && obligationsOf(session, program));
  return {
    type: elaborator.zonk(elaborator.piOver(locals, conclusion.term)),
    implicits: [...implicits, ...conclusion.implicits],
    binderCount: locals.length,
  };
}
