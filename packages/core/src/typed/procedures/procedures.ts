/** The typed language as uncurried top-level functions with a type on every node, for targets that infer little. */
import type { Expr, GlobalName } from "../../lambda-box/syntax.ts";
import { forEachSubterm } from "../../lambda-box/traverse.ts";
import { variable } from "../../natives/builders.ts";
import { annotate } from "../inference/infer.ts";
import { apply, asCall, asFunction, freshLocals, globalsIn, lambda, mapTails, referentOf } from "../rewrite.ts";
import { simplify } from "../simplify.ts";
import { arrow, type Definition, Inexpressible, numberName, type Type, uncurry } from "../syntax.ts";
import { isRefusal, type Refusal, type Typer } from "../typer.ts";
import { lift, type Procedure } from "./lift.ts";
import { saturate } from "./saturate.ts";
import { isCheap, specialiseCalls } from "./specialise.ts";

/** The kind of a number makes no difference to code, so it is left out here and below. */
export function variablesIn(type: Type): number[] {
  if (type.kind === "variable") return [type.index];
  if (type.kind === "arrow") return [...variablesIn(type.from), ...variablesIn(type.to)];
  return type.kind === "data" && type.name !== numberName ? type.args.flatMap(variablesIn) : [];
}

export function replaceVariables(type: Type, replace: (index: number) => Type): Type {
  const visit = (part: Type): Type => replaceVariables(part, replace);
  if (type.kind === "variable") return replace(type.index);
  if (type.kind === "arrow") return arrow(visit(type.from), visit(type.to));
  return type.kind === "data" && type.name !== numberName ? { ...type, args: type.args.map(visit) } : type;
}

export const signatureOf = ({ params, result, typeOf }: Procedure): Type =>
  params.reduceRight((to, param) => arrow(typeOf(param), to), result);

/** What each type variable of `callee` stands for, where it is used at the type `used`. */
export function instantiationOf(callee: Procedure, used: Type): Map<number, Type> {
  const found = new Map<number, Type>();
  function match(general: Type, special: Type): void {
    if (general.kind === "variable") found.set(general.index, special);
    else if (general.kind === "arrow" && special.kind === "arrow") {
      match(general.from, special.from);
      match(general.to, special.to);
    } else if (general.kind === "data" && special.kind === "data" && general.name !== numberName)
      for (const [at, arg] of general.args.entries()) match(arg, special.args[at]);
  }
  match(signatureOf(callee), used);
  return found;
}

/** The tail calls that a jump to the start of the procedure can stand for. */
export function selfTailCalls(procedure: Procedure): Set<Expr> {
  const calls = new Set<Expr>();
  mapTails(procedure.body, (tail) => {
    const { callee, args } = asCall(tail);
    if (referentOf(callee) !== procedure.name || args.length !== procedure.params.length) return tail;
    const instantiation = [...instantiationOf(procedure, procedure.typeOf(callee))];
    if (instantiation.every(([index, type]) => type.kind === "variable" && type.index === index)) calls.add(tail);
    return tail;
  });
  return calls;
}

export type ProcedureOptions = Readonly<{
  /** It takes every argument of its type at once, whatever its body. */
  takesAll(name: GlobalName): boolean;
  /** Spends code to make fewer closures. */
  specialises?: boolean;
  /** Throws `Inexpressible` for what the target cannot have. */
  vet?(procedure: Procedure): void;
}>;

export class Procedures {
  readonly #typer: Typer;
  readonly #options: ProcedureOptions;
  readonly #procedures = new Map<string, Procedure>();
  readonly #arities = new Map<GlobalName, number>();
  readonly #saturated = new Map<GlobalName, Expr>();

  constructor(typer: Typer, options: ProcedureOptions) {
    this.#typer = typer;
    this.#options = options;
  }

  /** `name` must have been reached. */
  get(name: string): Procedure {
    return this.#procedures.get(name) as Procedure;
  }

  /** Adds to `reached` what `root` needs, callees first. After a refusal it is left as it was. */
  reach(root: GlobalName, reached: Set<Procedure>): Refusal | undefined {
    const outcome = this.#typer.outcomeOf(root);
    if (isRefusal(outcome)) return outcome;
    const [seen, path, found]: [Set<string>, string[], Procedure[]] = [new Set(), [], []];
    const visit = (name: string): void => {
      if (seen.has(name) || reached.has(this.get(name))) return;
      seen.add(name);
      path.push(this.#procedures.get(name)?.owner ?? name);
      if (!this.#procedures.has(name)) this.#prepare(name);
      const procedure = this.get(name);
      this.#options.vet?.(procedure);
      for (const callee of globalsIn(procedure.body)) visit(callee);
      found.push(procedure);
      path.pop();
    };
    try {
      visit(root);
    } catch (error) {
      if (error instanceof Inexpressible) return { path: [...new Set(path)], reason: error.message };
      throw error;
    }
    for (const procedure of found) reached.add(procedure);
    return undefined;
  }

  readonly #definitionOf = (name: GlobalName): Definition => this.#typer.outcomeOf(name) as Definition;

  readonly #arityOf = (name: GlobalName): number => {
    const known = this.#arities.get(name);
    if (known !== undefined) return known;
    const { type, body: whole } = this.#definitionOf(name);
    const [{ params, body }, all] = [asFunction(whole), uncurry(type).params.length];
    // Its own recursive calls are judged as if it took them all.
    this.#arities.set(name, all);
    if (all === params.length || this.#options.takesAll(name)) return all;
    if (this.#options.specialises && isCheap(body, this.#arityOf)) return all;
    // One of several mutual fixpoints is a function, though its body is not a lambda.
    const chosen =
      body.kind === "fix" ? body.functions.find(({ local }) => local === referentOf(body.body)) : undefined;
    const arity = params.length + (chosen?.params.length ?? 0);
    this.#arities.set(name, arity);
    return arity;
  };

  #saturate(name: GlobalName): Expr {
    const known = this.#saturated.get(name);
    if (known) return known;
    const { params, body } = asFunction(this.#definitionOf(name).body);
    const added = freshLocals(this.#arityOf(name) - params.length);
    const applied = mapTails(body, (tail) => (tail.kind === "absurd" ? tail : apply(tail, added.map(variable))));
    const whole = lambda([...params, ...added], applied);
    const saturated = this.#withArity(name, added.length > 0 && this.#options.specialises ? simplify(whole) : whole);
    this.#saturated.set(name, saturated);
    return saturated;
  }

  /** Simplifying may have merged a function that is returned with the one that returns it. */
  #withArity(name: GlobalName, root: Expr): Expr {
    const [{ params, body }, arity] = [asFunction(root), this.#arityOf(name)];
    if (arity === 0 || params.length <= arity) return saturate(root, this.#arityOf);
    const result: Expr = { kind: "lambda", params: params.slice(arity), body };
    return saturate({ kind: "lambda", params: params.slice(0, arity), body: result }, this.#arityOf);
  }

  #lift(name: GlobalName, root: Expr): Procedure[] {
    const around = { dataTypes: this.#typer.dataTypes, definitionOf: this.#definitionOf };
    return lift(name, root, this.#arityOf(name), annotate({ ...this.#definitionOf(name), body: root }, around));
  }

  #specialised(name: GlobalName): Procedure[] | undefined {
    const bodyOf = (callee: GlobalName): Expr | undefined =>
      callee === name || this.#options.takesAll(callee) ? undefined : this.#saturate(callee);
    try {
      const root = specialiseCalls(this.#saturate(name), bodyOf);
      return root === this.#saturate(name) ? undefined : this.#lift(name, this.#withArity(name, root));
    } catch (error) {
      if (error instanceof Inexpressible) return undefined;
      throw error;
    }
  }

  #prepare(name: GlobalName): void {
    const lifted = (this.#options.specialises && this.#specialised(name)) || this.#lift(name, this.#saturate(name));
    for (const { body: code, typeOf } of lifted)
      forEachSubterm(code, (expr) => {
        const types = referentOf(expr) === name ? [...instantiationOf(lifted[0], typeOf(expr)).values()] : [];
        if (types.some((type) => type.kind !== "variable" && variablesIn(type).length > 0))
          throw new Inexpressible("it calls itself at ever larger types, each of which needs its own code");
      });
    for (const procedure of lifted) this.#procedures.set(procedure.name, procedure);
  }
}
