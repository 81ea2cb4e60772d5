/** Elm functions that write values to the wire and read them from it. The wire follows `layoutOf`. */
import { arrayName, bitsName, floatName, type LambdaBox, lastComponent, layoutOf } from "@bantam/core";
import {
  type Block,
  libraryNames,
  lowerCamel,
  numberName,
  partsOfType,
  type Type,
  type TypedProgram,
} from "@bantam/core/typed";
import { printConstructor } from "../print/expressions.ts";
import { atom, call, cases, equation, type Form, list, operation } from "../print/forms.ts";
import { printRelay } from "../print/module.ts";
import type { ModuleNames } from "../print/names.ts";
import { printPattern } from "../print/patterns.ts";
import { nameVariables, type TypePrinter } from "../print/types.ts";

type Direction = "from" | "to";

const opposite = (direction: Direction): Direction => (direction === "from" ? "to" : "from");

/** The names of a type variable's codecs. */
type Variable = Readonly<Partial<Record<Direction, string>>>;

/** "printing" needs no functions. "holding" converts data only when it is looked into, since it may be a handle's. */
export type Purpose = "printing" | "copying" | "holding";

export const impossible: Form = call("absurd", [atom("()")]);

export class Codecs {
  readonly #functions: Block[] = [];
  readonly #relays: (readonly [relay: string, target: string, signature: string])[] = [];
  readonly #program: TypedProgram;
  readonly #names: ModuleNames;
  readonly #types: TypePrinter;
  readonly #written = new Map<string, string>();
  readonly #locals = new Map<string, string>();
  readonly #keys = new Map<string, number>();
  readonly #purpose: Purpose;

  constructor(program: TypedProgram, names: ModuleNames, types: TypePrinter, purpose: Purpose) {
    this.#purpose = purpose;
    this.#program = program;
    this.#names = names;
    this.#types = types;
  }

  declarations(): Block[] {
    return [...this.#functions, ...this.#relays.map((relay) => printRelay(this.#names, ...relay))];
  }

  /** A name for a parameter that shadows nothing at the top level. */
  local(hint: string): string {
    const name = this.#locals.get(hint) ?? this.#names.values.claim(hint);
    this.#locals.set(hint, name);
    return name;
  }

  /** "from" writes a value of the type, and "to" reads one. A variable without a codec is JavaScript's own value. */
  codec(direction: Direction, type: Type, variables: readonly Variable[] = []): Form {
    if (type.kind === "variable") return atom(variables[type.index]?.[direction] ?? "identity");
    const copy = this.#copy(direction, type, variables);
    const isSmall = type.kind === "data" && [numberName, floatName, libraryNames.bool].includes(type.name);
    if (this.#purpose !== "holding" || isSmall) return copy;
    const text = JSON.stringify(type, (_, part) => (part.kind === "variable" ? "value" : part));
    const isGeneric = variables.length > 0 && partsOfType(type).some(({ kind }) => kind === "variable");
    const key = this.#keys.get(text) ?? this.#keys.size;
    this.#keys.set(text, key);
    return call(direction === "from" ? "Wire.hold" : "Wire.release", [atom(`${isGeneric ? -1 : key}`), copy]);
  }

  #copy(direction: Direction, type: Type, variables: readonly Variable[]): Form {
    const inner = (way: Direction, part: Type): Form => this.codec(way, part, variables);
    if (type.kind === "arrow" && this.#purpose !== "printing")
      return call(`Wire.${direction}Function`, [inner(opposite(direction), type.from), inner(direction, type.to)]);
    if (type.kind !== "data") return this.#opaque(direction);
    if (type.name === arrayName && this.#purpose !== "printing") {
      const steps = [atom("Wire.cast"), call("PArray.map", [inner(direction, type.args[0])])];
      return operation("<<", direction === "from" ? steps : steps.toReversed());
    }
    const { name } = type;
    if (name === numberName)
      return direction === "to"
        ? call("Wire.toNumber", [atom("Number.fromLimbs")])
        : operation("<<", ["Wire.fromNumber", "Number.toLimbs"].map(atom));
    if (name === floatName || name === libraryNames.string)
      return atom(`Wire.${direction}${this.#names.type(name).name}`);
    const dataType = this.#program.dataTypes.get(name);
    const { keys, constructors } = this.#names.type(name);
    if (!dataType?.constructors.length || !(keys ?? constructors)) return this.#opaque(direction);
    if (name === bitsName) {
      const own = atom(this.#declare(direction, dataType));
      return operation(
        "<<",
        direction === "from" ? [atom('Wire.tagged "bits"'), own] : [own, atom('Wire.untagged "bits"')],
      );
    }
    const args = type.args.flatMap((arg) => this.#directions(direction, name).map((way) => inner(way, arg)));
    return call(name === libraryNames.list ? `Wire.${direction}List` : this.#declare(direction, dataType), args);
  }

  /** The codecs that a data type needs for each of its arguments. A function's argument goes the other way. */
  #directions(direction: Direction, name: string): Direction[] {
    const reached = new Set(this.#purpose === "printing" ? [] : [name]);
    for (const each of reached)
      for (const { fields } of this.#program.dataTypes.get(each)?.constructors ?? [])
        for (const part of fields.flatMap(({ type }) => partsOfType(type))) {
          if (part.kind === "arrow") return [direction, opposite(direction)];
          if (part.kind === "data") reached.add(part.name);
        }
    return [direction];
  }

  /** Only `bantam run` meets such a value, and it prints no more than a placeholder. */
  #opaque(direction: Direction): Form {
    return atom(direction === "from" ? "(\\_ -> Wire.immediate 0)" : "(\\_ -> absurd ())");
  }

  #declare(direction: Direction, dataType: LambdaBox.Inductive): string {
    const key = `${direction} ${dataType.name}`;
    const known = this.#written.get(key);
    if (known) return known;
    const name = this.#names.values.claim(lowerCamel(`${direction}_${lastComponent(dataType.name)}`));
    // A type may recur at other arguments, so each use goes by way of a relay.
    const relay = dataType.typeVariables.length > 0 ? this.#names.values.claim(`${name}Again`) : name;
    this.#written.set(key, relay);
    const variables = nameVariables(dataType.typeVariables);
    const args = variables.map((_, index): Type => ({ kind: "variable", index }));
    const own = this.#types.print({ kind: "data", name: dataType.name, args }, variables);
    const converts = (way: Direction, type: string): string =>
      way === "from" ? `${type} -> Wire.Value` : `Wire.Value -> ${type}`;
    const ways = this.#directions(direction, dataType.name);
    const given = variables.flatMap((each) => ways.map((way) => `(${converts(way, each)})`));
    const signature = [...given, converts(direction, own)].join(" -> ");
    const codecs = variables.map((_, at) => Object.fromEntries(ways.map((way) => [way, this.local(`${way}${at}`)])));
    const value = this.local("value");
    const body = direction === "from" ? this.#write(dataType, codecs, value) : this.#read(dataType, codecs, value);
    this.#functions.push([
      `${name} : ${signature}`,
      ...equation([name, ...codecs.flatMap(Object.values), value], body),
    ]);
    if (relay !== name) this.#relays.push([relay, name, signature]);
    return relay;
  }

  #write(dataType: LambdaBox.Inductive, codecs: readonly Variable[], value: string): Form {
    const names = this.#names.type(dataType.name);
    const arms = layoutOf(dataType).map((layout, index): readonly [string, Form] => {
      const { fields } = dataType.constructors[index];
      const bound = fields.map((_, at) => (names.keys ? `${value}.${names.keys[at]}` : this.local(`field${at}`)));
      const written = fields.map(({ type }, at) => call(this.codec("from", type, codecs), [atom(bound[at])]));
      const pattern = names.keys ? "_" : printPattern(names, index, bound);
      if (layout.kind === "transparent") return [pattern, written[0]];
      if (layout.kind === "immediate") return [pattern, call("Wire.immediate", [atom(`${layout.value}`)])];
      return [pattern, call("Wire.block", [atom(`${layout.tag}`), list(written)])];
    });
    return names.keys ? arms[0][1] : cases(atom(value), arms);
  }

  #read(dataType: LambdaBox.Inductive, codecs: readonly Variable[], value: string): Form {
    const layouts = layoutOf(dataType);
    const immediates = layouts.filter(({ kind }) => kind === "immediate").length;
    const arms = layouts.map((layout, index): readonly [string, Form] => {
      const fields = dataType.constructors[index].fields.map(({ type }, at) =>
        call(this.codec("to", type, codecs), [
          layout.kind === "block" ? call("Wire.field", [atom(`${at}`), atom(value)]) : atom(value),
        ]),
      );
      const tag = layout.kind === "block" ? immediates + layout.tag : layout.kind === "immediate" ? layout.value : 0;
      return [`${tag}`, printConstructor(this.#names.type(dataType.name), index, fields)];
    });
    if (arms.length === 1) return arms[0][1];
    return cases(call("Wire.tag", [atom(`${immediates}`), atom(value)]), [...arms, ["_", impossible]]);
  }
}
