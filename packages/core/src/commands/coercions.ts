/** `Coercion` and `Canonical`. Both outlive a section, unless they are `Local`. */
import type { Span } from "../diagnostics/source.ts";
import type { TypeClassName } from "../elaborator/globals.ts";
import { canonicalEntries, describeCoercion } from "../elaborator/index.ts";
import { referenceKey, referenceTerm } from "../environment/reference.ts";
import { lambdaOver, mkArrow, piOver } from "../kernel/substitute.ts";
import { openLambda } from "../kernel/telescope.ts";
import { mkApp, mkConstant, mkLocal, type Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { defineConstant, type Header } from "./declare.ts";
import { refuseAt } from "./errors.ts";
import type { Lifetime, Session } from "./session.ts";

type Classes = Readonly<{ source?: TypeClassName; target?: TypeClassName }>;

const lifetimeOf = ({ locality }: Header): Lifetime => (locality === "local" ? "block" : "kept");

export function typeClassNamed(session: Session, name: Syntax.Name): TypeClassName {
  return name.text === "Funclass" || name.text === "Sortclass"
    ? name.text
    : referenceKey(session.globals.reference(name));
}

export function addCoercion(
  session: Session,
  header: Header,
  term: Term,
  span: Span,
  options: Classes & Readonly<{ identity?: boolean }> = {},
): void {
  session.add(
    { kind: "coercion", coercion: describeCoercion(session.globals, term, span, options) },
    lifetimeOf(header),
  );
}

/** Defines `name := fun xs (x : source xs) => x`, which turns a `source` into what it is defined as. */
export function addIdentityCoercion(
  session: Session,
  header: Header,
  name: Syntax.Name,
  { source, target }: Classes & Readonly<{ source: TypeClassName }>,
): void {
  const declaration = session.env.find(source);
  if (declaration?.kind !== "constant" || declaration.body.kind !== "transparent")
    refuseAt(name.span, "bad-coercion", "The source of an identity coercion must be a definition");
  const { locals, body } = openLambda({ env: session.env }, declaration.body.term);
  const value = mkLocal("x", mkApp(mkConstant(source), locals));
  const type = piOver(locals, mkArrow(value.type, body));
  const term = lambdaOver([...locals, value], value);
  const global = defineConstant(session, {
    header,
    name,
    type,
    body: { kind: "transparent", term },
    generated: "projection",
  });
  addCoercion(session, header, mkConstant(global), name.span, { source, target, identity: true });
}

export function runCoercion(session: Session, command: Syntax.CommandOf<"coercion">): void {
  const { name, identity } = command;
  const classes = command.classes && {
    source: typeClassNamed(session, command.classes.source),
    target: typeClassNamed(session, command.classes.target),
  };
  if (identity && classes) addIdentityCoercion(session, command, name, classes);
  else addCoercion(session, command, referenceTerm(session.globals.reference(name)), name.span, classes);
}

export function addCanonical(session: Session, header: Header, term: Term, span: Span): void {
  for (const canonical of canonicalEntries(session.globals, term, span))
    session.add({ kind: "canonical", canonical }, lifetimeOf(header));
}

export function runCanonical(session: Session, command: Syntax.CommandOf<"canonical">): void {
  addCanonical(session, command, referenceTerm(session.globals.reference(command.name)), command.name.span);
}
