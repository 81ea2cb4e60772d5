import { didYouMean, type Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import { builtinPrefix, builtinTypes } from "../../clight/builtins.ts";
import { binaryPrecedence } from "../../clight/lexicon.ts";
import type { ArithmeticOp, BinaryOp, Builtin, Type } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import {
  applyAssignment,
  applyBuiltin,
  applyCall,
  applyComma,
  applyConditional,
  applyIncrement,
  applyLogical,
  applyPostIncrement,
} from "../typing/effects.ts";
import { integerConstant, leaf, nothing, type Operand } from "../typing/operand.ts";
import {
  applyBinary,
  applyCast,
  applyUnary,
  dereference,
  offsetOf,
  selectField,
  sizeOf,
  takeAddress,
} from "../typing/operators.ts";
import { characterLiteral, numberLiteral, quotedBytes } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { parseTypeName, startsDeclaration } from "./types.ts";

const isBinaryOp = (text: string): text is BinaryOp => Object.hasOwn(binaryPrecedence, text);
const isBuiltin = (name: string): name is Builtin => Object.hasOwn(builtinTypes, name);

const compoundAssignments: ReadonlyMap<string, ArithmeticOp> = new Map(
  (["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"] as const).map((op) => [`${op}=`, op]),
);

export function parseExpression(parser: Parser): Operand {
  let left = parseAssignment(parser);
  while (parser.tokens.accept(",")) {
    left = applyComma(parser.unit, left, parseAssignment(parser), parser.tokens.spanFrom(left.span));
  }
  return left;
}

export function parseAssignment(parser: Parser): Operand {
  const { tokens, unit } = parser;
  const left = parseConditional(parser);
  const op = compoundAssignments.get(tokens.peek().text);
  if (!op && !tokens.at("=")) return left;
  tokens.next();
  const right = tokens.nested(() => parseAssignment(parser));
  return applyAssignment(unit, op, left, right, tokens.spanFrom(left.span));
}

export function parseConditional(parser: Parser): Operand {
  const { tokens, unit } = parser;
  const test = parseBinary(parser, 0);
  if (!tokens.accept("?")) return test;
  return tokens.nested(() => {
    const ifTrue = parseExpression(parser);
    tokens.expect(":");
    return applyConditional(unit, test, ifTrue, parseConditional(parser), tokens.spanFrom(test.span));
  });
}

export const parseConstant = (parser: Parser): bigint => integerConstant(parser.unit, parseConditional(parser));

/** Reads operators that bind tighter than `above`. */
function parseBinary(parser: Parser, above: number): Operand {
  const { tokens, unit } = parser;
  let left = parseUnary(parser);
  for (;;) {
    const op = tokens.peek().text;
    if (!isBinaryOp(op) || binaryPrecedence[op] <= above) return left;
    tokens.next();
    const right = tokens.nested(() => parseBinary(parser, binaryPrecedence[op]));
    const span = tokens.spanFrom(left.span);
    left =
      op === "&&" || op === "||" ? applyLogical(unit, op, left, right, span) : applyBinary(unit, op, left, right, span);
  }
}

/** Reads `(type)`, if that comes next. */
function parseTypeInParentheses(parser: Parser): Type | undefined {
  const { tokens } = parser;
  if (!tokens.at("(") || !startsDeclaration(parser, 1)) return undefined;
  tokens.next();
  const type = parseTypeName(parser);
  tokens.expect(")");
  if (tokens.at("{")) unsupported(tokens.peek().span, "Compound literals", "Declare a variable.");
  return type;
}

function parseUnary(parser: Parser): Operand {
  const { tokens, unit } = parser;
  const { text, span } = tokens.peek();
  const operand = (): Operand => tokens.nested(() => parseUnary(parser));
  const type = parseTypeInParentheses(parser);
  if (type) return applyCast(unit, type, operand(), tokens.spanFrom(span));
  if (tokens.accept("sizeof"))
    return sizeOf(unit, parseTypeInParentheses(parser) ?? operand().value.type, tokens.spanFrom(span));
  if (tokens.accept("*")) return dereference(unit, operand(), tokens.spanFrom(span));
  if (tokens.accept("&")) return takeAddress(unit, operand(), tokens.spanFrom(span));
  if (tokens.accept("++")) return applyIncrement(unit, "+", operand(), tokens.spanFrom(span));
  if (tokens.accept("--")) return applyIncrement(unit, "-", operand(), tokens.spanFrom(span));
  if (text !== "+" && text !== "-" && text !== "~" && text !== "!") return parsePostfix(parser);
  tokens.next();
  return applyUnary(unit, text, operand(), tokens.spanFrom(span));
}

const parseArguments = (parser: Parser): Operand[] =>
  parser.tokens.nested(() => parser.tokens.list(")", () => parseAssignment(parser)));

function parseEnclosed(parser: Parser, closer: string): Operand {
  const inner = parser.tokens.nested(() => parseExpression(parser));
  parser.tokens.expect(closer);
  return inner;
}

function parsePostfix(parser: Parser): Operand {
  const { tokens, unit } = parser;
  let operand = parsePrimary(parser);
  for (const { span } = operand; ; ) {
    if (tokens.accept("(")) operand = applyCall(unit, operand, parseArguments(parser), tokens.spanFrom(span));
    else if (tokens.accept("[")) {
      const element = applyBinary(unit, "+", operand, parseEnclosed(parser, "]"), tokens.spanFrom(span));
      operand = dereference(unit, element, element.span);
    } else if (tokens.accept(".")) operand = selectField(unit, operand, tokens.identifier(), tokens.spanFrom(span));
    else if (tokens.accept("->")) {
      operand = selectField(unit, dereference(unit, operand, operand.span), tokens.identifier(), tokens.spanFrom(span));
    } else if (tokens.accept("++")) operand = applyPostIncrement(unit, "+", operand, tokens.spanFrom(span));
    else if (tokens.accept("--")) operand = applyPostIncrement(unit, "-", operand, tokens.spanFrom(span));
    else return operand;
  }
}

/** Adjacent strings make one. */
export function parseStringBytes({ tokens }: Parser): number[] {
  const pieces: number[][] = [];
  while (tokens.peek().kind === "string") pieces.push(quotedBytes(tokens.next()));
  return pieces.flat();
}

function stringOf({ tokens, unit }: Parser, bytes: readonly number[], span: Span): Operand {
  const items = bytes.map((byte) => C.int(C.i8, byte));
  const type = C.arrayOf(C.i8, items.length + 1);
  // The file's name keeps the strings of linked units apart.
  const name = unit.globalNames.fresh(`string_${span.file.path.replace(/^.*[/\\]|\W/g, "")}`);
  unit.globals.set(name, { name, type, init: { kind: "items", items }, readonly: true });
  return { ...leaf(C.global(name, type), tokens.spanFrom(span)), lvalue: "const" };
}

function parsePrimary(parser: Parser): Operand {
  const { tokens, unit } = parser;
  const { kind, span } = tokens.peek();
  if (kind === "number") return leaf(numberLiteral(tokens.next(), unit.options.target), span);
  if (kind === "character") return leaf(characterLiteral(tokens.next()), span);
  if (kind === "string") return stringOf(parser, parseStringBytes(parser), span);
  if (kind === "name") return parseName(parser);
  if (!tokens.accept("(")) tokens.expected("an expression");
  if (tokens.at("{")) unsupported(span, "Statement expressions");
  return { ...parseEnclosed(parser, ")"), span: tokens.spanFrom(span) };
}

function parseName(parser: Parser): Operand {
  const { tokens, unit } = parser;
  if (startsDeclaration(parser)) tokens.expected("an expression");
  const name = tokens.identifier();
  const { text, span } = name;
  if (/^(L|u8?|U)$/.test(text) && /^["']/.test(tokens.peek().text)) unsupported(span, "Wide characters and strings");
  const binding = unit.lookUp(text);
  if (binding?.kind === "enumerator") return leaf(binding.value, span);
  if (binding?.kind === "object")
    return { ...leaf(binding.place, span), lvalue: binding.isConst ? "const" : "mutable" };

  const builtin = text.startsWith(builtinPrefix) ? text.slice(builtinPrefix.length) : "";
  if (isBuiltin(builtin) && tokens.accept("("))
    return applyBuiltin(unit, builtin, parseArguments(parser), tokens.spanFrom(span));
  if (text === "__builtin_unreachable" && tokens.accept("(") && tokens.expect(")"))
    return { ...leaf(nothing, span), effects: [C.unreachable] };
  if (text === "__builtin_offsetof" && tokens.accept("(")) {
    const type = parseTypeName(parser);
    tokens.expect(",");
    const field = tokens.identifier();
    tokens.expect(")");
    return offsetOf(unit, type, field, tokens.spanFrom(span));
  }
  if (text === "__func__" && unit.current)
    return stringOf(parser, [...new TextEncoder().encode(unit.current.name)], span);
  unit.refuseIfSkipped(name);
  return reject(
    span,
    `\`${text}\` is not declared`,
    didYouMean(text, [...unit.scope.names.keys(), ...unit.declared.keys()]),
  );
}
