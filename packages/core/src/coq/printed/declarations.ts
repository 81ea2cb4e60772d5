/** Adds what Coq has printed to a kernel environment, each declaration when it is first referred to. Nothing is rechecked. */
import { baseName, type Reference } from "../../environment/reference.ts";
import type { Context } from "../../kernel/context.ts";
import type { ConstantBody, Inductive } from "../../kernel/declaration.ts";
import type { Environment } from "../../kernel/environment.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { isPropSort } from "../../kernel/sort.ts";
import { lambdaOver, piOver } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import { aritySort } from "../../kernel/template.ts";
import { type Local, mkApp, mkInductive, mkLet, mkLocal, mkPi, mkProjection, type Term } from "../../kernel/term.ts";
import type * as Syntax from "../../syntax/ast.ts";
import { namesIn, parsePrintedTerm, parsePrintedTypes } from "./answers.ts";
import type { Catalogue, Known, Printed } from "./catalogue.ts";
import { withCoqRoot } from "./library-names.ts";
import { extended, TermReader, Unreadable, unreadable } from "./terms.ts";

function withNames(type: Term, names: readonly string[]): Term {
  if (type.kind === "let") return mkLet(type.name, type.type, type.value, withNames(type.body, names));
  if (type.kind !== "pi" || names.length === 0) return type;
  return mkPi(type.name === "_" ? names[0] : type.name, type.type, withNames(type.body, names.slice(1)));
}

const sibling = (name: string, base: string): string => name.slice(0, name.lastIndexOf(".") + 1) + base;

export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

export class DeclarationReader {
  /** For each declaration that was added, the name by which Coq knows it. */
  readonly coqNames = new Map<string, string>();
  readonly #cx: Context;
  readonly #catalogue: Catalogue;
  readonly #terms: TermReader;
  readonly #references = new Map<string, Reference>();
  readonly #isAxiom: (name: string) => boolean;

  constructor(env: Environment, catalogue: Catalogue, isAxiom: (name: string) => boolean) {
    this.#cx = { env };
    this.#catalogue = catalogue;
    this.#isAxiom = isAxiom;
    this.#terms = new TermReader(this.#cx, (name) => this.resolve(name));
  }

  /** Throws `Unreadable`. */
  resolve(name: string): Reference | undefined {
    const builtIn = this.#catalogue.builtIn(name);
    const known = this.#catalogue.get(name);
    if (builtIn || !known) return builtIn;
    if (!this.#references.has(known.about.name)) {
      if (known.about.kind === "constant") this.#constant(known);
      else this.#block(known.about.name, known.printed ?? unreadable(name));
    }
    return this.#references.get(known.about.name);
  }

  #read(text: string): Term {
    return this.#terms.term(parsePrintedTerm(text) ?? unreadable(text), new Map());
  }

  #constant(known: Known): void {
    const { about } = known;
    const name = withCoqRoot(about.name);
    const type = withNames(this.#read(about.type), about.argumentNames);
    const hidden: ConstantBody = this.#isAxiom(name) ? { kind: "axiom" } : { kind: "skipped", transparent: false };
    this.#cx.env.add({ kind: "constant", name, type, body: hidden });
    this.#references.set(about.name, { kind: "constant", name });
    this.coqNames.set(name, about.name);

    const definition = this.#catalogue.definitionOf(known);
    if (definition === undefined) return;
    // A primitive projection is printed as its own application.
    const isProjection = namesIn(definition).some((each) => this.#catalogue.get(each) === known);
    const term = ifReadable(() => (isProjection ? this.#projection(name, type) : this.#read(definition)));
    if (term) this.#cx.env.add({ kind: "constant", name, type, body: { kind: "transparent", term } });
  }

  #projection(name: string, type: Term): Term {
    const { locals } = openPi(this.#cx, type);
    for (const [at, local] of locals.entries()) {
      const inductive = asInductive(this.#cx, local.type)?.inductive;
      if (inductive?.record !== "primitive" || inductive.parameterCount !== at) continue;
      const field = openPi(this.#cx, inductive.constructors[0].type)
        .locals.slice(at)
        .findIndex((each) => each.name === baseName(name));
      if (field >= 0) return lambdaOver(locals.slice(0, at + 1), mkProjection(inductive.name, field, local));
    }
    return unreadable(name);
  }

  /** `member` is the full name of one of the block's types or constructors. */
  #block(member: string, printed: Printed): void {
    const text = printed.definition ?? "";
    const definitions = parsePrintedTypes(text) ?? unreadable(member);
    const block = definitions.map(({ name }) => withCoqRoot(sibling(member, name.text)));
    const recursion = /^\s*CoInductive/.test(text) ? "coinductive" : "inductive";
    // The constructors' types refer to the types, so these are added first without them.
    const heads = definitions.map((definition, at) => {
      const parameters = this.#terms.binders(definition.parameters, new Map());
      const arity = this.#terms.term(definition.type ?? unreadable(member), extended(new Map(), parameters));
      const sort = aritySort(this.#cx, arity) ?? unreadable(member);
      const inductive: Inductive = {
        kind: "inductive",
        name: block[at],
        type: piOver(parameters, arity),
        sort,
        constructors: [],
        block,
        parameterCount: parameters.filter(({ value }) => !value).length,
        uniformParameterCount: 0,
        indexCount: openPi(this.#cx, arity).locals.length,
        recursion,
        record: printed.isPrimitive ? "primitive" : printed.isRecord ? "plain" : undefined,
        eliminatesAnywhere: !isPropSort(sort),
        template: undefined,
        recursionGraph: [],
      };
      this.#cx.env.add(inductive);
      this.#references.set(sibling(member, definition.name.text), { kind: "inductive", name: block[at] });
      return { inductive, parameters };
    });
    try {
      for (const [at, { inductive, parameters }] of heads.entries()) {
        const constructors = this.#constructors(definitions[at], inductive, parameters).map(({ name, type }, index) => {
          this.#references.set(sibling(member, name), { kind: "constructor", inductive: inductive.name, index });
          const names = [...printed.argumentNames].find(([each]) => baseName(each) === name)?.[1] ?? [];
          const fieldCount = openPi(this.#cx, type).locals.length;
          return { name: sibling(inductive.name, name), type: withNames(piOver(parameters, type), names), fieldCount };
        });
        this.#cx.env.add({ ...inductive, constructors });
        this.coqNames.set(inductive.name, sibling(member, definitions[at].name.text));
      }
    } catch (error) {
      // A type without its constructors must not pass for an empty one.
      for (const { name } of definitions) this.#references.delete(sibling(member, name.text));
      throw error;
    }
  }

  #constructors(
    { body }: Syntax.InductiveDefinition,
    { name }: Inductive,
    parameters: readonly Local[],
  ): Readonly<{ name: string; type: Term }>[] {
    const scope = extended(new Map(), parameters);
    if (body.kind === "constructors")
      return body.constructors.map(({ name, type }) => ({
        name: name.text,
        type: this.#terms.term(type ?? unreadable(name.text), scope),
      }));
    const fields: Local[] = [];
    for (const { name, type, value } of body.fields) {
      const inner = extended(scope, fields);
      fields.push(
        value
          ? this.#terms.definition(name.text, { type, value }, inner)
          : mkLocal(name.text, this.#terms.term(type ?? unreadable(name.text), inner)),
      );
    }
    const result = mkApp(
      mkInductive(name),
      parameters.filter(({ value }) => !value),
    );
    return [{ name: body.constructorName?.text ?? `Build_${baseName(name)}`, type: piOver(fields, result) }];
  }
}
