/** A run-time value in Coq's syntax, however deep it is. */

import { isLogical } from "../erasure/classify.ts";
import { eraseInductive } from "../erasure/types.ts";
import type { Context } from "../kernel/context.ts";
import type { Inductive } from "../kernel/declaration.ts";
import type { Environment } from "../kernel/environment.ts";
import { sameTerm } from "../kernel/equality.ts";
import { asInductive, constructorFields } from "../kernel/inductive-types.ts";
import { floatName, intName } from "../kernel/literals.ts";
import { whnf } from "../kernel/reduce.ts";
import { replaceLocals } from "../kernel/substitute.ts";
import { hasLocal, type Local, mkApp, mkConstructor, mkFloat, mkInt, mkNumber, type Term } from "../kernel/term.ts";
import { type Constructors, constructorsOf } from "../lambda-box/constructors.ts";
import { numberTypes } from "../lambda-box/layout.ts";
import { unpackValue } from "../lambda-box/pack-bits.ts";
import type { Inductive as ErasedInductive, NumberType } from "../lambda-box/syntax.ts";
import { asInteger, erased, fieldOf, type Value } from "../lambda-box/value.ts";
import { decodeFloat, decodeInt } from "../natives/machine-numbers.ts";
import { bitsName } from "../natives/primitives.ts";
import { names } from "./library-names.ts";
import { lastComponent } from "./names.ts";

type Shape =
  | Readonly<{ kind: "text"; text: string }>
  | Readonly<{ kind: "number"; type: NumberType | "int" | "float" }>
  | Readonly<{ kind: "data"; inductive: Inductive; parameters: readonly Term[]; fields: (readonly Local[])[] }>;

type Typed = Readonly<{ value: Value; type: Term }>;
type Piece = string | (Typed & Readonly<{ isArgument?: boolean }>);

/** A back end that does not run `packBits` has `bits` as lists. */
export function printValue(env: Environment, type: Term, value: Value, bits: "packed" | "lists" = "packed"): string {
  const printer = new ValuePrinter(env, bits === "packed");
  const written: string[] = [];
  const pending: Piece[] = [{ value, type }];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") written.push(piece);
    else for (const part of printer.piecesOf(piece, piece.isArgument ?? false).reverse()) pending.push(part);
  }
  return written.join("");
}

const between = (items: readonly (Piece | Piece[])[], separator: string): Piece[] =>
  items.flatMap((item, at) => (at === 0 ? item : [separator, item].flat()));

const quoted = (bytes: readonly number[]): string =>
  `"${new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes)).replaceAll('"', '""')}"`;

function printFloat(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : String(value);
  return Number.isNaN(value) ? "nan" : value > 0 ? "infinity" : "neg_infinity";
}

function printNumber(type: NumberType | "int" | "float", value: bigint, isArgument: boolean): string {
  if (type === "ascii")
    return value >= 32n && value < 127n ? quoted([Number(value)]) : `"${String(value).padStart(3, "0")}"`;
  const text = type === "float" ? printFloat(decodeFloat(value)) : String(type === "int" ? decodeInt(value) : value);
  return isArgument && text.startsWith("-") ? `(${text})` : text;
}

function itemsOf(list: Value): Value[] {
  const items: Value[] = [];
  for (let rest = list; typeof rest !== "bigint"; rest = fieldOf(rest, 1)) items.push(fieldOf(rest, 0));
  return items;
}

class ValuePrinter {
  readonly #cx: Context;
  readonly #shapes = new WeakMap<Term, Shape>();
  readonly #inductives = new Map<string, ErasedInductive>();
  readonly #constructors: Constructors = constructorsOf({ inductives: this.#inductives });

  readonly #hasPackedBits: boolean;

  constructor(env: Environment, hasPackedBits: boolean) {
    this.#hasPackedBits = hasPackedBits;
    this.#cx = { env, unfoldsOpaque: true };
  }

  piecesOf(typed: Typed, isArgument: boolean): Piece[] {
    const shape = this.#shapeOf(typed.type);
    if (shape.kind === "text") return [shape.text];
    if (shape.kind === "number") return [printNumber(shape.type, asInteger(typed.value), isArgument)];
    const { inductive, parameters } = shape;
    if (inductive.name === names.string) return [quoted(itemsOf(typed.value).map(Number))];
    if (inductive.name === names.list)
      return [
        "[",
        ...between(
          itemsOf(typed.value).map((value) => ({ value, type: parameters[0] })),
          "; ",
        ),
        "]",
      ];
    if (inductive.name === names.prod) return ["(", ...between(this.#tupleItems(typed), ", "), ")"];

    const { index, fields } = this.#open(shape, typed);
    if (inductive.record && fields.length > 0) {
      const assignments = fields.map((field, at) => [`${shape.fields[index][at].name} := `, field]);
      return ["{| ", ...between(assignments, "; "), " |}"];
    }
    const name = lastComponent(inductive.constructors[index].name);
    const application = between([name, ...fields.map((field) => ({ ...field, isArgument: true }))], " ");
    return isArgument && fields.length > 0 ? ["(", ...application, ")"] : application;
  }

  #tupleItems(typed: Typed): Typed[] {
    const shape = this.#shapeOf(typed.type);
    if (shape.kind !== "data" || shape.inductive.name !== names.prod) return [typed];
    const [left, right] = this.#open(shape, typed).fields;
    return [...this.#tupleItems(left), right];
  }

  #shapeOf(type: Term): Shape {
    const shape = this.#shapes.get(type) ?? this.#findShape(type);
    this.#shapes.set(type, shape);
    return shape;
  }

  #findShape(type: Term): Shape {
    if (isLogical(this.#cx, type)) return { kind: "text", text: "_" };
    const reduced = whnf(this.#cx, type);
    if (reduced.kind === "pi") return { kind: "text", text: "<fun>" };
    if (reduced.kind === "constant" && reduced.name === intName) return { kind: "number", type: "int" };
    if (reduced.kind === "constant" && reduced.name === floatName) return { kind: "number", type: "float" };
    const instance = asInductive(this.#cx, reduced);
    if (!instance) return { kind: "text", text: "<abstract>" };
    const { inductive, parameters } = instance;
    if (inductive.recursion === "coinductive") return { kind: "text", text: "<lazy>" };
    const number = numberTypes.get(inductive.name);
    if (number) return { kind: "number", type: number };
    if (!this.#inductives.has(inductive.name))
      this.#inductives.set(inductive.name, eraseInductive(this.#cx, inductive.name));
    return { kind: "data", inductive, parameters, fields: [] };
  }

  #open(shape: Extract<Shape, { kind: "data" }>, { value, type }: Typed): Readonly<{ index: number; fields: Typed[] }> {
    const { name } = shape.inductive;
    const { index, fields: values } = this.#constructors.view(
      name,
      this.#hasPackedBits && name === bitsName ? unpackValue(value) : value,
    );
    shape.fields[index] ??= constructorFields(this.#cx, shape.inductive, index, shape.parameters).fields;
    const locals = shape.fields[index];
    const fields: Typed[] = [];
    for (const [at, local] of locals.entries()) {
      // Reusing the parent's type lets a tree's nodes share one shape.
      const declared = sameTerm(local.type, type, 64) ? type : local.type;
      const isComputed = hasLocal(declared) && this.#dependsOnValues(declared);
      const earlier = isComputed ? fields.map((field, before) => this.#quote(field) ?? locals[before]) : [];
      fields.push({
        value: values[at] ?? erased,
        type: replaceLocals(declared, locals.slice(0, earlier.length), earlier),
      });
    }
    return { index, fields };
  }

  /** An index, as in `vec A n`, does not change how a value is printed. */
  #dependsOnValues(type: Term): boolean {
    const shape = this.#shapeOf(type);
    return shape.kind === "data"
      ? shape.parameters.some(hasLocal)
      : shape.kind === "text" && shape.text === "<abstract>";
  }

  /** The value as a term, for a later field's type to compute with. */
  #quote(typed: Typed): Term | undefined {
    const shape = this.#shapeOf(typed.type);
    if (shape.kind === "text") return undefined;
    if (shape.kind === "number") {
      const value = asInteger(typed.value);
      if (shape.type === "float") return mkFloat(decodeFloat(value));
      return shape.type === "int" ? mkInt(decodeInt(value)) : mkNumber(shape.type, value);
    }
    const { index, fields } = this.#open(shape, typed);
    const args = fields.map((field, at) => this.#quote(field) ?? shape.fields[index][at]);
    return mkApp(mkConstructor(shape.inductive.name, index), [...shape.parameters, ...args]);
  }
}
