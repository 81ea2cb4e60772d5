/** Elm functions that write values to the wire and read them from it. The wire follows `layoutOf`. */
import { bitsName, floatName, type LambdaBox, lastComponent, layoutOf } from "@bantam/core";
import { type Block, libraryNames, lowerCamel, numberName, type Type, type TypedProgram } from "@bantam/core/typed";
import { printConstructor } from "../print/expressions.ts";
import { atom, call, cases, equation, type Form, list, operation } from "../print/forms.ts";
import { printRelay } from "../print/module.ts";
import type { ModuleNames } from "../print/names.ts";
import { printPattern } from "../print/patterns.ts";
import { nameVariables, type TypePrinter } from "../print/types.ts";

type Direction = "from" | "to";

export const impossible: Form = call("absurd", [atom("()")]);

export class Codecs {
  readonly #functions: Block[] = [];
  readonly #relays: (readonly [relay: string, target: string, signature: string])[] = [];
  readonly #program: TypedProgram;
  readonly #names: ModuleNames;
  readonly #types: TypePrinter;
  readonly #written = new Map<string, string>();
  readonly #locals = new Map<string, string>();

  constructor(program: TypedProgram, names: ModuleNames, types: TypePrinter) {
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
  codec(direction: Direction, type: Type, variables: readonly string[] = []): Form {
    if (type.kind === "variable") return atom(variables[type.index] ?? "identity");
    if (type.kind !== "data") return this.#opaque(direction);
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
    const args = type.args.map((arg) => this.codec(direction, arg, variables));
    return call(name === libraryNames.list ? `Wire.${direction}List` : this.#declare(direction, dataType), args);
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
    const converts = (type: string): string =>
      direction === "from" ? `${type} -> Wire.Value` : `Wire.Value -> ${type}`;
    const signature = [...variables.map((each) => `(${converts(each)})`), converts(own)].join(" -> ");
    const codecs = variables.map((_, at) => this.local(`codec${at}`));
    const value = this.local("value");
    const body = direction === "from" ? this.#write(dataType, codecs, value) : this.#read(dataType, codecs, value);
    this.#functions.push([`${name} : ${signature}`, ...equation([name, ...codecs, value], body)]);
    if (relay !== name) this.#relays.push([relay, name, signature]);
    return relay;
  }

  #write(dataType: LambdaBox.Inductive, codecs: readonly string[], value: string): Form {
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

  #read(dataType: LambdaBox.Inductive, codecs: readonly string[], value: string): Form {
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
