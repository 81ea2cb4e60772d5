/** A function's definition. Loops use `break` and `continue` where those will do, and all else is a forward `goto`. */
import { unary } from "../build.ts";
import { builtinPrefix } from "../builtins.ts";
import { NameSupply } from "../names.ts";
import type { Expr, FunctionDefinition, Stmt, Type } from "../syntax.ts";
import { fallsThrough, forEachExpr, forEachStmt, operandsOf } from "../traverse.ts";
import { calledType, isScalar } from "../types.ts";
import { ExpressionPrinter } from "./expressions.ts";
import { printType } from "./types.ts";

/** Compilers limit the nesting of braces (C promises 127 levels), so deeper branches are written as jumps. */
const deepestBraces = 64;

export type Globals = Readonly<{ isTaken(name: string): boolean; readonly: ReadonlySet<string> }>;

/** The loops that `break` and `continue` would mean. */
type Position = Readonly<{ depth: number; breaks?: string; continues?: string }>;

const negation = (test: Expr): Expr => (test.kind === "unary" && test.op === "!" ? test.operand : unary("!", test));

class FunctionPrinter {
  readonly #lines: string[] = [];
  readonly #definition: FunctionDefinition;
  readonly #globals: Globals;
  readonly #expressions: ExpressionPrinter;
  readonly #names = new NameSupply();
  /** By kind and name. */
  readonly #variables = new Map<string, Readonly<{ name: string; type: Type }>>();
  /** The C labels that are jumped to, by the point that they mark. */
  readonly #labels = new Map<string, string>();
  readonly #exited = new Set<string>();
  #branches = 0;

  constructor(definition: FunctionDefinition, globals: Globals) {
    this.#definition = definition;
    this.#globals = globals;
    this.#expressions = new ExpressionPrinter(globals.readonly, (variable) => this.#nameOf(variable));
  }

  print(prefix: string): string {
    const { name, params, result, body } = this.#definition;
    const heading = params.map((param) => printType(param.type, this.#nameOf(param))).join(", ");
    const read = new Set<string>();
    const noteRead = (expr: Expr): unknown =>
      (expr.kind === "temp" || expr.kind === "local") && read.add(this.#nameOf(expr));
    forEachStmt(body, (stmt) => {
      if (stmt.kind === "exit") this.#exited.add(stmt.label);
      const writesFirst =
        stmt.kind === "assign"
          ? "name" in stmt.place && stmt.place.kind !== "field"
          : stmt.kind === "call" && stmt.result;
      for (const operand of operandsOf(stmt).slice(writesFirst ? 1 : 0)) forEachExpr(operand, noteRead);
    });
    this.#body(body, { depth: 1 });
    if (result.kind !== "void" && this.#fallsThrough(body)) this.#statement({ kind: "unreachable" }, { depth: 1 });

    const variables = [...this.#variables.values()];
    // Without the zeros, compilers suspect that a path which cannot be taken reads an unset variable.
    const declarations = variables
      .slice(params.length)
      .map(({ name, type }) => `  ${printType(type, name)}${isScalar(type) ? " = 0" : ""};`);
    const unread = variables.filter(({ name }) => !read.has(name)).map(({ name }) => `  (void)${name};`);
    return [
      `${prefix}${printType(result, `${name}(${heading || "void"})`)} {`,
      ...declarations,
      ...unread,
      ...this.#lines,
      "}\n",
    ].join("\n");
  }

  #fresh(hint: string): string {
    for (;;) {
      const name = this.#names.fresh(hint.replace(/^(?=\d)|\W/g, "_"));
      if (!this.#globals.isTaken(name)) return name;
    }
  }

  #nameOf({ kind, name, type }: Expr & { kind: "temp" | "local" }): string {
    const variable = this.#variables.get(`${kind} ${name}`) ?? { name: this.#fresh(name), type };
    this.#variables.set(`${kind} ${name}`, variable);
    return variable.name;
  }

  #fallsThrough(body: readonly Stmt[]): boolean {
    return fallsThrough(body, (label) => this.#exited.has(label));
  }

  #line({ depth }: Position, text: string): void {
    this.#lines.push("  ".repeat(depth) + text);
  }

  #goto(point: string): string {
    const label = this.#labels.get(point) ?? this.#fresh(point);
    this.#labels.set(point, label);
    return `goto ${label};`;
  }

  #mark(at: Position, point: string): void {
    const label = this.#labels.get(point);
    if (label) this.#line({ depth: at.depth - 1 }, `${label}:;`);
  }

  #call(callee: Expr, args: readonly Expr[]): string {
    const declared = calledType(callee.type)?.params.length ?? 0;
    const printed = args.map((arg, i) =>
      i < declared ? this.#expressions.converted(arg) : this.#expressions.print(arg),
    );
    const target = this.#expressions.print(callee);
    return `${/^\w+$/.test(target) ? target : `(${target})`}(${printed.join(", ")})`;
  }

  /** The text of a statement that takes one line. */
  #simple(stmt: Stmt, at: Position): string | undefined {
    const expressions = this.#expressions;
    switch (stmt.kind) {
      case "assign": {
        const [place, value] = [expressions.print(stmt.place), expressions.converted(stmt.value)];
        return place === value ? `(void)${place};` : `${place} = ${value};`;
      }
      case "call":
        return `${stmt.result ? `${this.#nameOf(stmt.result)} = ` : ""}${this.#call(stmt.callee, stmt.args)};`;
      case "tailCall": {
        const call = this.#call(stmt.callee, stmt.args);
        return this.#definition.result.kind === "void" ? `{ ${call}; return; }` : `return ${call};`;
      }
      case "return":
        return stmt.value ? `return ${expressions.converted(stmt.value)};` : "return;";
      case "exit":
        return stmt.label === at.breaks ? "break;" : this.#goto(`after ${stmt.label}`);
      case "continue":
        return stmt.label === at.continues ? "continue;" : this.#goto(`repeat ${stmt.label}`);
      case "unreachable":
        return `${builtinPrefix}unreachable();`;
      default:
        return undefined;
    }
  }

  #body(stmts: readonly Stmt[], at: Position): void {
    for (const stmt of stmts) this.#statement(stmt, at);
  }

  #statement(stmt: Stmt, at: Position): void {
    const simple = this.#simple(stmt, at);
    if (simple) this.#line(at, simple);
    else if (stmt.kind === "block") {
      this.#body(stmt.body, at);
      this.#mark(at, `after ${stmt.label}`);
    } else if (stmt.kind === "loop") this.#loop(stmt, at);
    else if (stmt.kind === "if") this.#if(stmt, at);
    else if (stmt.kind === "switch") this.#switch(stmt, at);
  }

  #loop({ label, body }: Stmt & { kind: "loop" }, at: Position): void {
    const [first] = body;
    const leave = first?.kind === "if" && first.ifFalse.length === 0 ? first.ifTrue[0] : undefined;
    const guard = first?.kind === "if" && leave?.kind === "exit" && leave.label === label ? first.test : undefined;
    const inside = { depth: at.depth + 1, breaks: label, continues: label };
    this.#line(at, guard ? `while (${this.#expressions.test(negation(guard))}) {` : "for (;;) {");
    this.#body(guard ? body.slice(1) : body, inside);
    this.#mark(inside, `repeat ${label}`);
    this.#line(at, "}");
    this.#mark(at, `after ${label}`);
  }

  #if({ test, ifTrue, ifFalse }: Stmt & { kind: "if" }, at: Position): void {
    const opening = `if (${this.#expressions.test(test)})`;
    const single = ifTrue.length === 1 && ifFalse.length === 0 && this.#simple(ifTrue[0], at);
    if (single) this.#line(at, `${opening} ${single}`);
    else if (at.depth >= deepestBraces) this.#flatten([ifFalse, ifTrue], at, (jumps) => `${opening} ${jumps[0]}`);
    else {
      const inside = { ...at, depth: at.depth + 1 };
      this.#line(at, `${opening} {`);
      this.#body(ifTrue, inside);
      if (ifFalse.length > 0) this.#line(at, "} else {");
      this.#body(ifFalse, inside);
      this.#line(at, "}");
    }
  }

  #switch({ on, cases, otherwise }: Stmt & { kind: "switch" }, at: Position): void {
    const opening = `switch (${this.#expressions.print(on)}) {`;
    const labels = cases.map(({ values }) =>
      values.map((value) => `case ${this.#expressions.converted({ kind: "int", type: on.type, value })}:`).join(" "),
    );
    if (at.depth >= deepestBraces) {
      const dispatch = (jumps: readonly string[]): string =>
        `${opening} ${jumps.map((jump, i) => `${labels[i]} ${jump} `).join("")}}`;
      this.#flatten([otherwise, ...cases.map(({ body }) => body)], at, dispatch);
      return;
    }
    const inside = { depth: at.depth + 1, continues: at.continues };
    this.#line(at, opening);
    for (const [i, { body }] of [...cases, { body: otherwise }].entries()) {
      this.#line(at, labels[i] ?? "default:");
      this.#body(body, inside);
      if (this.#fallsThrough(body)) this.#line(inside, "break;");
    }
    this.#line(at, "}");
  }

  /** Writes the arms in a row. `dispatch` gets a jump to each but the first, which control falls into. */
  #flatten(arms: readonly (readonly Stmt[])[], at: Position, dispatch: (jumps: readonly string[]) => string): void {
    const branch = `branch ${this.#branches++}`;
    this.#line(at, dispatch(arms.slice(1).map((_, i) => this.#goto(`${branch} arm ${i + 1}`))));
    for (const [i, arm] of arms.entries()) {
      this.#mark(at, `${branch} arm ${i}`);
      this.#body(arm, at);
      if (i + 1 < arms.length && this.#fallsThrough(arm)) this.#line(at, this.#goto(`${branch} end`));
    }
    this.#mark(at, `${branch} end`);
  }
}

/** `prefix` holds the words before the result type, such as `static `. */
export const printFunction = (definition: FunctionDefinition, prefix: string, globals: Globals): string =>
  new FunctionPrinter(definition, globals).print(prefix);
