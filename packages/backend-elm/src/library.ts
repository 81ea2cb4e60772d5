/**
 * The module that hand-written Elm imports. Elm cannot break a proof's assumptions either: a type with an invariant
 * hides its constructors, and a function with a precondition checks it and gives a `Maybe`.
 */
import { type Artifact, fail, type Job } from "@bantam/core";
import { type Offer, offersOf, requirementsOf } from "@bantam/core/typed";
import { expressibleAliases, printModule } from "./print/module.ts";
import { ModuleNames, moduleNameOf } from "./print/names.ts";
import { ElmSession } from "./session.ts";

function documentation({ value, isChecked }: Offer): string {
  const outcome = isChecked ? ["Gives `Nothing` if an argument breaks a precondition."] : [];
  return [value.doc?.trim(), ...requirementsOf(value), ...outcome].filter(Boolean).join("\n");
}

export function writeLibrary(job: Job): Artifact[] {
  const session = new ElmSession(job);
  const { linked, remapping } = session;
  for (const warning of linked.warnings) job.warn(warning);
  const wanted = new Map<string, string>();
  const docs = new Map<string, string>();
  for (const offer of offersOf(session)) {
    const { name, value } = offer;
    if (remapping.table.has(name) && !remapping.table.get(name)?.span) continue;
    wanted.set(name, value.qualifiedName);
    docs.set(name, documentation(offer));
  }
  const { aliases, types } = session.declaredTypes();
  const program = session.typer.program([...wanted.keys()], expressibleAliases(aliases), types);
  const isAbstract = (name: string): boolean => session.isAbstract(name);
  const names = new ModuleNames(program, remapping.table, wanted, isAbstract);
  const exposedTypes = [...program.dataTypes.values()]
    .filter(({ name }) => !remapping.table.has(name))
    .map(({ name }) => names.type(name).name + (names.type(name).keys || isAbstract(name) ? "" : "(..)"));
  const exposed = [
    ...exposedTypes,
    ...program.aliases.map(({ name }) => names.type(name).name),
    ...[...wanted.keys()].map((name) => names.value(name)),
  ];
  if (exposed.length === 0)
    fail({
      code: "nothing-to-export",
      title: "This file has nothing that an Elm module could expose",
      primary: { span: { file: job.checked.files[0], start: 0, end: 0 } },
    });
  const docOf = (name: string): string | undefined => docs.get(name) ?? job.checked.originOf(name)?.comments.doc;
  return printModule({ name: moduleNameOf(job.stem), program, names, remapping, docOf, exposed });
}
