/** The body of one definition. Elm forbids shadowing, so a variable gets a name that nothing in scope has. */
import type { LambdaBox } from "@bantam/core";
import { type Block, countUses, libraryNames, lowerCamel, NameScope } from "@bantam/core/typed";
import * as Forms from "./forms.ts";
import { atom, call, type Form } from "./forms.ts";
import { printFloat, printNumber, printString } from "./literals.ts";
import type { DataNames, ModuleNames } from "./names.ts";
import { type Pattern, printPattern, rowsOf, variablesOf, withWildcard } from "./patterns.ts";
import { printPrimitive } from "./primitives.ts";

type Expr = LambdaBox.Expr;
type Local = LambdaBox.Local;
type ExprOf<Kind> = Extract<Expr, { kind: Kind }>;

export function printConstructor({ keys, constructors = [] }: DataNames, index: number, args: readonly Form[]): Form {
  if (keys) return Forms.record(keys, args);
  return constructors[index] === "(,)" ? Forms.tuple(args) : call(constructors[index], args);
}

/** Elm 0.19.1 infers wrong types for mutually recursive local functions, so those at least need their signatures. */
type Spelling = Readonly<{ global(name: string): string; signature(local: Local): string | undefined }>;

export class ExpressionPrinter {
  readonly #names: ModuleNames;
  readonly #spelling: Spelling;
  readonly #usesInt: boolean;
  readonly #scope: NameScope;
  readonly #uses: ReadonlyMap<Local, number>;
  readonly #spellings = new Map<Local, string>();

  constructor(names: ModuleNames, usesInt: boolean, root: Expr, spelling: Spelling) {
    this.#spelling = spelling;
    this.#names = names;
    this.#usesInt = usesInt;
    this.#scope = new NameScope(names.values);
    this.#uses = countUses(root);
  }

  equation(name: string, value: Expr): Block {
    const { params, body } = value.kind === "lambda" ? value : { params: [], body: value };
    return this.#binding(params, (names) => Forms.equation([name, ...names], this.#print(body)));
  }

  #binding<Result>(locals: readonly Local[], print: (names: readonly string[]) => Result, isNamed = false): Result {
    const names = locals.map((local) =>
      isNamed || this.#uses.has(local) ? this.#scope.claim(lowerCamel(local.name)) : "_",
    );
    for (const [at, local] of locals.entries()) this.#spellings.set(local, names[at]);
    const result = print(names);
    for (const name of names) this.#scope.release(name);
    return result;
  }

  #printAll(exprs: readonly Expr[]): Form[] {
    return exprs.map((expr) => this.#print(expr));
  }

  #print(expr: Expr): Form {
    switch (expr.kind) {
      case "local":
        return atom(this.#spellings.get(expr.local) as string);
      case "global":
        return atom(this.#spelling.global(expr.name));
      case "number":
        return printNumber(expr.value, this.#usesInt);
      case "float":
        return printFloat(expr.value);
      case "string":
        return printString(expr.bytes);
      case "lambda":
        return this.#binding(expr.params, (names) => Forms.lambda(names, this.#print(expr.body)));
      case "apply": {
        const [callee, args] = [this.#print(expr.callee), this.#printAll(expr.args)];
        const operator = expr.callee.kind === "global" && /^\((.*)\)$/.exec(callee.lines[0])?.[1];
        return operator && args.length === 2 ? Forms.operation(operator, args) : call(callee, args);
      }
      case "let":
      case "fix":
        return this.#lets(expr);
      case "construct":
        return this.#construct(expr);
      case "match":
        return this.#match(expr);
      case "primitive": {
        const [first, second] = expr.args;
        if (expr.op !== "add" || second.kind !== "number" || second.value !== 0n)
          return printPrimitive(expr.op, this.#printAll(expr.args), this.#usesInt);
        return this.#usesInt ? this.#print(first) : call("Number.cast", [this.#print(first)]);
      }
      case "compare": {
        const test = printPrimitive(expr.op, this.#printAll([expr.left, expr.right]), this.#usesInt);
        return this.#conditional(test, expr.ifTrue, expr.ifFalse);
      }
      case "absurd":
        return call("absurd", [atom("()")]);
      default:
        throw new Error(`The typed language has no "${expr.kind}"`);
    }
  }

  #conditional(test: Form, ifTrue: Expr, ifFalse: Expr): Form {
    const [yes, no] = this.#printAll([ifTrue, ifFalse]);
    const outcomes = `${yes.lines[0]} ${no.lines[0]}`;
    if (outcomes === "True False") return test;
    return outcomes === "False True" ? call("not", [test]) : Forms.conditional(test, yes, no);
  }

  /** A run of bindings is one `let`, all of whose names are in scope throughout. */
  #lets(first: Expr): Form {
    const bindings: Readonly<{ local: Local; value: Expr }>[] = [];
    let rest = first;
    for (; rest.kind === "let" || rest.kind === "fix"; rest = rest.body) {
      if (rest.kind === "let") bindings.push(rest);
      else
        for (const { local, params, body } of rest.functions)
          bindings.push({ local, value: { kind: "lambda", params, body } });
    }
    const print = (names: readonly string[]): Form =>
      Forms.letIn(
        bindings.map(({ local, value }, at) => {
          const signature = this.#spelling.signature(local);
          return [...(signature ? [`${names[at]} : ${signature}`] : []), ...this.equation(names[at], value)];
        }),
        this.#print(rest),
      );
    return this.#binding(
      bindings.map(({ local }) => local),
      print,
      true,
    );
  }

  #construct(expr: ExprOf<"construct">): Form {
    const { inductive, index, args } = expr;
    if (inductive === libraryNames.string && index === 1)
      return call("Text.cons", [call("Number.toInt", [this.#print(args[0])]), this.#print(args[1])]);
    if (inductive !== libraryNames.list)
      return printConstructor(this.#names.type(inductive), index, this.#printAll(args));
    const items: Expr[] = [];
    let rest: Expr = expr;
    for (; rest.kind === "construct" && rest.index === 1; rest = rest.args[1]) items.push(rest.args[0]);
    if (rest.kind === "construct") return Forms.list(this.#printAll(items));
    return Forms.operation("::", this.#printAll([...items, rest]));
  }

  #match(expr: ExprOf<"match">): Form {
    const { inductive, on, branches } = expr;
    const names = this.#names.type(inductive);
    if (names.keys) return this.#matchRecord(names.keys, expr);
    const subject = this.#print(on);
    if (inductive === libraryNames.bool) return this.#conditional(subject, branches[0].body, branches[1].body);
    const isString = inductive === libraryNames.string;
    const canNest = (inner: ExprOf<"match">, field: Local): boolean =>
      !isString &&
      this.#uses.get(field) === 1 &&
      !this.#names.type(inner.inductive).keys &&
      inner.inductive !== libraryNames.string &&
      inner.inductive !== libraryNames.bool;
    const arms = rowsOf(expr, canNest).map(({ pattern, body }) =>
      this.#binding(variablesOf(pattern), (bound) => ({
        pattern: this.#pattern(pattern),
        body: this.#print(body),
        bindsNothing: bound.every((name) => name === "_"),
      })),
    );
    return Forms.cases(isString ? call("Text.uncons Number.literal", [subject]) : subject, withWildcard(arms));
  }

  #pattern(pattern: Pattern): string {
    if (!("fields" in pattern)) return this.#spellings.get(pattern) as string;
    const { inductive, index } = pattern;
    const fields = pattern.fields.map((field) => this.#pattern(field));
    if (inductive !== libraryNames.string) return printPattern(this.#names.type(inductive), index, fields);
    return index === 0 ? "Nothing" : `Just ( ${fields.join(", ")} )`;
  }

  #matchRecord(keys: readonly string[], { on, branches: [{ fields, body }] }: ExprOf<"match">): Form {
    const readFields = (record: string): Form => {
      for (const [at, field] of fields.entries()) this.#spellings.set(field, `${record}.${keys[at]}`);
      return this.#print(body);
    };
    if (on.kind === "local") return readFields(this.#print(on).lines[0]);
    const named = ([name]: readonly string[]): Form => Forms.letIn([this.equation(name, on)], readFields(name));
    return this.#binding([{ name: "record" }], named, true);
  }
}
