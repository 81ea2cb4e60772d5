/** From a term that Coq has checked, and printed in full, to a kernel term. There is nothing to infer. */
import type { Reference } from "../../environment/reference.ts";
import type { Context } from "../../kernel/context.ts";
import { asInductive, constructorFields, indexLocals } from "../../kernel/inductive-types.ts";
import { foldLiteral } from "../../kernel/literals.ts";
import { typeOf } from "../../kernel/retype.ts";
import { levelSort, propSort, setSort } from "../../kernel/sort.ts";
import { abstract, lambdaOver, piOver } from "../../kernel/substitute.ts";
import {
  type Local,
  mkApp,
  mkConstant,
  mkConstructor,
  mkFix,
  mkFloat,
  mkInductive,
  mkInt,
  mkLocal,
  mkMatch,
  mkSort,
  type Term,
} from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { floatValue } from "../../syntax/lexer/numeral.ts";

/** Coq has checked the universes, so one level stands for them all. */
export const anyLevel = "Coq.Type";

const sorts = { SProp: propSort, Prop: propSort, Set: setSort, Type: levelSort(anyLevel) };

/** The term has a form, or a name, that cannot be read back. */
export class Unreadable extends Error {}

export function unreadable(what: string): never {
  throw new Unreadable(what);
}

export type Scope = ReadonlyMap<string, Local>;

export const extended = (scope: Scope, locals: readonly Local[], names = locals.map(({ name }) => name)): Scope =>
  new Map([...scope, ...locals.map((local, at) => [names[at], local] as const)]);

const variableOf = (pattern: Syntax.Pattern): string => (pattern.kind === "constructor" ? pattern.name.text : "_");

export class TermReader {
  readonly #cx: Context;
  readonly #resolve: (name: string) => Reference | undefined;

  constructor(cx: Context, resolve: (name: string) => Reference | undefined) {
    this.#cx = cx;
    this.#resolve = resolve;
  }

  term(term: Syntax.Term, scope: Scope): Term {
    switch (term.kind) {
      case "reference":
        return scope.get(term.name) ?? this.#global(term.name);
      case "sort":
        return mkSort(sorts[term.sort]);
      case "application":
        return foldLiteral(
          mkApp(
            this.term(term.head, scope),
            term.args.map(({ value }) => this.term(value, scope)),
          ),
        );
      case "forall":
      case "fun": {
        const locals = this.binders(term.binders, scope);
        return (term.kind === "fun" ? lambdaOver : piOver)(locals, this.term(term.body, extended(scope, locals)));
      }
      case "let": {
        const local = this.definition(term.name.text, term, scope);
        return lambdaOver([local], this.term(term.body, extended(scope, [local])));
      }
      case "cast":
        return this.term(term.term, scope);
      case "match":
        return this.#match(term, scope);
      case "fix":
        return this.#fix(term, scope);
      // Only primitive numbers are printed as numerals, in hexadecimal, and with a key only if their scope is not open.
      case "delimited":
        return this.term(term.term, scope);
      case "numeral":
        return term.value.text.includes("p") ? mkFloat(floatValue(term.value)) : mkInt(term.value.mantissa);
      default:
        return unreadable(term.kind);
    }
  }

  binders(binders: readonly Syntax.Binder[], scope: Scope): Local[] {
    const locals: Local[] = [];
    for (const binder of binders) {
      const inner = extended(scope, locals);
      if (binder.kind === "definition") locals.push(this.definition(binder.name.text, binder, inner));
      else if (binder.kind !== "names" || !binder.type) unreadable("a binder");
      else for (const { text } of binder.names) locals.push(mkLocal(text, this.term(binder.type, inner)));
    }
    return locals;
  }

  definition(name: string, { type, value }: Readonly<{ type?: Syntax.Term; value: Syntax.Term }>, scope: Scope): Local {
    const meaning = this.term(value, scope);
    return mkLocal(name, type ? this.term(type, scope) : typeOf(this.#cx, meaning), meaning);
  }

  #global(name: string): Term {
    const reference = this.#resolve(name) ?? unreadable(name);
    if (reference.kind === "constructor") return foldLiteral(mkConstructor(reference.inductive, reference.index));
    return (reference.kind === "constant" ? mkConstant : mkInductive)(reference.name);
  }

  #match({ items: [item], returnType, branches }: Syntax.TermOf<"match">, scope: Scope): Term {
    const scrutinee = this.term(item.value, scope);
    const { inductive, parameters } = asInductive(this.#cx, typeOf(this.#cx, scrutinee)) ?? unreadable("a match");
    /** A pattern may show the parameters too, so its variables are its last arguments. */
    const inPattern = (pattern: Syntax.Pattern | undefined, locals: readonly Local[]): Scope => {
      const args = pattern?.kind === "constructor" ? pattern.args : [];
      const shown = args.length < locals.length ? locals.filter(({ value }) => !value) : locals;
      return args.length < shown.length
        ? scope
        : extended(scope, shown, args.slice(args.length - shown.length).map(variableOf));
    };
    const { indices, self } = indexLocals(this.#cx, inductive, parameters);
    const selfName =
      item.as?.text ?? (item.value.kind === "reference" && scope.has(item.value.name) ? item.value.name : "_");
    const result = this.term(
      returnType ?? unreadable("a match"),
      extended(inPattern(item.in, indices), [self], [selfName]),
    );
    if (branches.length !== inductive.constructors.length) unreadable("a match");
    const cases = branches.map(({ alternatives: [[pattern]], body }, index) => {
      const { locals } = constructorFields(this.#cx, inductive, index, parameters);
      return lambdaOver(locals, this.term(body, inPattern(pattern, locals)));
    });
    return mkMatch(inductive.name, lambdaOver([...indices, self], result), scrutinee, cases);
  }

  #fix({ functions, chosen, corecursive }: Syntax.TermOf<"fix">, scope: Scope): Term {
    const params = functions.map(({ binders }) => this.binders(binders, scope));
    const selves = functions.map(({ name, type }, at) =>
      mkLocal(name.text, piOver(params[at], this.term(type ?? unreadable("a fixpoint"), extended(scope, params[at])))),
    );
    const group = functions.map(({ name, order, body }, at) => {
      const inner = lambdaOver(params[at], this.term(body, extended(scope, [...selves, ...params[at]])));
      const taken = params[at].filter(({ value }) => !value);
      const decreasing = order?.kind === "struct" ? taken.findLastIndex((local) => local.name === order.name.text) : 0;
      return { name: name.text, type: selves[at].type, body: abstract(inner, selves), decreasing };
    });
    return mkFix(group, chosen, corecursive ? "cofix" : "fix");
  }
}
