/** Finds the names that a misspelt one may have stood for. */
import { listOf, quote } from "./wording.ts";

const MAX_SUGGESTIONS = 3;

/** Edits between two strings, where swapping neighbours is one edit; any number above `limit` if there are more. */
function editDistance(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) > limit) return limit + 1;
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replaced = previous[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      const swapped = row > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const best = Math.min(replaced, previous[column] + 1, current[column - 1] + 1);
      current.push(swapped ? Math.min(best, beforePrevious[column - 2] + 1) : best);
    }
    if (current.every((distance) => distance > limit)) return limit + 1;
    [beforePrevious, previous] = [previous, current];
  }
  return previous[right.length];
}

/** `foldLeft` and `fold_left` are the same name to a reader. */
const spelling = (name: string): string => name.slice(0, 100).toLowerCase().replaceAll("_", "");

const isCapitalised = (name: string): boolean => /^\p{Lu}/u.test(name);

/** The nearest few candidates, or none if all are far. A short name tolerates fewer edits. */
export function suggest(name: string, candidates: Iterable<string>): string[] {
  const wanted = spelling(name);
  let limit = Math.min(3, Math.floor((wanted.length + 1) / 4));
  let nearest: string[] = [];
  for (const candidate of new Set(candidates)) {
    if (candidate === name) continue;
    const distance = editDistance(wanted, spelling(candidate), limit);
    if (distance < limit) [limit, nearest] = [distance, []];
    if (distance === limit) nearest.push(candidate);
  }
  // A capital tells a constructor or a module from a function.
  const alike = nearest.filter((candidate) => isCapitalised(candidate) === isCapitalised(name));
  return (alike.length > 0 ? alike : nearest).sort().slice(0, MAX_SUGGESTIONS);
}

/** `suggest`, worded as a hint. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const names = suggest(name, candidates);
  return names.length > 0 ? `Did you mean ${listOf(names.map(quote), "or")}?` : undefined;
}
