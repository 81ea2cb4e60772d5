/** What Elm has of its own, and what the user adds to that. */
import { type CheckedProgram, fail } from "@bantam/core";
import { isNumberKind, libraryNames, type Remapped, type Remapping, readRemapping } from "@bantam/core/typed";

/** `(,)` and `::` are printed in their own syntax. A string is taken apart by `Text`. */
const types: Readonly<Record<string, Remapped>> = {
  [libraryNames.unit]: { name: "()", constructors: ["()"] },
  [libraryNames.bool]: { name: "Bool", constructors: ["True", "False"] },
  [libraryNames.option]: { name: "Maybe", constructors: ["Just", "Nothing"] },
  [libraryNames.list]: { name: "List", constructors: ["[]", "::"] },
  [libraryNames.prod]: { name: "(,)", constructors: ["(,)"] },
  [libraryNames.comparison]: { name: "Order", constructors: ["EQ", "LT", "GT"] },
  [libraryNames.string]: { name: "String", constructors: ['""', "Text.cons"] },
  "Coq.Floats.PrimFloat.float": { name: "Float" },
  "Coq.Array.PArray.array": { name: "PArray.PArray" },
};

/** Each computes just what Coq's does, and those on lists need no stack. */
const functions: Readonly<Record<string, string>> = {
  "Init.Datatypes.andb": "(&&)",
  "Init.Datatypes.orb": "(||)",
  "Init.Datatypes.negb": "not",
  "Init.Datatypes.fst": "Tuple.first",
  "Init.Datatypes.snd": "Tuple.second",
  "Init.Datatypes.app": "List.append",
  "Init.Datatypes.option_map": "Maybe.map",
  "Lists.List.map": "List.map",
  "Lists.List.rev": "List.reverse",
  "Lists.List.filter": "List.filter",
  "Lists.List.concat": "List.concat",
  "Lists.List.flat_map": "List.concatMap",
  "Lists.List.fold_right": "List.foldr",
  "Lists.List.existsb": "List.any",
  "Lists.List.forallb": "List.all",
  "Strings.String.append": "Text.append",
  "Strings.String.eqb": "(==)",
  "Strings.String.string_dec": "(==)",
};

const isElmName = (text: string): boolean =>
  /^([A-Z]\w*\.)*[A-Za-z]\w*$|^\((\+\+?|[-*/<>]|[<>=/]=|\/\/|&&|\|\|)\)$/.test(text);

export type ElmRemapping = Readonly<{ table: Remapping; usesInt: boolean }>;

export function remappingOf(checked: CheckedProgram): ElmRemapping {
  const table = new Map(Object.entries(types));
  for (const [global, name] of Object.entries(functions)) table.set(`Coq.${global}`, { name });
  let usesInt = false;
  for (const [global, remapped] of readRemapping(checked, "elm", isElmName)) {
    const refuse = (title: string): never => fail({ code: "malformed-remap", title, primary: { span: remapped.span } });
    if (global in types) refuse(`This type is \`${types[global].name}\` in Elm, and cannot be anything else`);
    if (!isNumberKind(global)) table.set(global, remapped);
    else if (remapped.name === "Int") usesInt = true;
    else refuse("A type of numbers can be remapped only to `Int`");
  }
  return { table, usesInt };
}
