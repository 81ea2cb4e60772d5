/** Types and their declarations. */
import { type LambdaBox, lastComponent } from "@bantam/core";
import {
  type Alias,
  type Block,
  indent,
  isNumberKind,
  libraryNames,
  lowerCamel,
  NameScope,
  numberName,
  type Type,
  uncurry,
  upperCamel,
} from "@bantam/core/typed";
import { atMost, atom, bracketed, type Form } from "./forms.ts";
import { keywords, type ModuleNames } from "./names.ts";

/** Elm gives a meaning to the variables that begin with these. */
const constrained = /^(number|comparable|appendable|compappend)/;

export function nameVariables(hints: readonly string[]): string[] {
  const scope = new NameScope(keywords);
  return hints.map((hint) => scope.claim(lowerCamel(hint).replace(constrained, "a"), ..."abcdefgh"));
}

export class TypePrinter {
  readonly #names: ModuleNames;
  readonly #usesInt: boolean;

  constructor(names: ModuleNames, usesInt: boolean) {
    this.#names = names;
    this.#usesInt = usesInt;
  }

  print(type: Type, variables: readonly string[], level: Form["level"] = "open"): string {
    return atMost(level, this.#form(type, variables))[0];
  }

  alias({ name, typeVariables, type }: Alias): Block {
    const variables = nameVariables(typeVariables);
    return [`type alias ${this.#head(name, variables)} =`, ...indent([this.print(type, variables)])];
  }

  declaration({ name, typeVariables, constructors }: LambdaBox.Inductive): Block {
    const variables = nameVariables(typeVariables);
    const { keys, constructors: spelled = [] } = this.#names.type(name);
    if (keys) {
      const fields = constructors[0].fields.map(({ type }, at) => [`${keys[at]} : ${this.print(type, variables)}`]);
      return [`type alias ${this.#head(name, variables)} =`, ...indent(bracketed("{}", fields, true).lines)];
    }
    const variants = spelled.map((variant, at) => {
      const fields = constructors[at]?.fields.map(({ type }) => this.print(type, variables, "atom")) ?? ["Never"];
      return [at === 0 ? "=" : "|", variant, ...fields].join(" ");
    });
    return [`type ${this.#head(name, variables)}`, ...indent(variants)];
  }

  #head(name: string, variables: readonly string[]): string {
    return [this.#names.type(name).name, ...variables].join(" ");
  }

  #form(type: Type, variables: readonly string[]): Form {
    if (type.kind === "variable") return atom(variables[type.index]);
    if (type.kind !== "data") {
      const { params, result } = uncurry(type);
      const parts = [...params, result].map((part) => this.print(part, variables, "application"));
      return { lines: [parts.join(" -> ")], level: "open" };
    }
    const { name, args } = type;
    if (name === libraryNames.prod) return atom(`( ${args.map((arg) => this.print(arg, variables)).join(", ")} )`);
    if (name === numberName && this.#usesInt) return atom("Int");
    if (name === numberName && args[0].kind === "data" && isNumberKind(args[0].name))
      return atom(kindName(args[0].name));
    const head = name === numberName ? "Number.Number" : this.#names.type(name).name;
    const parts = [head, ...args.map((arg) => this.print(arg, variables, "atom"))];
    return { lines: [parts.join(" ")], level: args.length > 0 ? "application" : "atom" };
  }
}

const kindName = (name: string): string => upperCamel(lastComponent(name)).replace(/^Int$/, "Uint63");
