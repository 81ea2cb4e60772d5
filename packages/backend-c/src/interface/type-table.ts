/** The types of a program's interface, as the tables that `runtime/description.h` declares. */
import { anyIdentity, type Interface, type LambdaBox, lastComponent } from "@bantam/core";
import { builtInData, builtInFormers } from "./built-in-types.ts";

/** A position among the nodes. The first two positions mark the leaves. */
export type TypeId = number;
const variableMark = 0;
const formerMark = 1;

export type Constructor = Interface.DataConstructor & Readonly<{ index: number; type: TypeId }>;

export type Former = {
  readonly index: number;
  readonly name: string;
  readonly kind: string;
  type: TypeId;
  first: number;
  count: number;
  data?: Readonly<{ declaration: Interface.DataDeclaration; constructors: readonly Constructor[] }>;
};

/** The variables of one signature. Any that it does not bind stands for a type that nothing is known of. */
class Variables {
  readonly bound: Map<Interface.TypeVariable, number>;
  count: number;

  constructor(variables: readonly Interface.TypeVariable[]) {
    this.bound = new Map(variables.map((variable, at) => [variable, at]));
    this.count = variables.length;
  }
}

/** What the values of an abstract type can be read as. */
type Reading = Readonly<{ typeVariables: readonly Interface.TypeVariable[]; contents: Interface.ValueType }>;

export class TypeTable {
  readonly nodes: (readonly [left: number, right: number])[] = [];
  readonly formers: Former[] = [];
  readonly constructors: Constructor[] = [];
  readonly #entries: readonly LambdaBox.Entry[];
  readonly #nodeIds = new Map<string, TypeId>();
  readonly #formersByKey = new Map<string, Former>();
  readonly #formerNames = new Set<string>();
  /** Declarations that have been met, and whose insides are yet to be described. */
  readonly #pending: (() => void)[] = [];

  constructor(entries: readonly LambdaBox.Entry[]) {
    this.#entries = entries;
    for (const [name, kind] of builtInFormers) this.#former(kind, kind, name);
    for (const { declaration, kind } of builtInData)
      this.#describeData(this.#former(kind ?? declaration.name, kind ?? "BT_VARIANT", declaration.name), declaration);
  }

  /** The type of a function that the host calls, and so may use at any type. */
  generic({ typeVariables, params, result }: Interface.Signature): TypeId {
    const inner = result.kind === "function" ? result.signature.typeVariables : [];
    return this.#finished(
      this.#signature(
        params.map(({ type }) => type),
        result,
        new Variables([...typeVariables, ...inner]),
      ),
    );
  }

  /** The type of a function that the host defines, and that must do for any type. */
  rigid({ params, result }: Interface.Signature): TypeId {
    return this.#finished(
      this.#signature(
        params.map(({ type }) => type),
        result,
        new Variables([]),
      ),
    );
  }

  #finished(type: TypeId): TypeId {
    for (let describe = this.#pending.shift(); describe; describe = this.#pending.shift()) describe();
    return type;
  }

  #node(left: number, right: number): TypeId {
    const key = `${left} ${right}`;
    const id = this.#nodeIds.get(key) ?? formerMark + this.nodes.push([left, right]);
    this.#nodeIds.set(key, id);
    return id;
  }

  #apply(head: TypeId, args: readonly TypeId[]): TypeId {
    return args.reduce((left, right) => this.#node(left, right), head);
  }

  /** `fullName` is shortened as far as it stays unique. `whenNew` runs once the present type is finished. */
  #former(key: string, kind: string, fullName = "", whenNew?: (former: Former) => void): Former {
    const known = this.#formersByKey.get(key);
    if (known) return known;
    const index = this.formers.length;
    const name = this.#formerNames.has(lastComponent(fullName)) ? fullName : lastComponent(fullName);
    const former = { index, name, kind, type: this.#node(formerMark, index), first: 0, count: 0 };
    this.formers.push(former);
    this.#formersByKey.set(key, former);
    if (kind !== "BT_ABSTRACT") this.#formerNames.add(name);
    if (whenNew) this.#pending.push(() => whenNew(former));
    return former;
  }

  #builtIn(key: string): TypeId {
    return this.#former(key, key).type;
  }

  /** No closure has such a type, so its convention does not matter. */
  #signature(
    params: readonly (Interface.ValueType | TypeId)[],
    result: Interface.ValueType | TypeId,
    variables: Variables,
  ): TypeId {
    const parts = [...params, result].map((part) => (typeof part === "number" ? part : this.#type(part, variables)));
    return this.#apply(this.#builtIn("BT_FUNCTION"), [this.#builtIn("BT_ERASED"), ...parts]);
  }

  #convention(applier: number, arity: number): TypeId {
    const former = this.#former(`convention ${applier}`, "BT_CONVENTION");
    const { body } = this.#entries[applier];
    former.first = applier;
    former.count = body.kind === "apply" && body.args.length === arity ? arity : 0;
    return former.type;
  }

  #identity(identity: Interface.Identity, variables: Variables): TypeId {
    if (identity === anyIdentity) return this.#node(variableMark, variables.count++);
    return identity === undefined
      ? this.#builtIn("BT_UNKNOWN")
      : this.#former(`identity ${identity}`, "BT_IDENTITY").type;
  }

  /** Within an abstract type, what the program does not check on entry must be part of the type. */
  #type(type: Interface.ValueType, variables: Variables, isWithinAbstract = false): TypeId {
    const inner = (part: Interface.ValueType): TypeId => this.#type(part, variables, isWithinAbstract);
    switch (type.kind) {
      case "erased":
      case "raw":
        return this.#builtIn("BT_ERASED");
      case "boolean":
        return this.#builtIn("BT_BOOL");
      case "number":
        return this.#builtIn(`BT_${type.type.toUpperCase()}`);
      case "string":
        return this.#builtIn("BT_STRING");
      case "host":
        return this.#builtIn("BT_POINTER");
      case "unit":
        return this.#builtIn("unit");
      case "option":
        return this.#node(this.#builtIn("option"), inner(type.item));
      case "list":
        return this.#node(this.#builtIn("BT_LIST"), inner(type.item));
      case "tuple":
        return type.items.map(inner).reduce((left, right) => this.#apply(this.#builtIn("BT_PAIR"), [left, right]));
      case "variable": {
        const number = variables.bound.get(type.variable);
        const { name } = type.variable;
        return number === undefined
          ? this.#former(`rigid ${name}`, "BT_ABSTRACT", name).type
          : this.#node(variableMark, number);
      }
      case "function": {
        const { params, result } = type.signature;
        const parts = [...params.map((param) => inner(param.type)), inner(result)];
        return this.#apply(this.#builtIn("BT_FUNCTION"), [this.#convention(type.applier, params.length), ...parts]);
      }
      case "data":
        return this.#apply(this.#data(type.declaration).type, type.args.map(inner));
      case "handle": {
        const { name, typeVariables, contents } = type.declaration;
        const args = type.args.map((arg) => this.#type(arg, variables, true));
        return this.#abstract(
          name,
          name,
          this.#identity(type.identity, variables),
          args,
          contents && { typeVariables, contents },
        );
      }
      case "refined": {
        if (!isWithinAbstract) return inner(type.base);
        const variable = { name: "A" };
        const reading = type.isReadable
          ? { typeVariables: [variable], contents: { kind: "variable", variable } as const }
          : undefined;
        return this.#abstract(
          `refined ${type.isReadable}`,
          "refined",
          this.#identity(type.identity, variables),
          [inner(type.base)],
          reading,
        );
      }
    }
  }

  #abstract(key: string, name: string, identity: TypeId, args: readonly TypeId[], reading?: Reading): TypeId {
    const former = this.#former(`abstract ${key}`, "BT_ABSTRACT", name, (made) => {
      const variables = new Variables(reading?.typeVariables ?? []);
      const generic = args.map((_, at) => this.#node(variableMark, at));
      variables.count = Math.max(variables.count, args.length);
      const abstract = this.#apply(this.#node(formerMark, made.index), [
        this.#identity(anyIdentity, variables),
        ...generic,
      ]);
      if (reading) made.first = this.#signature([abstract], reading.contents, variables);
      // Its name alone means the first of its kind that the interface mentions, and never stands for all of them.
      const isDefinite = this.nodes[identity - formerMark - 1][0] === formerMark;
      made.type = this.#node(this.#node(formerMark, made.index), isDefinite ? identity : this.#builtIn("BT_UNKNOWN"));
    });
    return this.#apply(this.#node(formerMark, former.index), [identity, ...args]);
  }

  #data(declaration: Interface.DataDeclaration): Former {
    const { name, form, isBehindHandle } = declaration;
    const kind = form === "record" ? "BT_RECORD" : "BT_VARIANT";
    return this.#former(`data ${name} ${isBehindHandle}`, kind, name, (former) =>
      this.#describeData(former, declaration),
    );
  }

  #describeData(former: Former, declaration: Interface.DataDeclaration): void {
    const { typeVariables } = declaration;
    const self = this.#apply(
      former.type,
      typeVariables.map((_, at) => this.#node(variableMark, at)),
    );
    former.first = this.constructors.length;
    former.count = declaration.constructors.length;
    for (const each of declaration.constructors) {
      const type = this.#signature(
        each.fields.map((field) => field.type),
        self,
        new Variables(typeVariables),
      );
      this.constructors.push({ ...each, index: this.constructors.length, type });
    }
    former.data = { declaration, constructors: this.constructors.slice(former.first) };
  }
}
