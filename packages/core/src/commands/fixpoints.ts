/** `Fixpoint` and `CoFixpoint`. Each function of a group becomes a constant whose body is the whole group. */

import { Elaborator } from "../elaborator/index.ts";
import type { GlobalName } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { defineConstant, defineLet, withKernel } from "./declare.ts";
import { unsupported } from "./errors.ts";
import { addNotation } from "./notations.ts";
import { obligationsOf } from "./proofs/obligations.ts";
import { attempt, defineByProof, noteSkipped } from "./proofs/proof.ts";
import { openingTerm } from "./proofs/tactics.ts";
import type { Session } from "./session.ts";
import { elaborateStatement } from "./statement.ts";

type Fixpoint = Syntax.CommandOf<"fixpoint">;

const hasBody = (each: Syntax.FixpointDefinition): each is Syntax.RecursiveFunction => each.body !== undefined;

function defineGroup(
  session: Session,
  command: Fixpoint,
  functions: readonly Syntax.RecursiveFunction[],
): GlobalName[] {
  const { program, proof, corecursive, notations, sectionLocal } = command;
  const syntax = functions.map(({ body }) => body);
  const elaborator = new Elaborator(session.globals, { program });
  const mark = session.tables.trail.mark();
  const group = withKernel(session, functions[0].name.span, syntax, () => {
    const conclude = elaborator.fixpoints(
      elaborator.root,
      functions,
      { corecursive, inScript: proof !== undefined },
      (context) => {
        for (const notation of notations) addNotation(session, command, notation, context);
      },
    );
    session.tables.trail.rollback(mark);
    elaborator.finish(obligationsOf(session, functions[0].name, proof), program || proof !== undefined);
    return conclude();
  });
  return group.map(({ type, term, implicits }, at) =>
    (sectionLocal ? defineLet : defineConstant)(session, {
      header: command,
      name: functions[at].name,
      type: elaborator.zonk(type),
      body: { kind: "transparent", term: elaborator.zonk(term) },
      implicits,
      syntax,
    }),
  );
}

/** `Fixpoint f x : T. refine body. … Defined.` */
function defineByRefinement(session: Session, command: Fixpoint, proof: Syntax.Proof): GlobalName | undefined {
  const [only, ...others] = command.functions;
  if (others.length > 0 || proof.kind !== "script" || proof.ending !== "Defined") return undefined;
  const body = openingTerm(session, proof);
  const global = body && defineGroup(session, command, [{ ...only, body }])[0];
  if (global) noteSkipped(session, proof, global, only.name.span);
  return global;
}

export function runFixpoint(session: Session, command: Fixpoint): void {
  const { functions, proof, sectionLocal } = command;
  for (const { name, order } of functions) {
    session.requireUnused(name, "name", sectionLocal ? "block" : "kept");
    if (order && order.kind !== "struct") unsupported(order.span, `recursion by \`{${order.kind} …}\``);
  }
  if (functions.every(hasBody)) defineGroup(session, command, functions);
  else if (proof && !attempt(session, () => defineByRefinement(session, command, proof))) {
    for (const { name, binders, type = { kind: "hole", span: name.span } as const } of functions) {
      const statement = elaborateStatement(session, binders, type);
      const goal = { header: command, name, statement, proof, recursive: true };
      defineByProof(session, goal, sectionLocal ? defineLet : defineConstant);
    }
  }
  for (const notation of command.notations) addNotation(session, command, notation);
}
