/** One instance of a procedure, as a function of a tuple. */
import type { LambdaBox } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { type Block, between, indent, inline, NameScope, type Procedure, type Type } from "@bantam/core/typed";
import type { Signature } from "./provided.ts";
import type { LigoTypes, Shape } from "./types.ts";

type Expr = LambdaBox.Expr;
type Local = LambdaBox.Local;
type Of<Kind> = Extract<Expr, { kind: Kind }>;

export type Surroundings = Readonly<{
  types: LigoTypes;
  /** Holds every name that a local must not hide. */
  scope: NameScope;
  procedure(name: string): Procedure;
  /** The name of the procedure's instance at the type `used`. */
  instance(callee: Procedure, used: Type): string;
}>;

const operators = { equal: "=", less: "<", lessOrEqual: "<=" };

function bracketed(open: string, items: readonly Block[], separator: string, close: string): Block {
  const line = inline(items, `${separator} `);
  if (line !== undefined) return [open + line + close];
  const [first, ...rest] = items.flatMap((item, at) => between("", item, at < items.length - 1 ? separator : close));
  return [open + first, ...indent(rest, open.length)];
}

const tuple = (items: readonly Block[]): Block => bracketed("(", items, ",", ")");

/** A value or a pattern. */
export function construct(shape: Shape, index: number, fields: readonly Block[]): Block {
  if (shape.kind === "tuple") return fields.length === 1 ? fields[0] : tuple(fields);
  if (shape.kind === "record")
    return bracketed(
      "{ ",
      shape.keys.map((key, at) => between(`${key} = `, fields[at])),
      ";",
      " }",
    );
  const name = shape.constructors[index];
  if (name === "::") return bracketed("", fields, " ::", "");
  return fields.length === 0 ? [name] : between(`${name} `, tuple(fields));
}

export class FunctionPrinter {
  readonly #around: Surroundings;
  readonly #procedure: Procedure;
  readonly #instantiation: ReadonlyMap<number, Type>;
  readonly #uses: ReadonlyMap<Local, number>;
  readonly #scope: NameScope;
  readonly #names = new Map<Local, string>();

  constructor(around: Surroundings, procedure: Procedure, instantiation: ReadonlyMap<number, Type>) {
    this.#around = around;
    this.#procedure = procedure;
    this.#instantiation = instantiation;
    this.#uses = Typed.countUses(procedure.body);
    this.#scope = new NameScope(around.scope);
  }

  /** `provided` writes the body of one that the platform supplies. */
  print(name: string, provided?: (signature: Signature) => string): Block {
    const { params, body } = this.#procedure;
    const [names, types] = [params.map((param) => this.#bind(param)), params.map((param) => this.#type(param))];
    const result = this.#around.types.print(this.#close(this.#procedure.result));
    const itemOf = (param: number): string => types[param].replace(/ list$/, "");
    const code = provided ? [provided({ params: names, result, itemOf })] : this.#block(body);
    const keyword = Typed.globalsIn(body).has(this.#procedure.name) ? "let rec" : "let";
    const parameter = params.length === 0 ? "" : ` (${names.join(", ")} : ${types.join(" * ")})`;
    return [`${keyword} ${name}${parameter} : ${result} =`, ...indent(code, 2)];
  }

  /** A variable that the caller does not fix could be any type. */
  #close(type: Type): Type {
    return Typed.replaceVariables(type, (index) => this.#instantiation.get(index) ?? Typed.unitType);
  }

  #typeOf(node: Expr | Local): Type {
    return this.#close(this.#procedure.typeOf(node));
  }

  #type(node: Expr | Local): string {
    return this.#around.types.print(this.#typeOf(node));
  }

  #bind(local: Local): string {
    const name = this.#scope.claim(Typed.snakeCase(local.name));
    this.#names.set(local, name);
    return name;
  }

  #let(pattern: string, value: Block): Block {
    return value.length === 1 ? [`let ${pattern} = ${value[0]} in`] : [`let ${pattern} =`, ...indent(value, 2), "in"];
  }

  #block(root: Expr): Block {
    const lines: Block[] = [];
    let expr = root;
    for (;;) {
      if (expr.kind === "let") {
        const value = this.#block(expr.value);
        lines.push(this.#let(`${this.#bind(expr.local)} : ${this.#type(expr.local)}`, value));
        expr = expr.body;
      } else if (expr.kind === "match" && expr.branches.length === 1) {
        lines.push(this.#open(expr));
        expr = expr.branches[0].body;
      } else return [...lines.flat(), ...this.#last(expr)];
    }
  }

  #patterns(fields: readonly Local[]): Block[] {
    return fields.map((field) => [this.#uses.has(field) ? this.#bind(field) : "_"]);
  }

  #open({ on, branches: [{ fields }] }: Of<"match">): Block {
    const shape = this.#around.types.shapeOf(this.#typeOf(on));
    const used = fields.filter((field) => this.#uses.has(field));
    if (used.length === 0) return [];
    if (shape.kind !== "record")
      return this.#let(construct(shape, 0, this.#patterns(fields)).join(" "), this.#block(on));
    const record = on.kind === "local" ? this.#atom(on)[0] : this.#scope.claim("record");
    return [
      ...(on.kind === "local" ? [] : this.#let(record, this.#block(on))),
      ...used.map((field) => `let ${this.#bind(field)} = ${record}.${shape.keys[fields.indexOf(field)]} in`),
    ];
  }

  #conditional(test: Block, ifTrue: Expr, ifFalse: Expr): Block {
    const [yes, no] = [this.#expr(ifTrue), this.#expr(ifFalse)];
    const line = inline([["if"], test, ["then"], yes, ["else"], no], " ");
    return line ? [line] : [...between("if ", test, " then"), ...indent(yes, 2), "else", ...indent(no, 2)];
  }

  #last(expr: Expr): Block {
    if (expr.kind === "compare")
      return this.#conditional(
        bracketed("", [this.#expr(expr.left), this.#expr(expr.right)], ` ${operators[expr.op]}`, ""),
        expr.ifTrue,
        expr.ifFalse,
      );
    if (expr.kind !== "match") return this.#expr(expr);
    const { inductive, on, branches } = expr;
    if (inductive === Typed.libraryNames.bool)
      return this.#conditional(this.#expr(on), branches[0].body, branches[1].body);
    const shape = this.#around.types.shapeOf(this.#typeOf(on));
    const arms = branches.flatMap(({ fields, body }, index) => {
      const [pattern, code] = [construct(shape, index, this.#patterns(fields)).join(" "), this.#expr(body)];
      return code.length === 1 ? [`| ${pattern} -> ${code[0]}`] : [`| ${pattern} ->`, ...indent(code, 2)];
    });
    return [...between("match ", this.#expr(on), " with"), ...arms];
  }

  #atom(expr: Expr): Block {
    return expr.kind === "local" ? this.#expr(expr) : tuple([this.#block(expr)]);
  }

  #call(expr: Expr): Block {
    const { callee, args } = Typed.asCall(expr);
    const curried = (head: Block, rest: readonly Expr[]): Block =>
      bracketed("", [head, ...rest.map((arg) => this.#atom(arg))], "", "");
    if (callee.kind !== "global") return curried(this.#atom(callee), args);
    const target = this.#around.procedure(callee.name);
    const [name, { length }] = [this.#around.instance(target, this.#typeOf(callee)), target.params];
    const given = args.slice(0, length).map((arg) => this.#expr(arg));
    return curried(length === 0 ? [name] : between(`${name} `, tuple(given)), args.slice(length));
  }

  /** It can stand between commas, or as a branch. */
  #expr(expr: Expr): Block {
    switch (expr.kind) {
      case "local":
        return [this.#names.get(expr.local) as string];
      case "global":
      case "apply":
        return this.#call(expr);
      case "lambda": {
        const head = expr.params.map((param) => `fun (${this.#bind(param)} : ${this.#type(param)}) ->`).join(" ");
        return between("(", [head, ...indent(this.#block(expr.body), 2)], ")");
      }
      case "construct": {
        const value = construct(
          this.#around.types.shapeOf(this.#typeOf(expr)),
          expr.index,
          expr.args.map((arg) => this.#expr(arg)),
        );
        if (value[0] === "None" || value[0] === "[]") return [`(${value[0]} : ${this.#type(expr)})`];
        return [Typed.libraryNames.list, Typed.libraryNames.string].some((name) => name === expr.inductive)
          ? tuple([value])
          : value;
      }
      case "number":
        return [expr.value < 0n ? `(${expr.value})` : `${expr.value}`];
      case "string":
        return [`([${Array.from(expr.bytes, (byte) => byte.charCodeAt(0)).join("; ")}] : int list)`];
      case "primitive":
        return between(`${Typed.snakeCase(expr.op)}_int `, tuple(expr.args.map((arg) => this.#expr(arg))));
      case "absurd":
        return [`(failwith "impossible case" : ${this.#type(expr)})`];
      default:
        return tuple([this.#block(expr)]);
    }
  }
}
