/** Has Coq extract the code of some constants. */

import {
  extractionCommands,
  jsonFile,
  type Marked,
  type Plan,
  schemeFile,
  unmarkedLazyConstructors,
} from "../../coq/extraction/driver.ts";
import { digitTypes, natOfDigits } from "../../coq/extraction/literals.ts";
import { ExtractedProgram } from "../../coq/extraction/program.ts";
import { explainError } from "../../coq/messages.ts";
import type { Catalogue } from "../../coq/printed/catalogue.ts";
import { type DeclarationReader, ifReadable } from "../../coq/printed/declarations.ts";
import { withCoqRoot } from "../../coq/printed/library-names.ts";
import { CompileError, fail } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { baseName } from "../../environment/reference.ts";
import { importOf } from "../../interface/directives.ts";
import { names } from "../../interface/library-names.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import type { Environment } from "../../kernel/environment.ts";
import { isPropSort } from "../../kernel/sort.ts";
import { numberTypes } from "../../lambda-box/layout.ts";
import { packedOperations } from "../../lambda-box/pack-bits.ts";
import { bitsLibrary } from "../../natives/primitives.ts";
import { nativeNames } from "../../natives/table.ts";
import type { Development } from "./development.ts";

export type Knowledge = Readonly<{ env: Environment; catalogue: Catalogue; reader: DeclarationReader }>;

const activity = "extracting the program";

/** Those that natives take and give, and those that the usual extraction directives rename. */
const commonTypes = [
  ...numberTypes.keys(),
  ...digitTypes,
  ...Object.values(names),
  "Coq.Init.Byte.byte",
  "Coq.Numbers.Cyclic.Abstract.CarryType.carry",
  "Coq.Floats.FloatClass.float_class",
  "Coq.Floats.PrimFloat.float_comparison",
];

function planFor(development: Development, { env, catalogue, reader }: Knowledge, roots: readonly string[]): Plan {
  const libraries = development.libraries;
  /** The loaded library's own spelling of a name under `Coq`. */
  const inCoq = (name: string): string[] => {
    const library = libraries.find((each) => name.startsWith(`${withCoqRoot(each)}.`));
    return library ? [library + name.slice(withCoqRoot(library).length)] : [];
  };
  const inductives = new Map<Inductive, string>();
  const noteType = (name: string, coqName: string): void => {
    const declaration = env.find(name);
    if (declaration?.kind === "inductive" && !isPropSort(declaration.sort)) inductives.set(declaration, coqName);
  };
  for (const coqName of [...commonTypes.flatMap(inCoq), ...catalogue.mentioned]) {
    const reference = catalogue.builtIn(coqName);
    if (reference?.kind === "inductive") noteType(reference.name, coqName);
  }
  for (const [name, coqName] of reader.coqNames) noteType(name, coqName);

  const natives = [...nativeNames(), natOfDigits].flatMap(inCoq).flatMap((coqName): Marked<string>[] => {
    const reference = catalogue.builtIn(coqName);
    return reference?.kind === "constant" ? [{ coqName, thing: reference.name }] : [];
  });
  const marked = (name: string): Marked<string> => ({ coqName: reader.coqNames.get(name) ?? name, thing: name });
  const kept = keptByName(development).filter((name) => env.find(name));
  return {
    inductives: [...inductives].map(([thing, coqName]) => ({ coqName, thing })),
    constants: [...natives, ...kept.map(marked)],
    roots: roots.filter((name) => !kept.includes(name)).map(marked),
  };
}

/** The constants of the program's own files whose code does not come from extraction. */
export const keptByName = (development: Development): string[] => [
  ...importedAxioms(development),
  ...(development.units.some(({ library }) => library === bitsLibrary) ? packedOperations() : []),
];

export const importedAxioms = ({ units }: Development): string[] =>
  units.flatMap(({ constants, written }) =>
    constants
      .map(({ name }) => name)
      .filter((name) => written.get(name)?.kind === "ax" && importOf(written.get(name)?.origin)),
  );

/** Learns the types of all the constructors that go by one of these names. Returns whether any was new. */
async function learnConstructors(
  development: Development,
  { catalogue, reader }: Knowledge,
  bases: readonly string[],
): Promise<boolean> {
  const answers = await development.ask(
    [...new Set(bases)].map((base) => `Locate Term ${base}.`),
    activity,
  );
  const constructors = answers.flatMap((answer) =>
    [...answer.matchAll(/^Constructor\s+(\S+)/gm)].map(([, name]) => name),
  );
  const isNew = constructors.some((name) => !catalogue.mentioned.has(name));
  await catalogue.complete([], constructors);
  for (const name of constructors) {
    const builtIn = catalogue.builtIn(name);
    if (builtIn?.kind === "constructor") catalogue.mentioned.add(builtIn.inductive);
    ifReadable(() => reader.resolve(name));
  }
  return isNew;
}

/** Extraction changes the case of a name's first letter, and may number it. */
function spanOfExtracted(development: Development, extracted: string): Span {
  const plain = (name: string): string => name.toLowerCase().replace(/\d+$/, "");
  const written = development.units.flatMap((unit) => [...unit.written]);
  return written.findLast(([name]) => plain(baseName(name)) === plain(extracted))?.[1].origin.span ?? development.start;
}

export async function extract(
  development: Development,
  knowledge: Knowledge,
  roots: readonly string[],
): Promise<ExtractedProgram> {
  for (;;) {
    const plan = planFor(development, knowledge, roots);
    const files = await development.drive(extractionCommands(plan), activity, (error) => {
      const refusal = explainError(development.start, error);
      return new CompileError([
        {
          ...refusal,
          title: "Coq accepts this program, but cannot extract it",
          notes: [error.message],
          hint: "`--frontend builtin` erases proofs itself.",
        },
      ]);
    });
    const unknown = unmarkedLazyConstructors(files(schemeFile));
    if (unknown.length === 0) {
      const rootNames = plan.roots.map(({ thing }) => thing);
      return new ExtractedProgram({ env: knowledge.env }, JSON.parse(files(jsonFile)), rootNames, (name) =>
        spanOfExtracted(development, name),
      );
    }
    if (!(await learnConstructors(development, knowledge, unknown.flat()))) {
      const [[name]] = unknown;
      fail({
        code: "hidden-coinductive",
        title: `The coinductive type of \`${name}\` is hidden by a module's signature, so Bantam cannot make it lazy`,
        primary: { span: spanOfExtracted(development, name) },
        hint: "Declare the type outside the module, or give the module its signature with `<:`.",
      });
    }
  }
}
