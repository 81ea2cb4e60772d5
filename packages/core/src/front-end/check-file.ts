/** Runs the commands of one file. Each is parsed with the grammar that the earlier ones have left. */
import { unclosedBlock } from "../commands/blocks.ts";
import { Recovery } from "../commands/recovery.ts";
import { type Loader, Session } from "../commands/session.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Library } from "../environment/library.ts";
import { misspeltDirectives } from "../interface/directives.ts";
import type { Constraint } from "../kernel/universes.ts";
import { CommandReader } from "../syntax/parse.ts";

/** More would not be read, and may take long to find. */
const maximumErrors = 20;

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

export function checkFile(source: SourceFile, library: string, loader: Loader): Session {
  const session = new Session(library, loader);
  if (!library.startsWith("Coq.Init.")) {
    const prelude = loader.load(undefined, { text: "Coq.Init.Prelude", span: { file: source, start: 0, end: 0 } });
    session.require(prelude);
    session.tables.import(prelude.name);
  }
  const reader = new CommandReader(source);
  const recovery = new Recovery(session);
  for (let errors = 0; errors < maximumErrors; ) {
    const command = reader.next(session.tables.notations.grammar);
    if (!command) {
      const unclosed = errors === 0 && unclosedBlock(session);
      if (unclosed) session.report(unclosed);
      break;
    }
    const reported = session.diagnostics.length;
    for (const warning of misspeltDirectives(command.comments)) session.report(warning);
    recovery.run(command);
    errors += session.diagnostics.slice(reported).filter(isError).length;
    session.commit();
  }
  return session;
}

const keyOf = ({ lower, gap, upper }: Constraint): string => `${lower} ${gap} ${upper}`;

/** What a file that was checked to its end offers to those that require it. */
export function toLibrary({ library, blocks: [root], env, tables, provenance }: Session): Library {
  const inherited = new Set([...tables.libraries.values()].flatMap(({ constraints }) => constraints.map(keyOf)));
  const declarations = new Map(root.globals.map((name) => [name, env.find(name)]));
  return {
    name: library,
    requires: [...new Set(root.required)],
    lacks: [],
    entries: root.items.filter(({ lifetime }) => lifetime === "kept").map(({ entry }) => entry),
    constraints: env.universes.constraintsSince(0).filter((constraint) => !inherited.has(keyOf(constraint))),
    find: (name) => declarations.get(name),
    provenance,
  };
}
