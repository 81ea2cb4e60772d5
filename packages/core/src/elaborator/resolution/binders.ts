/** Binders: plain, defined, generalising, and patterns, which bind an unnamed variable and match on it. */
import type { Span } from "../../diagnostics/source.ts";
import type { Binder, Implicitness, Name, Pattern } from "../../syntax/ast.ts";
import type { Signature } from "../globals.ts";
import { freshVariable, type Prebinder, type Prepattern, type Preterm, type Variable } from "../preterm.ts";
import { resolveGeneralizedBinder } from "./generalization.ts";
import { PatternReader } from "./patterns.ts";
import { inScope, type Place, type Resolver } from "./resolver.ts";
import { resolveTerm, resolveType } from "./terms.ts";
import { somePart } from "./walk.ts";

export type Bound = Readonly<{
  binder: Prebinder;
  destructured?: Readonly<{ pattern: Prepattern; variables: readonly Variable[] }>;
}>;

/** `place` is under the binders. */
export type Bounds = Readonly<{ bounds: readonly Bound[]; place: Place }>;

/** `x`, `x1` and `x'` share what `Implicit Types` and `Generalizable` say of `x`. */
export const rootOf = (name: string): string => name.replace(/(?<=.)[\d'_]+$/, "");

function implicitType({ globals }: Resolver, { text, span }: Name): Preterm | undefined {
  const term = text === "_" ? undefined : globals.implicitType(rootOf(text));
  return term && { kind: "term", span, term, explicit: true };
}

function resolvePatternBinder(resolver: Resolver, place: Place, written: Pattern): Bounds {
  const { span } = written;
  const type = written.kind === "cast" ? resolveType(resolver, place, written.type) : undefined;
  const reader = new PatternReader(resolver);
  const pattern = reader.pattern(inScope(place, undefined), written.kind === "cast" ? written.pattern : written);
  const variables = reader.variablesOf([[pattern]]);
  const inner = resolver.bindAll(place, variables);
  const isName = pattern.kind === "any" && variables.length <= 1;
  const variable = (isName && variables[0]) || freshVariable(isName ? "_" : "pat");
  const binder: Prebinder = { span, variable, implicitness: "explicit", type };
  return { bounds: [isName ? { binder } : { binder, destructured: { pattern, variables } }], place: inner };
}

function resolveBinder(resolver: Resolver, place: Place, source: Binder): Bounds {
  switch (source.kind) {
    case "names": {
      let inner = place;
      const bounds = source.names.map((name): Bound => {
        // Each name has its own copy of the type, and so its own holes.
        const type = source.type ? resolveType(resolver, place, source.type) : implicitType(resolver, name);
        const variable = resolver.variable(name.text);
        inner = resolver.bind(inner, variable, manualSignature(type));
        return { binder: { span: name.span, variable, implicitness: source.implicitness, type } };
      });
      return { bounds, place: inner };
    }
    case "definition": {
      const type = source.type && resolveType(resolver, place, source.type);
      const value = resolveTerm(resolver, inScope(place, undefined), source.value);
      const variable = resolver.variable(source.name.text);
      const binder: Prebinder = { span: source.name.span, variable, implicitness: "explicit", type, value };
      return { bounds: [{ binder }], place: resolver.bind(place, variable) };
    }
    case "pattern":
      return resolvePatternBinder(resolver, place, source.pattern);
    case "generalized":
      return resolveGeneralizedBinder(resolver, place, source);
  }
}

export function resolveBinders(resolver: Resolver, outer: Place, binders: readonly Binder[]): Bounds {
  const bounds: Bound[] = [];
  let place = outer;
  for (const binder of binders) {
    const resolved = resolveBinder(resolver, place, binder);
    bounds.push(...resolved.bounds);
    place = resolved.place;
  }
  return { bounds, place };
}

function destructure({ binder, destructured }: Bound, body: Preterm): Preterm {
  if (!destructured) return body;
  const { span, variable } = binder;
  const clause = { span, alternatives: [[destructured.pattern]], body };
  return { kind: "match", span, subjects: [{ value: { kind: "variable", span, variable } }], clauses: [clause] };
}

export function abstractOver(kind: "fun" | "forall", bounds: readonly Bound[], body: Preterm, span: Span): Preterm {
  return bounds.reduceRight(
    (inner: Preterm, bound): Preterm => ({
      kind: bound.binder.value ? "let" : kind,
      span,
      binder: bound.binder,
      body: destructure(bound, inner),
    }),
    body,
  );
}

export type Telescope = Readonly<{
  binders: readonly Prebinder[];
  /** Those of the patterns too. */
  variables: readonly Variable[];
  wrapBody: (body: Preterm) => Preterm;
  wrapType: (type: Preterm) => Preterm;
}>;

/** For the parameters of a declaration, between which no match can stand: the matches move into what follows. */
export function flatten(bounds: readonly Bound[], earlier?: Telescope): Telescope {
  const patterns = bounds.filter(({ destructured }) => destructured);
  const wrapIfUsed = (inner: Preterm, bound: Bound): Preterm => {
    const isUsed = somePart(inner, (part) => bound.destructured?.variables.some((each) => each === part) === true);
    return isUsed ? destructure(bound, inner) : inner;
  };
  const wrapType = (type: Preterm): Preterm => {
    const wrapped = patterns.reduceRight(wrapIfUsed, type);
    return earlier?.wrapType(wrapped) ?? wrapped;
  };
  const wrapBody = (body: Preterm): Preterm => {
    const wrapped = patterns.reduceRight((inner, bound) => destructure(bound, inner), body);
    return earlier?.wrapBody(wrapped) ?? wrapped;
  };
  return {
    binders: bounds.map(({ binder }) => ({
      ...binder,
      type: binder.type && wrapType(binder.type),
      value: binder.value && wrapType(binder.value),
    })),
    variables: bounds.flatMap(({ binder, destructured }) => destructured?.variables ?? [binder.variable]),
    wrapBody,
    wrapType,
  };
}

/** The binders that a function or a function type begins with, lets apart. */
export function leadingBinders(term: Preterm): Prebinder[] {
  const binders: Prebinder[] = [];
  let rest = term;
  for (; rest.kind === "fun" || rest.kind === "forall" || rest.kind === "let"; rest = rest.body)
    if (rest.kind !== "let") binders.push(rest.binder);
  if (rest.kind === "fix") binders.push(...rest.functions[rest.chosen].binders.filter(({ value }) => !value));
  return binders;
}

/** The signature that braces give to a local function, if it has any. */
export function manualSignature(term: Preterm | undefined): Signature | undefined {
  const binders = term ? leadingBinders(term) : [];
  const implicits = binders.map(({ implicitness }): Implicitness => implicitness);
  if (implicits.every((implicitness) => implicitness === "explicit")) return undefined;
  return { names: binders.map(({ variable }) => variable.name), implicits: [implicits], scopes: [] };
}
