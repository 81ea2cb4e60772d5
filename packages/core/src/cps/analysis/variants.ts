/** Chooses the functions whose results travel as a constructor's number and its fields. */
import { blockOf, isSameAtom } from "../fold.ts";
import type { Atom, Constant, Fn, Place, Program, Target, Variable } from "../syntax.ts";
import { calleeOf, forEachUse, topLevel, walkScopes } from "../traverse.ts";
import { components } from "./components.ts";
import { Facts } from "./facts.ts";
import type { Shape } from "./shapes.ts";
import { append, type Sites } from "./sites.ts";

/** A "whole" value is whatever no other variant covers. */
export type Variant = Constant | (Shape & Readonly<{ kind: "block" }>) | Readonly<{ kind: "whole" }>;

/** Functions that tail-call one another, and so must return alike. */
export type Family = Readonly<{ members: readonly Fn[]; variants: readonly Variant[] }>;

const mostFields = 4;
const mostVariants = 4;

export function covers(variant: Variant, value: Atom): boolean {
  if (variant.kind !== "block") return variant.kind === "whole" || isSameAtom(variant, value);
  const block = blockOf(value);
  return block?.tag === variant.tag && block.fields.length === variant.size;
}

export function chooseFamilies(program: Program, sites: Sites): Family[] {
  let wholeUses: WholeUses | undefined;
  return tailCallFamilies(program, sites).flatMap((members) => {
    const returns = new Set<Target>(members.map(({ result }) => result));
    const receivers = members
      .flatMap((fn) => sites.callsOf(fn).map(({ term }) => term.to))
      .filter((to) => !returns.has(to));
    const examined = receivers.flatMap((to) => examinedBy(to) ?? []);
    if (examined.length === 0 || examined.length * 4 < receivers.length * 3) return [];
    const uses = wholeUses ?? findWholeUses(program);
    wholeUses = uses;
    const isTakenApart = (tag: number): boolean =>
      examined.every((value) => uses.get(value)?.every((known) => known !== undefined && known !== tag) ?? true);
    const results = members.flatMap((fn) =>
      sites.arrivalsAt(fn.result).flatMap(({ term }) => (term.kind === "jump" ? term.args : [])),
    );
    const variants = variantsOf(results, isTakenApart);
    return variants.some(({ kind }) => kind === "block") ? [{ members, variants }] : [];
  });
}

/** The continuation's parameter, if the first thing that it does is to switch on that or to read a field of it. */
function examinedBy(target: Target): Variable | undefined {
  if (target.kind === "return") return undefined;
  const { body, params } = target;
  const looks =
    body.kind === "branch" ? body.test.kind === "switch" : body.kind === "let" && body.operator.kind === "field";
  return looks && "args" in body && body.args[0] === params[0] ? params[0] : undefined;
}

function variantsOf(results: readonly Atom[], isTakenApart: (tag: number) => boolean): Variant[] {
  const variants: Variant[] = [];
  const isCovered = (value: Atom): boolean => variants.some((variant) => covers(variant, value));
  for (const value of results) {
    const block = value.kind === "variable" && variants.length < mostVariants && !isCovered(value) && blockOf(value);
    if (block && block.fields.length <= mostFields && isTakenApart(block.tag)) {
      variants.push({ kind: "block", tag: block.tag, size: block.fields.length });
    }
  }
  const others = results.filter((value) => !isCovered(value));
  if (others.every(({ kind }) => kind === "constant")) {
    for (const value of others) {
      if (value.kind === "constant" && variants.length < mostVariants && !isCovered(value)) variants.push(value);
    }
  }
  return others.every(isCovered) ? variants : [...variants, { kind: "whole" }];
}

/** A family that tail-calls any other code is left out, since that call would start to use stack. */
function tailCallFamilies(program: Program, sites: Sites): Fn[][] {
  const functions = topLevel(program).flatMap((term) => (term.kind === "letFunctions" ? term.functions : []));
  const eligible = new Set(functions.filter((fn) => fn.result.arity === 1 && sites.isOnlyCalled(fn)));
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

/** For each use of a parameter that needs its block, the tag that it is known to have there. */
type WholeUses = ReadonlyMap<Atom, readonly (number | undefined)[]>;

function findWholeUses(program: Program): WholeUses {
  const uses = new Map<Atom, (number | undefined)[]>();
  const facts = new Facts();
  function enter(place: Place): void {
    const term = place.body;
    facts.enter(place);
    facts.expect(place);
    if (term.kind === "branch" || (term.kind === "let" && term.operator.kind === "field")) return;
    forEachUse(term, (name) => {
      if (name.kind === "variable" && name.definition === undefined) append(uses, name, facts.tagOf(name));
    });
  }
  walkScopes(program, enter, (place) => facts.leave(place));
  return uses;
}
