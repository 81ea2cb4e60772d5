/** Which levels of an inductive type each use may replace by the sort of its argument. */
import type { Context } from "../context.ts";
import type { BlockEntry, Inductive } from "../declaration.ts";
import { type Level, levelOfSort, type Sort, setLevel } from "../sort.ts";
import { instantiatePi } from "../substitute.ts";
import { openPi } from "../telescope.ts";
import { aritySort } from "../template.ts";
import type { Local, Term } from "../term.ts";
import { someSubterm } from "../traverse.ts";

type Signature = Readonly<{ parameters: readonly Local[]; uniformParameterCount: number; sort: Sort }>;

const mentionsLevel = (term: Term, level: Level): boolean =>
  someSubterm(term, (child) => (child.kind === "sort" ? child.sort.some((bound) => bound.level === level) : undefined));

/**
 * A level qualifies if it reaches the sorts of the fields only as the sort of parameters. Then those sorts are
 * right for any smaller argument too.
 */
export function templateLevels(cx: Context, block: BlockEntry, signature: Signature): Inductive["template"] {
  const { parameters, uniformParameterCount, sort } = signature;
  const { types, templateCandidates = [] } = block;
  if (types.length > 1) return undefined;
  const levels = parameters.map(({ type }) => levelOfSort(aritySort(cx, type) ?? []));
  const elsewhere = [
    ...parameters.flatMap(({ type }) => openPi(cx, type).locals.map((local) => local.type)),
    ...types[0].constructors.map(({ type }) => instantiatePi(type, parameters)),
  ];
  const qualifies = (level: Level): boolean => {
    const isUniform = levels.lastIndexOf(level) < uniformParameterCount;
    return (
      templateCandidates.includes(level) &&
      sort.some((bound) => bound.level === level) &&
      cx.env.universes.lowerBounds(level).every(({ lower }) => lower === setLevel && isUniform) &&
      !elsewhere.some((term) => mentionsLevel(term, level))
    );
  };
  const template = levels.map((level) => (level !== undefined && qualifies(level) ? level : undefined));
  return template.some((level) => level !== undefined) ? template : undefined;
}
