/** Sorts, as in Coq 8.16: an impredicative Prop below a predicative Set, and above it `Type@{max(u, v + 1, …)}`. */

/** A universe variable, by a name that is unique in the program and its libraries. */
export type Level = string;

/** The lowest level. */
export const setLevel: Level = "Set";

export type Bound = Readonly<{ level: Level; plus: number }>;

/** The maximum of its bounds, which have distinct levels. The maximum of none is Prop. */
export type Sort = readonly Bound[];

export const propSort: Sort = [];
export const setSort: Sort = [{ level: setLevel, plus: 0 }];
const sortOfProp: Sort = [{ level: setLevel, plus: 1 }];

export const levelSort = (level: Level): Sort => [{ level, plus: 0 }];

export const isPropSort = (sort: Sort): boolean => sort.length === 0;
export const isSetSort = (sort: Sort): boolean => levelOfSort(sort) === setLevel;

/** The level that the sort consists of, unless it is Prop or algebraic. */
export const levelOfSort = (sort: Sort): Level | undefined =>
  sort.length === 1 && sort[0].plus === 0 ? sort[0].level : undefined;

/** The type of a sort. */
export const successorSort = (sort: Sort): Sort =>
  isPropSort(sort) ? sortOfProp : sort.map(({ level, plus }) => ({ level, plus: plus + 1 }));

/** Whether `bound` is at most `sort` whatever the constraints are. */
const isCovered = (bound: Bound, sort: Sort): boolean =>
  sort.some(({ level, plus }) => plus >= bound.plus && (level === bound.level || bound.level === setLevel));

/** `max(Set, u)` keeps its Set, because template polymorphism may put Prop for u. */
const isRedundant = (bound: Bound, sort: Sort): boolean =>
  sort.some(
    ({ level, plus }) => plus >= bound.plus && (level === bound.level || (bound.level === setLevel && plus > 0)),
  );

export function maxSort(left: Sort, right: Sort): Sort {
  const added = right.filter((bound) => !isRedundant(bound, left));
  return added.length === 0 ? left : [...left.filter((bound) => !isRedundant(bound, added)), ...added];
}

/** The sort of `forall x : A, B`, from those of A and B. */
export const productSort = (domain: Sort, codomain: Sort): Sort =>
  isPropSort(codomain) ? propSort : maxSort(domain, codomain);

export const sameSort = (left: Sort, right: Sort): boolean =>
  left === right || (left.every((bound) => isCovered(bound, right)) && right.every((bound) => isCovered(bound, left)));

/** Replaces the levels for which `replacement` gives a sort. */
export function substituteLevels(sort: Sort, replacement: (level: Level) => Sort | undefined): Sort {
  let result = propSort;
  for (const bound of sort) {
    let part = replacement(bound.level) ?? levelSort(bound.level);
    for (let step = 0; step < bound.plus; step++) part = successorSort(part);
    result = maxSort(result, part);
  }
  return result;
}
