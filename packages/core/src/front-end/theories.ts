/** Bantam's own libraries, as in `From Bantam Require Import Rank`. Both front ends and Coq take them as source. */
import type { RequireRequest, UserFile } from "./host.ts";
import { theoryTexts } from "./theory-texts.js";

const theories: ReadonlyMap<string, UserFile> = new Map(
  Object.entries(theoryTexts).map(([stem, text]) => [
    `Bantam.${stem}`,
    { library: `Bantam.${stem}`, source: { path: `/<bantam>/${stem}.g`, text } },
  ]),
);

export const isTheory = (library: string): boolean => theories.has(library);

/** Only the full name finds one, so a user's own `Bits.g` is still `Require Bits`. */
export const findTheory = ({ from, name }: RequireRequest): UserFile | undefined =>
  theories.get(from === undefined ? name : `${from}.${name}`);
