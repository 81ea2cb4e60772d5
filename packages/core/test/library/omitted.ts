/** Asks Coq which names of the built-in files Bantam's copies leave out. */
import { runCoq } from "../../../../tests/support/coq.ts";
import { baseName } from "../../dist/environment/reference.js";
import { paragraph, sentencesInForce, sourceOf } from "./absent.ts";
import { check, libraries, names, requireAll } from "./inventory.ts";

/** Their modules are copies of `Nat`, `Pos`, `N` and `Z`. */
const ofCopies = /OrdersEx|POrderedType/;
/** Coq's own scaffolding, and the eliminators into `SProp`. */
const isInternal = /Private_|_sind|_stt$|_subproof|_subdef|_obligation|^internal_/;

function ask(coqc, commands) {
  const { status, stdout, stderr } = runCoq(coqc, `Require ${libraries.join(" ")}.\n${commands.join("\n")}`);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** `Search` prints the shortest name. Outside the prelude, which is imported, that begins with the library's. */
function searched(coqc) {
  const [prelude, others] = [true, false].map((isInit) =>
    libraries.filter((library) => library.startsWith("Coq.Init.") === isInit && !ofCopies.test(library)),
  );
  const groups = [...prelude.map((library) => [library]), others];
  const searches = groups.map((group) => `Goal True. idtac "!". Abort. Search _ inside ${group.join(" ")}.`);
  const answers = ask(coqc, ["Set Search Output Name Only.", ...searches]).split("!\n");
  return groups.flatMap((group, at) =>
    (answers[at + 1].match(/\S+/g) ?? []).map((name) => {
      const parts = name.split(".");
      const library =
        group.find((each) => baseName(each) === parts[0]) ?? group.find((each) => parts.includes(baseName(each)));
      return [library ?? group[0], ...parts.slice(library ? parts.indexOf(baseName(library)) + 1 : 0)].join(".");
    }),
  );
}

const abbreviationsIn = (theories, library) =>
  [...sentencesInForce(sourceOf(theories, library))].flatMap(([sentence, isInSection]) => {
    const name = !isInSection && /^Notation\s+([\w']+)\s*:=/.exec(sentence)?.[1];
    return name ? `${library}.${name}` : [];
  });

function omittedModules(theories) {
  const { tables } = check(requireAll);
  return libraries
    .flatMap((library) =>
      Array.from(
        sourceOf(theories, library).matchAll(/^Module\s+(?:Type\s+|Import\s+|Export\s+)?([\w']+)/gm),
        ([, name]) => `${library}.${name}`,
      ),
    )
    .filter((path) => !tables.modules.find(path) && !tables.moduleTypes.find(path));
}

function omittedFrom(coqc, theories) {
  const present = new Set(names.map(({ path }) => path));
  const inCoq = [...searched(coqc), ...libraries.flatMap((library) => abbreviationsIn(theories, library))];
  const paths = [...inCoq.filter((path) => !present.has(path)), ...omittedModules(theories)];
  return new Set(paths.filter((path) => !isInternal.test(path)));
}

/** The text of `src/environment/omitted-names.ts`. */
export function describeOmitted(coqc, theories) {
  const owners = new Map();
  for (const path of omittedFrom(coqc, theories))
    owners.set(baseName(path), [...(owners.get(baseName(path)) ?? []), path.slice(0, path.lastIndexOf("."))]);
  const groups = new Map();
  for (const word of [...owners.keys()].sort()) {
    const key = owners.get(word).sort().join(" ");
    groups.set(key, [...(groups.get(key) ?? []), word]);
  }
  return `/**
 * Each paragraph has some modules of Coq's library, and then the names that Bantam leaves out of them all.
 * Written by \`vitest run packages/core/test/library/absent -u\`.
 */
export const omittedNames: string = \`
${[...groups.keys()]
  .sort()
  .map((key) => paragraph([key, ...groups.get(key)]))
  .join("\n")}
\`;
`;
}
