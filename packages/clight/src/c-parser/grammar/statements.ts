/** Statements. Every loop, `break`, `continue`, fall-through and forward `goto` becomes blocks, loops and exits. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import { NameSupply } from "../../clight/names.ts";
import type { Expr, Stmt } from "../../clight/syntax.ts";
import { fallsThrough } from "../../clight/traverse.ts";
import { reject, unsupported } from "../errors.ts";
import { finalCall, readResult } from "../typing/effects.ts";
import { convert, discard, integerConstant, type Operand, readInteger, readTest } from "../typing/operand.ts";
import type { FunctionState } from "../typing/unit.ts";
import { isIdentifier } from "./cursor.ts";
import { parseDeclaration } from "./declarations.ts";
import { parseConditional, parseExpression } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { parseAttributes, startsDeclaration } from "./types.ts";

/** The labels that `break` and `continue` exit from. */
type Targets = Readonly<{ break?: string; continue?: string }>;

/** The statements after a run of `case` labels. `undefined` stands for `default`. */
type Arm = Readonly<{ values: readonly (bigint | undefined)[]; body: readonly Stmt[] }>;

const structuredOnly = "A `goto` may jump forwards, to a label of a block that it stands in.";

class StatementParser {
  readonly #parser: Parser;
  readonly #owner: FunctionState;
  readonly #labels = new NameSupply();
  readonly #exited = new Set<string>();
  /** By the label's name in the source: the first `goto` that waits for it. */
  readonly #gotos = new Map<string, Readonly<{ label: string; position: number; span: Span }>>();
  readonly #passedLabels = new Set<string>();
  #tailCall: Span | undefined;

  constructor(parser: Parser, owner: FunctionState) {
    this.#parser = parser;
    this.#owner = owner;
  }

  functionBody(): Stmt[] {
    const { result, locals, addressed } = this.#owner;
    const body = this.#parser.tokens.nested(() => this.#braced({}));
    for (const [name, { span }] of this.#gotos) reject(span, `There is no label \`${name}\``);
    if (this.#tailCall && locals.length + addressed.size > 0)
      unsupported(this.#tailCall, "Tail calls from a function with variables in memory");
    // `main` returns 0 there, and for other functions any value will do.
    if (result.kind !== "void" && this.#fallsThrough(body))
      body.push(C.ret(convert(this.#parser.unit, result, C.int(C.i32, 0))));
    return body;
  }

  #fallsThrough(body: readonly Stmt[]): boolean {
    return fallsThrough(body, (label) => this.#exited.has(label));
  }

  #exit(label: string): Stmt {
    this.#exited.add(label);
    return C.exit(label);
  }

  #block(label: string, body: readonly Stmt[]): readonly Stmt[] {
    return this.#exited.has(label) ? [C.block(label, body)] : body;
  }

  #braced(targets: Targets): Stmt[] {
    this.#parser.tokens.expect("{");
    const body = this.#sequence(targets);
    if (this.#atCase()) unsupported(this.#parser.tokens.peek().span, "Cases that are not directly within a `switch`");
    this.#parser.tokens.expect("}");
    return body;
  }

  #atCase(): boolean {
    return this.#parser.tokens.at("case") || this.#parser.tokens.at("default");
  }

  #sequence(targets: Targets): Stmt[] {
    const { tokens } = this.#parser;
    const start = tokens.position;
    let stmts: Stmt[] = [];
    while (!tokens.at("}") && !this.#atCase() && tokens.peek().kind !== "end") {
      if (isIdentifier(tokens.peek()) && tokens.peek(1).text === ":") stmts = this.#label(stmts, start);
      else {
        const declares = startsDeclaration(this.#parser) && !this.#atStatementAttribute();
        for (const stmt of declares ? parseDeclaration(this.#parser) : this.#statement(targets)) stmts.push(stmt);
      }
    }
    return stmts;
  }

  #atStatementAttribute(): boolean {
    const { tokens } = this.#parser;
    return tokens.at("__attribute__") && /musttail|fallthrough/.test(tokens.peek(3).text);
  }

  /** Closes a block around the statements so far, which began at the token `start`. */
  #label(before: Stmt[], start: number): Stmt[] {
    const { tokens } = this.#parser;
    const { text, span } = tokens.next();
    tokens.expect(":");
    if (this.#passedLabels.has(text)) reject(span, `There is already a label \`${text}\``);
    this.#passedLabels.add(text);
    const waiting = this.#gotos.get(text);
    if (!waiting) return before;
    if (waiting.position < start) unsupported(waiting.span, "Jumps into a block", structuredOnly);
    this.#gotos.delete(text);
    tokens.deepen();
    return [C.block(waiting.label, before)];
  }

  #statement(targets: Targets): readonly Stmt[] {
    const { tokens, unit } = this.#parser;
    return tokens.nested(() => unit.scoped(() => this.#unscoped(targets)));
  }

  #unscoped(targets: Targets): readonly Stmt[] {
    const { tokens } = this.#parser;
    const mustTail = parseAttributes(this.#parser).includes("musttail");
    const { text, span } = tokens.peek();
    if (text === "{") return this.#braced(targets);
    if (tokens.accept("if")) {
      const test = readTest(this.#parser.unit, this.#parenthesised());
      return [
        ...test.effects,
        C.ifElse(test.value, this.#statement(targets), tokens.accept("else") ? this.#statement(targets) : []),
      ];
    }
    if (tokens.accept("switch")) return this.#switch(targets);
    if (text === "while" || text === "do" || text === "for") return this.#loop();
    if (tokens.accept("return")) return this.#return(span, mustTail);
    if (tokens.accept("goto")) return [this.#goto()];
    if (text !== "break" && text !== "continue") return this.#effects(";");
    tokens.next();
    tokens.expect(";");
    return [this.#exit(targets[text] ?? reject(span, `\`${text}\` is not within a loop`))];
  }

  #optional(closer: string): Operand | undefined {
    const operand = this.#parser.tokens.at(closer) ? undefined : parseExpression(this.#parser);
    this.#parser.tokens.expect(closer);
    return operand;
  }

  #effects(closer: string): readonly Stmt[] {
    const operand = this.#optional(closer);
    return operand ? discard(operand) : [];
  }

  #parenthesised(): Operand {
    this.#parser.tokens.expect("(");
    const operand = parseExpression(this.#parser);
    this.#parser.tokens.expect(")");
    return operand;
  }

  #goto(): Stmt {
    const { tokens } = this.#parser;
    const { text, span } = tokens.identifier();
    if (this.#passedLabels.has(text)) unsupported(span, "Backward jumps", structuredOnly);
    const waiting = this.#gotos.get(text) ?? { label: this.#labels.fresh(text), position: tokens.position, span };
    this.#gotos.set(text, waiting);
    tokens.expect(";");
    return this.#exit(waiting.label);
  }

  #return(span: Span, mustTail: boolean): Stmt[] {
    const { result } = this.#owner;
    const operand = this.#optional(";");
    if (((operand?.value.type.kind ?? "void") === "void") !== (result.kind === "void")) {
      reject(span, result.kind === "void" ? "This function returns no value" : "This function must return a value");
    }
    const returned = operand && result.kind !== "void" ? readResult(this.#parser.unit, result, operand) : operand;
    const effects = returned?.effects ?? [];
    if (!mustTail) return [...effects, C.ret(result.kind === "void" ? undefined : returned?.value)];
    const { callee, args } =
      (returned && finalCall(returned)) ?? reject(span, "`musttail` needs a call of the same result type");
    this.#tailCall = span;
    return effects.with(-1, C.tailCall(callee, args));
  }

  #loop(): Stmt[] {
    const { tokens, unit } = this.#parser;
    const [label, next] = [this.#labels.fresh("loop"), this.#labels.fresh("next")];
    const body = (): readonly Stmt[] => this.#block(next, this.#statement({ break: label, continue: next }));
    const proceedIf = (operand: Operand | undefined): readonly Stmt[] => {
      if (!operand) return [];
      const { effects, value } = readTest(unit, operand);
      if (value.kind === "int") return value.value === 0n ? [...effects, this.#exit(label)] : effects;
      return [...effects, C.ifElse(C.unary("!", value), [this.#exit(label)])];
    };
    if (tokens.accept("while")) return [C.loop(label, [...proceedIf(this.#parenthesised()), ...body()])];
    if (tokens.accept("do")) {
      const first = body();
      tokens.expect("while");
      const test = proceedIf(this.#parenthesised());
      tokens.expect(";");
      return [C.loop(label, [...first, ...test])];
    }
    tokens.expect("for");
    tokens.expect("(");
    const start = startsDeclaration(this.#parser) ? parseDeclaration(this.#parser) : this.#effects(";");
    const test = proceedIf(this.#optional(";"));
    const step = this.#effects(")");
    return [...start, C.loop(label, [...test, ...body(), ...step])];
  }

  #caseValue(on: Expr, seen: Set<bigint | undefined>): bigint | undefined {
    const { tokens, unit } = this.#parser;
    const { text, span } = tokens.next();
    const given = text === "case" ? readInteger(unit, parseConditional(this.#parser)) : undefined;
    const value = given && integerConstant(unit, { ...given, value: convert(unit, on.type, given.value) });
    if (seen.has(value)) reject(span, "The `switch` already has this case");
    seen.add(value);
    tokens.expect(":");
    return value;
  }

  #switch(outer: Targets): Stmt[] {
    const { tokens, unit } = this.#parser;
    const { effects, value: on } = readInteger(unit, this.#parenthesised());
    const end = this.#labels.fresh("end");
    const targets = { ...outer, break: end };
    const seen = new Set<bigint | undefined>();
    const arms: Arm[] = [];
    tokens.expect("{");
    // Before the first case, only declarations matter.
    this.#sequence(targets);
    while (this.#atCase()) {
      const values: (bigint | undefined)[] = [];
      while (this.#atCase()) values.push(this.#caseValue(on, seen));
      arms.push({ values, body: this.#sequence(targets) });
    }
    tokens.expect("}");
    return [...effects, ...this.#block(end, this.#joinArms(on, arms, end))];
  }

  /** An arm that falls into the next, or that is fallen into, moves out of the `switch`, after the end of a block. */
  #joinArms(on: Expr, arms: readonly Arm[], end: string): readonly Stmt[] {
    const falls = arms.map(({ body }, i) => i + 1 < arms.length && this.#fallsThrough(body));
    const entries = arms.map((_, i) => (falls[i] || falls[i - 1] ? this.#labels.fresh("arm") : undefined));
    const leave = falls.includes(true) ? [this.#exit(end)] : [];
    const inPlace = (body: readonly Stmt[]): readonly Stmt[] => (this.#fallsThrough(body) ? [...body, ...leave] : body);
    const bodies = entries.map((entry, i) => (entry ? [this.#exit(entry)] : inPlace(arms[i].body)));
    const fallback = arms.findIndex(({ values }) => values.includes(undefined));
    const cases = arms.flatMap(({ values }, i) =>
      i === fallback ? [] : { values: values.filter((value) => value !== undefined), body: bodies[i] },
    );
    let joined = [C.switchOn(on, cases, bodies[fallback] ?? leave)];
    for (const [i, entry] of entries.entries()) {
      if (!entry) continue;
      this.#parser.tokens.deepen();
      joined = [C.block(entry, joined), ...arms[i].body];
    }
    return joined;
  }
}

export const parseFunctionBody = (parser: Parser, owner: FunctionState): Stmt[] =>
  new StatementParser(parser, owner).functionBody();
