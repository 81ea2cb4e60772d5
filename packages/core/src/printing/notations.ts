/** Prints a term through the latest notation or abbreviation that fits it. */
import type { NotationParameter } from "../elaborator/globals.ts";
import { argsOf, type Local, type Term } from "../kernel/term.ts";
import { type GrammarRule, MAIN_ENTRY, type RuleSymbol } from "../syntax/notations/rule.ts";
import { printBinders } from "./binders.ts";
import { box, type Doc, joined } from "./document.ts";
import type { Position } from "./entries.ts";
import { matchTemplate, type TemplateMatch, templateKey, termKey } from "./match-template.ts";
import { gapsOf } from "./notation-spacing.ts";
import { atom, delimited, levels, type Place, type Printed, scopesOf } from "./printed.ts";
import type { Printer } from "./printer.ts";
import type { PrintableNotation } from "./scope.ts";

/** `{ 'p | P }` is for patterns, and only variables are printed as binders. */
const bindsPattern = ({ symbols }: GrammarRule): boolean =>
  symbols.some((symbol, at) => symbol.kind === "token" && symbol.text === "'" && symbols[at + 1]?.kind === "pattern");

export type NotationIndex = ReadonlyMap<string | undefined, readonly PrintableNotation[]>;

export function indexNotations(notations: readonly PrintableNotation[]): NotationIndex {
  const index = new Map<string | undefined, PrintableNotation[]>();
  for (const notation of notations) {
    if (notation.kind === "notation" && bindsPattern(notation.rule)) continue;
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

function positionOf(symbol: RuleSymbol): Position {
  if (symbol.kind === "terms") return symbol.item;
  return symbol.kind === "term" ? symbol : { entry: MAIN_ENTRY, level: "level" in symbol ? symbol.level : levels.atom };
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
    const position = positionOf(symbol);
    const inner = { ...parameterPlace(parameter, place), entry: position.entry };
    if (symbol.kind === "binders" || symbol.kind === "binder" || symbol.kind === "closed-binder") {
      const isOpen = symbol.kind === "binder" || (symbol.kind === "binders" && symbol.open);
      items.push(printBinders(printer, localsIn(terms), place, isOpen));
    } else if (symbol.kind === "terms") {
      const separator = [gaps[word], ...symbol.separator.flatMap((text, index) => [text, gaps[word + 1 + index]])];
      const docs = printer.each(terms, (term) => printer.passages.bring(position, printer.print(term, inner)));
      items = items.concat(joined(docs, ...separator));
    } else {
      const operand: Chained = printer.print(terms[0], inner);
      // Without parentheses, `- 3` would be read as one numeral.
      if (rule.key === "- _" && typeof operand.doc === "string" && /^\d/.test(operand.doc)) {
        return { doc: `- (${operand.doc})`, level: rule.level };
      }
      const links = operand.rule === rule && operand.level <= position.level ? operand.items : undefined;
      items = items.concat(
        links && links.length < MAX_JOINED_ITEMS ? links : [printer.passages.bring(position, operand)],
      );
    }
    word += "separator" in symbol ? 2 * symbol.separator.length + 3 : 1;
  }
  const isInfix = rule.symbols[0].kind !== "token";
  const indent = isInfix ? 0 : gaps[0] === "" ? String(items[0]).length : 2;
  return {
    doc: box("fill", indent, items),
    level: rule.level,
    entry: rule.entry,
    rule: isInfix ? rule : undefined,
    items,
  };
}

/** The arguments of a notation that are binders, and the terms in which they may be used. */
function bindersOf({ bindings, binders }: TemplateMatch): Readonly<{ bound: Local[]; scope: Term[] }> {
  const bound = localsIn([...binders].flatMap((id) => bindings.get(id) ?? []));
  return { bound, scope: [...bindings].flatMap(([id, terms]) => (binders.has(id) ? [] : terms)) };
}

function printAbbreviation(
  printer: Printer,
  { name, interpretation }: PrintableNotation & { kind: "abbreviation" },
  { bindings, binders }: TemplateMatch,
  place: Place,
): Printed[] | undefined {
  if (binders.size > 0 || printer.names.isTaken(name)) return undefined;
  const args = interpretation.parameters.flatMap((parameter) =>
    (bindings.get(parameter.variable.id) ?? []).map((term) => printer.print(term, parameterPlace(parameter, place))),
  );
  return [atom(name), ...args];
}

function printSymbolic(
  printer: Printer,
  { rule, interpretation, access: accessFrom }: PrintableNotation & { kind: "notation" },
  found: TemplateMatch,
  place: Place,
): Printed[] | undefined {
  const access = accessFrom(scopesOf(place));
  const wanted = { entry: place.entry ?? MAIN_ENTRY, level: levels.top };
  const isCustom = rule.entry !== MAIN_ENTRY;
  if (!access || (isCustom && (access.delimiter || !printer.passages.reaches(wanted, rule)))) return undefined;
  const inner = access.delimiter ? { stack: [access.delimiter.scope, ...place.stack] } : place;
  const { bound, scope } = bindersOf(found);
  const print = (): Printed => printRule(printer, rule, interpretation.parameters, found, inner);
  const printed = delimited(printer.names.within(bound, scope, print, true), access);
  return [isCustom && wanted.entry === MAIN_ENTRY ? atom(printer.passages.bring(wanted, printed)) : printed];
}

export function printNotation(printer: Printer, index: NotationIndex, term: Term, place: Place): Printed | undefined {
  for (const notation of index.get(termKey(term)) ?? []) {
    const found = matchTemplate(notation.interpretation, term);
    if (!found) continue;
    // A phrase of a custom entry cannot take further arguments.
    const isApplied = argsOf(term).length > found.argumentCount;
    const inner = isApplied ? { ...place, entry: undefined } : place;
    const [head, ...args] =
      (notation.kind === "abbreviation"
        ? printAbbreviation(printer, notation, found, inner)
        : printSymbolic(printer, notation, found, inner)) ?? [];
    if (head) return printer.apply(head, [...args, ...printer.visibleArguments(term, found.argumentCount, place)]);
  }
  return undefined;
}
