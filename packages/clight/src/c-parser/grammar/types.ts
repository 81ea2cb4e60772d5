/** Declaration specifiers, with the definitions of structs, unions and enumerations that they may hold. */
import * as C from "../../clight/build.ts";
import type { Member, Type } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { isIdentifier } from "./cursor.ts";
import { parseDeclarator, requireName } from "./declarators.ts";
import { parseConstant } from "./expressions.ts";
import type { Parser } from "./parser.ts";

export type Qualified = Readonly<{ type: Type; isConst: boolean }>;

/** `words` holds the storage class, `inline` and the attributes. */
export type Specifiers = Qualified & Readonly<{ words: ReadonlySet<string> }>;

/** By their words in alphabetical order, without an `int` that follows from the others. `char` is signed. */
const basicTypes: ReadonlyMap<string, Type> = new Map(
  Object.entries({
    void: C.voidType,
    _Bool: C.bool,
    float: C.f32,
    double: C.f64,
    char: C.i8,
    "char signed": C.i8,
    "char unsigned": C.u8,
    short: C.i16,
    "short signed": C.i16,
    "short unsigned": C.u16,
    int: C.i32,
    signed: C.i32,
    unsigned: C.u32,
    long: C.isize,
    "long signed": C.isize,
    "long unsigned": C.usize,
    "long long": C.i64,
    "long long signed": C.i64,
    "long long unsigned": C.u64,
  }),
);
const basicWords: ReadonlySet<string> = new Set([...basicTypes.keys()].flatMap((words) => words.split(" ")));
const storageClasses: ReadonlySet<string> = new Set(["typedef", "extern", "static", "auto", "register"]);
const otherWords: ReadonlySet<string> = new Set(
  "struct union enum const volatile restrict inline __attribute__ _Complex".split(" "),
);

/** Those that do not change what a program computes. */
const knownAttributes: ReadonlySet<string> = new Set(
  `access alloc_align alloc_size always_inline cold const deprecated fallthrough format format_arg hot leaf malloc musttail
  noinline nonnull noreturn nothrow pure returns_nonnull unused used warn_unused_result`.split(/\s+/),
);

export function startsDeclaration({ tokens, unit }: Parser, ahead = 0): boolean {
  const { kind, text } = tokens.peek(ahead);
  return (
    kind === "name" &&
    (basicWords.has(text) || storageClasses.has(text) || otherWords.has(text) || unit.lookUp(text)?.kind === "typedef")
  );
}

export function parseAttributes({ tokens }: Parser): string[] {
  const attribute = (): string => {
    const { text, span } = tokens.peek().kind === "name" ? tokens.next() : tokens.expected("an attribute");
    const name = text.replace(/^__(.+)__$/, "$1");
    if (!knownAttributes.has(name)) unsupported(span, `Attributes such as \`${text}\``);
    if (tokens.accept("(")) tokens.list(")", () => tokens.next());
    return name;
  };
  const names: string[][] = [];
  while (tokens.accept("__attribute__")) {
    tokens.expect("(");
    tokens.expect("(");
    names.push(tokens.list(")", attribute));
    tokens.expect(")");
  }
  return names.flat();
}

/** Skips qualifiers, and returns whether `const` was among them. */
export function parseQualifiers({ tokens }: Parser): boolean {
  let isConst = false;
  while (tokens.at("const") || tokens.at("restrict")) isConst = tokens.next().text === "const" || isConst;
  if (tokens.at("volatile") || tokens.at("_Complex"))
    unsupported(tokens.peek().span, `Types with \`${tokens.peek().text}\``);
  return isConst;
}

function basicType(words: readonly Token[]): Type {
  const all = words.map(({ text }) => text).sort();
  const impliesInt =
    all.length > 1 && all.includes("int") && all.every((word) => /^(int|short|long|signed|unsigned)$/.test(word));
  const key = (impliesInt ? all.toSpliced(all.indexOf("int"), 1) : all).join(" ");
  if (key === "double long") unsupported(words[0].span, "Numbers of type `long double`");
  return basicTypes.get(key) ?? reject(words[0].span, `\`${words.map(({ text }) => text).join(" ")}\` is not a type`);
}

export function parseSpecifiers(parser: Parser): Specifiers {
  const { tokens, unit } = parser;
  const words = new Set<string>();
  const basic: Token[] = [];
  let named: Type | undefined;
  let isConst = false;
  for (;;) {
    isConst = parseQualifiers(parser) || isConst;
    const { text, span } = tokens.peek();
    const needsType = !named && basic.length === 0;
    const binding = needsType ? unit.lookUp(text) : undefined;
    if (text === "__attribute__") for (const attribute of parseAttributes(parser)) words.add(attribute);
    else if (storageClasses.has(text) || text === "inline") {
      if (text !== "inline" && [...storageClasses].some((word) => words.has(word)))
        reject(span, "A declaration has one storage class at most");
      words.add(tokens.next().text);
    } else if (basicWords.has(text) && !named) basic.push(tokens.next());
    else if (needsType && (text === "struct" || text === "union")) named = tokens.nested(() => parseStruct(parser));
    else if (needsType && text === "enum") named = tokens.nested(() => parseEnum(parser));
    else if (binding?.kind === "typedef") {
      tokens.next();
      named = binding.type;
      isConst ||= binding.isConst;
    } else if (needsType) {
      unit.refuseIfSkipped(tokens.peek());
      tokens.expected("a type");
    } else return { type: named ?? basicType(basic), isConst, words };
  }
}

export function parseTypeName(parser: Parser): Type {
  const { name, type } = parseDeclarator(parser, parseSpecifiers(parser));
  return name ? reject(name.span, "A type's name declares nothing") : type;
}

function parseFields(parser: Parser, isUnion: boolean): Member[] {
  const { tokens, unit } = parser;
  const fields = new Map<string, Member>();
  do {
    const specifiers = parseSpecifiers(parser);
    if (tokens.at(";")) unsupported(tokens.peek().span, "Fields without a name");
    tokens.list(";", () => {
      const declarator = parseDeclarator(parser, specifiers);
      if (tokens.at(":")) unsupported(tokens.peek().span, "Bit-fields", "Use masks and shifts.");
      const { text, span } = requireName(parser, declarator);
      parseAttributes(parser);
      const { type } = declarator;
      const isFlexible =
        type.kind === "array" &&
        type.length === 0 &&
        !isUnion &&
        fields.size > 0 &&
        tokens.at(";") &&
        tokens.peek(1).text === "}";
      if (!isFlexible) unit.requireComplete(type, span);
      if (fields.has(text)) reject(span, `There is already a field \`${text}\``);
      fields.set(text, { name: text, type });
    });
  } while (!tokens.accept("}"));
  return [...fields.values()];
}

function parseStruct(parser: Parser): Type {
  const { tokens, unit } = parser;
  const keyword = tokens.next();
  const union = keyword.text === "union";
  parseAttributes(parser);
  const tag = tokens.at("{") ? undefined : tokens.identifier();
  const { span } = tag ?? keyword;
  const declares = tokens.at("{") || tokens.at(";");
  const known = tag && (declares ? unit.scope.tags.get(tag.text) : unit.lookUpTag(tag.text));
  const type = known ?? {
    kind: "struct",
    name: unit.structNames.fresh(tag?.text ?? "anonymous"),
    ...(union && { union }),
  };
  if (type.kind !== "struct" || (type.union ?? false) !== union)
    reject(span, `This tag does not name a ${keyword.text}`);
  if (tag && !known) unit.scope.tags.set(tag.text, type);
  if (tokens.accept("{")) {
    const fields = parseFields(parser, union);
    if (unit.structs.has(type.name)) reject(span, `This ${keyword.text} is already defined`);
    unit.structs.set(type.name, { name: type.name, union, fields });
    unit.requireComplete(type, span);
  }
  return type;
}

function parseEnum(parser: Parser): Type {
  const { tokens, unit } = parser;
  tokens.next();
  const tag = isIdentifier(tokens.peek()) ? tokens.next() : undefined;
  if (tag && !tokens.at("{")) {
    const known = unit.lookUpTag(tag.text);
    return known?.kind === "int" ? known : reject(tag.span, `\`enum ${tag.text}\` is not defined`);
  }
  tokens.expect("{");
  let value = -1n;
  let anyNegative = false;
  do {
    const name = tokens.identifier();
    value = tokens.accept("=") ? parseConstant(parser) : value + 1n;
    if (BigInt.asIntN(32, value) !== value)
      reject(name.span, `The value of \`${name.text}\` does not fit in an \`int\``);
    anyNegative ||= value < 0n;
    unit.bind(name, { kind: "enumerator", value: C.int(C.i32, value) });
  } while (tokens.accept(",") && !tokens.at("}"));
  tokens.expect("}");
  // C leaves the choice open. This is the one that gcc and clang make.
  const type = anyNegative ? C.i32 : C.u32;
  if (tag) unit.scope.tags.set(tag.text, type);
  return type;
}
