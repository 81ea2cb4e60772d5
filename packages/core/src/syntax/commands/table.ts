/** Every command, by its opening words. */
import { quote } from "../../diagnostics/wording.ts";
import type { Parser } from "../parser.ts";
import { definitionCommands } from "./definitions.ts";
import { inductiveCommands } from "./inductives.ts";
import { moduleCommands } from "./modules.ts";
import { notationCommands } from "./notations.ts";
import { queryCommands } from "./queries.ts";
import { type CommandSyntax, type CommandTable, declaredName, synonyms } from "./sentence.ts";
import { settingCommands } from "./settings.ts";

/** These serve tactics, searching, printing or Coq's own extraction, and change no program. */
const ignoredCommands: CommandTable = {
  ...synonyms(
    `Ltac, Ltac2, Tactic Notation, Obligation Tactic, Show Obligation Tactic, Obligations, Preterm, Create HintDb,
    Typeclasses eauto, Strategy, Register, Add, Remove, Test, Comments, Format Notation, Optimize Heap,
    Declare Left Step, Declare Right Step, Declare Equivalent Keys, Declare Morphism, Declare ML Module,
    Derive Inversion, Derive Inversion_clear, Derive Dependent, Functional Scheme, Functional Case,
    Search, SearchPattern, SearchRewrite, Locate, Inspect, Type, Pwd, Show,
    Extraction, Extract, Recursive Extraction, Separate Extraction, Reset Extraction, Reset Ltac Profile`,
    (parser) => {
      parser.skipSentence();
      return { kind: "ignored" };
    },
  ),
  ...synonyms("Add Morphism, Add Parametric Morphism", (parser, sentence) => {
    parser.skipSentence();
    return { kind: "ignored", proof: sentence.proof() };
  }),
};

const refuse: CommandSyntax = (parser, { keyword }) => {
  const [first] = parser.consumed().slice(-keyword.split(" ").length);
  const span = parser.spanFrom(first.start);
  if (/^(Equations|Function)$/.test(keyword) && parser.atIdentifier()) declaredName(parser);
  return parser.unsupported(quote(keyword), span);
};

const unsupportedCommands = synonyms(
  `Equations, Function, Derive, Universe, Universes, Constraint, Collection, Load, Cd, Reset, Back, Prenex Implicits,
  Declare Reduction, Add LoadPath, Add Rec LoadPath, QuickChick, MetaCoq, Elpi, HB.instance, HB.mixin, HB.structure`,
  refuse,
);

const commands: ReadonlyMap<string, CommandSyntax> = new Map(
  Object.entries({
    ...definitionCommands,
    ...inductiveCommands,
    ...notationCommands,
    ...moduleCommands,
    ...queryCommands,
    ...settingCommands,
    ...ignoredCommands,
    ...unsupportedCommands,
  }),
);

export const commandKeywords: readonly string[] = [...commands.keys()];

/** Each list has its longest keyword first. */
const byFirstWord = new Map<string, string[][]>();
for (const words of commandKeywords.map((keyword) => keyword.split(" ")).sort((a, b) => b.length - a.length)) {
  byFirstWord.set(words[0], [...(byFirstWord.get(words[0]) ?? []), words]);
}

export const opensCommand = (word: string): boolean => byFirstWord.has(word);

/** Reads a command's opening words. */
export function acceptCommand(parser: Parser): Readonly<{ keyword: string; syntax: CommandSyntax }> | undefined {
  const keyword = byFirstWord
    .get(parser.token.text)
    ?.find((words) => parser.accept(...words))
    ?.join(" ");
  const syntax = keyword && commands.get(keyword);
  return syntax ? { keyword, syntax } : undefined;
}
