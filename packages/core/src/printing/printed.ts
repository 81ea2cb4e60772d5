/** A printed term, with the level that decides where it needs parentheses. */
import type { ScopeName } from "../elaborator/globals.ts";
import { box, type Doc, fill } from "./document.ts";
import type { Access } from "./scope.ts";

export const levels = {
  atom: 0,
  delimited: 1,
  argument: 9,
  application: 10,
  negative: 35,
  cast: 100,
  top: 200,
} as const;

/** `entry` is set for a phrase of a custom entry. */
export type Printed = Readonly<{ doc: Doc; level: number; entry?: string }>;

/**
 * Where a term would be read: in the scope `head` for its outermost notation alone, in `stack` throughout, and in
 * `entry` if that is not the main one.
 */
export type Place = Readonly<{ head?: ScopeName | null; stack: readonly ScopeName[]; entry?: string }>;

export const scopesOf = ({ head, stack }: Place): readonly ScopeName[] => (head ? [head, ...stack] : stack);

export const subtermPlace = ({ stack }: Place): Place => ({ stack });
export const typePlace = ({ stack }: Place): Place => ({ head: "type_scope", stack });

export const atom = (doc: Doc): Printed => ({ doc, level: levels.atom });

export const atLevel = (level: number, printed: Printed): Doc =>
  printed.level <= level ? printed.doc : fill(1, "(", printed.doc, ")");

export function delimited(printed: Printed, { delimiter }: Access): Printed {
  if (!delimiter) return printed;
  return { doc: box("fill", 0, [atLevel(levels.atom, printed), `%${delimiter.key}`]), level: levels.delimited };
}
