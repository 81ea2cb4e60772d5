/** The built-in front end: from a source file to checked kernel declarations. */
import { withKernel } from "../commands/declare.ts";
import { elaborateClosed } from "../commands/queries.ts";
import type { Session } from "../commands/session.ts";
import { fail } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../diagnostics/source.ts";
import { type Entry, isStructure } from "../environment/entries.ts";
import { printIn } from "../environment/print.ts";
import { isLogical } from "../erasure/classify.ts";
import { withBudget } from "../kernel/budget.ts";
import { validateDeclarations } from "../kernel/validate.ts";
import type { Reuse } from "../reuse.ts";
import type * as Syntax from "../syntax/ast.ts";
import { parseTerm } from "../syntax/parse.ts";
import { checkFile, isError } from "./check-file.ts";
import { asIdentifier, stemOf } from "./file-names.ts";
import type { Host } from "./host.ts";
import type { CheckedProgram, Member, TypedTerm } from "./program.ts";
import { Recheck, Transcript } from "./rechecking/recheck.ts";
import { snapshotLibraries } from "./snapshot/load.ts";
import { LibraryCache, UserFiles, userLibraryName } from "./user-files.ts";

export type CheckOptions = Readonly<{
  /** Without one, only the built-in library can be required. */
  host?: Host;
  /** The logical name of the file; by default, the stem of its path. */
  library?: string;
  cache?: LibraryCache;
  /** From the last check of the same file, whose result must not be used after this one. */
  reuse?: Reuse;
  /** Has the kernel check every declaration again at the end. */
  validate?: boolean;
}>;

function membersOf(session: Session, entries: readonly Entry[]): Member[] {
  return entries.flatMap((entry): Member[] => {
    if (entry.kind === "module" && isStructure(entry.module))
      return [{ kind: "module", name: entry.name, members: membersOf(session, entry.module.entries) }];
    if (entry.kind !== "name" || (entry.target.kind !== "constant" && entry.target.kind !== "inductive")) return [];
    const { kind, name: global } = entry.target;
    return [{ kind, name: entry.name, global, origin: session.provenanceOf(global)?.origin }];
  });
}

function elaborateAtEnd(session: Session, sources: readonly SourceFile[]): TypedTerm {
  const [head, ...args] = sources.map((source) => parseTerm(source, session.tables.notations.grammar));
  const { span } = head;
  const term: Syntax.Term =
    args.length === 0 ? head : { kind: "application", span, head, args: args.map((value) => ({ value })) };
  return withKernel(session, span, undefined, () => withBudget(span.end, () => elaborateClosed(session, term)));
}

/** `main` is what runs when the user names nothing, so it is not a name that they misspelt. */
function refuseMissingMain({ env }: Session, file: SourceFile, members: readonly Member[]): never {
  const last = members.findLast(
    (member) =>
      member.kind === "constant" &&
      /Definition|Fixpoint/.test(member.origin?.keyword ?? "") &&
      !isLogical({ env }, env.constant(member.global).type),
  );
  const example = last ? `, as in \`bantam run FILE ${last.name}\`` : "";
  return fail({
    code: "unknown-name",
    title: "This file has no `main` to run",
    primary: { span: { file: { path: file.path, text: "" }, start: 0, end: 0 } },
    hint: `Define one, or name what to run after the file${example}.`,
  });
}

export function checkProgram(source: SourceFile, options: CheckOptions = {}): CheckedProgram {
  const library = userLibraryName(options.library ?? asIdentifier(stemOf(source.path)));
  const files = new UserFiles(
    snapshotLibraries,
    { source, library },
    options.host,
    options.cache ?? new LibraryCache(),
  );
  const loader = files.loaderFor(source);
  const recheck = options.reuse && new Recheck(source, library, loader, options.reuse.of(Transcript));
  const session = checkFile(source, library, loader, recheck);
  const required = [...files.checked.values()];
  const diagnostics = [...required, session].flatMap((file) => file.diagnostics);
  if (options.validate && !diagnostics.some(isError))
    validateDeclarations(
      session.env,
      [...required, ...session.blocks].flatMap(({ globals }) => globals),
    );
  const members = membersOf(
    session,
    session.blocks[0].items.map(({ entry }) => entry),
  );
  return {
    diagnostics,
    files: [source, ...required.map((file) => file.source)],
    library,
    env: session.env,
    members,
    assumptions: [...required, session].flatMap(({ assumptions }) => assumptions),
    outputs: session.outputs,
    reuse: options.reuse,
    originOf: (name) => session.provenanceOf(name)?.origin,
    isSealed: (name) => session.provenanceOf(name)?.sealed ?? false,
    print: (term) => recheck?.print(term) ?? printIn(session, term),
    elaborate(...sources) {
      if (sources[0].text === "main" && !session.tables.names.find("main")) refuseMissingMain(session, source, members);
      return elaborateAtEnd(session, sources);
    },
  };
}
