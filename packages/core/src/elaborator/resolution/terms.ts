/** From the syntax of a term to its preterm. */
import type { Span } from "../../diagnostics/source.ts";
import type { Branch, MatchItem, Name, RecursiveFunction, Term, TermOf } from "../../syntax/ast.ts";
import { plural, refuse } from "../errors.ts";
import type { Signature } from "../globals.ts";
import { type Clause, freshVariable, type Prefunction, type Preterm, type Subject } from "../preterm.ts";
import { resolveApplication } from "./applications.ts";
import { abstractOver, type Bound, flatten, manualSignature, resolveBinders } from "./binders.ts";
import { resolveGeneralization } from "./generalization.ts";
import { PatternReader } from "./patterns.ts";
import { resolveRecord } from "./records.ts";
import { asType, identifierOf, inScope, type Place, type Resolver } from "./resolver.ts";

export const resolveType = (resolver: Resolver, place: Place, type: Term): Preterm =>
  resolveTerm(resolver, asType(place), type);

export function delimit(resolver: Resolver, place: Place, key: Name): Place {
  const scope = resolver.globals.delimitedScope(key.text) ?? resolver.globals.unknownScopeKey(key);
  return { ...place, headScope: undefined, scopes: [scope, ...place.scopes] };
}

export function resolveTerm(resolver: Resolver, place: Place, term: Term): Preterm {
  const { span } = term;
  switch (term.kind) {
    case "reference":
    case "application":
    case "projection":
    case "notation":
    case "numeral":
    case "string":
      return resolveApplication(resolver, place, term);
    case "sort":
      if (term.sort === "SProp") refuse(span, "unsupported", "`SProp` needs the Coq front end");
      return { kind: "sort", span, sort: term.sort };
    case "hole":
      return { kind: "hole", span, origin: { kind: term.tactic ? "tactic" : "written" } };
    case "forall":
    case "fun": {
      const { bounds, place: inner } = resolveBinders(resolver, inScope(place, undefined), term.binders);
      const body = resolveTerm(resolver, term.kind === "forall" ? asType(inner) : inner, term.body);
      return abstractOver(term.kind, bounds, body, span);
    }
    case "let":
      return resolveLets(resolver, place, term);
    case "let-tuple":
    case "if":
      return resolveDestructuring(resolver, place, term);
    case "let-pattern": {
      const { pattern, value, body } = term;
      const as = pattern.kind === "alias" ? pattern.name : undefined;
      const branch = { span: pattern.span, alternatives: [[pattern]], body };
      return resolveMatch(resolver, place, [{ value, as, in: term.in }], term.returnType, [branch], span);
    }
    case "match":
      return resolveMatch(resolver, place, term.items, term.returnType, term.branches, span);
    case "fix":
      return resolveFix(resolver, inScope(place, undefined), term);
    case "cast":
      return {
        kind: "cast",
        span,
        term: resolveTerm(resolver, place, term.term),
        type: resolveType(resolver, place, term.type),
      };
    case "record":
      return resolveRecord(resolver, place, term.fields, span);
    case "delimited":
      return resolveTerm(resolver, delimit(resolver, place, term.key), term.term);
    case "generalization":
      return resolveGeneralization(resolver, place, term);
    case "array": {
      const items = term.items.map((item) => resolveTerm(resolver, place, item));
      const type = term.type && resolveType(resolver, place, term.type);
      return { kind: "array", span, items, fallback: resolveTerm(resolver, place, term.fallback), type };
    }
    case "ellipsis": {
      if (!resolver.draft)
        return refuse(span, "misplaced-ellipsis", "`..` belongs in the body of a recursive notation");
      const placeholder: Preterm = { kind: "variable", span, variable: freshVariable("..") };
      resolver.draft.ellipses.set(placeholder, resolveTerm(resolver, place, term.term));
      return placeholder;
    }
  }
}

/** A chain of lets is walked in a loop, however long it is. */
function resolveLets(resolver: Resolver, outer: Place, first: TermOf<"let">): Preterm {
  const bounds: Bound[] = [];
  let place = outer;
  let term: Term = first;
  for (; term.kind === "let"; term = term.body) {
    const { span, name } = term;
    const parameters = resolveBinders(resolver, inScope(place, undefined), term.binders);
    const result = term.type && resolveType(resolver, parameters.place, term.type);
    const type = result && abstractOver("forall", parameters.bounds, result, span);
    const value = abstractOver("fun", parameters.bounds, resolveTerm(resolver, parameters.place, term.value), span);
    const variable = resolver.variable(name.text);
    bounds.push({ binder: { span: name.span, variable, implicitness: "explicit", type, value } });
    place = resolver.bind(place, variable, manualSignature(type) ?? manualSignature(value));
  }
  return abstractOver("fun", bounds, resolveTerm(resolver, place, term), first.span);
}

/** Also gives the place of the return type, which sees the `as` and `in` variables. */
function resolveSubject(resolver: Resolver, place: Place, inner: Place, item: MatchItem): [Subject, Place] {
  const value = resolveTerm(resolver, place, item.value);
  const implied = value.kind === "variable" || isAssumption(resolver, value) ? identifierOf(item.value) : undefined;
  const name = item.as?.text ?? (implied && !resolver.draft?.parameters.has(implied) ? implied : undefined);
  const self = name === undefined ? undefined : resolver.variable(name);
  const reader = new PatternReader(resolver);
  const family = item.in && reader.family(inScope(place, undefined), item.in);
  const variables = [...reader.variablesOf([family?.indices ?? []]), ...(self ? [self] : [])];
  return [{ value, self, in: family }, resolver.bindAll(inner, variables)];
}

/** Section variables are axioms until their section ends. */
function isAssumption({ globals }: Resolver, value: Preterm): boolean {
  if (value.kind !== "term" || value.term.kind !== "constant") return false;
  return globals.env.constant(value.term.name).body.kind === "axiom";
}

function resolveDestructuring(resolver: Resolver, place: Place, term: TermOf<"if" | "let-tuple">): Preterm {
  const item = { value: term.kind === "if" ? term.condition : term.value, as: term.as };
  const [subject, inner] = resolveSubject(resolver, inScope(place, undefined), place, item);
  const returnType = term.returnType && resolveType(resolver, inner, term.returnType);
  const common = { kind: "destructure", span: term.span, subject, returnType } as const;
  if (term.kind === "if") {
    const bodies = [term.whenTrue, term.whenFalse].map((body) => resolveTerm(resolver, place, body));
    return { ...common, form: "if", branches: bodies.map((body) => ({ variables: [], body })) };
  }
  const variables = term.names.map(({ text }) => resolver.variable(text));
  const body = resolveTerm(resolver, resolver.bindAll(place, variables), term.body);
  return { ...common, form: "let", branches: [{ variables, body }] };
}

function resolveMatch(
  resolver: Resolver,
  place: Place,
  items: readonly MatchItem[],
  type: Term | undefined,
  branches: readonly Branch[],
  span: Span,
): Preterm {
  let inner = place;
  const subjects = items.map((item) => {
    const [subject, extended] = resolveSubject(resolver, place, inner, item);
    inner = extended;
    return subject;
  });
  const clauses = branches.map((branch): Clause => {
    const reader = new PatternReader(resolver);
    const alternatives = branch.alternatives.map((patterns) => {
      if (patterns.length !== items.length)
        refuse(patterns[0].span, "pattern-count", `This branch has ${plural(patterns.length, "pattern")}`, {
          label: `the match is on ${plural(items.length, "value")}`,
          hint: items.length === 1 ? "A pair needs its parentheses: `(a, b)`." : undefined,
        });
      return patterns.map((pattern) => reader.pattern(inScope(place, undefined), pattern));
    });
    const body = resolveTerm(resolver, resolver.bindAll(place, reader.variablesOf(alternatives)), branch.body);
    return { span: branch.span, alternatives, body };
  });
  return { kind: "match", span, subjects, returnType: type && resolveType(resolver, inner, type), clauses };
}

/** A recursive function up to its body, which is resolved once the whole group is in sight. */
export type Header = Readonly<{
  header: Omit<Prefunction, "body">;
  signature: Signature | undefined;
  resolveBody: (group: Place) => Preterm;
}>;

export function resolveHeader(resolver: Resolver, place: Place, source: RecursiveFunction): Header {
  const { span, name, order } = source;
  if (order && order.kind !== "struct")
    refuse(order.span, "unsupported", `Recursion by \`{${order.kind}}\` needs the Coq front end`, {
      hint: "Install Coq, or use `Fix` with a well-founded relation.",
    });
  const parameters = resolveBinders(resolver, place, source.binders);
  const { binders, variables, wrapBody, wrapType } = flatten(parameters.bounds);
  const type = source.type && wrapType(resolveType(resolver, parameters.place, source.type));
  const decreasing = order && binders.findLast(({ variable, value }) => !value && variable.name === order.name.text);
  if (order && !decreasing)
    refuse(order.name.span, "unknown-parameter", `\`${name.text}\` has no parameter named \`${order.name.text}\``);
  const result: Preterm = type ?? { kind: "hole", span, origin: { kind: "type" } };
  return {
    header: { span, variable: resolver.variable(name.text), binders, decreasing: decreasing?.variable, type },
    signature: manualSignature(abstractOver("forall", parameters.bounds, result, span)),
    resolveBody: (group) => {
      const rebind = (inner: Place, variable: (typeof variables)[number]): Place =>
        resolver.bind(inner, variable, resolver.lookup(parameters.place, variable.name)?.signature);
      return wrapBody(resolveTerm(resolver, variables.reduce(rebind, group), source.body));
    },
  };
}

function resolveFix(resolver: Resolver, place: Place, term: TermOf<"fix">): Preterm {
  const headers = term.functions.map((source) => resolveHeader(resolver, place, source));
  const group = headers.reduce(
    (inner, { header, signature }) => resolver.bind(inner, header.variable, signature),
    place,
  );
  const functions = headers.map(({ header, resolveBody }) => ({ ...header, body: resolveBody(group) }));
  return { kind: "fix", span: term.span, corecursive: term.corecursive, functions, chosen: term.chosen };
}
