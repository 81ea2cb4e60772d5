/** The message for a name that means nothing, with the likeliest cure. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Name } from "../syntax/ast.ts";
import { Echo } from "./echo.ts";
import type { Library } from "./library.ts";
import { baseName } from "./reference.ts";
import { Tables } from "./tables.ts";

/** The libraries that people require by habit, which are suggested before the smaller ones that they export. */
const customary = ["List", "Bool", "Arith", "PArith", "NArith", "ZArith", "Ascii", "String", "QArith"];

const imported = new WeakMap<Library, Tables>();

function tablesAfterImport(library: Library): Tables {
  let tables = imported.get(library);
  if (!tables) {
    tables = new Tables();
    tables.require(library);
    tables.import(library.name);
    imported.set(library, tables);
  }
  return tables;
}

/** A hint to import the first built-in library after which `test` holds. */
export function requireHint(builtIns: Iterable<Library>, test: (tables: Tables) => unknown): string | undefined {
  const rank = ({ name }: Library): number => {
    const position = customary.indexOf(baseName(name));
    return position === -1 ? customary.length : position;
  };
  const candidates = [...builtIns].filter(({ name }) => !name.startsWith("Coq.Init."));
  const library = candidates
    .sort((left, right) => rank(left) - rank(right))
    .find((each) => test(tablesAfterImport(each)));
  return library && `Add \`Require Import ${baseName(library.name)}.\` at the top of the file.`;
}

/** A hint for a name that is there, but only under a longer form. */
function qualifyHint(tables: Tables, name: string): string | undefined {
  const longer = [...tables.names.all()].map(([known]) => known).findLast((known) => known.endsWith(`.${name}`));
  return longer && `Write \`${longer}\`, or add \`Import ${longer.slice(0, -name.length - 1)}.\` before this.`;
}

function* visibleNames(tables: Tables, locals: readonly string[]): Generator<string> {
  yield* locals;
  for (const [name, { kind }] of tables.names.all()) if (kind !== "broken") yield name;
}

export const lackingNote = ({ lacking }: Tables): string =>
  `This file requires ${[...lacking].map((name) => `\`${name}\``).join(", ")}, which the built-in library lacks.`;

export const coqFrontEndHint = "Install Coq and use the Coq front end (`--frontend coq`).";

export function refuseUnknownName(
  tables: Tables,
  { text, span }: Name,
  locals: readonly string[],
  builtIns: Iterable<Library>,
): never {
  for (let end = text.indexOf("."); end !== -1; end = text.indexOf(".", end + 1))
    if (tables.modules.find(text.slice(0, end))?.sort === "broken") throw new Echo();
  const unsupported = { code: "unsupported", primary: { span }, notes: [lackingNote(tables)], hint: coqFrontEndHint };
  if (tables.names.find(text)) fail({ ...unsupported, title: `Only Coq can read the statement of \`${text}\`` });
  const title = `Cannot find \`${text}\``;
  if (tables.lacking.size > 0) fail({ ...unsupported, title });
  const hint =
    requireHint(builtIns, ({ names }) => names.find(text)) ??
    didYouMean(text, locals) ??
    qualifyHint(tables, text) ??
    didYouMean(text, visibleNames(tables, locals));
  return fail({ code: "unknown-name", title, primary: { span, label: "not defined here" }, hint });
}
