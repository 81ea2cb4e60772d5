/**
 * The commands that extract a program. Extraction renames everything, so what Bantam must recognise is given a mark,
 * `%` and its kernel name, which Coq writes in its place. A mark also overrides any directive that a library has left.
 */
import type { Inductive } from "../../kernel/declaration.ts";

/** `coqName` finds the thing in the driver. */
export type Marked<Thing> = Readonly<{ coqName: string; thing: Thing }>;

export type Plan = Readonly<{
  inductives: readonly Marked<Inductive>[];
  /** The kernel's names of constants whose code is not to be Coq's. */
  constants: readonly Marked<string>[];
  /** The constants to extract. */
  roots: readonly Marked<string>[];
}>;

export const markOf = (name: string): string => `%${name}`;
export const unmarked = (name: string): string | undefined => (name.startsWith("%") ? name.slice(1) : undefined);

/** Holds root number `index`. */
export const holderOf = (index: number): string => `bantam_root_${index}`;

export const jsonFile = "program.json";
/** JSON does not say which types are coinductive. Scheme shows it, as `delay`. */
export const schemeFile = "program.scm";

export function extractionCommands({ inductives, constants, roots }: Plan): string[] {
  const holders = roots.map((_, index) => holderOf(index)).join(" ");
  return [
    "Require Extraction.",
    "Set Extraction KeepSingleton. Set Extraction AccessOpaque. Unset Extraction ConservativeTypes.",
    // Bantam's own optimiser does better, and keeps the size linear.
    "Unset Extraction Optimize. Unset Extraction AutoInline.",
    ...inductives.map(({ coqName, thing: { name, constructors } }) => {
      const marks = constructors.map((_, index) => `"${markOf(name)}#${index}"`);
      return `Extract Inductive ${coqName} => "${markOf(name)}" [${marks.join(" ")}].`;
    }),
    ...constants.map(({ coqName, thing }) => `Extract Inlined Constant ${coqName} => "${markOf(thing)}".`),
    // As a value in a field, a constant takes all its arguments, the logical ones too, as it does in λ□T.
    "Variant bantam_holder : Type := bantam_hold (T : Type) (x : T).",
    ...roots.map(({ coqName }, index) => `Definition ${holderOf(index)} := bantam_hold _ (@${coqName}).`),
    `Extraction Language JSON. Extraction "${jsonFile}" ${holders}.`,
    `Extraction Language Scheme. Extraction "${schemeFile}" ${holders}.`,
  ];
}

/** The Coq names that the unmarked coinductive constructors may have: extraction capitalises, and numbers namesakes. */
export function unmarkedLazyConstructors(scheme: string): string[][] {
  const names = new Set([...scheme.matchAll(/\(delay\s+`\(([^\s%()][^\s()]*)/g)].map(([, name]) => name));
  return [...names].map((extracted) => {
    const name = extracted
      .replaceAll("~", "'")
      .replace(/_UU([0-9a-f]{4,})_/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));
    const digits = /\d*$/.exec(name)?.[0].length ?? 0;
    const stems = Array.from({ length: digits + 1 }, (_, dropped) => name.slice(0, name.length - dropped));
    return stems.flatMap((stem) => [stem, stem[0].toLowerCase() + stem.slice(1), stem.replace(/^Coq_/, "")]);
  });
}
