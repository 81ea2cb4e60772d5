/** Finds the part of Coq's library that a `Require` means. */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Library } from "../environment/library.ts";
import { baseName } from "../environment/reference.ts";
import type { Name } from "../syntax/ast.ts";
import { coqLibraryNames } from "./coq-library-names.ts";
import { standInFor } from "./stand-in.ts";

export type BuiltInLibraries = Readonly<{ names: readonly string[]; get(name: string): Library }>;

/** Rocq 9 has split the root `Coq` in two. */
const standardRoot = /^(Coq|Stdlib|Corelib)(?=\.|$)/;

export const isUnderStandardRoot = (from: Name | undefined, name: Name): boolean =>
  from ? standardRoot.test(from.text) : standardRoot.test(name.text) && name.text.includes(".");

function match(names: readonly string[], from: Name | undefined, name: Name): string | undefined {
  const prefix = from ? `${from.text.replace(standardRoot, "Coq")}.` : "";
  const suffix = `.${from ? name.text : name.text.replace(standardRoot, "Coq")}`;
  const matches = names.filter((each) => each.startsWith(prefix) && `.${each.slice(prefix.length)}`.endsWith(suffix));
  // The prelude is there already, so `Require Byte` means the other file of that name.
  return matches.find((each) => !each.startsWith("Coq.Init.")) ?? matches[0];
}

export function findBuiltIn(builtIns: BuiltInLibraries, from: Name | undefined, name: Name): Library {
  const present = match(builtIns.names, from, name);
  if (present) return builtIns.get(present);
  const absent = match(coqLibraryNames(), from, name);
  if (absent) return standInFor(builtIns, absent);
  const misspelt = didYouMean(baseName(name.text), coqLibraryNames().map(baseName));
  const title = `Cannot find the library \`${from ? `${from.text}.` : ""}${name.text}\``;
  const primary = { span: name.span };
  if (isUnderStandardRoot(from, name)) return fail({ code: "missing-library", title, primary, hint: misspelt });
  // It may be an installed package, which only Coq can load.
  return fail({
    code: "unsupported",
    title,
    primary,
    notes: [
      `There is no file \`${baseName(name.text)}.g\` or \`${baseName(name.text)}.v\` for it, and it is not in Coq's standard library.`,
    ],
    hint: (from ? undefined : misspelt) ?? "If it is a Coq package, install it and Coq, and use `--frontend coq`.",
  });
}
