/** The declaration of a notation: its body is resolved once, in the scopes of that moment, and kept as a template. */
import { sameTerm } from "../../kernel/equality.ts";
import type { Term as KernelTerm } from "../../kernel/term.ts";
import type { Term } from "../../syntax/ast.ts";
import type { NotationVariable } from "../../syntax/notations/rule.ts";
import { refuse } from "../errors.ts";
import type { Globals, Interpretation } from "../globals.ts";
import { freshVariable, type Preterm, type Template, type Variable } from "../preterm.ts";
import { type Names, type NotationDraft, placeWith, Resolver } from "./resolver.ts";
import { resolveTerm } from "./terms.ts";
import { isBranching, somePart, unlocate } from "./walk.ts";

/** The two names of `x ; .. ; y`. */
type List = Readonly<{ first: Variable; last: Variable }>;

const isVariable = (part: object): part is Variable => "id" in part && "name" in part;
const isKernelTerm = (part: unknown): part is KernelTerm =>
  typeof part === "object" && part !== null && "looseRange" in part;

/**
 * `outer` is `f x (.. inner ..)`. If `inner` is `f y base`, for the two names of a list, this gives the fold that
 * repeats `f`.
 */
function asFold(outer: Preterm, placeholder: Preterm, inner: Preterm, lists: readonly List[]): Preterm | undefined {
  let base: Preterm | undefined;
  let found: Readonly<{ list: List; reversed: boolean }> | undefined;
  const agree = (left: unknown, right: unknown): boolean => {
    if (left === placeholder) {
      base = right as Preterm;
      return true;
    }
    if (isKernelTerm(left) && isKernelTerm(right)) return sameTerm(left, right);
    if (!isBranching(left) || !isBranching(right)) return left === right;
    if (isVariable(left) && isVariable(right)) {
      if (left.name === right.name) return true;
      const list = lists.find(
        ({ first, last }) => (left === first && right === last) || (left === last && right === first),
      );
      if (list) found = { list, reversed: left === list.last };
      return list !== undefined;
    }
    const others = new Map(Object.entries(right));
    const fields = Object.entries(left);
    if (Array.isArray(left) && fields.length !== others.size) return false;
    return fields.every(([key, field]) => key === "span" || key === "origin" || agree(field, others.get(key)));
  };
  if (outer === placeholder || !agree(outer, inner) || !base || !found || placeholder.kind !== "variable")
    return undefined;
  const item = found.reversed ? found.list.last : found.list.first;
  return {
    kind: "fold",
    span: outer.span,
    item,
    rest: placeholder.variable,
    step: outer,
    base,
    reversed: found.reversed,
  };
}

function toTemplate(body: Preterm, ellipses: Map<Preterm, Preterm>, lists: readonly List[]): Template {
  const template = unlocate(body, (part) => {
    if (isVariable(part)) return lists.find(({ last }) => last === part)?.first ?? part;
    for (const [placeholder, inner] of ellipses) {
      const isAround = "kind" in part && somePart(part, (each) => each === placeholder);
      const fold = isAround ? asFold(part as Preterm, placeholder, inner, lists) : undefined;
      if (!fold) continue;
      ellipses.delete(placeholder);
      return fold;
    }
    return part;
  });
  for (const { span } of ellipses.keys())
    refuse(span, "bad-recursive-notation", "Cannot find what this notation repeats", {
      hint: "The term inside `.. ..` must have the shape of the term around it, as in `cons x .. (cons y nil) ..`.",
    });
  return template as Template;
}

/** A notation for a bare name is that name, with all its implicit arguments still to come. */
function aliasFor(resolver: Resolver, names: Names, body: Term): Interpretation | undefined {
  if (body.kind !== "reference" || body.explicit || resolver.lookup(placeWith(names), body.name)) return undefined;
  const meaning = resolver.globals.resolve(body.name);
  if (meaning?.kind === "term") return { parameters: [], body: { kind: "term", term: meaning.term } };
  return meaning?.interpretation.parameters.length === 0 ? meaning.interpretation : undefined;
}

/** `context` has the names being defined, for a notation declared by `where`. */
export function interpretNotation(
  globals: Globals,
  variables: readonly NotationVariable[],
  body: Term,
  context?: Readonly<{ names: Names }>,
): Interpretation {
  const parameters = new Map<string, Variable>();
  const declare = (name: string): Variable => {
    const variable = freshVariable(name);
    parameters.set(name, variable);
    return variable;
  };
  const declared = variables.map(({ name }) => declare(name));
  const lists = variables.flatMap(({ last }, at) => (last ? [{ first: declared[at], last: declare(last) }] : []));
  const draft: NotationDraft = { parameters, uses: new Map(), ellipses: new Map() };
  const resolver = new Resolver(globals, context?.names, draft);
  const alias = variables.length === 0 ? aliasFor(resolver, context?.names, body) : undefined;
  if (alias) return alias;
  const resolved = resolveTerm(resolver, resolver.bindAll(placeWith(context?.names), [...parameters.values()]), body);
  return {
    parameters: declared.map((variable) => draft.uses.get(variable) ?? { variable, scopes: [] }),
    body: toTemplate(resolved, draft.ellipses, lists),
  };
}
