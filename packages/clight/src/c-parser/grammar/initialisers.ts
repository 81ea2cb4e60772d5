/** Initialisers, with designators, strings and braces left out. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Initialiser, Member, Place, Stmt, Type } from "../../clight/syntax.ts";
import { limits, reject, requireWithin } from "../errors.ts";
import { readResult, store } from "../typing/effects.ts";
import { isStaticConstant } from "../typing/fold.ts";
import { leaf, type Operand, quoted } from "../typing/operand.ts";
import { findField } from "../typing/operators.ts";
import type { Unit } from "../typing/unit.ts";
import { parseAssignment, parseConstant, parseStringBytes } from "./expressions.ts";
import type { Parser } from "./parser.ts";

/** A value, or the parts of an aggregate, with holes for those that are zero. */
export type InitTree = Operand | Parts;
type Parts = (InitTree | undefined)[];

/** An aggregate that is being filled, and the part that comes next. */
type Level = { type: Type; parts: Parts; position: number };

const fieldsOf = (unit: Unit, type: Type): readonly Member[] =>
  (type.kind === "struct" && unit.structs.get(type.name)?.fields) || [];

const partType = (unit: Unit, type: Type, position: number): Type =>
  type.kind === "array" ? type.of : fieldsOf(unit, type)[position].type;

function hasRoom(unit: Unit, { type, position }: Level): boolean {
  if (type.kind === "array") return type.length === 0 || position < type.length;
  return position < fieldsOf(unit, type).length;
}

const innermost = (levels: readonly Level[]): Level => levels[levels.length - 1];

const isUnion = (type: Type): boolean => type.kind === "struct" && type.union === true;

function put({ type, parts, position }: Level, part: InitTree): void {
  if (isUnion(type)) parts.length = 0;
  parts[position] = part;
}

/** Opens the part that comes next, which is an aggregate. */
function descend({ tokens, unit }: Parser, levels: Level[]): Level {
  const level = innermost(levels);
  const type = partType(unit, level.type, level.position);
  unit.requireComplete(type, tokens.peek().span);
  const earlier = level.parts[level.position];
  const parts = Array.isArray(earlier) ? earlier : [];
  put(level, parts);
  levels.push({ type, parts, position: 0 });
  requireWithin(tokens.peek().span, levels.length, limits.nesting, "The nesting of this initialiser");
  return innermost(levels);
}

function parseDesignator(parser: Parser, level: Level): void {
  const { tokens, unit } = parser;
  if (tokens.accept(".")) level.position = findField(unit, level.type, tokens.identifier()).position;
  else {
    const { span } = tokens.expect("[");
    level.position = Number(parseConstant(parser));
    tokens.expect("]");
    if (level.type.kind !== "array" || level.position < 0 || !hasRoom(unit, level))
      reject(span, `${quoted(level.type)} has no such element`);
  }
  unit.skippedItems += Math.max(0, level.position - level.parts.length);
  requireWithin(
    tokens.peek(-1).span,
    unit.skippedItems,
    limits.skippedItems,
    "The number of items skipped by designators",
  );
}

const takesString = ({ tokens }: Parser, type: Type, ahead = 0): boolean =>
  tokens.peek(ahead).kind === "string" && type.kind === "array" && type.of.kind === "int" && type.of.width === 8;

function parseString(parser: Parser, { of, length }: Type & { kind: "array" }): Parts {
  const { span } = parser.tokens.peek();
  const bytes = parseStringBytes(parser);
  if (length === 0) bytes.push(0);
  else if (bytes.length > length) reject(span, `This string is longer than its array of ${length}`);
  return bytes.map((byte) => leaf(C.cast(of, C.int(C.i32, byte)), span));
}

/** Reads one item for the innermost level, opening further ones where their braces are left out. */
function parseItem(parser: Parser, levels: Level[]): InitTree {
  const { tokens, unit } = parser;
  let value: Operand | undefined;
  for (;;) {
    const type = partType(unit, innermost(levels).type, innermost(levels).position);
    if (type.kind === "array") unit.requireComplete(type, tokens.peek().span);
    if (!value && (tokens.at("{") || takesString(parser, type))) return parseInitialiser(parser, type);
    if (C.isScalar(type) || tokens.peek().kind !== "string") value ??= parseAssignment(parser);
    const fits = C.isScalar(type) || (type.kind === "struct" && C.sameType(type, value?.value.type ?? C.voidType));
    if (value && fits) return readResult(unit, type, value);
    descend(parser, levels);
  }
}

function parseParts(parser: Parser, type: Type): Parts {
  const { tokens, unit } = parser;
  const levels: Level[] = [{ type, parts: [], position: 0 }];
  const atDesignator = (): boolean => tokens.at(".") || tokens.at("[");
  while (!tokens.at("}")) {
    if (atDesignator()) {
      levels.length = 1;
      parseDesignator(parser, levels[0]);
      while (atDesignator()) parseDesignator(parser, descend(parser, levels));
      tokens.expect("=");
    } else if (!hasRoom(unit, innermost(levels)))
      reject(tokens.peek().span, `There are too many items for ${quoted(type)}`);
    const item = parseItem(parser, levels);
    put(innermost(levels), item);
    for (;;) {
      const level = innermost(levels);
      level.position = isUnion(level.type) ? Number.POSITIVE_INFINITY : level.position + 1;
      if (levels.length === 1 || hasRoom(unit, level)) break;
      levels.pop();
    }
    if (!tokens.accept(",")) break;
  }
  return levels[0].parts;
}

export function parseInitialiser(parser: Parser, type: Type): InitTree {
  const { tokens, unit } = parser;
  if (type.kind === "array" && takesString(parser, type)) return parseString(parser, type);
  if (!tokens.accept("{")) return readResult(unit, type, parseAssignment(parser));
  const isSingle = C.isScalar(type) || takesString(parser, type);
  const tree = tokens.nested(() => (isSingle ? parseInitialiser : parseParts)(parser, type));
  if (isSingle) tokens.accept(",");
  tokens.expect("}");
  return tree;
}

/** An array declared without a length takes that of its initialiser. */
export function completedType(unit: Unit, type: Type, tree: InitTree | undefined, span: Span): Type {
  const completed =
    type.kind === "array" && type.length === 0 && Array.isArray(tree) ? C.arrayOf(type.of, tree.length) : type;
  unit.requireComplete(completed, span);
  return completed;
}

export function staticInitialiser(tree: InitTree = []): Initialiser {
  if (Array.isArray(tree)) return { kind: "items", items: Array.from(tree, (part) => staticInitialiser(part)) };
  if (tree.effects.length > 0 || !isStaticConstant(tree.value))
    reject(tree.span, "The initialiser of a static variable must be constant");
  return tree.value;
}

const memset = C.global("memset", C.functionType([C.pointerTo(C.voidType), C.i32, C.usize], C.pointerTo(C.voidType)));

/** The statements that initialise a variable of a function. */
export function initialise(unit: Unit, variable: Place, tree: InitTree): Stmt[] {
  const assignments: Stmt[][] = [];
  let hasHoles = false;
  const fill = (place: Place, part: InitTree | undefined): void => {
    const { type } = place;
    const fields = fieldsOf(unit, type);
    if (!part) hasHoles = true;
    else if (!Array.isArray(part)) assignments.push(store(place, part));
    else {
      hasHoles ||= isUnion(type) || part.length < (type.kind === "array" ? type.length : fields.length);
      for (const [i, inner] of part.entries()) {
        fill(
          type.kind === "array" ? C.index(C.addressOf(place), i) : C.field(place, fields[i].name, fields[i].type),
          inner,
        );
      }
    }
  };
  fill(variable, tree);
  if (!hasHoles) return assignments.flat();
  const args = [C.cast(C.pointerTo(C.voidType), C.addressOf(variable)), C.int(C.i32, 0), C.sizeOf(variable.type)];
  return [C.call(undefined, memset, args), ...assignments.flat()];
}
