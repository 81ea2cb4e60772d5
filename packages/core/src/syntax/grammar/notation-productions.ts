/** What the parser does with a notation's rule: the paths that it adds to the tries, and the nodes built at their ends. */
import type { NotationArgument, Pattern, PatternArgument, Term } from "../ast.ts";
import { argumentKind, type GrammarRule, keyOf, MAIN_ENTRY, type RuleSymbol } from "../notations/rule.ts";
import type { Parser } from "../parser.ts";
import type { Grammar } from "./grammar.ts";
import type { Captures, Production, Slot } from "./table.ts";

/** One way to read a rule. The lists in `long` have more than one item. */
type Variant = Readonly<{ path: readonly (string | Slot)[]; long: readonly RuleSymbol[] }>;
type Shape = Pick<GrammarRule, "entry" | "key" | "symbols">;

const BRACES_KEY = "{ _ }";

const isToken = (symbol: RuleSymbol | undefined, text: string): boolean =>
  symbol?.kind === "token" && symbol.text === text;

/** In Coq, `{ A } + { B }` is read by the rule for `x + y`, whose operands then turn out to be in braces. */
function withoutBraces(rule: GrammarRule): Shape {
  const { entry, symbols } = rule;
  if (entry !== MAIN_ENTRY || symbols.length <= 3) return rule;
  const isBraced = (at: number): boolean =>
    symbols[at]?.kind === "term" && isToken(symbols[at - 1], "{") && isToken(symbols[at + 1], "}");
  const bare = symbols.filter((_, at) => !isBraced(at - 1) && !isBraced(at + 1));
  return { entry, key: keyOf(entry, bare), symbols: bare };
}

function braced(term: Term): Term | undefined {
  const argument = term.kind === "notation" && term.key === BRACES_KEY ? term.args[0] : undefined;
  return argument?.kind === "term" ? argument.term : undefined;
}

/** The other half of `withoutBraces`. */
function absorbBraces(shape: Shape, args: NotationArgument[]): string {
  if (shape.entry !== MAIN_ENTRY || !args.some((arg) => arg.kind === "term" && braced(arg.term))) return shape.key;
  const brace = (text: string): RuleSymbol => ({ kind: "token", text, reserved: true });
  let index = -1;
  const symbols = shape.symbols.flatMap((symbol) => {
    const argument = symbol.kind === "token" ? undefined : args[++index];
    const term = argument?.kind === "term" ? braced(argument.term) : undefined;
    if (!term) return [symbol];
    args[index] = { kind: "term", term };
    return [brace("{"), symbol, brace("}")];
  });
  return keyOf(shape.entry, symbols);
}

/**
 * A list's first item is spelt out, so that `[ x ; .. ; y ]` shares a path with `[ x ]`. In `x ; .. ; y ; z` the list
 * reads `z` too, as no parser could know where to stop.
 */
function variantsOf(symbols: readonly RuleSymbol[]): Variant[] {
  let variants: Variant[] = [{ path: [], long: [] }];
  for (let at = 0; at < symbols.length; at++) {
    const symbol = symbols[at];
    if (symbol.kind !== "terms") {
      const step = symbol.kind === "token" ? symbol.text : symbol;
      variants = variants.map(({ path, long }) => ({ path: [...path, step], long }));
      continue;
    }
    const { item, separator } = symbol;
    const fixed: (string | Slot)[] = [item];
    const isRepeatedAt = (from: number): boolean =>
      separator.every((text, index) => isToken(symbols[from + index], text)) &&
      symbols[from + separator.length]?.kind === "term";
    for (; isRepeatedAt(at + 1); at += separator.length + 1) fixed.push(...separator, item);
    variants = variants.flatMap(({ path, long }) => [
      { path: [...path, ...fixed], long },
      { path: [...path, ...fixed, ...separator, symbol], long: [...long, symbol] },
    ]);
  }
  return variants;
}

/** Takes from the captures the items of the next list. */
function takeList<Phrase>(captures: Captures<Phrase>, from: number, isLong: boolean): Phrase[] {
  return captures.phrases.slice(from, from + 1 + (isLong ? (captures.listLengths.shift() ?? 0) : 0));
}

/** `- 3` is a numeral, but `- (3)` and `- 0` are not. */
function negated<Phrase extends Term | Pattern>(
  parser: Parser,
  key: string,
  captures: Captures<Phrase>,
): Phrase | undefined {
  const [operand] = captures.phrases;
  if (key !== "- _" || operand.kind !== "numeral" || operand.span.end !== parser.previousEnd) return undefined;
  const { value } = operand;
  if (value.negative || value.mantissa === 0n) return undefined;
  const span = parser.spanFrom(captures.start);
  return { ...operand, span, value: { ...value, text: `-${value.text}`, negative: true } };
}

function buildTerm(shape: Shape, { long }: Variant, parser: Parser, captures: Captures<Term>): Term {
  const args: NotationArgument[] = [];
  let [phrases, binders] = [0, 0];
  for (const symbol of shape.symbols) {
    if (symbol.kind === "token") continue;
    const kind = argumentKind(symbol);
    if (kind === "term") args.push({ kind, term: captures.phrases[phrases++] });
    else if (kind === "binder") args.push({ kind, binder: captures.binders[binders++][0] });
    else if (kind === "binders") args.push({ kind, binders: captures.binders[binders++] });
    else {
      const terms = takeList(captures, phrases, long.includes(symbol));
      args.push({ kind, terms });
      phrases += terms.length;
    }
  }
  // The copy sheds the spare room of an array that has grown, which is most of a small node.
  return {
    kind: "notation",
    span: parser.spanFrom(captures.start),
    key: absorbBraces(shape, args),
    args: args.slice(),
  };
}

function buildPattern(
  { key, symbols }: Shape,
  { long }: Variant,
  parser: Parser,
  captures: Captures<Pattern>,
): Pattern {
  const args: PatternArgument[] = [];
  let phrases = 0;
  for (const symbol of symbols) {
    if (symbol.kind === "terms") {
      const patterns = takeList(captures, phrases, long.includes(symbol));
      args.push({ kind: "patterns", patterns });
      phrases += patterns.length;
    } else if (symbol.kind !== "token") args.push({ kind: "pattern", pattern: captures.phrases[phrases++] });
  }
  return { kind: "notation", span: parser.spanFrom(captures.start), key, args, extra: [] };
}

export function notationProductions(
  rule: GrammarRule,
  grammar: Grammar,
): Readonly<{ terms: Production<Term>[]; patterns: Production<Pattern>[] }> {
  const shape = withoutBraces(rule);
  const terms: Production<Term>[] = [];
  const patterns: Production<Pattern>[] = [];
  if (grammar.rule(shape.key)?.parsed) return { terms, patterns };
  const bindsNames = shape.symbols.some(({ kind }) => kind.includes("binder"));
  for (const variant of variantsOf(shape.symbols)) {
    const [first, ...rest] = variant.path;
    const continues = typeof first !== "string" && first.kind === "term" && first.entry === rule.entry;
    const place = { level: rule.level, continues, path: continues ? rest : variant.path };
    terms.push({
      ...place,
      build: (parser, captures) => negated(parser, shape.key, captures) ?? buildTerm(shape, variant, parser, captures),
    });
    // In a pattern, `(a | b)` is a choice, even where it also means divisibility.
    if (bindsNames || shape.key === "( _ | _ )") continue;
    patterns.push({
      ...place,
      build: (parser, captures) =>
        negated(parser, shape.key, captures) ?? buildPattern(shape, variant, parser, captures),
    });
  }
  return { terms, patterns };
}
