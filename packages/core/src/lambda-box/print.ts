/** Prints λ□T in a notation close to Gallina's. */
import type { Comparison } from "../natives/primitives.ts";
import type { Constant, ErasedType, Expr, GlobalName, Inductive, Local, Program } from "./syntax.ts";

export const comparisonSymbols: Readonly<Record<Comparison, string>> = { equal: "==", less: "<", lessOrEqual: "<=" };

export function printLambdaBox(program: Program): string {
  const constant = ({ name, typeVariables, type, body }: Constant): string =>
    `def ${name} : ${printType(type, typeVariables)} :=\n  ${new ExprPrinter(program).print(body, "  ")}`;
  const entries = program.entries.map(({ name, params, body }) => {
    const printer = new ExprPrinter(program);
    return `entry ${name}${printer.binders(params)} :=\n  ${printer.print(body, "  ")}`;
  });
  const inductives = [...program.inductives.values()].map(printInductive);
  return `${[...inductives, ...[...program.constants.values()].map(constant), ...entries].join("\n\n")}\n`;
}

function printInductive({ name, typeVariables, constructors, isCoinductive }: Inductive): string {
  const head = [isCoinductive ? "coinductive" : "inductive", name, ...typeVariables].join(" ");
  const lines = constructors.map((variant) =>
    ["\n  |", variant.name, ...variant.fields.map(({ type }) => printType(type, typeVariables, true))].join(" "),
  );
  return `${head} :=${lines.join("")}`;
}

function printType(type: ErasedType, variables: readonly string[], isArgument = false): string {
  const compound = (text: string): string => (isArgument ? `(${text})` : text);
  switch (type.kind) {
    case "box":
      return "□";
    case "unknown":
      return "?";
    case "variable":
      return variables[type.index];
    case "arrow":
      return compound(
        `${printType(type.from, variables, type.from.kind === "arrow")} -> ${printType(type.to, variables)}`,
      );
    case "data":
      if (type.args.length === 0) return type.name;
      return compound([type.name, ...type.args.map((arg) => printType(arg, variables, true))].join(" "));
  }
}

const atomicKinds: ReadonlySet<Expr["kind"]> = new Set([
  "box",
  "local",
  "global",
  "int",
  "string",
  "absurd",
  "primitive",
]);

/** Prints one definition, numbering the variables that share a name. */
class ExprPrinter {
  readonly #program: Program;
  readonly #names = new Map<Local, string>();
  readonly #namesakes = new Map<string, number>();

  constructor(program: Program) {
    this.#program = program;
  }

  binders(locals: readonly Local[]): string {
    return locals.map((local) => ` ${this.#name(local)}`).join("");
  }

  print(expr: Expr, indent: string): string {
    const deeper = `${indent}  `;
    const below = (body: Expr): string => `\n${deeper}${this.print(body, deeper)}`;
    const applied = (head: string, args: readonly Expr[]): string =>
      args.reduce((text, arg) => `${text} ${this.#argument(arg, indent)}`, head);
    switch (expr.kind) {
      case "box":
        return "□";
      case "local":
        return this.#name(expr.local);
      case "global":
        return expr.name;
      case "lambda":
        return `fun${this.binders(expr.params)} =>${below(expr.body)}`;
      case "apply":
        return applied(this.#argument(expr.callee, indent), expr.args);
      case "let": {
        const binding = `let ${this.#name(expr.local)} := ${this.print(expr.value, deeper)} in`;
        return `${binding}\n${indent}${this.print(expr.body, indent)}`;
      }
      case "fix": {
        const functions = expr.functions.map(
          ({ local, params, body }) => `${this.binders([local, ...params])} :=${below(body)}\n${indent}`,
        );
        return `fix${functions.join("with")}in ${this.print(expr.body, indent)}`;
      }
      case "construct":
        return applied(this.#constructorName(expr.inductive, expr.index), expr.args);
      case "match": {
        const head = `match ${this.print(expr.on, deeper)} with`;
        const branches = expr.branches.map(({ fields, body }, index) => {
          const pattern = `${this.#constructorName(expr.inductive, index)}${this.binders(fields)}`;
          return `\n${indent}| ${pattern} => ${this.print(body, deeper)}`;
        });
        return `${head}${branches.join("")}\n${indent}end`;
      }
      case "number":
        return `${expr.value}`;
      case "int":
        return `${expr.value}%uint63`;
      case "float":
        return `${Object.is(expr.value, -0) ? "-0" : expr.value}%float`;
      case "string":
        return JSON.stringify(expr.bytes);
      case "primitive":
        return `%${expr.op}(${expr.args.map((arg) => this.print(arg, indent)).join(", ")})`;
      case "compare": {
        const test = [expr.left, expr.right].map((operand) => this.#argument(operand, indent));
        const head = `if ${test.join(` ${comparisonSymbols[expr.op]} `)} then`;
        return `${head}${below(expr.ifTrue)}\n${indent}else${below(expr.ifFalse)}`;
      }
      case "delay":
        return applied("%delay", [expr.self ? { kind: "lambda", params: [expr.self], body: expr.body } : expr.body]);
      case "force":
        return applied("%force", [expr.suspension]);
      case "foreign":
        return applied(`%foreign${expr.index}`, expr.args);
      case "absurd":
        return "%absurd";
    }
  }

  #argument(expr: Expr, indent: string): string {
    const isAtomic =
      atomicKinds.has(expr.kind) ||
      (expr.kind === "number" && expr.value >= 0n) ||
      (expr.kind === "construct" && expr.args.length === 0);
    return isAtomic ? this.print(expr, indent) : `(${this.print(expr, indent)})`;
  }

  #constructorName(inductive: GlobalName, index: number): string {
    return this.#program.inductives.get(inductive)?.constructors[index]?.name ?? `${inductive}#${index}`;
  }

  #name(local: Local): string {
    let name = this.#names.get(local);
    if (name === undefined) {
      const namesakes = this.#namesakes.get(local.name) ?? 0;
      name = namesakes === 0 ? local.name : `${local.name}/${namesakes}`;
      this.#namesakes.set(local.name, namesakes + 1);
      this.#names.set(local, name);
    }
    return name;
  }
}
