/** Chooses the functions whose results travel as a constructor's number and its fields. */
import { blockOf, isSameAtom } from "../fold.ts";
import type { Atom, Constant, Fn, Place, Program, Target, Variable } from "../syntax.ts";
import { argsOf, calleeOf, forEachUse, topLevelFunctions, walkScopes } from "../traverse.ts";
import { components } from "./components.ts";
import { Facts } from "./facts.ts";
import { isSameShape, type Shape } from "./shapes.ts";
import { append, type Site, type Sites } from "./sites.ts";

/** A "whole" value is whatever no other variant covers. */
export type Variant = Constant | (Shape & Readonly<{ kind: "block" }>) | Readonly<{ kind: "whole" }>;

/** What a return gives: a block of a known shape, or just some value. */
export type Result = Readonly<{ site: Site; value: Atom; shape: Shape | undefined }>;

/** Functions that tail-call one another, and so must return alike. */
export type Family = Readonly<{ members: readonly Fn[]; variants: readonly Variant[]; results: readonly Result[] }>;

const mostFields = 4;
const mostVariants = 4;

export const covers = (variant: Variant, { value, shape }: Result): boolean =>
  variant.kind === "block" ? isSameShape(variant, shape) : variant.kind === "whole" || isSameAtom(variant, value);

export function chooseFamilies(program: Program, sites: Sites): Family[] {
  const promising = tailCallFamilies(program, sites).flatMap((members) => {
    const returns = new Set<Target>(members.map(({ result }) => result));
    const receivers = members
      .flatMap((fn) => sites.callsOf(fn).map(({ term }) => term.to))
      .filter((to) => !returns.has(to));
    const examined = receivers.flatMap((to) => examinedBy(to) ?? []);
    return examined.length > 0 && examined.length * 4 >= receivers.length * 3 ? [{ members, examined }] : [];
  });
  if (promising.length === 0) return [];

  const { wholeUses, returned } = surveyUses(program);
  return promising.flatMap(({ members, examined }) => {
    const isTakenApart = ({ tag }: Shape): boolean =>
      examined.every(
        (value) => wholeUses.get(value)?.every((known) => known === "other" || (known && known.tag !== tag)) ?? true,
      );
    const results = members.flatMap((fn) => returned.get(fn.result) ?? []);
    const variants = variantsOf(results, isTakenApart);
    return variants.length > 0 ? [{ members, variants, results }] : [];
  });
}

/** The continuation's parameter, if the first thing that it does is to switch on that or to read a field of it. */
function examinedBy(target: Target): Variable | undefined {
  if (target.kind === "return") return undefined;
  const { body, params } = target;
  const looks =
    body.kind === "branch" ? body.test.kind === "switch" : body.kind === "let" && body.operator.kind === "field";
  return looks && argsOf(body)[0] === params[0] ? params[0] : undefined;
}

/** Gives none unless some allocation is saved. */
function variantsOf(results: readonly Result[], isTakenApart: (shape: Shape) => boolean): Variant[] {
  const variants: Variant[] = [];
  const isCovered = (result: Result): boolean => variants.some((variant) => covers(variant, result));
  const hasRoomFor = (result: Result): boolean => variants.length < mostVariants && !isCovered(result);
  function addBlock(result: Result): void {
    const { shape } = result;
    if (shape && shape.size <= mostFields && hasRoomFor(result) && isTakenApart(shape))
      variants.push({ kind: "block", ...shape });
  }
  for (const result of results) if (result.value.kind === "variable" && blockOf(result.value)) addBlock(result);
  if (variants.length === 0) return [];
  results.forEach(addBlock);
  if (results.every((result) => result.value.kind === "constant" || isCovered(result))) {
    for (const result of results)
      if (result.value.kind === "constant" && hasRoomFor(result)) variants.push(result.value);
  }
  return results.every(isCovered) ? variants : [...variants, { kind: "whole" }];
}

/** A family that tail-calls any other code is left out, since that call would start to use stack. */
function tailCallFamilies(program: Program, sites: Sites): Fn[][] {
  const eligible = new Set(topLevelFunctions(program).filter((fn) => fn.result.arity === 1 && sites.isOnlyCalled(fn)));
  const neighbours = new Map<Fn, Fn[]>();
  const leaving = new Set<Fn>();
  for (const fn of eligible) {
    for (const { term } of sites.arrivalsAt(fn.result)) {
      if (term.kind === "jump") continue;
      const callee = calleeOf(term);
      if (callee === undefined || !eligible.has(callee)) leaving.add(fn);
      else
        for (const [from, to] of [
          [fn, callee],
          [callee, fn],
        ])
          append(neighbours, from, to);
    }
  }
  return components([...eligible], (fn) => neighbours.get(fn) ?? []).filter(
    (family) => !family.some((fn) => leaving.has(fn)),
  );
}

type Uses = Readonly<{
  /** For each use of a parameter that needs its block, apart from returning it, what it is known to be there. */
  wholeUses: Map<Atom, ReturnType<Facts["shapeOf"]>[]>;
  returned: Map<Target, Result[]>;
}>;

function surveyUses(program: Program): Uses {
  const uses: Uses = { wholeUses: new Map(), returned: new Map() };
  const facts = new Facts();
  function enter(place: Place): void {
    const term = place.body;
    facts.enter(place);
    facts.expect(place);
    if (term.kind === "jump" && term.to.kind === "return" && term.args.length === 1) {
      const [value] = term.args;
      const block = blockOf(value);
      const shape = block ? { tag: block.tag, size: block.fields.length } : facts.shapeOf(value);
      append(uses.returned, term.to, { site: { place, term }, value, shape: shape === "other" ? undefined : shape });
    } else if (term.kind !== "branch" && !(term.kind === "let" && term.operator.kind === "field")) {
      forEachUse(term, (name) => {
        if (name.kind === "variable" && name.definition === undefined)
          append(uses.wholeUses, name, facts.shapeOf(name));
      });
    }
  }
  walkScopes(program, enter, (place) => facts.leave(place));
  return uses;
}
