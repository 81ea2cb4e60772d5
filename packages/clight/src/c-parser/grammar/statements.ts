/** Statements. Every loop, `break`, `continue`, fall-through and forward `goto` becomes blocks, loops and exits. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Stmt } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import { finalCall, readResult } from "../typing/effects.ts";
import { convert, discard, type Operand, readInteger, readTest } from "../typing/operand.ts";
import type { FunctionState } from "../typing/unit.ts";
import { isIdentifier } from "./cursor.ts";
import { parseDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { type Item, Labels } from "./labels.ts";
import type { Parser } from "./parser.ts";
import { atCase, joinArms, parseArms } from "./switch.ts";
import { parseAttributes, startsDeclaration } from "./types.ts";

/** The labels that `break` and `continue` exit from. */
type Targets = Readonly<{ break?: string; continue?: string }>;

class StatementParser {
  readonly #parser: Parser;
  readonly #owner: FunctionState;
  readonly #labels = new Labels();
  #tailCall: Span | undefined;

  constructor(parser: Parser, owner: FunctionState) {
    this.#parser = parser;
    this.#owner = owner;
  }

  functionBody(): Stmt[] {
    const { result, locals, addressed } = this.#owner;
    const body = this.#parser.tokens.nested(() => this.#braced({}));
    this.#labels.finish();
    if (this.#tailCall && locals.length + addressed.size > 0)
      unsupported(this.#tailCall, "Tail calls from a function with variables in memory");
    // `main` returns 0 there, and for other functions any value will do.
    if (result.kind !== "void" && this.#labels.fallsThrough(body))
      body.push(C.ret(convert(this.#parser.unit, result, C.int(C.i32, 0))));
    return body;
  }

  #braced(targets: Targets): Stmt[] {
    this.#parser.tokens.expect("{");
    const body = this.#sequence(targets);
    if (atCase(this.#parser))
      unsupported(this.#parser.tokens.peek().span, "Cases that are not directly within a `switch`");
    this.#parser.tokens.expect("}");
    return body;
  }

  #sequence(targets: Targets): Stmt[] {
    const { tokens } = this.#parser;
    const items: Item[] = [];
    while (!tokens.at("}") && !atCase(this.#parser) && tokens.peek().kind !== "end") {
      const start = tokens.position;
      if (isIdentifier(tokens.peek()) && tokens.peek(1).text === ":") this.#labels.place(tokens, items);
      else {
        const declares = startsDeclaration(this.#parser) && !this.#atStatementAttribute();
        items.push({ start, depth: 0, stmts: declares ? parseDeclaration(this.#parser) : this.#statement(targets) });
      }
    }
    return items.flatMap(({ stmts }) => stmts);
  }

  #atStatementAttribute(): boolean {
    const { tokens } = this.#parser;
    return tokens.at("__attribute__") && /musttail|fallthrough/.test(tokens.peek(3).text);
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
    if (tokens.accept("goto")) return [this.#labels.goto(tokens)];
    if (text !== "break" && text !== "continue") return this.#effects(";");
    tokens.next();
    tokens.expect(";");
    return [this.#labels.exit(targets[text] ?? reject(span, `\`${text}\` is not within a loop`))];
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
    const body = (): readonly Stmt[] => this.#labels.block(next, this.#statement({ break: label, continue: next }));
    const proceedIf = (operand: Operand | undefined): readonly Stmt[] => {
      if (!operand) return [];
      const { effects, value } = readTest(unit, operand);
      if (value.kind === "int") return value.value === 0n ? [...effects, this.#labels.exit(label)] : effects;
      return [...effects, C.ifElse(C.unary("!", value), [this.#labels.exit(label)])];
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

  #switch(outer: Targets): Stmt[] {
    const { tokens, unit } = this.#parser;
    const { effects, value: on } = readInteger(unit, this.#parenthesised());
    const end = this.#labels.fresh("end");
    const arms = parseArms(this.#parser, on, () => this.#sequence({ ...outer, break: end }));
    return [...effects, ...this.#labels.block(end, joinArms(tokens, this.#labels, on, arms, end))];
  }
}

export const parseFunctionBody = (parser: Parser, owner: FunctionState): Stmt[] =>
  new StatementParser(parser, owner).functionBody();
