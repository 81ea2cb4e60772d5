/** Runs the commands of one file. Each is parsed with the grammar that the earlier ones have left. */
import { unclosedBlock } from "../commands/blocks.ts";
import { Recovery } from "../commands/recovery.ts";
import type { Loader, Session } from "../commands/session.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { noteProgress } from "../diagnostics/progress.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import type { Library } from "../environment/library.ts";
import { misspeltDirectives } from "../interface/directives.ts";
import type { Constraint } from "../kernel/universes.ts";
import { CommandReader } from "../syntax/parse.ts";
import { openSession } from "./open-session.ts";
import type { Recheck } from "./rechecking/recheck.ts";
import { explainSize, mostDeclarations } from "./size-limits.ts";

/** More would not be read, and may take long to find. */
const maximumErrors = 20;

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** With a `recheck`, only what the edit can have changed is checked. */
export function checkFile(source: SourceFile, library: string, loader: Loader, recheck?: Recheck): Session {
  const session = recheck?.session ?? openSession(source, library, loader);
  const reader = new CommandReader(source);
  reader.skipTo(recheck?.start ?? 0);
  const recovery = new Recovery(session);
  for (let errors = 0; errors < maximumErrors; ) {
    recheck?.skipUnchanged(reader);
    const start = reader.offset;
    const command = reader.next(session.tables.notations.grammar);
    if (!command) {
      const unclosed = errors === 0 && unclosedBlock(session);
      if (unclosed) session.report(unclosed);
      break;
    }
    noteProgress(command.span);
    const reported = session.diagnostics.length;
    const run = (): void => {
      for (const warning of misspeltDirectives(command.comments)) session.report(warning);
      recovery.run(command);
    };
    if (recheck) recheck.record(command, start, reader.offset, run);
    else run();
    // A functor or a record declares more than its text shows.
    if (session.provenance.size > mostDeclarations) {
      session.report(explainSize(command.span, mostDeclarations, "declarations"));
      recheck?.finish(true);
      return session;
    }
    errors += session.diagnostics.slice(reported).filter(isError).length;
    if (recovery.hasFailed) recheck?.abandon();
    // The next check will want to undo all this.
    if (!recheck) session.commit();
  }
  recheck?.finish(recovery.hasFailed);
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
