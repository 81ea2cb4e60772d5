/** Instantiates a module: its declarations are copied under new names, with those of its arguments put in. */
import type { Module } from "../../environment/entries.ts";
import { baseName } from "../../environment/reference.ts";
import { Renaming } from "../../environment/renaming.ts";
import type { Declaration } from "../../kernel/declaration.ts";
import type { GlobalName } from "../../kernel/term.ts";
import type { Session } from "../session.ts";

export type Substitution = ReadonlyMap<GlobalName, GlobalName>;

export type Copy = Readonly<{ module: Module; renaming: Renaming }>;

export function declarationOf({ env }: Session, name: GlobalName): Declaration {
  return env.find(name) ?? env.constant(name);
}

/**
 * The globals in `substitution` are replaced rather than copied. Typing is stable under a substitution that
 * `matchSignature` has given, so the kernel does not check the copies.
 */
export function copyModule(
  session: Session,
  module: Module,
  path: string,
  substitution: Substitution = new Map(),
): Copy {
  const isInside = (name: string): boolean => name === module.path || name.startsWith(`${module.path}.`);
  const move = (name: string): string => (isInside(name) ? path + name.slice(module.path.length) : name);
  const copied = module.globals.filter((name) => !substitution.has(name)).map((name) => declarationOf(session, name));
  const names = new Map(substitution);
  const taken = new Set<GlobalName>();
  for (const declaration of copied) {
    for (const { name } of [declaration, ...(declaration.kind === "inductive" ? declaration.constructors : [])]) {
      const fresh = session.freshGlobal(isInside(name) ? move(name) : `${path}.${baseName(name)}`, taken);
      taken.add(fresh);
      names.set(name, fresh);
      const provenance = session.provenanceOf(name);
      if (provenance) session.journal.set(session.provenance, fresh, provenance);
    }
  }
  const renaming = new Renaming(names, move);
  for (const declaration of copied) session.env.add(renaming.apply(declaration));
  return { module: renaming.apply({ ...module, globals: copied.map(({ name }) => name) }), renaming };
}
