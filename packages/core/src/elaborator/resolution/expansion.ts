/**
 * A use of a notation: its template is copied with fresh variables, and each argument is resolved where its parameter
 * stands. An argument sees the binders that the user supplied, and none of the template's own.
 */

import type { Span } from "../../diagnostics/source.ts";
import { spend } from "../../kernel/budget.ts";
import type { NotationArgument } from "../../syntax/ast.ts";
import { refuse } from "../errors.ts";
import type { Interpretation, NotationParameter } from "../globals.ts";
import {
  applyPreterm,
  type Clause,
  freshVariable,
  type Prebinder,
  type Prefunction,
  type Prepattern,
  type Preterm,
  type Subject,
  type Template,
  type Unlocated,
  type Variable,
} from "../preterm.ts";
import { abstractOver, type Bound, resolveBinders } from "./binders.ts";
import { asBinder, asPattern, asTerm, splitBinder } from "./notation-arguments.ts";
import { PatternReader } from "./patterns.ts";
import { type Place, type Resolver, scopesOf } from "./resolver.ts";
import { resolveTerm } from "./terms.ts";

/** Notations that each use the last one twice stand for a term of any size. */
const nodeCost = 40;

export function findNotation({ globals }: Resolver, place: Place, key: string, span: Span): Interpretation {
  return globals.notation(key, scopesOf(place)) ?? globals.unknownNotation(key, span);
}

export const placeOfArgument = (place: Place, { headScope, scopes }: NotationParameter): Place => ({
  ...place,
  headScope,
  scopes: scopes.length === 0 ? place.scopes : [...scopes, ...place.scopes],
});

/** What a variable of the template stands for at one point of the copy. */
type Meaning =
  | Readonly<{ kind: "argument"; argument: NotationArgument; parameter: NotationParameter }>
  | Readonly<{ kind: "variable"; variable: Variable }>
  | Readonly<{ kind: "rest"; build: (site: Site) => Preterm }>;

type Meanings = Readonly<{ id: number; meaning: Meaning; outer: Meanings }> | undefined;
type Site = Readonly<{ place: Place; meanings: Meanings }>;

const extend = ({ place, meanings }: Site, { id }: Variable, meaning: Meaning): Site => ({
  place,
  meanings: { id, meaning, outer: meanings },
});

function meaningOf({ meanings }: Site, { id }: Variable, kind?: Meaning["kind"]): Meaning | undefined {
  for (let entry = meanings; entry; entry = entry.outer)
    if (entry.id === id && (!kind || entry.meaning.kind === kind)) return entry.meaning;
  return undefined;
}

function argumentFor(site: Site, variable: Variable): (Meaning & { kind: "argument" }) | undefined {
  const meaning = meaningOf(site, variable, "argument");
  return meaning?.kind === "argument" ? meaning : undefined;
}

class Expansion {
  readonly #resolver: Resolver;
  readonly #span: Span;

  constructor(resolver: Resolver, span: Span) {
    this.#resolver = resolver;
    this.#span = span;
  }

  term(site: Site, template: Template): Preterm {
    spend(nodeCost);
    const span = this.#span;
    switch (template.kind) {
      case "variable":
        return this.#variable(site, template.variable);
      case "term":
      case "sort":
      case "hole":
        return { ...template, span };
      case "app":
        return applyPreterm(this.term(site, template.head), this.#terms(site, template.args), span);
      case "fun":
      case "forall":
      case "let": {
        const [bounds, inner] = this.#binder(site, template.binder);
        return abstractOver(
          template.kind === "forall" ? "forall" : "fun",
          bounds,
          this.term(inner, template.body),
          span,
        );
      }
      case "destructure": {
        const [[subject], returnType] = this.#subjects(site, [template.subject], template.returnType);
        const branches = template.branches.map((branch) => {
          const [variables, inner] = this.#names(site, branch.variables);
          return { variables, body: this.term(inner, branch.body) };
        });
        return { kind: "destructure", span, form: template.form, subject, returnType, branches };
      }
      case "match": {
        const [subjects, returnType] = this.#subjects(site, template.subjects, template.returnType);
        const clauses = template.clauses.map(({ alternatives, body }): Clause => {
          const [patterns, inner] = this.#patterns(site, alternatives);
          return { span, alternatives: patterns, body: this.term(inner, body) };
        });
        return { kind: "match", span, subjects, returnType, clauses };
      }
      case "fix": {
        const [variables, group] = this.#names(
          site,
          template.functions.map(({ variable }) => variable),
        );
        const functions = template.functions.map((each, at) => this.#function(group, each, variables[at]));
        return { ...template, span, functions };
      }
      case "cast":
        return { kind: "cast", span, term: this.term(site, template.term), type: this.term(site, template.type) };
      case "array": {
        const type = template.type && this.term(site, template.type);
        return {
          kind: "array",
          span,
          items: this.#terms(site, template.items),
          fallback: this.term(site, template.fallback),
          type,
        };
      }
      case "fold":
        return this.#fold(site, template);
    }
  }

  #terms(site: Site, templates: readonly Template[]): Preterm[] {
    return templates.map((template) => this.term(site, template));
  }

  #variable(site: Site, variable: Variable): Preterm {
    const meaning = meaningOf(site, variable);
    if (meaning?.kind === "rest") return meaning.build(site);
    if (meaning?.kind !== "argument")
      return { kind: "variable", span: this.#span, variable: meaning?.variable ?? variable };
    return resolveTerm(
      this.#resolver,
      placeOfArgument(site.place, meaning.parameter),
      asTerm(meaning.argument, this.#span),
    );
  }

  #binder(site: Site, template: Unlocated<Prebinder>): [Bound[], Site] {
    const type = template.type && this.term(site, template.type);
    const value = template.value && this.term(site, template.value);
    const given = argumentFor(site, template.variable);
    if (!given) {
      const variable = freshVariable(template.variable.name);
      const binder = { span: this.#span, variable, implicitness: template.implicitness, type, value };
      return [[{ binder }], extend(site, template.variable, { kind: "variable", variable })];
    }
    const { bounds, place } = resolveBinders(this.#resolver, site.place, [asBinder(given.argument, this.#span)]);
    const last = bounds[bounds.length - 1];
    const binder = { ...last.binder, type: last.binder.type ?? type, value: last.binder.value ?? value };
    const inner = extend({ ...site, place }, template.variable, { kind: "variable", variable: binder.variable });
    return [[...bounds.slice(0, -1), { ...last, binder }], inner];
  }

  /** For binders that have nothing but a name. */
  #names(site: Site, templates: readonly Variable[]): [Variable[], Site] {
    let inner = site;
    const variables = templates.map((variable) => {
      const [[{ binder, destructured }], next] = this.#binder(inner, { variable, implicitness: "explicit" });
      if (destructured) refuse(binder.span, "not-a-name", "This notation needs a name here, not a pattern");
      inner = next;
      return binder.variable;
    });
    return [variables, inner];
  }

  #patterns(site: Site, alternatives: readonly (readonly Unlocated<Prepattern>[])[]): [Prepattern[][], Site] {
    const span = this.#span;
    const reader = new PatternReader(this.#resolver);
    const own = new Map<number, Variable>();
    let inner = site;
    const rename = (template: Variable): Variable => {
      const variable = own.get(template.id) ?? freshVariable(template.name);
      own.set(template.id, variable);
      inner = extend(inner, template, { kind: "variable", variable });
      return variable;
    };
    const shape = (template: Unlocated<Prepattern>): Prepattern => {
      const common = { span, names: [] };
      if (template.kind === "constructor") return { ...template, ...common, fields: template.fields.map(visit) };
      if (template.kind === "or") return { ...template, ...common, alternatives: template.alternatives.map(visit) };
      return { ...template, ...common };
    };
    const visit = (template: Unlocated<Prepattern>): Prepattern => {
      let pattern = shape(template);
      const names = template.names.flatMap((name) => {
        const given = argumentFor(site, name);
        if (!given) return [rename(name)];
        const read = reader.pattern(placeOfArgument(site.place, given.parameter), asPattern(given.argument, span));
        if (pattern.kind === "any") pattern = read;
        return read.names;
      });
      return { ...pattern, names };
    };
    const patterns = alternatives.map((row) => row.map(visit));
    const renamed = new Set(own.values());
    const supplied = reader.variablesOf(patterns).filter((variable) => !renamed.has(variable));
    return [patterns, { ...inner, place: this.#resolver.bindAll(site.place, supplied) }];
  }

  #subjects(
    site: Site,
    templates: readonly Unlocated<Subject>[],
    type: Template | undefined,
  ): [Subject[], Preterm | undefined] {
    let inner = site;
    const subjects = templates.map((template): Subject => {
      const [[indices], underIndices] = this.#patterns(inner, [template.in?.indices ?? []]);
      const [[self], underSelf] = this.#names(underIndices, template.self ? [template.self] : []);
      inner = underSelf;
      return { value: this.term(site, template.value), self, in: template.in && { ...template.in, indices } };
    });
    return [subjects, type && this.term(inner, type)];
  }

  #function(group: Site, template: Unlocated<Prefunction>, variable: Variable): Prefunction {
    let site = group;
    let decreasing: Variable | undefined;
    const binders = template.binders.flatMap((each) => {
      const [bounds, inner] = this.#binder(site, each);
      site = inner;
      if (each.variable.id === template.decreasing?.id) decreasing = bounds[0].binder.variable;
      return bounds.map(({ binder }) => binder);
    });
    const type = template.type && this.term(site, template.type);
    return { span: this.#span, variable, binders, decreasing, type, body: this.term(site, template.body) };
  }

  #fold(site: Site, { item, rest, step, base, reversed }: Template & { kind: "fold" }): Preterm {
    const list = argumentFor(site, item);
    if (list?.argument.kind !== "terms" && list?.argument.kind !== "binders") throw new Error("A fold needs a list");
    const { argument, parameter } = list;
    const items: NotationArgument[] =
      argument.kind === "terms"
        ? argument.terms.map((term) => ({ kind: "term", term }))
        : argument.binders.flatMap(splitBinder).map((binder) => ({ kind: "binder", binder }));
    if (reversed) items.reverse();
    const stepWith = (place: Place, each: NotationArgument, build: (inner: Site) => Preterm): Preterm => {
      const withItem = extend({ ...site, place }, item, { kind: "argument", argument: each, parameter });
      return this.term(extend(withItem, rest, { kind: "rest", build }), step);
    };
    // Terms bind nothing, so a list of them is built from the inside, with no recursion however long it is.
    if (argument.kind === "terms")
      return items.reduceRight(
        (inner: Preterm, each) => stepWith(site.place, each, () => inner),
        this.term(site, base),
      );
    const from = (at: number, { place }: Site): Preterm =>
      at === items.length
        ? this.term({ ...site, place }, base)
        : stepWith(place, items[at], (inner) => from(at + 1, inner));
    return from(0, site);
  }
}

export function expandNotation(
  resolver: Resolver,
  place: Place,
  { parameters, body }: Interpretation,
  args: readonly NotationArgument[],
  span: Span,
): Preterm {
  let site: Site = { place, meanings: undefined };
  for (const [at, parameter] of parameters.entries())
    site = extend(site, parameter.variable, { kind: "argument", argument: args[at], parameter });
  return new Expansion(resolver, span).term(site, body);
}
