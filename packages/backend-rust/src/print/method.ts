/** A procedure as a method of `Program`. */
import type { LambdaBox } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { type Block, between, NameScope, libraryNames as names, type Procedure, type Type } from "@bantam/core/typed";
import { printPrimitive } from "./primitives.ts";
import { rangeCheck } from "./ranges.ts";
import { loopVariables } from "./regions.ts";
import { angled, braced, byteString, floatLiteral, joined, keywords, listed, numberLiteral } from "./text.ts";
import { isList, type RustTypes } from "./types.ts";

type Expr = LambdaBox.Expr;
type Local = LambdaBox.Local;
type Of<Kind> = Extract<Expr, { kind: Kind }>;

export type Surroundings = Readonly<{
  types: RustTypes;
  /** The loops that free their garbage. */
  collecting: ReadonlySet<Procedure>;
  procedure(name: string): Procedure;
  nameOf(name: string): string;
}>;

const operators = { equal: "==", less: "<", lessOrEqual: "<=" };
const isBoolean = (expr: Expr, index: number): boolean =>
  expr.kind === "construct" && expr.inductive === names.bool && expr.index === index;

/** Whether Rust needs no help to find the expression's type. It does for `None`, and for what may give that. */
const showsType = ({ kind }: Expr): boolean => !["construct", "match", "compare", "let"].includes(kind);

export const genericsOf = (procedure: Procedure, types: RustTypes): number[] => [
  ...new Set(types.variablesIn(Typed.signatureOf(procedure))),
];

export class MethodPrinter {
  readonly #around: Surroundings;
  readonly #procedure: Procedure;
  readonly #generics: ReadonlyMap<number, string>;
  readonly #jumps: ReadonlySet<Expr>;
  readonly #uses: Map<Local, number>;
  readonly #changing: readonly Local[];
  readonly #scope = new NameScope([...keywords, "absurd"]);
  readonly #names = new Map<Local, string>();

  constructor(around: Surroundings, procedure: Procedure) {
    this.#around = around;
    this.#procedure = procedure;
    const scope = around.types.innerScope();
    const claim = (index: number): string =>
      scope.claim(Typed.upperCamel(procedure.variableName(index)).replaceAll("_", ""));
    this.#generics = new Map(genericsOf(procedure, around.types).map((index) => [index, claim(index)]));
    this.#jumps = Typed.selfTailCalls(procedure);
    this.#changing = loopVariables(procedure);
    this.#uses = new Map(Typed.countUses(procedure.body));
    for (const jump of this.#jumps)
      for (const [at, param] of procedure.params.entries())
        if (Typed.referentOf(Typed.asCall(jump).args[at]) === param)
          this.#uses.set(param, (this.#uses.get(param) as number) - 1);
  }

  /** `path` is the Rust function that the procedure is remapped to. `wrap` may add to the body. */
  print(visibility: string, path?: string, wrap = (body: Block): Block => body): Block {
    const { name, params, body, result, typeOf } = this.#procedure;
    if (path) for (const param of params) this.#uses.set(param, 1);
    const generics = angled([...this.#generics.values()].map((each) => `${each}: Copy + 'a`));
    const declared = params.map((each) => [
      `${this.#changing.includes(each) ? "mut " : ""}${this.#bind(each)}: ${this.type(typeOf(each))}`,
    ]);
    const head = listed(
      `${visibility}fn ${this.#around.nameOf(name)}${generics}(`,
      [["&'a self"], ...declared],
      `) -> ${this.type(result)}`,
    );
    const code = (): Block => {
      if (path)
        return params.length === 0
          ? [path]
          : listed(
              `${path}(`,
              params.map((each) => [this.#name(each)]),
              ")",
            );
      return this.#jumps.size > 0 ? this.#loop() : this.#block(body, false);
    };
    const checks = visibility ? params.flatMap((each) => rangeCheck(this.#name(each), typeOf(each))) : [];
    return [...head.slice(0, -1), ...braced(head.at(-1) as string, [...checks, ...wrap(code())])];
  }

  /** A variable that is not in the signature could be any type. */
  type(type: Type): string {
    return this.#around.types.print(type, (index) => this.#generics.get(index) ?? "()");
  }

  #loop(): Block {
    const { body } = this.#procedure;
    if (!this.#around.collecting.has(this.#procedure)) return braced("loop", this.#block(body, true));
    const region = this.#scope.claim("region");
    const variables = this.#changing.map((each) => this.#name(each)).reduceRight((rest, each) => `(${each}, ${rest})`);
    const collect = braced(`if ${region}.is_due()`, [`${variables} = ${region}.collect(${variables});`]);
    return [
      `let mut ${region} = Region::new(self.arena);`,
      ...braced("loop", [...collect, ...this.#block(body, true)]),
    ];
  }

  #isUndetermined(type: Type): boolean {
    return this.#around.types.variablesIn(type).some((index) => !this.#generics.has(index));
  }

  #name(local: Local): string {
    return this.#names.get(local) as string;
  }

  #bind(local: Local): string {
    const name = this.#scope.claim((this.#uses.get(local) ? "" : "_") + Typed.snakeCase(local.name));
    this.#names.set(local, name);
    return name;
  }

  #pattern({ inductive, branches }: Of<"match">, index: number, bound: Local[]): Block {
    const { fields } = branches[index];
    bound.push(...fields.filter((field) => this.#uses.get(field)));
    return this.#around.types.construct(
      inductive,
      index,
      fields.map((field) => [this.#uses.get(field) ? this.#bind(field) : "_"]),
    );
  }

  #subject({ inductive, on }: Of<"match">): Block {
    return between(this.#around.types.isBoxed(inductive) ? "*" : "", this.#expr(on));
  }

  /** Statements, and then the value. In a loop the value is returned, or is a change of the parameters. */
  #block(root: Expr, isLoop: boolean, bound: Local[] = []): Block {
    const statements: Block[] = [];
    let expr = root;
    for (;;) {
      if (expr.kind === "let") {
        const value = this.#expr(expr.value);
        const type = showsType(expr.value) ? "" : `: ${this.type(this.#procedure.typeOf(expr.local))}`;
        statements.push(between(`let ${this.#bind(expr.local)}${type} = `, value, ";"));
        bound.push(expr.local);
        expr = expr.body;
      } else if (expr.kind === "match" && expr.branches.length === 1) {
        const [subject, pattern] = [this.#subject(expr), this.#pattern(expr, 0, bound)];
        statements.push(
          between("let ", pattern.slice(0, -1)),
          between(`${pattern.length > 1 ? "" : "let "}${pattern.at(-1)} = `, subject, ";"),
        );
        expr = expr.branches[0].body;
      } else break;
    }
    statements.push(this.#last(expr, isLoop));
    for (const local of bound) this.#scope.release(this.#name(local));
    return statements.flat();
  }

  #last(expr: Expr, isLoop: boolean): Block {
    if (expr.kind === "match") return this.#match(expr, isLoop);
    if (expr.kind === "compare") {
      const test = joined(this.#expr(expr.left), ` ${operators[expr.op]} `, this.#expr(expr.right));
      return this.#conditional(test, expr.ifTrue, expr.ifFalse, isLoop);
    }
    if (!isLoop) return this.#expr(expr);
    if (!this.#jumps.has(expr)) return between("return ", this.#expr(expr), ";");
    const { params } = this.#procedure;
    const changes = Typed.asCall(expr).args.flatMap((arg, at) =>
      Typed.referentOf(arg) === params[at] ? [] : [{ name: this.#name(params[at]), value: this.#expr(arg) }],
    );
    if (changes.length === 1) return between(`${changes[0].name} = `, changes[0].value, ";");
    return listed(
      `(${changes.map(({ name }) => name).join(", ")}) = (`,
      changes.map(({ value }) => value),
      ");",
    );
  }

  #conditional(test: Block, ifTrue: Expr, ifFalse: Expr, isLoop: boolean): Block {
    if (!isLoop && isBoolean(ifTrue, 0) && isBoolean(ifFalse, 1)) return test;
    const [yes, no] = [ifTrue, ifFalse].map((branch) => this.#block(branch, isLoop));
    const chains = ifFalse.kind !== "let" && no[0].startsWith("if ");
    return [...between("if ", test, " {"), ...Typed.indent(yes), ...between("} else ", chains ? no : braced("", no))];
  }

  /** The largest group of arms that bind nothing and do the same becomes `_`. */
  #match(match: Of<"match">, isLoop: boolean): Block {
    const { inductive, on, branches } = match;
    if (inductive === names.bool) return this.#conditional(this.#expr(on), branches[0].body, branches[1].body, isLoop);
    const groups = new Map<string, number[]>();
    const arms = branches.map(({ body }, index) => {
      const bound: Local[] = [];
      const pattern = this.#pattern(match, index, bound);
      const [bindsNothing, code] = [bound.length === 0, this.#block(body, isLoop, bound)];
      if (bindsNothing) groups.set(code.join("\n"), [...(groups.get(code.join("\n")) ?? []), index]);
      return { pattern, code };
    });
    const [common = []] = [...groups.values()].filter(({ length }) => length > 1).sort((a, b) => b.length - a.length);
    const shown = [
      ...arms.filter((_, at) => !common.includes(at)),
      ...common.slice(0, 1).map((at) => ({ ...arms[at], pattern: ["_"] })),
    ];
    const lines = shown.flatMap(({ pattern, code }) =>
      joined(pattern, " => ", code.length === 1 ? [`${code[0].replace(/;$/, "")},`] : braced("", code)),
    );
    return [...between("match ", this.#subject(match), " {"), ...Typed.indent(lines), "}"];
  }

  #construct(expr: Of<"construct">): Block {
    const { types } = this.#around;
    const items: Block[] = [];
    let tail: Expr = expr;
    // A long literal would nest too deeply for rustc.
    for (; tail.kind === "construct" && isList(tail.inductive) && tail.index === 1; tail = tail.args[1])
      items.push(this.#expr(tail.args[0]));
    if (items.length > 0) {
      if (tail.kind === "construct") return listed("self.arena.list(&[", items, "])");
      const rest = this.#expr(tail);
      if (items.length > 1) return listed("self.arena.prepend(", [listed("&[", items, "]"), rest], ")");
      return between("self.arena.alloc(", listed("List::Cons(", [items[0], rest], ")"), ")");
    }
    if (expr.inductive === names.string) return ['self.arena.string(b"")'];
    const type = this.#procedure.typeOf(expr);
    const explicit = this.#isUndetermined(type) ? types.argumentsOf(type).map((arg) => this.type(arg)) : [];
    const value = types.construct(
      expr.inductive,
      expr.index,
      expr.args.map((arg) => this.#expr(arg)),
      explicit,
    );
    if (!types.isBoxed(expr.inductive)) return value;
    return expr.args.length === 0 ? between("&", value) : between("self.arena.alloc(", value, ")");
  }

  #call(expr: Expr): Block {
    const { callee, args } = Typed.asCall(expr);
    const printed = args.map((arg) => this.#expr(arg));
    const curried = (head: Block, rest: readonly Block[]): Block =>
      rest.reduce((all, arg) => joined(all, "(", between("", arg, ")")), head);
    if (callee.kind !== "global") return curried(this.#expr(callee), printed);
    const { types, procedure, nameOf } = this.#around;
    const target = procedure(callee.name);
    const instantiation = Typed.instantiationOf(target, this.#procedure.typeOf(callee));
    const generics = genericsOf(target, types);
    const given = target.params.flatMap((param, at) =>
      showsType(args[at]) ? types.variablesIn(target.typeOf(param)) : [],
    );
    const typeArguments = generics.map((index) => instantiation.get(index) as Type);
    const isInferred =
      generics.every((index) => given.includes(index)) && !typeArguments.some((type) => this.#isUndetermined(type));
    const explicit = isInferred
      ? ""
      : angled(
          typeArguments.map((type) => this.type(type)),
          "::",
        );
    const { length } = target.params;
    return curried(
      listed(`self.${nameOf(callee.name)}${explicit}(`, printed.slice(0, length), ")"),
      printed.slice(length),
    );
  }

  #closure([param, ...others]: readonly Local[], body: Expr, type: Type): Block {
    const { from, to } = type as Extract<Type, { kind: "arrow" }>;
    const head = `self.arena.closure(move |${this.#bind(param)}: ${this.type(from)}| -> ${this.type(to)}`;
    const code = others.length > 0 ? this.#closure(others, body, to) : this.#block(body, false);
    this.#scope.release(this.#name(param));
    return between("", braced(head, code), ")");
  }

  #expr(expr: Expr): Block {
    switch (expr.kind) {
      case "local":
        return [this.#name(expr.local)];
      case "global":
      case "apply":
        return this.#call(expr);
      case "lambda":
        return this.#closure(expr.params, expr.body, this.#procedure.typeOf(expr));
      case "construct":
        return this.#construct(expr);
      case "number":
        return [numberLiteral(expr.value, this.#around.types.isExact)];
      case "float":
        return [floatLiteral(expr.value)];
      case "string":
        return [`self.arena.string(${byteString(expr.bytes)})`];
      case "primitive":
        return printPrimitive(
          expr.op,
          expr.args.map((arg) => this.#expr(arg)),
          () => this.type(this.#around.types.argumentsOf(this.#procedure.typeOf(expr))[0]),
        );
      case "absurd":
        return [`absurd::<${this.type(this.#procedure.typeOf(expr))}>()`];
      default: {
        const code = this.#block(expr, false);
        return code[0].startsWith("let ") ? braced("", code) : code;
      }
    }
  }
}
