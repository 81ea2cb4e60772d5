/** Whether a module provides all that a module type asks for. */
import { fail } from "../../diagnostics/diagnostic.ts";
import { display } from "../../diagnostics/kernel/wording.ts";
import type { Span } from "../../diagnostics/source.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { Echo } from "../../environment/echo.ts";
import type { EntryOf, Module, Target } from "../../environment/entries.ts";
import { isReference, type Reference, referenceTerm } from "../../environment/reference.ts";
import { Renaming } from "../../environment/renaming.ts";
import { convertible, subtype } from "../../kernel/conversion.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import { isPropSort } from "../../kernel/sort.ts";
import { type GlobalName, mkConstant, type Term } from "../../kernel/term.ts";
import { blameGuess } from "../causes.ts";
import { unsupported } from "../errors.ts";
import type { Session } from "../session.ts";
import type { Substitution } from "./copy.ts";

type Pair = Readonly<{ field: string; provided: Reference; required: Reference }>;

const fieldsOf = <Kind extends "name" | "module">({ entries }: Module, kind: Kind): EntryOf<Kind>[] =>
  entries.filter((entry): entry is EntryOf<Kind> => entry.kind === kind);

class Matcher {
  readonly #session: Session;
  readonly #span: Span;
  readonly #pairs: Pair[] = [];

  constructor(session: Session, span: Span) {
    this.#session = session;
    this.#span = span;
  }

  run(module: Module, signature: Module, abstract: ReadonlySet<GlobalName>): Substitution {
    const { env } = this.#session;
    this.#pair(module, signature, "");
    const substitution = new Map<GlobalName, GlobalName>();
    for (const { field, provided, required } of this.#pairs) {
      if (provided.kind !== required.kind)
        this.#refuse(
          field,
          `must be ${required.kind === "constant" ? "a definition" : `a${required.kind === "inductive" ? "n inductive type" : " constructor"}`}`,
          provided,
        );
      if (provided.kind === "constructor" || required.kind === "constructor") continue;
      if (!abstract.has(required.name) || substitution.has(required.name)) continue;
      substitution.set(required.name, provided.name);
      if (required.kind === "constant") continue;
      const { constructors } = env.inductive(provided.name);
      env.inductive(required.name).constructors.forEach(({ name }, at) => {
        substitution.set(name, constructors[at]?.name ?? name);
      });
    }
    const renaming = new Renaming(substitution);
    for (const pair of this.#pairs) this.#check(pair, renaming);
    return substitution;
  }

  #pair(module: Module, signature: Module, prefix: string): void {
    const targets = new Map<string, Target>(fieldsOf(module, "name").map(({ name, target }) => [name, target]));
    for (const { name, target: required } of fieldsOf(signature, "name")) {
      const provided = targets.get(name);
      if (provided?.kind === "broken" || required.kind === "broken") throw new Echo();
      if (provided?.kind === "deferred" || required.kind === "deferred") continue;
      if (!isReference(required)) continue;
      if (!provided || !isReference(provided))
        this.#refuseMissing(prefix + name, required, didYouMean(name, targets.keys()));
      this.#pairs.push({ field: prefix + name, provided, required });
    }
    const submodules = new Map(fieldsOf(module, "module").map((entry) => [entry.name, entry.module]));
    for (const { name, module: required } of fieldsOf(signature, "module")) {
      const provided = submodules.get(name) ?? this.#refuseMissing(prefix + name);
      if (required.parameters.length + provided.parameters.length > 0)
        unsupported(this.#span, "a functor as a field of a module type");
      this.#pair(provided, required, `${prefix}${name}.`);
    }
  }

  #check({ field, provided, required }: Pair, renaming: Renaming): void {
    const { env } = this.#session;
    const cx = { env };
    const agree = (left: Term, right: Term): boolean => convertible(cx, left, renaming.apply(right));
    if (provided.kind === "constant" && required.kind === "constant") {
      const { type, body } = env.constant(required.name);
      const actual = env.constant(provided.name).type;
      if (!subtype(cx, actual, renaming.apply(type)))
        this.#refuse(field, "does not have the type that the module type asks for", provided, [
          renaming.apply(type),
          actual,
        ]);
      if (body.kind === "transparent" && !agree(mkConstant(provided.name), body.term))
        this.#refuse(field, "is not defined as the module type defines it", provided, [renaming.apply(body.term)]);
    } else if (provided.kind === "inductive" && required.kind === "inductive") {
      const [actual, expected] = [env.inductive(provided.name), env.inductive(required.name)];
      if (!sameShape(actual, expected, agree) || !subtype(cx, actual.type, renaming.apply(expected.type)))
        this.#refuse(field, "is not the inductive type that the module type declares", provided);
    }
    if (!agree(referenceTerm(provided), referenceTerm(required)))
      this.#refuse(field, "is not the one that the module type asks for", provided);
  }

  #refuseMissing(field: string, required?: Reference, hint?: string): never {
    const origin = required?.kind === "constant" ? this.#session.provenanceOf(required.name)?.origin : undefined;
    return fail({
      code: "missing-field",
      title: `This module lacks \`${field}\`, which its module type asks for`,
      primary: { span: this.#span },
      related: origin && [{ span: origin.span, label: "asked for here" }],
      hint,
    });
  }

  #refuse(field: string, problem: string, provided: Reference, terms: readonly Term[] = []): never {
    const session = this.#session;
    const provenance = provided.kind === "constructor" ? undefined : session.provenanceOf(provided.name);
    const origin = provenance?.origin;
    const leads = ["The module type has", "but the module has"];
    const mismatch = {
      code: "signature-mismatch",
      title: `\`${field}\` ${problem}`,
      primary: { span: this.#span },
      related: origin && [{ span: origin.span, label: "defined here" }],
      notes: terms.map((term, at) => display(leads[at], session.globals.print(term))),
    };
    return fail(provenance?.guessedVariables ? blameGuess(mismatch, field) : mismatch);
  }
}

function sameShape(provided: Inductive, required: Inductive, agree: (left: Term, right: Term) => boolean): boolean {
  return (
    provided.parameterCount === required.parameterCount &&
    isPropSort(provided.sort) === isPropSort(required.sort) &&
    provided.recursion === required.recursion &&
    (provided.record === "primitive") === (required.record === "primitive") &&
    provided.block.length === required.block.length &&
    provided.constructors.length === required.constructors.length &&
    provided.constructors.every(({ type }, at) => agree(type, required.constructors[at].type))
  );
}

/**
 * Gives the module's global for each of the signature's. Only the `abstract` ones may be replaced: any other field
 * belongs to something outside the signature, and must be that very thing.
 */
export function matchSignature(
  session: Session,
  module: Module,
  signature: Module,
  span: Span,
  abstract: readonly GlobalName[] = signature.globals,
): Substitution {
  if (module.parameters.length + signature.parameters.length > 0)
    unsupported(span, "functors as arguments or as signatures");
  return new Matcher(session, span).run(module, signature, new Set(abstract));
}
