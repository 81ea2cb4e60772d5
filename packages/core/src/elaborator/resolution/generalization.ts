/** Backquotes: the unbound names of a term become binders before it. */
import type { Span } from "../../diagnostics/source.ts";
import { typeOf } from "../../kernel/retype.ts";
import { openPi } from "../../kernel/telescope.ts";
import type { Argument, Binder, Implicitness, Term, TermOf } from "../../syntax/ast.ts";
import { refuse } from "../errors.ts";
import { instanceClass } from "../inference/instances.ts";
import { applyPreterm, freshVariable, type Preterm, type Variable } from "../preterm.ts";
import { abstractOver, type Bound, type Bounds } from "./binders.ts";
import { asType, inScope, type Place, type Resolver } from "./resolver.ts";
import { resolveTerm } from "./terms.ts";

type Generalizing = Place & Readonly<{ generalized: Map<string, Variable> }>;

const bindersFor = ({ generalized }: Generalizing, implicitness: Implicitness, span: Span): Bound[] =>
  [...generalized.values()].map((variable) => ({ binder: { span, variable, implicitness } }));

export function resolveGeneralization(resolver: Resolver, outer: Place, term: TermOf<"generalization">): Preterm {
  const place = { ...outer, generalized: new Map() };
  const body = resolveTerm(resolver, place, term.term);
  const isType = outer.headScope === "type_scope" || outer.scopes.includes("type_scope");
  return abstractOver(isType ? "forall" : "fun", bindersFor(place, term.implicitness, term.span), body, term.span);
}

function unusedName(resolver: Resolver, place: Generalizing, stem: string): string {
  const isTaken = (name: string): boolean =>
    place.generalized.has(name) ||
    resolver.lookup(place, name) !== undefined ||
    resolver.globals.resolve(name) !== undefined;
  let name = stem;
  for (let suffix = 0; isTaken(name); suffix++) name = `${stem}${suffix}`;
  return name;
}

/** In `{C a}`, the arguments go to those parameters of the class that are not instances; all others are generalised. */
function resolveClassApplication(resolver: Resolver, place: Generalizing, type: Term): Preterm | undefined {
  const { globals } = resolver;
  const [head, written]: [Term, readonly Argument[]] =
    type.kind === "application" ? [type.head, type.args] : [type, []];
  if (head.kind !== "reference" || head.explicit || resolver.lookup(place, head.name)) return undefined;
  const meaning = globals.resolve(head.name);
  if (meaning?.kind !== "term" || !("name" in meaning.term) || !globals.isClass(meaning.term.name)) return undefined;
  const { span } = type;
  const kernel = { env: globals.env };
  const scopes = globals.signature(meaning.term)?.scopes;
  const positional = written.filter(({ name }) => !name);
  const args = openPi(kernel, typeOf(kernel, meaning.term)).locals.map((parameter, at): Preterm => {
    const named = written.find(({ name }) => name?.text === parameter.name);
    const given = named ?? (instanceClass(globals, parameter.type) ? undefined : positional.shift());
    if (given) return resolveTerm(resolver, inScope(place, scopes?.[at] ?? undefined), given.value);
    const variable = freshVariable(unusedName(resolver, place, parameter.name === "_" ? "H" : parameter.name));
    place.generalized.set(variable.name, variable);
    return { kind: "variable", span, variable };
  });
  if (positional.length > 0)
    refuse(positional[0].value.span, "too-many-arguments", `The class \`${head.name}\` takes no more arguments`);
  return applyPreterm({ kind: "term", span: head.span, term: meaning.term }, args, span);
}

export function resolveGeneralizedBinder(
  resolver: Resolver,
  outer: Place,
  source: Binder & { kind: "generalized" },
): Bounds {
  const { span, name, implicitness } = source;
  const place = { ...asType(outer), generalized: new Map() };
  const type =
    (source.plain ? undefined : resolveClassApplication(resolver, place, source.type)) ??
    resolveTerm(resolver, place, source.type);
  const variable = resolver.variable(name.text === "_" ? unusedName(resolver, place, "H") : name.text);
  const bounds = [
    ...bindersFor(place, implicitness === "explicit" ? "maximal" : implicitness, span),
    { binder: { span, variable, implicitness, type } },
  ];
  return { bounds, place: bounds.reduce((inner, { binder }) => resolver.bind(inner, binder.variable), outer) };
}
