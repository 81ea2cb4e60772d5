/**
 * Splits each group of functions into its recursive components, drops those that only they themselves use, and picks
 * the loop breakers: the functions that are never inlined, so that all the others safely can be.
 */
import { components } from "../analysis/components.ts";
import { Cursor, letFunctions } from "../build.ts";
import type { Fn, Name, Place, Program } from "../syntax.ts";
import { forEachUse, isFunction, sizeOf, walkScopes } from "../traverse.ts";

type Group = { place: Place; inside: Fn | undefined; roots: Fn[]; mentions: Map<Fn, Fn[]> };

export function regroup(program: Program): boolean {
  const groups: Group[] = [];
  const groupOf = new Map<Fn, Group>();

  function use(name: Name): void {
    if (name.kind !== "function") return;
    const group = groupOf.get(name);
    (group?.inside ? group.mentions.get(group.inside) : group?.roots)?.push(name);
  }

  function setInside(place: Place, isEntering: boolean): void {
    const group = isFunction(place) && groupOf.get(place);
    if (group) group.inside = isEntering ? place : undefined;
  }

  walkScopes(
    program,
    (place) => {
      setInside(place, true);
      const term = place.body;
      forEachUse(term, use);
      if (term.kind !== "letFunctions" || (term.functions.length === 1 && !term.functions[0].isLoopBreaker)) return;
      const group = { place, inside: undefined, roots: [], mentions: new Map(term.functions.map((fn) => [fn, []])) };
      groups.push(group);
      for (const fn of term.functions) groupOf.set(fn, group);
    },
    (place) => setInside(place, false),
  );
  return groups.reverse().filter(split).length > 0;
}

function split({ place, roots, mentions }: Group): boolean {
  const site = place.body;
  if (site.kind !== "letFunctions") return false;
  const successorsOf = (fn: Fn): readonly Fn[] => mentions.get(fn) ?? [];
  const parts = components(roots, successorsOf);
  const breakers = new Set(parts.flatMap((part) => loopBreakers(part, successorsOf)));
  const isWhole = parts.length === 1 && parts[0].length === site.functions.length;
  if (isWhole && site.functions.every((fn) => fn.isLoopBreaker === breakers.has(fn))) return false;

  for (const fn of site.functions) fn.isLoopBreaker = breakers.has(fn);
  const at = new Cursor(place);
  for (const part of parts) at.open(letFunctions(part));
  at.close(site.body);
  return true;
}

const wrapperSize = 10;

/** A function that is worth inlining is spared if all that it mentions in its cycle are breakers. */
function loopBreakers(part: readonly Fn[], successorsOf: (fn: Fn) => readonly Fn[]): Fn[] {
  const members = new Set(part);
  const [spared, needed] = [new Set<Fn>(), new Set<Fn>()];
  const isWrapper = (fn: Fn): boolean => sizeOf(fn, wrapperSize) <= wrapperSize;
  const candidates = part.length === 1 ? part : [...part.filter(isWrapper), ...part.filter(({ uses }) => uses === 1)];
  for (const fn of candidates) {
    const next = successorsOf(fn).filter((other) => members.has(other));
    if (needed.has(fn) || next.some((other) => other === fn || spared.has(other))) continue;
    spared.add(fn);
    for (const other of next) needed.add(other);
  }
  return part.filter((fn) => !spared.has(fn));
}
