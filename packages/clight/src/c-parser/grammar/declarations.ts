/** Declarations of types, variables and functions, at file scope and in blocks. */
import * as C from "../../clight/build.ts";
import type { FunctionDefinition, FunctionType, Place, Stmt, Temp, Type } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { moveAddressedToMemory } from "../typing/addressed.ts";
import { quoted } from "../typing/operand.ts";
import { FunctionState, type Unit } from "../typing/unit.ts";
import { type Declarator, parseDeclarator, requireName } from "./declarators.ts";
import { parseStringBytes } from "./expressions.ts";
import { completedType, type InitTree, initialise, parseInitialiser, staticInitialiser } from "./initialisers.ts";
import type { Parser } from "./parser.ts";
import { parseFunctionBody } from "./statements.ts";
import { parseAttributes, parseSpecifiers, type Qualified } from "./types.ts";

/** The type that two declarations of one name agree on. */
function mergeTypes(name: Token, earlier: Type, type: Type): Type {
  if (C.sameType(earlier, type)) return type;
  if (earlier.kind === "array" && type.kind === "array" && C.sameType(earlier.of, type.of)) {
    if (earlier.length === 0 || type.length === 0) return type.length === 0 ? earlier : type;
  }
  return reject(name.span, `\`${name.text}\` was declared as ${quoted(earlier)}, and here as ${quoted(type)}`);
}

function declareTypedef(unit: Unit, name: Token, { type, isConst }: Qualified): void {
  const earlier = unit.scope.names.get(name.text);
  if (earlier?.kind === "typedef") mergeTypes(name, earlier.type, type);
  else unit.bind(name, { kind: "typedef", type, isConst });
}

/** Declares a name that every mention in the file shares, and returns its type. */
function declareLinked(unit: Unit, name: Token, declared: Qualified, isStatic: boolean): Type {
  const symbol = unit.symbols.get(name.text) ?? name.text;
  const earlier = unit.declared.get(symbol);
  const type = earlier ? mergeTypes(name, earlier.type, declared.type) : declared.type;
  if (type.kind === "void") reject(name.span, "A variable cannot have type `void`");
  unit.declared.set(symbol, { type, isStatic: isStatic || (earlier?.isStatic ?? false) });
  const shadowed = unit.scope.names.get(name.text);
  if (shadowed?.kind === "object" && shadowed.place.kind === "global") unit.scope.names.delete(name.text);
  unit.bind(name, { kind: "object", place: C.global(symbol, type), isConst: declared.isConst });
  return type;
}

/** Reads the initialiser, if there is one, and gives the variable's type once that is complete. */
function parseDefinition(parser: Parser, name: Token, type: Type): Readonly<{ type: Type; tree?: InitTree }> {
  if (type.kind !== "array") parser.unit.requireComplete(type, name.span);
  const tree = parser.tokens.accept("=") ? parseInitialiser(parser, type) : undefined;
  return { type: completedType(parser.unit, type, tree, name.span), tree };
}

function defineGlobal(parser: Parser, name: Token, declarator: Declarator, isStatic: boolean): void {
  const { unit } = parser;
  const { type, tree } = parseDefinition(parser, name, declareLinked(unit, name, declarator, isStatic));
  const earlier = unit.globals.get(name.text)?.init;
  if (earlier && tree) reject(name.span, `\`${name.text}\` is already defined`);
  declareLinked(unit, name, { type, isConst: declarator.isConst }, isStatic);
  unit.globals.set(name.text, {
    name: name.text,
    type,
    init: tree ? staticInitialiser(tree) : earlier,
    readonly: declarator.isConst,
  });
}

function defineLocal(
  parser: Parser,
  owner: FunctionState,
  name: Token,
  { type: declared, isConst }: Declarator,
  isStatic: boolean,
): Stmt[] {
  const { unit } = parser;
  const kind = isStatic ? "global" : C.isScalar(declared) ? "temp" : "local";
  const unique = (isStatic ? unit.globalNames : owner.names).fresh(name.text);
  unit.bind(name, { kind: "object", place: { kind, name: unique, type: declared }, isConst });
  const { type, tree } = parseDefinition(parser, name, declared);
  const place: Place = { kind, name: unique, type };
  unit.scope.names.set(name.text, { kind: "object", place, isConst });
  if (kind === "local") owner.locals.push({ name: unique, type });
  if (!isStatic) return tree ? initialise(unit, place, tree) : [];
  unit.globals.set(unique, { name: unique, type, init: tree && staticInitialiser(tree), readonly: isConst });
  return [];
}

function inlining(words: ReadonlySet<string>): FunctionDefinition["inline"] {
  return words.has("noinline") ? "never" : words.has("inline") || words.has("always_inline") ? "always" : undefined;
}

function defineFunction(
  parser: Parser,
  name: Token,
  type: FunctionType,
  declared: readonly Declarator[],
  words: ReadonlySet<string>,
): void {
  const { unit } = parser;
  if (type.variadic) unsupported(name.span, "Definitions of variadic functions");
  if (unit.symbols.has(name.text)) unsupported(name.span, "Definitions of functions that have an `__asm__` label");
  if (unit.functions.has(name.text)) reject(name.span, `\`${name.text}\` is already defined`);
  const state = new FunctionState(name.text, type.result);
  unit.current = state;
  const definition = unit.scoped((): FunctionDefinition => {
    const params = declared.map((param): Temp => {
      if (!param.name) reject(name.span, `A parameter of \`${name.text}\` has no name`);
      const place = C.temp(state.names.fresh(param.name.text), param.type);
      unit.bind(param.name, { kind: "object", place, isConst: param.isConst });
      return place;
    });
    const body = parseFunctionBody(parser, state);
    return { name: name.text, params, result: type.result, locals: state.locals, body, inline: inlining(words) };
  });
  unit.current = undefined;
  unit.functions.set(name.text, moveAddressedToMemory(definition, state));
}

/** The label in `int scanf(const char *, ...) __asm__("__isoc99_scanf")`. */
function parseSymbol(parser: Parser): string {
  const { span } = parser.tokens.expect("(");
  const symbol = new TextDecoder().decode(Uint8Array.from(parseStringBytes(parser)));
  parser.tokens.expect(")");
  return /^[A-Za-z_]\w*$/.test(symbol) ? symbol : unsupported(span, "Labels that are not identifiers");
}

/** Returns the statements that initialise the declared variables. */
export function parseDeclaration(parser: Parser): Stmt[] {
  const { tokens, unit } = parser;
  const specifiers = parseSpecifiers(parser);
  const { words } = specifiers;
  const isStatic = words.has("static");
  const initialisations: Stmt[][] = [];
  if (tokens.accept(";")) return [];
  do {
    const declarator = parseDeclarator(parser, specifiers);
    const { type, params } = declarator;
    const name = requireName(parser, declarator);
    if (type.kind === "function" && tokens.accept("__asm__")) unit.symbols.set(name.text, parseSymbol(parser));
    parseAttributes(parser);
    if (words.has("typedef")) declareTypedef(unit, name, declarator);
    else if (type.kind === "function" || (words.has("extern") && (unit.current || !tokens.at("=")))) {
      declareLinked(unit, name, declarator, isStatic);
      if (type.kind === "function" && params && !unit.current && tokens.at("{")) {
        defineFunction(parser, name, type, params, words);
        return [];
      }
    } else if (unit.current) initialisations.push(defineLocal(parser, unit.current, name, declarator, isStatic));
    else defineGlobal(parser, name, declarator, isStatic);
  } while (tokens.accept(","));
  tokens.expect(";");
  return initialisations.flat();
}
