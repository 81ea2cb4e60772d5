/**
 * Hindley-Milner inference, guided by what ML can express of the Gallina type. A □ takes whatever type its place
 * demands, and then becomes a value of that type: a proof passed for a function is `fun _ => tt`.
 */
import { names } from "../../interface/library-names.ts";
import type { Expr, GlobalName, Local } from "../../lambda-box/syntax.ts";
import { construct } from "../../natives/builders.ts";
import { floatName } from "../../natives/machine-numbers.ts";
import type { DataTypes } from "../data-types.ts";
import { globalsIn, lambda, replaceSubterms } from "../rewrite.ts";
import { type Definition, Inexpressible, numberName, partsOfType, type Type, unitValue } from "../syntax.ts";
import { primitiveTypes } from "./primitives.ts";
import * as Types from "./unify.ts";
import { applied, functionOf, type Open, type Unknown, unify } from "./unify.ts";

export type Surroundings = Readonly<{ dataTypes: DataTypes; definitionOf(name: GlobalName): Definition }>;

/** The type of each node and variable of a definition. Its own type variables keep their numbers. */
export type Annotations = Readonly<{ typeOf(node: Expr | Local): Type; variableName(index: number): string }>;

class Inference {
  readonly #around: Surroundings;
  readonly #definition: Definition;
  readonly #locals = new Map<Local, Open>();
  readonly #boxes = new Map<Expr, Open>();
  readonly #signatures = new Map<Local, Open>();
  readonly #own: Open;
  readonly #parameters: readonly Unknown[];
  /** Only while annotating. */
  #nodes: Map<Expr | Local, Open> | undefined;
  #level = 1;

  constructor(around: Surroundings, definition: Definition) {
    this.#around = around;
    this.#definition = definition;
    this.#parameters = definition.typeVariables.map((rigid): Unknown => ({ kind: "unknown", rigid, level: 0 }));
    this.#own = Types.open(definition.type, this.#parameters, this.#fresh);
  }

  run(): Definition {
    this.#check(this.#definition.body, this.#own);
    for (const type of this.#boxes.values())
      for (const unknown of Types.unknownsIn(type)) if (!unknown.rigid) unify(unknown, applied(names.unit));
    const body = replaceSubterms(this.#definition.body, (expr) => {
      const type = this.#boxes.get(expr);
      return type && dummy(Types.close(type, []));
    });
    const variables: Unknown[] = [];
    const type = Types.close(this.#own, variables);
    const signatures = new Map<Local, Type>();
    for (const [local, own] of this.#signatures) {
      for (const unknown of Types.unknownsIn(own))
        if (!unknown.rigid && !Types.isGeneric(unknown) && !variables.includes(unknown))
          unify(unknown, applied(names.unit));
      signatures.set(local, Types.close(own, variables));
    }
    return { ...this.#definition, typeVariables: variables.map(({ rigid }) => rigid ?? "a"), type, body, signatures };
  }

  annotate(): Annotations {
    const nodes = new Map<Expr | Local, Open>();
    this.#nodes = nodes;
    this.#check(this.#definition.body, this.#own);
    const variables = [...this.#parameters];
    return {
      typeOf: (node) => Types.close(nodes.get(node) ?? (this.#locals.get(node as Local) as Open), variables),
      variableName: (index) => variables[index].rigid ?? "T",
    };
  }

  /** The variable gets one type, though a number may still be used as any kind of number. */
  #defineValue(local: Local, value: Expr): void {
    const type = this.#fresh();
    this.#check(value, type);
    const found = Types.resolve(type);
    const anyNumber = applied(numberName, { kind: "unknown", level: Number.POSITIVE_INFINITY });
    this.#locals.set(local, found.kind === "applied" && found.name === numberName ? anyNumber : type);
  }

  readonly #fresh = (): Open => ({ kind: "unknown", level: this.#level });

  #number(): Open {
    return applied(numberName, this.#fresh());
  }

  #global(name: GlobalName): Open {
    const isSelf = name === this.#definition.name;
    const { typeVariables, type } = isSelf ? this.#definition : this.#around.definitionOf(name);
    if (isSelf && !this.#definition.recursesPolymorphically) return this.#own;
    return Types.open(type, typeVariables.map(this.#fresh), this.#fresh);
  }

  /** A fresh instance of a data type, and the types of each constructor's fields in it. */
  #instance(name: GlobalName): Readonly<{ type: Open; fields(index: number): Open[] }> {
    const { typeVariables, constructors } = this.#around.dataTypes.get(name);
    const args = typeVariables.map(this.#fresh);
    return {
      type: applied(name, ...args),
      fields: (index) => constructors[index].fields.map(({ type }) => Types.open(type, args, this.#fresh)),
    };
  }

  #checkFunction(params: readonly Local[], body: Expr, expected: Open): void {
    const [types, result] = [params.map(this.#fresh), this.#fresh()];
    unify(functionOf(types, result), expected);
    for (const [at, param] of params.entries()) this.#locals.set(param, types[at]);
    this.#check(body, result);
  }

  #define(kind: "let" | "fix", locals: readonly Local[], check: (types: readonly Open[]) => void): void {
    this.#level++;
    const types = locals.map(this.#fresh);
    for (const [at, local] of locals.entries()) this.#locals.set(local, types[at]);
    check(types);
    this.#level--;
    for (const [at, type] of types.entries()) {
      const isPolymorphic = Types.generalise(type, this.#level);
      const found = Types.resolve(type);
      const isNumber = found.kind === "applied" && found.name === numberName;
      if ((isPolymorphic && !isNumber) || kind === "fix") this.#signatures.set(locals[at], type);
    }
  }

  #checkAll(exprs: readonly Expr[], types: readonly Open[]): void {
    for (const [at, expr] of exprs.entries()) this.#check(expr, types[at]);
  }

  #check(expr: Expr, expected: Open): void {
    this.#nodes?.set(expr, expected);
    switch (expr.kind) {
      case "absurd":
        break;
      case "box": {
        // One value is written for it, so its type must not be generalised.
        const type = this.#boxes.get(expr) ?? { kind: "unknown", level: 0 };
        this.#boxes.set(expr, type);
        unify(type, expected);
        break;
      }
      case "local":
        unify(Types.instantiate(this.#locals.get(expr.local) as Open, this.#fresh), expected);
        break;
      case "global":
        unify(this.#global(expr.name), expected);
        break;
      case "number":
        unify(this.#number(), expected);
        break;
      case "float":
      case "string":
        unify(applied(expr.kind === "float" ? floatName : names.string), expected);
        break;
      case "lambda":
        this.#checkFunction(expr.params, expr.body, expected);
        break;
      case "apply": {
        const types = expr.args.map(this.#fresh);
        this.#checkAll([expr.callee, ...expr.args], [functionOf(types, expected), ...types]);
        break;
      }
      case "let":
        if (this.#nodes) this.#defineValue(expr.local, expr.value);
        else this.#define("let", [expr.local], (types) => this.#checkAll([expr.value], types));
        this.#check(expr.body, expected);
        break;
      case "fix":
        this.#define(
          "fix",
          expr.functions.map(({ local }) => local),
          (types) => {
            for (const [at, { params, body }] of expr.functions.entries()) this.#checkFunction(params, body, types[at]);
          },
        );
        this.#check(expr.body, expected);
        break;
      case "construct": {
        const { type, fields } = this.#instance(expr.inductive);
        unify(type, expected);
        this.#checkAll(expr.args, fields(expr.index));
        break;
      }
      case "match": {
        const { type, fields } = this.#instance(expr.inductive);
        this.#check(expr.on, type);
        for (const [index, branch] of expr.branches.entries()) {
          for (const [at, field] of fields(index).entries()) this.#locals.set(branch.fields[at], field);
          this.#check(branch.body, expected);
        }
        break;
      }
      case "primitive": {
        const types = primitiveTypes(expr.op, this.#fresh);
        unify(types[expr.args.length], expected);
        this.#checkAll(expr.args, types);
        break;
      }
      case "compare":
        this.#checkAll(
          [expr.left, expr.right, expr.ifTrue, expr.ifFalse],
          [this.#number(), this.#number(), expected, expected],
        );
        break;
      default:
        throw new Inexpressible("it calls JavaScript");
    }
  }
}

function dummy(type: Type): Expr {
  if (type.kind === "arrow") return lambda([{ name: "_" }], dummy(type.to));
  if (type.kind === "data" && type.name === names.unit) return unitValue;
  if (type.kind === "data" && type.name === names.prod) return construct(names.prod, 0, ...type.args.map(dummy));
  throw new Inexpressible("one value would have to be both a proof and data");
}

/** `definition.type` may have unknown parts, which this fills in. Throws `Inexpressible`. */
export function infer(definition: Definition, around: Surroundings): Definition {
  try {
    return new Inference(around, definition).run();
  } catch (error) {
    // Only a full signature makes polymorphic recursion decidable.
    const hasSignature = partsOfType(definition.type).every(({ kind }) => kind !== "unknown");
    if (!(error instanceof Inexpressible && hasSignature && globalsIn(definition.body).has(definition.name)))
      throw error;
    return new Inference(around, { ...definition, recursesPolymorphically: true }).run();
  }
}

/** For a typed definition that shares no node. Only what `fix` binds is polymorphic. Throws `Inexpressible`. */
export const annotate = (definition: Definition, around: Surroundings): Annotations =>
  new Inference(around, definition).annotate();
