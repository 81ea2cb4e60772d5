/** `Set` and `Unset`, and the other commands that only change how later ones are read. */
import { referenceKey } from "../environment/reference.ts";
import type * as Syntax from "../syntax/ast.ts";
import { lifetimeOf } from "./declare.ts";
import { unsupported } from "./errors.ts";
import type { Session } from "./session.ts";
import { elaborateStatement } from "./statement.ts";

/** The settings under which Coq accepts other programs, or gives them another meaning, and Bantam does not follow. */
const unsupportedSettings: ReadonlyMap<string, boolean> = new Map([
  ["Guard Checking", false],
  ["Positivity Checking", false],
  ["Universe Checking", false],
  ["Definitional UIP", true],
  ["Program Mode", true],
]);

export function runOption(session: Session, { name, value, locality, span }: Syntax.CommandOf<"option">): void {
  if (unsupportedSettings.get(name) === value) unsupported(span, `\`${value ? "Set" : "Unset"} ${name}\``);
  if (name === "Universe Polymorphism" && value) session.add({ kind: "polymorphism" });
  const lifetime = locality === undefined ? "module" : locality === "local" ? "block" : "kept";
  session.add({ kind: "option", name, value, global: locality === "global" }, lifetime);
}

export function runImplicitTypes(session: Session, { groups }: Syntax.CommandOf<"implicit-types">): void {
  for (const group of groups) {
    const { type } = elaborateStatement(session, [], group.type);
    for (const { text } of group.names) session.add({ kind: "implicit-type", name: text, type }, "block");
  }
}

export function runGeneralizable(session: Session, { variables, locality }: Syntax.CommandOf<"generalizable">): void {
  const names = typeof variables === "string" ? variables : variables.map(({ text }) => text);
  session.add({ kind: "generalizable", variables: names }, locality === "global" ? "kept" : "block");
}

/** `Opaque` binds only `Eval`: the kernel still unfolds the constant, as Coq's does. */
export function runOpacity(session: Session, command: Syntax.CommandOf<"opacity">): void {
  for (const written of command.names) {
    if (session.tables.lacking.size > 0 && !session.globals.resolve(written.text)) continue;
    const name = referenceKey(session.globals.reference(written));
    const { opaque, forClasses, locality } = command;
    const lifetime =
      locality === "global" || (forClasses && !session.inSection) ? lifetimeOf(session, command) : "block";
    session.add({ kind: "opacity", name, opaque, forClasses }, lifetime);
  }
}

/** They say nothing about what a program computes. */
const harmlessAttributes = [
  ...["deprecated", "refine", "canonical", "nonuniform", "reversible", "projections", "warnings"],
  ...["universes", "polymorphic", "monomorphic", "cumulative", "noncumulative", "template", "notemplate"],
];

export function readAttributes(session: Session, { attributes }: Syntax.Command): void {
  if (attributes.some(({ name, args }) => name === "polymorphic" || args.some((arg) => arg.name === "polymorphic")))
    session.add({ kind: "polymorphism" });
  const unknown = attributes.find(({ name }) => !harmlessAttributes.includes(name));
  if (unknown) unsupported(unknown.span, `the attribute \`${unknown.name}\``);
}
