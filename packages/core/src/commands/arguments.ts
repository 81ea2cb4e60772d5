/** `Arguments`, which edits how a global's arguments are written. */

import type { Signature } from "../elaborator/globals.ts";
import { inferSignature } from "../elaborator/index.ts";
import { describeReference } from "../environment/reference.ts";
import { openPi } from "../kernel/telescope.ts";
import type { Term } from "../kernel/term.ts";
import type * as Syntax from "../syntax/ast.ts";
import { lifetimeOf } from "./declare.ts";
import { refuseAt } from "./errors.ts";
import { scopeNamed } from "./notations.ts";
import type { Session } from "./session.ts";

/** Infers a signature as if `Set Implicit Arguments` were in force, or as if it were not. */
export function signatureOf(
  { tables, globals }: Session,
  type: Term,
  manual: readonly Syntax.Implicitness[],
  automatic: boolean,
): Signature {
  const mark = tables.trail.mark();
  tables.trail.set(tables.options, "Implicit Arguments", automatic);
  const signature = inferSignature(globals, type, manual);
  tables.trail.rollback(mark);
  return signature;
}

export function runArguments(session: Session, command: Syntax.CommandOf<"arguments">): void {
  const { name, flags } = command;
  const lists = command.lists.map((list) => list.filter((each) => each.name.text !== "&"));
  const of = session.globals.reference(name);
  const { type } = describeReference(session.env, of);

  const [main = []] = lists;
  const arity = openPi({ env: session.env }, type).locals.length;
  if (main.length > arity && !flags.includes("extra scopes"))
    refuseAt(
      main[arity].name.span,
      "too-many-arguments",
      `\`${name.text}\` has only ${arity} argument${arity === 1 ? "" : "s"}`,
    );

  const before: Signature = session.globals.signature(of) ?? { names: [], implicits: [], scopes: [] };
  const names = [...before.names];
  main.forEach(({ name: { text } }, at) => {
    names[at] = text === "_" ? (names[at] ?? text) : text;
  });
  let { implicits, scopes, classes, bidirectional } = before;
  if (lists.length > 1 || main.some(({ implicitness }) => implicitness !== "explicit"))
    implicits = lists.map((list) => list.map(({ implicitness }) => implicitness));
  if (main.some(({ scope }) => scope)) scopes = main.map(({ scope }) => (scope ? scopeNamed(session, scope) : null));
  const marker = command.lists[0]?.findIndex((each) => each.name.text === "&") ?? -1;
  if (marker !== -1) bidirectional = marker;
  if (flags.includes("clear implicits")) implicits = [];
  if (flags.includes("default implicits")) implicits = signatureOf(session, type, [], true).implicits;
  if (flags.includes("clear scopes")) scopes = [];
  if (scopes !== before.scopes) classes = undefined;
  if (flags.includes("clear bidirectionality hint")) bidirectional = undefined;
  session.add(
    { kind: "signature", of, signature: { names, implicits, scopes, classes, bidirectional } },
    lifetimeOf(session, command),
  );
}
