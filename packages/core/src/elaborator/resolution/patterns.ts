/** From the syntax of patterns to prepatterns, with their implicit arguments, notations and literals. */
import type { Span } from "../../diagnostics/source.ts";
import { isCompact } from "../../kernel/literals.ts";
import { argsOf, headOf, mkConstructor, type Term } from "../../kernel/term.ts";
import type { Name, Pattern, PatternArgument, PatternOf } from "../../syntax/ast.ts";
import { nameOf, plural, refuse } from "../errors.ts";
import type { Interpretation, NotationParameter } from "../globals.ts";
import type { Prepattern, Subject, Template, Variable } from "../preterm.ts";
import { chooseImplicits } from "./applications.ts";
import { findNotation, placeOfArgument } from "./expansion.ts";
import { readLiteral } from "./literals.ts";
import { arrangeFields, recordOfFields } from "./records.ts";
import { inScope, type Place, type Resolver } from "./resolver.ts";
import { delimit } from "./terms.ts";

/** A constructor or an inductive type with its first arguments, parameters included. */
type Applied = Readonly<{ kind: "applied"; span: Span; head: Term; args: readonly Prepattern[]; explicit: boolean }>;

export const wildcard = (span: Span): Prepattern => ({ kind: "any", span, names: [] });

function isPatternTemplate(template: Template): boolean {
  if (template.kind === "app") return isPatternTemplate(template.head);
  return template.kind === "term" && (headOf(template.term).kind === "constructor" || isCompact(template.term));
}

function countLets(type: Term): number {
  let count = 0;
  for (let rest = type; rest.kind === "pi" || rest.kind === "let"; rest = rest.body) if (rest.kind === "let") count++;
  return count;
}

/** Reads the patterns of one clause, whose alternatives share their variables. */
export class PatternReader {
  readonly #resolver: Resolver;
  readonly #variables = new Map<string, Variable>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  pattern(place: Place, pattern: Pattern): Prepattern {
    return this.#complete(this.#read(place, pattern, false));
  }

  /** What follows the `in` of a match. */
  family(place: Place, pattern: Pattern): Subject["in"] {
    const read = this.#read(place, pattern, true);
    if (read.kind !== "applied" || read.head.kind !== "inductive")
      return refuse(pattern.span, "not-an-inductive", "An inductive type must follow `in`");
    const { name, parameterCount, indexCount } = this.#resolver.globals.env.inductive(read.head.name);
    return { inductive: name, indices: this.#withoutParameters(read, parameterCount, [indexCount]) };
  }

  /** The variables that the alternatives bind: each of them must bind the same ones, once. */
  variablesOf(alternatives: readonly (readonly Prepattern[])[]): Variable[] {
    const bound = alternatives.map((patterns) => {
      const variables = new Set<Variable>();
      for (const pattern of patterns) this.#collect(pattern, variables);
      return variables;
    });
    for (const [at, variables] of bound.entries()) {
      const odd = [...variables, ...bound[0]].find((each) => !variables.has(each) || !bound[0].has(each));
      if (odd) refuse(alternatives[at][0].span, "uneven-alternatives", `Not every alternative binds \`${odd.name}\``);
    }
    return [...bound[0]];
  }

  #collect(pattern: Prepattern, variables: Set<Variable>): void {
    const inner = pattern.kind === "or" ? this.variablesOf(pattern.alternatives.map((each) => [each])) : [];
    if (pattern.kind === "constructor") for (const field of pattern.fields) this.#collect(field, variables);
    for (const variable of [...inner, ...pattern.names]) {
      if (variables.has(variable))
        refuse(pattern.span, "repeated-variable", `\`${variable.name}\` is bound twice in this pattern`, {
          hint: "Give the two parts different names, and compare them in the branch.",
        });
      variables.add(variable);
    }
  }

  #named({ text }: Name): Variable[] {
    if (text === "_") return [];
    const variable = this.#variables.get(text) ?? this.#resolver.variable(text);
    this.#variables.set(text, variable);
    return [variable];
  }

  #read(place: Place, pattern: Pattern, isFamily: boolean): Prepattern | Applied {
    const { span } = pattern;
    const { globals } = this.#resolver;
    switch (pattern.kind) {
      case "wildcard":
        return wildcard(span);
      case "constructor":
        return this.#reference(place, pattern, isFamily);
      case "numeral":
      case "string": {
        const read = readLiteral(globals, place, pattern, ({ body }) => isPatternTemplate(body));
        return "parameters" in read ? this.#expand(place, read, [], span) : this.#ofTerm(read, span);
      }
      case "alias": {
        const inner = this.pattern(place, pattern.pattern);
        return { ...inner, names: [...inner.names, ...this.#named(pattern.name)] };
      }
      case "or":
        return {
          kind: "or",
          span,
          names: [],
          alternatives: pattern.alternatives.map((each) => this.pattern(place, each)),
        };
      case "record":
        return this.#record(place, pattern);
      case "delimited":
        return this.#read(delimit(this.#resolver, place, pattern.key), pattern.pattern, isFamily);
      case "cast":
        return refuse(span, "cast-in-pattern", "A type cannot be written inside this pattern", {
          hint: "Write it on the value that is matched.",
        });
      case "notation": {
        const interpretation = findNotation(this.#resolver, place, pattern.key, span);
        return this.#apply(place, this.#expand(place, interpretation, pattern.args, span), pattern.extra);
      }
    }
  }

  #reference(
    place: Place,
    { span, name, explicit, args }: PatternOf<"constructor">,
    isFamily: boolean,
  ): Prepattern | Applied {
    const { globals, draft } = this.#resolver;
    const meaning = draft?.parameters.has(name.text) ? undefined : globals.resolve(name.text);
    if (meaning?.kind === "term" && meaning.term.kind === (isFamily ? "inductive" : "constructor"))
      return this.#apply(place, { kind: "applied", span, head: meaning.term, args: [], explicit }, args);
    if (
      meaning?.kind === "notation" &&
      (isFamily || args.length > 0 || isPatternTemplate(meaning.interpretation.body))
    ) {
      const count = meaning.interpretation.parameters.length;
      if (args.length < count)
        refuse(span, "abbreviation-arguments", `The abbreviation \`${name.text}\` needs ${plural(count, "argument")}`);
      const given = args.slice(0, count).map((pattern): PatternArgument => ({ kind: "pattern", pattern }));
      const head = this.#expand(place, meaning.interpretation, given, span);
      return this.#apply(place, explicit && head.kind === "applied" ? { ...head, explicit } : head, args.slice(count));
    }
    if (args.length === 0 && !explicit && !name.text.includes(".")) {
      const names = this.#named(name);
      for (const variable of names) this.#resolver.noteUse(variable, place);
      return { kind: "any", span, names };
    }
    if (!meaning) globals.unknownName(name, []);
    return refuse(
      name.span,
      "not-a-constructor",
      `\`${name.text}\` is not ${isFamily ? "an inductive type" : "a constructor"}`,
      {
        label: "a pattern is made of constructors and variables",
      },
    );
  }

  #parameterCount(head: Term): number {
    const { env } = this.#resolver.globals;
    if (head.kind === "constructor") return env.inductive(head.inductive).parameterCount;
    return head.kind === "inductive" ? env.inductive(head.name).parameterCount : 0;
  }

  /** Adds the written arguments, and a wildcard for each implicit one. */
  #apply(place: Place, callee: Prepattern | Applied, written: readonly Pattern[]): Prepattern | Applied {
    if (callee.kind !== "applied")
      return written.length === 0
        ? callee
        : refuse(written[0].span, "constructor-arity", "This pattern takes no arguments");
    const { globals } = this.#resolver;
    const signature = globals.signature(callee.head);
    const args = [...callee.args];
    const isAsymmetric =
      globals.flag("Asymmetric Patterns") === true && !callee.explicit && callee.head.kind === "constructor";
    if (isAsymmetric) while (args.length < this.#parameterCount(callee.head)) args.push(wildcard(callee.span));
    const implicits =
      callee.explicit || isAsymmetric ? [] : chooseImplicits(signature, args.length > 0 ? 0 : written.length);
    for (let used = 0; ; ) {
      if ((implicits[args.length] ?? "explicit") !== "explicit") args.push(wildcard(callee.span));
      else if (used === written.length) return { ...callee, args };
      else args.push(this.pattern(inScope(place, signature?.scopes[args.length] ?? undefined), written[used++]));
    }
  }

  #withoutParameters({ span, head, args }: Applied, parameterCount: number, counts: readonly number[]): Prepattern[] {
    const { globals } = this.#resolver;
    const name = nameOf(globals.env, head);
    if (!counts.includes(args.length - parameterCount)) {
      const excess = args.length - parameterCount - counts[0];
      const amount = plural(Math.abs(excess), "argument");
      refuse(span, "constructor-arity", `This pattern gives \`${name}\` ${amount} too ${excess > 0 ? "many" : "few"}`, {
        notes: [`\`${name}\` has ${plural(counts[0], "field")}.`],
        hint:
          excess === -parameterCount && (globals.signature(head)?.implicits[0]?.[0] ?? "explicit") === "explicit"
            ? "Write `_` for each parameter of its type, or make them implicit with `Arguments`."
            : undefined,
      });
    }
    const named = args.slice(0, parameterCount).find(({ kind, names }) => kind !== "any" || names.length > 0);
    if (named)
      refuse(named.span, "parameter-in-pattern", `A parameter of \`${name}\` cannot be matched`, {
        label: "write `_` here",
      });
    return args.slice(parameterCount);
  }

  #complete(read: Prepattern | Applied): Prepattern {
    if (read.kind !== "applied") return read;
    const { span, head } = read;
    if (head.kind !== "constructor") return this.#notAPattern(span);
    const { parameterCount, constructors } = this.#resolver.globals.env.inductive(head.inductive);
    const { fieldCount, type } = constructors[head.index];
    const fields = this.#withoutParameters(read, parameterCount, [fieldCount, fieldCount + countLets(type)]);
    return { kind: "constructor", span, names: [], inductive: head.inductive, index: head.index, fields };
  }

  #notAPattern(span: Span): never {
    return refuse(span, "not-a-pattern", "This notation cannot be used in a pattern", {
      label: "it stands for more than constructors and variables",
      hint: /^\S+ ?\+ ?1$/.test(span.file.text.slice(span.start, span.end))
        ? "The successor of `n` is `S n`."
        : undefined,
    });
  }

  #record(place: Place, { span, fields: written }: PatternOf<"record">): Prepattern {
    const { globals } = this.#resolver;
    const record = recordOfFields(globals, written, span);
    const { inductive } = record;
    const scopes = globals
      .signature(mkConstructor(inductive, 0))
      ?.scopes.slice(globals.env.inductive(inductive).parameterCount);
    const fields = arrangeFields(globals, record, written).map(({ field }, at) =>
      field ? this.pattern(inScope(place, scopes?.[at] ?? undefined), field.pattern) : wildcard(span),
    );
    return { kind: "constructor", span, names: [], inductive, index: 0, fields };
  }

  #ofTerm(term: Term, span: Span): Prepattern | Applied {
    if (isCompact(term)) return { kind: "literal", span, names: [], literal: term };
    const head = headOf(term);
    if (head.kind === "int" || head.kind === "float")
      return refuse(span, "not-a-pattern", "A primitive number cannot be a pattern", { hint: "Compare it with `=?`." });
    if (head.kind !== "constructor" && head.kind !== "inductive") return this.#notAPattern(span);
    const count = this.#parameterCount(head);
    const args = argsOf(term).map((arg, at) => (at < count ? wildcard(span) : this.#complete(this.#ofTerm(arg, span))));
    return { kind: "applied", span, head, args, explicit: false };
  }

  #expand(
    place: Place,
    { parameters, body }: Interpretation,
    given: readonly PatternArgument[],
    span: Span,
  ): Prepattern | Applied {
    const read = (parameter: NotationParameter, pattern: Pattern): Prepattern =>
      this.pattern(placeOfArgument(place, parameter), pattern);
    const values = new Map<number, Prepattern>();
    const lists = new Map<number, Prepattern[]>();
    for (const [at, parameter] of parameters.entries()) {
      const argument = given[at];
      const { id } = parameter.variable;
      if (argument.kind === "pattern") values.set(id, read(parameter, argument.pattern));
      else
        lists.set(
          id,
          argument.patterns.map((pattern) => read(parameter, pattern)),
        );
    }
    const visit = (template: Template): Prepattern | Applied => {
      if (template.kind === "variable") return values.get(template.variable.id) ?? this.#notAPattern(span);
      if (template.kind === "hole") return wildcard(span);
      if (template.kind === "cast") return visit(template.term);
      if (template.kind === "term") {
        const head = this.#ofTerm(template.term, span);
        return head.kind === "applied" ? { ...head, explicit: template.explicit === true } : head;
      }
      if (template.kind === "fold") {
        const items = lists.get(template.item.id) ?? [];
        return (template.reversed ? items : items.toReversed()).reduce(
          (rest, item) => {
            values.set(template.item.id, item).set(template.rest.id, rest);
            return this.#complete(visit(template.step));
          },
          this.#complete(visit(template.base)),
        );
      }
      const callee = template.kind === "app" ? visit(template.head) : undefined;
      if (template.kind !== "app" || callee?.kind !== "applied") return this.#notAPattern(span);
      const count = this.#parameterCount(callee.head);
      const args = template.args.map((arg, at) => (at < count ? wildcard(span) : this.#complete(visit(arg))));
      return { ...callee, args, explicit: false };
    };
    return visit(body);
  }
}
