/** The message for a name, a notation or a scope key that means nothing, with the likeliest cure. */
import { fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import { coqFrontEndHint, listOf, noBreakSpaceHint, quote } from "../diagnostics/wording.ts";
import { withBudget } from "../kernel/budget.ts";
import type { Name } from "../syntax/ast.ts";
import { Echo } from "./echo.ts";
import type { Library } from "./library.ts";
import { adviceOnPlace } from "./misplaced-name.ts";
import { isOmitted } from "./omitted.ts";
import { baseName } from "./reference.ts";
import { Tables } from "./tables.ts";

/** The libraries that people require by habit, which are suggested before the smaller ones that they export. */
const customary = ["List", "Bool", "Arith", "PArith", "NArith", "ZArith", "Ascii", "String", "QArith"];

const imported = new WeakMap<Library, Tables>();

function importing(libraries: readonly Library[]): Tables {
  const tables = new Tables();
  // A hint is not charged to the command that failed.
  withBudget(0, () => {
    for (const library of libraries) tables.require(library);
    for (const library of libraries) tables.import(library.name);
  });
  return tables;
}

function tablesAfterImport(library: Library): Tables {
  const tables = imported.get(library) ?? importing([library]);
  imported.set(library, tables);
  return tables;
}

/** Most unknown names are in no library, which one look at them all together shows. */
let everything: Tables | undefined;

/** A hint to import the first built-in library after which `test` holds. For `Z.add` or `Z_scope`, ZArith comes first. */
export function requireHint(
  builtIns: Iterable<Library>,
  subject: string,
  test: (tables: Tables) => unknown,
): string | undefined {
  const stem = subject.split(/[._]/)[0].toLowerCase();
  const rank = ({ name }: Library): number => {
    const position = customary.indexOf(baseName(name));
    if (position === -1) return customary.length;
    return [stem, `${stem}arith`].includes(baseName(name).toLowerCase()) ? -1 : position;
  };
  const candidates = [...builtIns].filter(({ name }) => !name.startsWith("Coq.Init."));
  if (candidates.length === 0) return undefined;
  everything ??= importing(candidates);
  if (!test(everything)) return undefined;
  const library = candidates
    .sort((left, right) => rank(left) - rank(right))
    .find((each) => test(tablesAfterImport(each)));
  return library && `Add \`Require Import ${baseName(library.name)}.\` at the top of the file.`;
}

/** A hint for a name that is there, but only under a longer form. */
function qualifyHint(tables: Tables, name: string): string | undefined {
  const longer = tables.names
    .all()
    .map(([known]) => known)
    .findLast((known) => known.endsWith(`.${name}`));
  return longer && `Write \`${longer}\`, or add \`Import ${longer.slice(0, -name.length - 1)}.\` before this.`;
}

function* visibleNames(tables: Tables, locals: readonly string[]): Generator<string> {
  yield* locals;
  for (const [name, { kind }] of tables.names.all()) if (kind !== "broken") yield name;
}

export const lackingNote = ({ lacking }: Tables): string =>
  `This file requires ${[...lacking].map((name) => `\`${name}\``).join(", ")}, which the built-in library lacks.`;

export function refuseUnknownName(
  tables: Tables,
  { text, span }: Name,
  locals: readonly string[],
  builtIns: Iterable<Library>,
): never {
  for (let end = text.indexOf("."); end !== -1; end = text.indexOf(".", end + 1))
    if (tables.modules.find(text.slice(0, end))?.sort === "broken") throw new Echo();
  const unsupported = { code: "unsupported", primary: { span }, notes: [lackingNote(tables)], hint: coqFrontEndHint };
  const target = tables.names.find(text);
  if (target?.kind === "deferred" && target.library)
    fail({
      ...unsupported,
      notes: [],
      title: `\`${text}\` is defined by \`${target.library}\`, which the built-in library lacks`,
    });
  if (target) fail({ ...unsupported, title: `Only Coq can read the statement of \`${text}\`` });
  if (isOmitted(tables, text))
    fail({ ...unsupported, notes: [], title: `Coq's library has \`${text}\`, but the built-in library does not` });
  const title = `Cannot find \`${text}\``;
  if (tables.lacking.size > 0) fail({ ...unsupported, title });
  const advice = adviceOnPlace({ text, span }, locals);
  const hint =
    noBreakSpaceHint(text) ??
    advice?.hint ??
    requireHint(builtIns, text, ({ names }) => names.find(text)) ??
    didYouMean(text, locals) ??
    qualifyHint(tables, text) ??
    didYouMean(text, visibleNames(tables, locals));
  return fail({ code: "unknown-name", title, primary: { span, label: "not defined here" }, ...advice, hint });
}

function scopesWith({ notations }: Tables, key: string): string[] {
  return [...notations.declaredScopes].filter((scope) => notations.inScope(scope, key));
}

export function refuseUnknownNotation(tables: Tables, key: string, span: Span, builtIns: Iterable<Library>): never {
  const symbol = quote(/^(?:_ )?(\S+)(?: _)?$/.exec(key)?.[1] ?? key);
  const scopes = scopesWith(tables, key).slice(0, 3);
  const delimiter = [...tables.notations.delimiters].find(([, scope]) => scope === scopes[0])?.[0];
  const orDelimit = delimiter === undefined ? "" : `, or write \`(…)%${delimiter}\``;
  const hint =
    scopes.length > 0
      ? `Add \`Open Scope ${scopes[0]}.\` before this${orDelimit}.`
      : requireHint(builtIns, key === "- _" ? "Z" : "", (other) => scopesWith(other, key).length > 0);
  return fail({
    code: "unknown-notation",
    title: `${symbol} has no meaning in the open scopes`,
    primary: { span },
    notes: scopes.length > 1 ? [`It has one in ${listOf(scopes.map(quote), "and")}.`] : [],
    hint: hint ?? "Its syntax is reserved, but no `Notation` in force says what it stands for.",
  });
}

export function refuseUnknownScopeKey(tables: Tables, { text, span }: Name, builtIns: Iterable<Library>): never {
  const hint =
    requireHint(builtIns, text, ({ notations }) => notations.delimiters.get(text)) ??
    didYouMean(text, tables.notations.delimiters.keys()) ??
    "`%` chooses a scope, as in `1%Z`. For a remainder, write `a mod b`.";
  return fail({ code: "unknown-scope", title: `No scope has the key ${quote(`%${text}`)}`, primary: { span }, hint });
}
