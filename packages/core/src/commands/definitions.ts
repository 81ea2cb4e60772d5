/** `Definition`, `Let`, `Theorem` and `Goal`. */
import { Elaborator } from "../elaborator/index.ts";
import { checkTerm } from "../kernel/declare.ts";
import { isArity, typeOf } from "../kernel/retype.ts";
import { type GlobalName, mkConstant } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { addCanonical, addCoercion, addIdentityCoercion } from "./coercions.ts";
import { defineConstant, defineLet, type NewConstant } from "./declare.ts";
import { obligationsOf } from "./proofs/obligations.ts";
import { defineByProof, noteSkipped } from "./proofs/proof.ts";
import { reduceBy } from "./reductions.ts";
import type { Session } from "./session.ts";
import { elaborateStatement } from "./statement.ts";

type Definition = Syntax.CommandOf<"definition">;

function elaborateValue(
  session: Session,
  command: Definition,
  { value, reduction }: Extract<Syntax.DefinitionBody, { kind: "value" }>,
): NewConstant {
  const { name, program } = command;
  const elaborator = new Elaborator(session.globals, { program });
  const { context, locals, implicits } = elaborator.binders(elaborator.root, command.binders);
  const declared = command.type && elaborator.type(context, command.type);
  const body = elaborator.term(context, value, declared?.term);
  elaborator.finish(obligationsOf(session, name), program);

  const cx = { env: session.env };
  const written = elaborator.zonk(elaborator.lambdaOver(locals, body.term));
  const term = reduction ? reduceBy(session, reduction, written) : written;
  const elaborated = elaborator.zonk(elaborator.piOver(locals, declared?.term ?? body.type));
  // The elaborator does not tell Set from Type, so only the kernel knows the least sort of a type.
  const type = !declared && isArity(cx, elaborated) ? typeOf(cx, written) : elaborated;
  return {
    header: command,
    name,
    type,
    body: { kind: "transparent", term },
    implicits: [...implicits, ...(declared ?? body).implicits],
    syntax: [value],
  };
}

function define(session: Session, command: Definition): GlobalName | undefined {
  const { keyword, name, binders, body } = command;
  const declare = keyword === "Let" ? defineLet : defineConstant;
  if (body.kind === "value") return declare(session, elaborateValue(session, command, body));
  const statement = elaborateStatement(session, binders, command.type ?? { kind: "hole", span: name.span });
  return defineByProof(session, { header: command, name, statement, proof: body }, declare);
}

export function runDefinition(session: Session, command: Definition): void {
  const { keyword, name } = command;
  session.requireUnused(name, "name", keyword === "Let" && session.inSection ? "block" : "kept");
  const global = define(session, command);
  if (global === undefined) return;
  if (keyword === "Coercion") addCoercion(session, command, mkConstant(global), name.span);
  if (keyword === "SubClass")
    addIdentityCoercion(session, command, { ...name, text: `Id_${name.text}` }, { source: global });
  if (keyword === "Canonical" || command.attributes.some(({ name, value }) => name === "canonical" && value !== "no"))
    addCanonical(session, command, mkConstant(global), name.span);
}

export function runTheorem(session: Session, command: Syntax.CommandOf<"theorem">): void {
  for (const { name, binders, type } of command.statements) {
    session.requireUnused(name);
    const statement = elaborateStatement(session, binders, type, command.program ? name : undefined);
    defineByProof(session, { header: command, name, statement, proof: command.proof });
  }
}

export function runGoal(session: Session, command: Syntax.CommandOf<"goal">): void {
  const { proof } = command;
  const statement = elaborateStatement(session, [], command.type);
  if (proof.kind === "script" && proof.savedAs) {
    defineByProof(session, { header: command, name: proof.savedAs, statement, proof });
    return;
  }
  checkTerm(session.env, statement.type);
  noteSkipped(session, proof, undefined, command.span);
}
