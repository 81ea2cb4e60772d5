/** The names that Coq's library has in a built-in file, and Bantam's copy of that file leaves out. Most are lemmas. */
import { omittedNames } from "./omitted-names.ts";
import { baseName } from "./reference.ts";
import type { Tables } from "./tables.ts";

let paragraphs: readonly string[] | undefined;

/** Whether Coq would find a name that is not defined here. */
export function isOmitted({ names, modules, imported }: Tables, name: string): boolean {
  if (names.find(name)) return false;
  const base = baseName(name);
  const owner = base === name ? undefined : modules.find(name.slice(0, -base.length - 1))?.path;
  const isInSight = (path: string): boolean => (base === name ? imported.has(path) : path === owner);
  paragraphs ??= omittedNames.split(/\n(?! )/);
  return paragraphs.some((paragraph) => {
    const words = paragraph.includes(base) ? paragraph.split(/\s+/) : [];
    return words.includes(base) && words.some((word) => word.includes(".") && isInSight(word));
  });
}
