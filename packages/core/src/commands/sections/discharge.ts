/**
 * Abstracts a section's declarations over the variables that they use: with `Variable a`, `f := a + g`, where `g` uses
 * `a` too, becomes `f := fun a => a + g a`. This is the product rule, so the kernel need not check the result again.
 */

import { isReference, ownerOf } from "../../environment/reference.ts";
import type { Constant, Inductive } from "../../kernel/declaration.ts";
import { lambdaOver, piOver, typeOver } from "../../kernel/substitute.ts";
import { type GlobalName, type Local, mkApp, mkLocal, type Term } from "../../kernel/term.ts";
import { replace } from "../../kernel/traverse.ts";
import type { Block, SectionVariable, Session } from "../session.ts";

/** For each global of the section, the variables that it now takes as arguments. */
export type Parameters = ReadonlyMap<GlobalName, readonly SectionVariable[]>;

/** Rewrites terms so that locals stand for the section's variables. */
class Opening {
  readonly #values = new Map<GlobalName, Term>();
  readonly #binders = new Map<GlobalName, Local>();
  readonly #parameters: Parameters;

  /** A `Let` stays a `let` in a constant, but is expanded in an inductive type. */
  constructor({ env }: Session, { variables }: Block, parameters: Parameters, keepsLets: boolean) {
    this.#parameters = parameters;
    for (const { name, global } of variables) {
      const { type, body } = env.constant(global);
      const value = "term" in body ? this.rewrite(body.term) : undefined;
      if (value && !keepsLets) this.#values.set(global, value);
      else {
        const local = mkLocal(name, this.rewrite(type), value);
        this.#values.set(global, local);
        this.#binders.set(global, local);
      }
    }
  }

  bindersFor(variables: readonly SectionVariable[]): Local[] {
    return variables.flatMap(({ global }) => this.#binders.get(global) ?? []);
  }

  rewrite(term: Term): Term {
    return replace(term, (child) => {
      if (!isReference(child)) return undefined;
      const owner = ownerOf(child);
      return this.#values.get(owner) ?? mkApp(child, this.bindersFor(this.#parameters.get(owner) ?? []));
    });
  }
}

function dischargeConstant(opening: Opening, binders: readonly Local[], constant: Constant): Constant {
  const { type, body } = constant;
  return {
    ...constant,
    type: typeOver(binders, opening.rewrite(type)),
    body: "term" in body ? { ...body, term: lambdaOver(binders, opening.rewrite(body.term)) } : body,
  };
}

function dischargeInductive(opening: Opening, binders: readonly Local[], inductive: Inductive): Inductive {
  const close = (type: Term): Term => piOver(binders, opening.rewrite(type));
  return {
    ...inductive,
    type: close(inductive.type),
    constructors: inductive.constructors.map((each) => ({ ...each, type: close(each.type) })),
    parameterCount: binders.length + inductive.parameterCount,
    uniformParameterCount: binders.length + inductive.uniformParameterCount,
    template: inductive.template && [...binders.map(() => undefined), ...inductive.template],
  };
}

export function dischargeDeclarations(session: Session, block: Block): Parameters {
  const { env, variablesUsed } = session;
  const usedBy = (global: GlobalName): SectionVariable[] =>
    block.variables.filter((variable) => variablesUsed.get(global)?.has(variable.global));
  const isAssumed = ({ global }: SectionVariable): boolean => !("term" in env.constant(global).body);
  const parameters = new Map(block.globals.map((global) => [global, usedBy(global).filter(isAssumed)]));
  const [withLets, withoutLets] = [true, false].map((keepsLets) => new Opening(session, block, parameters, keepsLets));
  for (const global of block.globals) {
    const used = usedBy(global);
    const declaration = env.find(global);
    if (used.length === 0 || !declaration) continue;
    env.add(
      declaration.kind === "constant"
        ? dischargeConstant(withLets, withLets.bindersFor(used), declaration)
        : dischargeInductive(withoutLets, withoutLets.bindersFor(used), declaration),
    );
  }
  return parameters;
}
