/**
 * Takes constants from λ□T to the typed language. One that has no ML type is specialised: first what it
 * calls is unfolded into it, and failing that it is itself unfolded into its callers.
 */
import { lastComponent } from "../interface/names.ts";
import type { Constant, Expr, GlobalName, Inductive, Program } from "../lambda-box/syntax.ts";
import { forEachSubterm } from "../lambda-box/traverse.ts";
import { floatName } from "../natives/machine-numbers.ts";
import { arrayName } from "../natives/primitives.ts";
import { nativeDefinition } from "../natives/table.ts";
import { DataTypes } from "./data-types.ts";
import { chooseMask, dearg, etaExpand, type Mask, maskType } from "./dearg.ts";
import { infer } from "./inference/infer.ts";
import { cast, lower } from "./lower.ts";
import { closeRecursion, liftRecursion, mergeTailCalls } from "./recursion.ts";
import { apply, globalsIn, lambda, mapTails, replaceSubterms, substitute } from "./rewrite.ts";
import { simplify } from "./simplify.ts";
import * as Typed from "./syntax.ts";
import { type Definition, Inexpressible, numberName, partsOfType, type Type, type TypedProgram } from "./syntax.ts";

export type TyperOptions = Readonly<{
  inductive(name: GlobalName): Inductive;
  /** Its signature must not depend on its body. */
  isStable(name: GlobalName): boolean;
  /** The parameters of a constant, or the fields of a type, that stay though they are logical or unused. */
  kept(name: GlobalName): readonly string[];
  /** The target has its own code for it, so only its type matters. */
  isProvided(name: GlobalName): boolean;
  /** That code is the user's, and need not agree with the body. */
  isReplaced(name: GlobalName): boolean;
  /** It must not be computed when the program loads. */
  isLazy(name: GlobalName): boolean;
  /** The target's last word on a body, before it is typed. */
  adapt(name: GlobalName, body: Expr): Expr;
}>;

/** `path` leads from the definition that was asked for to the one at fault. */
export type Refusal = Readonly<{ path: readonly GlobalName[]; reason: string }>;

/** Steps that specialising one definition may take. */
const mostSteps = 500_000;

type Outcome = Definition | Refusal;

export const isRefusal = (outcome: Outcome): outcome is Refusal => "reason" in outcome;

export class Typer {
  readonly dataTypes: DataTypes;
  readonly #options: TyperOptions;
  readonly #masks = new Map<GlobalName, Mask>();
  readonly #prepared = new Map<GlobalName, Constant>();
  readonly #outcomes = new Map<GlobalName, Outcome>();
  readonly #lazy = new Set<GlobalName>();

  constructor({ constants }: Program, options: TyperOptions) {
    this.#options = options;
    this.dataTypes = new DataTypes(options.inductive, options.kept);
    for (const constant of constants.values()) this.add(constant);
  }

  /** What it uses must have been added. */
  add(constant: Constant): Outcome {
    const { name } = constant;
    const prepared = this.#prepare(constant);
    this.#prepared.set(name, prepared);
    const direct = this.#attempt(prepared, () => prepared.body);
    const outcome = isRefusal(direct) ? this.#specialise(prepared, direct) : direct;
    this.#outcomes.set(name, outcome);
    return outcome;
  }

  outcomeOf(name: GlobalName): Outcome {
    return this.#outcomes.get(name) as Outcome;
  }

  /** What the typed `roots` need, with the data types that `types` mention. */
  program(
    roots: readonly GlobalName[],
    aliases: TypedProgram["aliases"] = [],
    types: readonly Type[] = [],
  ): TypedProgram {
    const needed = new Set(roots);
    const mentioned = new Set<GlobalName>();
    const mention = (type: Type): void => {
      for (const part of partsOfType(type))
        if (part.kind === "data" && part.name !== numberName) mentioned.add(part.name);
    };
    for (const name of needed) {
      const { type, body } = this.outcomeOf(name) as Definition;
      mention(type);
      forEachSubterm(body, (expr) => {
        if (expr.kind === "global") needed.add(expr.name);
        else if (expr.kind === "construct" || expr.kind === "match") mentioned.add(expr.inductive);
      });
    }
    for (const type of [...types, ...aliases.map(({ type }) => type)]) mention(type);
    const dataTypes = new Map<GlobalName, Inductive>();
    for (const name of mentioned) {
      if (Typed.isNumberKind(name) || name === floatName || name === arrayName) continue;
      const dataType = this.dataTypes.get(name);
      dataTypes.set(name, dataType);
      for (const { fields } of dataType.constructors) for (const { type } of fields) mention(type);
    }
    const definitions = [...this.#outcomes].filter((entry): entry is [GlobalName, Definition] => needed.has(entry[0]));
    return { dataTypes, aliases, definitions: new Map(definitions) };
  }

  #prepare(constant: Constant): Constant {
    const { name } = constant;
    const { isStable, isProvided, isLazy, kept } = this.#options;
    const lowered = simplify(mergeTailCalls(lower(nativeBody(name) ?? constant.body, this.dataTypes)));
    const expanded = { ...constant, body: simplify(etaExpand({ ...constant, body: liftRecursion(name, lowered) })) };
    const suspended = isLazy(name) && expanded.body.kind !== "lambda";
    const source = { ...expanded, body: forgetLogicalArguments(expanded) };
    const mask = chooseMask(source, isStable(name) || isProvided(name), kept(name));
    this.#masks.set(name, mask);
    const body = this.#wakeLazy(dearg(source, (each) => this.#masks.get(each) ?? []));
    const type = maskType(constant.type, mask);
    if (!suspended) return { ...constant, type, body };
    this.#lazy.add(name);
    return { ...constant, type: Typed.arrow({ kind: "box" }, type), body: lambda([{ name: "_" }], body) };
  }

  #wakeLazy(body: Expr): Expr {
    return replaceSubterms(body, (expr) =>
      expr.kind === "global" && this.#lazy.has(expr.name) ? apply(expr, [Typed.unitValue]) : undefined,
    );
  }

  #attempt(constant: Constant, write: () => Expr): Outcome {
    const { name } = constant;
    try {
      const type = this.dataTypes.convert(constant.type, () => ({ kind: "unknown" }));
      const body: Expr = this.#options.isProvided(name) ? { kind: "absurd" } : simplify(write());
      for (const used of globalsIn(body)) {
        const outcome = this.#outcomes.get(used);
        if (outcome && isRefusal(outcome)) return { ...outcome, path: [name, ...outcome.path] };
      }
      const definitionOf = (used: GlobalName): Definition => this.outcomeOf(used) as Definition;
      const adapted = { ...constant, type, body: this.#options.adapt(name, body) };
      return infer(adapted, { dataTypes: this.dataTypes, definitionOf });
    } catch (error) {
      if (error instanceof Inexpressible) return { path: [name], reason: error.message };
      throw error;
    }
  }

  /** The first refusal is the one to report, since it is about the code as it was written. */
  #specialise(constant: Constant, refusal: Refusal): Outcome {
    for (const unrolls of [false, true]) {
      const unfold = (name: GlobalName, args: readonly Expr[]): Expr | undefined => {
        const { body } = this.#prepared.get(name) as Constant;
        if (name === constant.name || this.#options.isReplaced(name)) return undefined;
        const meetsData =
          body.kind === "construct" || args.some((arg) => arg.kind === "construct" && arg.args.length > 0);
        const isUnfolded = this.#isBeyondMl(name) || (unrolls && meetsData);
        return isUnfolded ? closeRecursion(name, lastComponent(name), body) : undefined;
      };
      const outcome = this.#attempt(constant, () => simplify(constant.body, { unfold, unrolls, mostSteps }));
      if (!isRefusal(outcome)) return outcome;
    }
    return refusal;
  }

  #isBeyondMl(name: GlobalName): boolean {
    if (isRefusal(this.outcomeOf(name))) return true;
    const type = this.dataTypes.convert((this.#prepared.get(name) as Constant).type, () => ({ kind: "unknown" }));
    return !this.#options.isProvided(name) && partsOfType(type).some(({ kind }) => kind === "unknown");
  }
}

/** A native that turns one kind of number into another computes at the first kind. */
function nativeBody(name: GlobalName): Expr | undefined {
  const native = nativeDefinition(name);
  if (!native) return undefined;
  const { params, result, body } = native;
  const converts =
    result.kind === "data" &&
    Typed.isNumberKind(result.name) &&
    params.some((param) => param.kind === "data" && param.name !== result.name);
  const recast = (tail: Expr): Expr => (tail.kind === "local" ? cast(tail) : tail);
  return converts ? lambda(body.params, mapTails(body.body, recast)) : body;
}

/** A logical parameter is □, though a recursive call may have been written to hand it on. */
function forgetLogicalArguments({ type, body }: Constant): Expr {
  if (body.kind !== "lambda") return body;
  const types = Typed.uncurry(type).params;
  const logical = body.params.filter((_, at) => types[at]?.kind === "box");
  return { ...body, body: substitute(body.body, new Map(logical.map((param) => [param, { kind: "box" }]))) };
}
