/**
 * The Coq front end. The code comes from Coq's extraction, which has lost the types' names, fields and preconditions;
 * so the declarations that the interface needs are read back from what Coq prints, into a kernel environment.
 */
import { Catalogue, type Interest } from "../../coq/printed/catalogue.ts";
import { DeclarationReader, ifReadable } from "../../coq/printed/declarations.ts";
import { withCoqRoot } from "../../coq/printed/library-names.ts";
import { sentencesOf } from "../../coq/sentences.ts";
import { type Diagnostic, fail } from "../../diagnostics/diagnostic.ts";
import { isLogical } from "../../erasure/classify.ts";
import { checkProgram } from "../../front-end/check-program.ts";
import type { CheckedProgram } from "../../front-end/program.ts";
import { snapshotLibraries } from "../../front-end/snapshot/load.ts";
import { isMarked } from "../../interface/directives.ts";
import { constantsOf, selectExports } from "../../interface/selection.ts";
import { mkConstant } from "../../kernel/term.ts";
import type { Development } from "./development.ts";
import { extract, type Knowledge, keptByName } from "./extract.ts";
import { candidatesOf, membersOf } from "./members.ts";
import { resultName } from "./result.ts";

/** Code for the exports, or for the result alone, or none. */
export type Need =
  Readonly<{ kind: "exports"; only: readonly string[] | undefined }> | Readonly<{ kind: "result" | "check" }>;

const activity = "printing the program's types";

/** The built-in library's share of what the file has loaded, with its scopes and notations, for messages. */
function surroundings({ libraries, main }: Development): CheckedProgram {
  const builtIn = libraries.map(withCoqRoot).filter((name) => snapshotLibraries.names.includes(name));
  const imports = sentencesOf(main.source).filter(({ command }) =>
    /^((From\s+(Coq|Stdlib)\s+)?Require\s+(Import|Export)|Import|Open\s+Scope)\s/.test(command),
  );
  const text = [`Require ${builtIn.join(" ")}.`, ...imports.map(({ command }) => command)].join("\n");
  return checkProgram({ path: main.source.path, text }, { library: "Bantam_surroundings" });
}

/** Asks for the candidates' types, and returns those that are no proofs. */
async function computational(
  development: Development,
  catalogue: Catalogue,
  candidates: readonly string[],
  alsoPrint: readonly string[],
): Promise<string[]> {
  const ltac = development.libraries.find((name) => name.endsWith(".Init.Ltac"));
  const sortQueries = candidates.map(
    (name) => `Check ltac:(let T := type of (@${name}) in let S := type of T in exact S).`,
  );
  const [, ...sorts] = await catalogue.fetch(candidates, alsoPrint, [`Require Import ${ltac}.`, ...sortQueries]);
  return candidates.filter((_, at) => !/^\s*S?Prop\b/.test(sorts[at]));
}

/** Most files need these, and asking at once saves a run of Coq. */
function likelyTypes({ units }: Development): string[] {
  return units.flatMap(({ library, constants, written }) => [
    ...constants.filter(({ type }) => /\b(Type|Set|Prop)\)?$/.test(type)).map(({ name }) => name),
    ...[...written]
      .filter(
        ([name, { kind, origin }]) =>
          /^(ind|rec|variant|coind|corec)$/.test(kind) &&
          origin.keyword !== "Fail" &&
          name.lastIndexOf(".") === library.length,
      )
      .map(([name]) => name),
  ]);
}

function unreadableType(development: Development, name: string): Omit<Diagnostic, "severity"> {
  const span = development.written(name)?.origin.span ?? development.start;
  return {
    code: "unreadable-type",
    title: `Bantam cannot read the type of \`${name}\` as Coq prints it, and so cannot export it`,
    primary: { span },
  };
}

export async function checkWithCoq(development: Development, need: Need): Promise<CheckedProgram> {
  const { main, units } = development;
  const { env, print } = surroundings(development);
  const interest = (name: string): Interest => {
    if (isMarked(development.written(name)?.origin, "opaque")) return "never";
    return units.some(({ library }) => name.startsWith(`${library}.`)) ? "always" : "types";
  };
  const catalogue = new Catalogue((commands) => development.ask(commands, activity), development.libraries, interest);
  const reader = new DeclarationReader(env, catalogue, (name) => development.written(name)?.kind === "ax");
  const knowledge: Knowledge = { env, catalogue, reader };

  const result = `${main.library}.${resultName}`;
  const kept = keptByName(development);
  const candidates = need.kind === "result" ? [result] : candidatesOf(development);
  const found = await computational(development, catalogue, candidates, [...kept, ...likelyTypes(development)]);
  const wanted = need.kind === "result" ? candidates : found;
  await catalogue.complete(wanted, kept);
  const readable = new Set(
    [...wanted, ...catalogue.mentioned].filter((name) => ifReadable(() => reader.resolve(name))),
  );
  const lost = wanted.filter((name) => !readable.has(name));
  if (lost.includes(result)) fail(unreadableType(development, result));

  const checked: CheckedProgram = {
    diagnostics: lost.map((name) => ({ severity: "warning", ...unreadableType(development, name) })),
    files: units.map(({ source }) => source).reverse(),
    library: main.library,
    env,
    members: membersOf(
      development,
      wanted.filter((name) => readable.has(name)),
    ),
    assumptions: [],
    outputs: main.output.trim() ? [{ span: development.start, text: main.output }] : [],
    originOf: (name) => development.written(name)?.origin,
    isSealed: () => false,
    print,
    elaborate: () => ({ term: mkConstant(result), type: env.constant(result).type }),
  };
  if (need.kind === "check") return checked;

  // A precondition may call any constant that a type mentions.
  const mentioned = [...catalogue.mentioned].flatMap((name) => catalogue.get(name)?.about.name ?? []).map(withCoqRoot);
  const exported =
    need.kind === "exports" ? constantsOf(selectExports(checked, need.only)).map(({ global }) => global) : [];
  const roots = [...new Set(need.kind === "exports" ? [...exported, ...mentioned] : [result])].filter((name) => {
    const declaration = reader.coqNames.has(name) ? env.find(name) : undefined;
    return declaration?.kind === "constant" && !isLogical({ env }, declaration.type);
  });
  return roots.length === 0 ? checked : { ...checked, code: await extract(development, knowledge, roots) };
}
