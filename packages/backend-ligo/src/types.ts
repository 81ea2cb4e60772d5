/** Monomorphic types: a data type is declared once for each list of arguments that it is used with. */
import { type LambdaBox, lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { type Block, NameScope, libraryNames as names, snakeCase, type Type } from "@bantam/core/typed";

export const reserved: readonly string[] =
  `and as asr assert begin class constraint contract do done downto else end exception
  external false for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module
  mutable new nonrec object of open or private rec sig struct then to true try type val virtual when while with xor not
  address bool bytes int key key_hash list map big_map nat operation option set signature storage string tez timestamp unit variant
  abs ediv failwith is_nat get call default main initial_storage to_operation acc item`.split(/\s+/);

/** A type of one constructor is a record or a tuple, since Liquidity has no other form for it. */
export type Shape =
  | Readonly<{ kind: "variants"; constructors: readonly string[] }>
  | Readonly<{ kind: "record"; keys: readonly string[] }>
  | Readonly<{ kind: "tuple" }>;

type Instance = Readonly<{ text: string; shape: Shape }>;

const variants = (...constructors: string[]): Shape => ({ kind: "variants", constructors });

export class LigoTypes {
  /** Each after those that it uses. */
  readonly declarations: Block[] = [];
  readonly #dataType: (name: string) => LambdaBox.Inductive;
  readonly #instances = new Map<string, Instance>();
  readonly #typeNames = new NameScope(reserved);
  readonly #keys = new NameScope(reserved);
  readonly #constructors = new NameScope([
    "Some",
    "None",
    "Left",
    "Right",
    "True",
    "False",
    "Unit",
    "Map",
    "Set",
    "BigMap",
  ]);

  constructor(dataType: (name: string) => LambdaBox.Inductive, address: string) {
    this.#dataType = dataType;
    this.#instances.set(address, { text: "address", shape: { kind: "tuple" } });
  }

  /** Needs no brackets around it. `type` has no variables. */
  print(type: Type): string {
    return this.#instance(type).text;
  }

  shapeOf(type: Type): Shape {
    return this.#instance(type).shape;
  }

  #instance(type: Type): Instance {
    const tuple = (text: string): Instance => ({ text, shape: { kind: "tuple" } });
    if (type.kind === "arrow") return tuple(`(${this.print(type.from)} -> ${this.print(type.to)})`);
    if (type.kind !== "data" || type.name === names.unit) return tuple("unit");
    if (type.name === Typed.numberName) return tuple("int");
    const args = type.args.map((arg) => this.print(arg));
    if (type.name === names.prod) return tuple(`(${args.join(" * ")})`);
    if (type.name === names.bool) return { text: "bool", shape: variants("true", "false") };
    if (type.name === names.option) return { text: `${args[0]} option`, shape: variants("Some", "None") };
    if (type.name === names.list || type.name === names.string)
      return { text: `${args[0] ?? "int"} list`, shape: variants("[]", "::") };
    const key = [type.name, ...args].join("|");
    const instance = this.#instances.get(key) ?? this.#declare(this.#dataType(type.name), type.args);
    this.#instances.set(key, instance);
    return instance;
  }

  #declare({ name, constructors, isRecord }: LambdaBox.Inductive, args: readonly Type[]): Instance {
    const fields = constructors.map((each) =>
      each.fields.map(({ type }) => this.print(Typed.replaceVariables(type, (at) => args[at]))),
    );
    const text = this.#typeNames.claim(snakeCase(lastComponent(name)));
    if (constructors.length > 1) {
      const claimed = constructors.map((each) => this.#constructors.claim(Typed.upperCamel(lastComponent(each.name))));
      const cases = claimed.map(
        (each, at) => `  | ${each}${fields[at].length > 0 ? ` of (${fields[at].join(" * ")})` : ""}`,
      );
      this.declarations.push([`type ${text} =`, ...cases]);
      return { text, shape: variants(...claimed) };
    }
    if (!isRecord || fields[0].length < 2) {
      this.declarations.push([`type ${text} = ${fields[0].join(" * ") || "unit"}`]);
      return { text, shape: { kind: "tuple" } };
    }
    const keys = constructors[0].fields.map((field) => this.#keys.claim(snakeCase(field.name ?? "field")));
    this.declarations.push([`type ${text} = {`, ...keys.map((key, at) => `  ${key} : ${fields[0][at]};`), "}"]);
    return { text, shape: { kind: "record", keys } };
  }
}
