/** Declarators: the pointers, arrays and parameter lists around a declared name. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Type } from "../../clight/syntax.ts";
import { limits, reject, requireWithin, unsupported } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { readInteger } from "../typing/operand.ts";
import { isIdentifier } from "./cursor.ts";
import { parseAssignment } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { parseAttributes, parseQualifiers, parseSpecifiers, type Qualified, startsDeclaration } from "./types.ts";

/** `params` are those of the declared function, if it is one. */
export type Declarator = Qualified & Readonly<{ name?: Token; params?: readonly Declarator[] }>;

type Derivation = (inner: Declarator) => Declarator;

export const requireName = ({ tokens }: Parser, { name }: Declarator): Token => name ?? tokens.expected("a name");

/** Typedefs can build a type that is far larger than its text, and every use of a type walks it. */
const sizes = new WeakMap<Type, number>();

function measured(type: Type, parts: readonly Type[], span: Span): Type {
  const size = parts.reduce((sum, part) => sum + (sizes.get(part) ?? 1), 1);
  requireWithin(span, size, limits.typeSize, "The number of parts in this type");
  sizes.set(type, size);
  return type;
}

function parseArraySuffix(parser: Parser): Derivation {
  const { tokens, unit } = parser;
  const { span } = tokens.expect("[");
  let length = 0;
  if (!tokens.at("]")) {
    const size = readInteger(unit, parseAssignment(parser));
    if (size.value.kind !== "int" || size.effects.length > 0)
      unsupported(size.span, "Arrays whose length is not constant");
    length = Number(size.value.value);
    if (length <= 0) reject(size.span, "The length of an array must be positive");
  }
  tokens.expect("]");
  return ({ type, isConst }) => {
    unit.requireComplete(type, span);
    const array = measured(C.arrayOf(type, length), [type], span);
    if (length > 0) unit.requireComplete(array, span);
    return { type: array, isConst };
  };
}

function requirePassable(type: Type, span: Span): void {
  if (type.kind === "struct") unsupported(span, "Structs as arguments and results", "Pass a pointer.");
}

function parseParameter(parser: Parser): Declarator {
  const { span } = parser.tokens.peek();
  const { name, type, isConst } = parseDeclarator(parser, parseSpecifiers(parser));
  parseAttributes(parser);
  requirePassable(type, span);
  if (type.kind === "void") reject(span, "A parameter cannot have type `void`");
  if (C.isScalar(type)) return { name, type, isConst };
  return { name, type: measured(C.pointerTo(type.kind === "array" ? type.of : type), [type], span), isConst: false };
}

function parseFunctionSuffix(parser: Parser): Derivation {
  const { tokens } = parser;
  const { span } = tokens.expect("(");
  if (tokens.peek(1).text === ")") tokens.accept("void");
  const items = tokens.list(")", () =>
    tokens.peek(1).text === ")" && tokens.accept("...") ? undefined : parseParameter(parser),
  );
  const params = items.filter((item) => item !== undefined);
  const types = params.map(({ type }) => type);
  return ({ type: result }) => {
    requirePassable(result, span);
    if (result.kind === "array" || result.kind === "function")
      reject(span, "A function cannot return an array or a function");
    const type: Type = { ...C.functionType(types, result), ...(params.length < items.length && { variadic: true }) };
    return { type: measured(type, [result, ...types], span), isConst: false, params };
  };
}

/** Gives the name, and the steps from the specifiers' type to the declared one. */
function parseDerivations(parser: Parser): Readonly<{ name?: Token; steps: readonly Derivation[] }> {
  const { tokens } = parser;
  const pointers: Derivation[] = [];
  while (tokens.at("*")) {
    const { span } = tokens.next();
    const isConst = parseQualifiers(parser);
    pointers.push(({ type }) => ({ type: measured(C.pointerTo(type), [type], span), isConst }));
  }
  const isGroup = tokens.at("(") && tokens.peek(1).text !== ")" && !startsDeclaration(parser, 1);
  const inner = isGroup
    ? parseGroup(parser)
    : { name: isIdentifier(tokens.peek()) ? tokens.next() : undefined, steps: [] };
  const suffixes: Derivation[] = [];
  while (tokens.at("[") || tokens.at("("))
    suffixes.push(tokens.nested(() => (tokens.at("[") ? parseArraySuffix : parseFunctionSuffix)(parser)));
  return { name: inner.name, steps: [...pointers, ...suffixes.reverse(), ...inner.steps] };
}

function parseGroup(parser: Parser): ReturnType<typeof parseDerivations> {
  parser.tokens.expect("(");
  const inner = parser.tokens.nested(() => parseDerivations(parser));
  parser.tokens.expect(")");
  return inner;
}

export function parseDeclarator(parser: Parser, { type, isConst }: Qualified): Declarator {
  const { name, steps } = parseDerivations(parser);
  return { ...steps.reduce((inner, step) => step(inner), { type, isConst } as Declarator), name };
}
