/** Reads a notation backwards: finds the arguments for which its body would be a given term. */
import type { Interpretation } from "../elaborator/globals.ts";
import type { Template } from "../elaborator/preterm.ts";
import { sameTerm } from "../kernel/equality.ts";
import { isPropSort, isSetSort, type Sort } from "../kernel/sort.ts";
import { instantiate } from "../kernel/substitute.ts";
import { argsOf, headOf, type Local, mkApp, mkLocal, type Term } from "../kernel/term.ts";
import { mentionsBound, mentionsLocal } from "../kernel/traverse.ts";

type TemplateOf<Kind extends Template["kind"]> = Extract<Template, { kind: Kind }>;

/** By variable. A variable of a recursive notation has several terms, and one that is a binder has locals. */
export type Bindings = Map<number, readonly Term[]>;

export type TemplateMatch = Readonly<{
  bindings: Bindings;
  /** The variables that are binders. */
  binders: ReadonlySet<number>;
  /** How many of the term's arguments the notation accounts for. */
  argumentCount: number;
}>;

export const sortName = (sort: Sort): string => (isPropSort(sort) ? "Prop" : isSetSort(sort) ? "Set" : "Type");

const binderKinds = { fun: "lambda", forall: "pi", let: "let" } as const;

class Matcher {
  bindings: Bindings = new Map();
  readonly binders = new Set<number>();
  /** The locals of binders that the notation hides, and that its arguments therefore cannot mention. */
  readonly hidden = new Set<Local>();
  readonly parameters: Set<number>;

  constructor({ parameters }: Interpretation) {
    this.parameters = new Set(parameters.map(({ variable }) => variable.id));
  }

  matches(template: Template, term: Term): boolean {
    switch (template.kind) {
      case "hole":
        return true;
      case "variable":
        return this.#bind(template.variable.id, term);
      case "term":
        return sameTerm(template.term, term);
      case "sort":
        return term.kind === "sort" && sortName(term.sort) === template.sort;
      case "app": {
        const args = argsOf(term);
        const split = args.length - template.args.length;
        if (split < 0 || !this.matches(template.head, mkApp(headOf(term), args.slice(0, split)))) return false;
        return template.args.every((argument, index) => this.matches(argument, args[split + index]));
      }
      case "fun":
      case "forall":
      case "let":
        return this.#matchesBinder(template, term);
      case "fold":
        return this.#matchesFold(template, term);
      default:
        return false;
    }
  }

  #bind(id: number, term: Term): boolean {
    const known = this.bindings.get(id);
    if (!known) this.bindings.set(id, [term]);
    return !known || sameTerm(known[0], term);
  }

  #matchesBinder({ kind, binder, body }: TemplateOf<"fun" | "forall" | "let">, term: Term): boolean {
    if (term.kind !== binderKinds[kind] || !("body" in term)) return false;
    if (binder.type && !this.matches(binder.type, term.type)) return false;
    if (binder.value && term.kind === "let" && !this.matches(binder.value, term.value)) return false;
    const { id, name } = binder.variable;
    const isNamed = this.parameters.has(id);
    if (!isNamed && name === "_")
      return !mentionsBound(term.body, 0) && this.matches(body, instantiate(term.body, [term.type]));
    // An implication is left to its arrow.
    if (term.kind === "pi" && !mentionsBound(term.body, 0)) return false;
    const local = mkLocal(term.name, term.type);
    if (isNamed) this.binders.add(id);
    else this.hidden.add(local);
    // When two binders share a variable, as in `{x | P & Q}`, they share the local.
    const [shared] = this.bindings.get(id) ?? [local];
    this.bindings.set(id, [shared]);
    return this.matches(body, instantiate(term.body, [shared]));
  }

  #matchesFold({ item, rest, step, base, reversed }: TemplateOf<"fold">, term: Term): boolean {
    const known = this.bindings.get(item.id);
    const items: Term[] = [];
    let remainder = term;
    for (;;) {
      const before = this.bindings;
      this.bindings = new Map(before);
      this.bindings.delete(item.id);
      const matched = this.matches(step, remainder);
      const [found, next] = [item, rest].map(({ id }) => this.bindings.get(id)?.[0]);
      if (!matched || !found || !next || next === remainder) {
        this.bindings = before;
        break;
      }
      this.bindings.delete(rest.id);
      items.push(found);
      remainder = next;
    }
    if (reversed) items.reverse();
    this.bindings.set(item.id, items);
    const agrees = !known || (known.length === items.length && known.every((each, at) => sameTerm(each, items[at])));
    return items.length > 0 && agrees && this.matches(base, remainder);
  }
}

const outermost = (template: Template): Template => (template.kind === "fold" ? outermost(template.step) : template);

function headKey(term: Term): string {
  if (term.kind === "constructor") return `${term.inductive}#${term.index}`;
  return term.kind === "constant" || term.kind === "inductive" ? term.name : term.kind;
}

/** Equal for a term and for every template that could match it. */
export const termKey = (term: Term): string => headKey(headOf(term));

/** Undefined for a template that would match everything or nothing. */
export function templateKey(template: Template): string | undefined {
  const outer = outermost(template);
  const head = outer.kind === "app" ? outer.head : outer;
  if (head.kind === "term") return termKey(head.term);
  return head.kind === "fun" || head.kind === "forall" || head.kind === "let" ? binderKinds[head.kind] : undefined;
}

export function matchTemplate(interpretation: Interpretation, term: Term): TemplateMatch | undefined {
  const outer = outermost(interpretation.body);
  const argumentCount = outer.kind === "app" ? outer.args.length : 0;
  const matcher = new Matcher(interpretation);
  if (!matcher.matches(interpretation.body, mkApp(headOf(term), argsOf(term).slice(0, argumentCount))))
    return undefined;
  const { bindings, binders, hidden } = matcher;
  const isPrintable = (found: Term): boolean =>
    hidden.size === 0 || !mentionsLocal(found, (local) => hidden.has(local));
  const isComplete = interpretation.parameters.every(({ variable }) => bindings.get(variable.id)?.every(isPrintable));
  if (!isComplete) return undefined;
  return { bindings: new Map([...bindings].filter(([id]) => matcher.parameters.has(id))), binders, argumentCount };
}
