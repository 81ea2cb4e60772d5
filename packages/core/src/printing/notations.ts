/** Prints a term through the latest notation or abbreviation that fits it. */
import type { NotationParameter } from "../elaborator/globals.ts";
import type { Local, Term } from "../kernel/term.ts";
import { type GrammarRule, MAIN_ENTRY, type RuleSymbol } from "../syntax/notations/rule.ts";
import { printBinders } from "./binders.ts";
import { box, type Doc, joined } from "./document.ts";
import { matchTemplate, type TemplateMatch, templateKey, termKey } from "./match-template.ts";
import { gapsOf } from "./notation-spacing.ts";
import { atLevel, atom, delimited, levels, type Place, type Printed, scopesOf } from "./printed.ts";
import type { Printer } from "./printer.ts";
import type { PrintableNotation } from "./scope.ts";

/** A custom entry can be printed only inside the notation that enters it, which matches no term by itself. */
const staysInMainEntry = ({ entry, symbols }: GrammarRule): boolean =>
  entry === MAIN_ENTRY &&
  symbols.every((symbol) => {
    const operand = symbol.kind === "terms" ? symbol.item : symbol;
    return operand.kind !== "term" || operand.entry === MAIN_ENTRY;
  });

/** `{ 'p | P }` is for patterns, and only variables are printed as binders. */
const bindsPattern = ({ symbols }: GrammarRule): boolean =>
  symbols.some((symbol, at) => symbol.kind === "token" && symbol.text === "'" && symbols[at + 1]?.kind === "pattern");

export type NotationIndex = ReadonlyMap<string | undefined, readonly PrintableNotation[]>;

export function indexNotations(notations: readonly PrintableNotation[]): NotationIndex {
  const index = new Map<string | undefined, PrintableNotation[]>();
  for (const notation of notations) {
    if (notation.kind === "notation" && (!staysInMainEntry(notation.rule) || bindsPattern(notation.rule))) continue;
    const key = templateKey(notation.interpretation.body);
    const others = index.get(key);
    if (others) others.push(notation);
    else index.set(key, [notation]);
  }
  return index;
}

const parameterPlace = ({ headScope, scopes }: NotationParameter, { stack }: Place): Place => ({
  head: headScope,
  stack: scopes.length === 0 ? stack : [...new Set([...scopes, ...stack])],
});

const localsIn = (terms: readonly Term[]): Local[] => terms.filter((term) => term.kind === "local");

function operandLevel(symbol: RuleSymbol): number {
  if (symbol.kind === "terms") return symbol.item.level;
  return "level" in symbol ? symbol.level : levels.atom;
}

/** The rest of a chain such as `a -> b -> c` joins the box of its first link, and so is not indented further. */
type Chained = Printed & Readonly<{ rule?: GrammarRule; items?: readonly Doc[] }>;

const MAX_JOINED_ITEMS = 10_000;

function printRule(
  printer: Printer,
  rule: GrammarRule,
  parameters: readonly NotationParameter[],
  { bindings }: TemplateMatch,
  place: Place,
): Chained {
  const gaps = gapsOf(rule);
  let items: Doc[] = [];
  let [word, variable] = [0, 0];
  for (const symbol of rule.symbols) {
    if (word > 0) items.push(gaps[word - 1]);
    if (symbol.kind === "token") {
      items.push(symbol.text);
      word++;
      continue;
    }
    const parameter = parameters[variable++];
    const terms = bindings.get(parameter.variable.id) ?? [];
    const inner = parameterPlace(parameter, place);
    const level = operandLevel(symbol);
    if (symbol.kind === "binders" || symbol.kind === "binder" || symbol.kind === "closed-binder") {
      const isOpen = symbol.kind === "binder" || (symbol.kind === "binders" && symbol.open);
      items.push(printBinders(printer, localsIn(terms), place, isOpen));
    } else if (symbol.kind === "terms") {
      const separator = [gaps[word], ...symbol.separator.flatMap((text, index) => [text, gaps[word + 1 + index]])];
      const docs = printer.each(terms, (term) => atLevel(level, printer.print(term, inner)));
      items = items.concat(joined(docs, ...separator));
    } else {
      const operand: Chained = printer.print(terms[0], inner);
      // Without parentheses, `- 3` would be read as one numeral.
      if (rule.key === "- _" && typeof operand.doc === "string" && /^\d/.test(operand.doc)) {
        return { doc: `- (${operand.doc})`, level: rule.level };
      }
      const links = operand.rule === rule && operand.level <= level ? operand.items : undefined;
      items = items.concat(links && links.length < MAX_JOINED_ITEMS ? links : [atLevel(level, operand)]);
    }
    word += "separator" in symbol ? 2 * symbol.separator.length + 3 : 1;
  }
  const isInfix = rule.symbols[0].kind !== "token";
  const indent = isInfix ? 0 : gaps[0] === "" ? String(items[0]).length : 2;
  return { doc: box("fill", indent, items), level: rule.level, rule: isInfix ? rule : undefined, items };
}

function printMatched(printer: Printer, notation: PrintableNotation, term: Term, place: Place): Printed | undefined {
  const found = matchTemplate(notation.interpretation, term);
  if (!found) return undefined;
  const { parameters } = notation.interpretation;
  const operands = parameters.flatMap(({ variable }) => found.bindings.get(variable.id) ?? []);
  const bound = localsIn(operands.filter((operand) => found.binders.has(operand)));
  const scope = operands.flatMap((operand) =>
    found.binders.has(operand) && operand.kind === "local" ? [operand.type] : [operand],
  );
  if (notation.kind === "abbreviation") {
    const { name } = notation;
    if (bound.length > 0 || printer.names.isTaken(name)) return undefined;
    const args = parameters.map((parameter, index) => printer.print(operands[index], parameterPlace(parameter, place)));
    return printer.apply(atom(name), [...args, ...printer.visibleArguments(term, found.argumentCount, place)]);
  }
  const access = notation.access(scopesOf(place));
  if (!access) return undefined;
  const inner = access.delimiter ? { stack: [access.delimiter.scope, ...place.stack] } : place;
  const printed = printer.names.within(
    bound,
    scope,
    () => printRule(printer, notation.rule, parameters, found, inner),
    true,
  );
  return printer.apply(delimited(printed, access), printer.visibleArguments(term, found.argumentCount, place));
}

export function printNotation(printer: Printer, index: NotationIndex, term: Term, place: Place): Printed | undefined {
  for (const notation of index.get(termKey(term)) ?? []) {
    const printed = printMatched(printer, notation, term, place);
    if (printed) return printed;
  }
  return undefined;
}
