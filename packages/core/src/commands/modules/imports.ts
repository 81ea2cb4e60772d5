/** `Require`, `Import` and `Export`. */
import type { ImportFilter, Module } from "../../environment/entries.ts";
import { libraryModule } from "../../environment/library.ts";
import { baseName } from "../../environment/reference.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { refuseAt } from "../errors.ts";
import type { Session } from "../session.ts";
import { structureNamed } from "./expressions.ts";

export function importModule(session: Session, module: Module, mode: Syntax.ImportMode, filter?: ImportFilter): void {
  const imported = module.sort === "library" ? module.path : module;
  if (mode === "import" || session.inSection) session.tables.import(imported, filter);
  else session.add({ kind: "export", module: imported, filter });
}

/** `t(..)` stands for a type with its constructors and its eliminators. */
function namesListed(session: Session, module: Module, only: NonNullable<Syntax.ImportedModule["only"]>): string[] {
  return only.flatMap(({ name: { text, span }, withConstructors }) => {
    const entry = module.entries.find((each) => each.kind === "name" && each.name === text);
    if (entry?.kind !== "name") refuseAt(span, "unknown-name", `This module does not define \`${text}\``);
    if (!withConstructors || entry.target.kind !== "inductive") return [text];
    const { constructors } = session.env.inductive(entry.target.name);
    return [
      text,
      ...constructors.map(({ name }) => baseName(name)),
      ...["rect", "rec", "ind"].map((suffix) => `${text}_${suffix}`),
    ];
  });
}

function filterOf(
  session: Session,
  module: Module,
  { only }: Syntax.ImportedModule,
  categories: Syntax.ImportCategories | undefined,
): ImportFilter | undefined {
  if (only) return { only: namesListed(session, module, only) };
  return categories && { categories: { except: categories.except, names: categories.names.map(({ text }) => text) } };
}

export function runImport(session: Session, { mode, categories, modules }: Syntax.CommandOf<"import">): void {
  const { lacking, modules: known } = session.tables;
  for (const imported of modules) {
    // It may belong to a library that we lack. If its names are needed, their uses will say so.
    if (lacking.size > 0 && !known.find(imported.name.text)) continue;
    const module = structureNamed(session, imported.name);
    importModule(session, module, mode, filterOf(session, module, imported, categories));
  }
}

export function runRequire(session: Session, { from, mode, categories, modules }: Syntax.CommandOf<"require">): void {
  for (const imported of modules) {
    const library = session.loader.load(from, imported.name);
    if (!session.require(library))
      refuseAt(
        imported.name.span,
        "universe-inconsistency",
        "This library's universes contradict those of the earlier ones",
      );
    const module = libraryModule(library);
    if (mode) importModule(session, module, mode, filterOf(session, module, imported, categories));
  }
}
