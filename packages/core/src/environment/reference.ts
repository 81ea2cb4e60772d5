/** The three kinds of global that a name can stand for. A kernel term of one of these kinds is a `Reference` too. */
import type { Environment } from "../kernel/environment.ts";
import { type GlobalName, mkConstant, mkConstructor, mkInductive, type Term } from "../kernel/term.ts";

export type Reference =
  | Readonly<{ kind: "constant"; name: GlobalName }>
  | Readonly<{ kind: "inductive"; name: GlobalName }>
  | Readonly<{ kind: "constructor"; inductive: GlobalName; index: number }>;

export function isReference<Value extends Readonly<{ kind: string }>>(value: Value): value is Value & Reference {
  return value.kind === "constant" || value.kind === "inductive" || value.kind === "constructor";
}

export const referenceKey = (reference: Reference): string =>
  reference.kind === "constructor" ? `${reference.inductive}#${reference.index}` : reference.name;

/** The kernel declaration that holds it. */
export const ownerOf = (reference: Reference): GlobalName =>
  reference.kind === "constructor" ? reference.inductive : reference.name;

export function referenceTerm(reference: Reference): Term {
  if (reference.kind === "constructor") return mkConstructor(reference.inductive, reference.index);
  return reference.kind === "constant" ? mkConstant(reference.name) : mkInductive(reference.name);
}

/** Its full name and its type. */
export function describeReference(env: Environment, reference: Reference): Readonly<{ name: GlobalName; type: Term }> {
  if (reference.kind === "constructor") return env.inductive(reference.inductive).constructors[reference.index];
  return reference.kind === "constant" ? env.constant(reference.name) : env.inductive(reference.name);
}

export const baseName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** "c", "b.c" and "a.b.c" for "a.b.c". */
export function suffixesOf(name: string): string[] {
  const parts = name.split(".");
  return parts.map((_, count) => parts.slice(-1 - count).join("."));
}
