/** Turns `"x + y" (at level 50, left associativity)` into a grammar rule, with Coq's defaults and refusals. */
import { quote } from "../../diagnostics/wording.ts";
import type { NotationModifiers, NotationSyntax, VariableEntry } from "../ast.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isIdentifier } from "../lexer/characters.ts";
import { isNumeral } from "../lexer/numeral.ts";
import { type Piece, refuseNotation, splitNotation } from "./pieces.ts";
import {
  argumentKind,
  type DeclaredNotation,
  type GrammarRule,
  keyOf,
  MAIN_ENTRY,
  type NotationVariable,
  type RuleSymbol,
  type Subterm,
  TOP_LEVEL,
} from "./rule.ts";

type Position = "left" | "inside" | "right";
type Slot = Exclude<Piece, { kind: "token" }>;

const NEGATION_LEVEL = 35;

const entryOfRule = ({ custom }: NotationModifiers): string => custom ?? MAIN_ENTRY;

function declaredEntry({ entries }: NotationModifiers, slot: Slot): VariableEntry {
  const names = slot.kind === "list" ? [slot.name, slot.last] : [slot.name];
  return entries.find(({ variable }) => names.includes(variable.text))?.entry ?? { kind: "term" };
}

function subterm(
  modifiers: NotationModifiers,
  ruleLevel: number,
  declared: VariableEntry & { kind: "term" },
  position: Position,
): Subterm {
  const entry = declared.custom ?? (declared.constr ? MAIN_ENTRY : entryOfRule(modifiers));
  if (declared.level !== undefined) {
    return { kind: "term", entry, level: declared.level === "next" ? ruleLevel - 1 : declared.level };
  }
  if (position === "inside" || entry !== entryOfRule(modifiers)) {
    return { kind: "term", entry, level: entry === MAIN_ENTRY ? 200 : TOP_LEVEL };
  }
  return { kind: "term", entry, level: modifiers.associativity === position ? ruleLevel : ruleLevel - 1 };
}

function slotSymbol(syntax: NotationSyntax, ruleLevel: number, slot: Slot, position: Position): RuleSymbol {
  const declared = declaredEntry(syntax.modifiers, slot);
  if (slot.kind === "variable") {
    if (declared.kind === "term") return subterm(syntax.modifiers, ruleLevel, declared, position);
    return declared.kind === "pattern" ? { kind: "pattern", level: declared.level ?? 0 } : { kind: declared.kind };
  }
  const { separator } = slot;
  if (declared.kind === "term") {
    return { kind: "terms", item: subterm(syntax.modifiers, ruleLevel, declared, position), separator };
  }
  if (declared.kind !== "binder" && declared.kind !== "closed-binder") {
    refuseNotation(syntax, `${quote(slot.name)} stands around \`..\`, so it must be a term or a binder`);
  }
  return { kind: "binders", open: declared.kind === "binder" && separator.length === 0, separator };
}

function symbolsOf(syntax: NotationSyntax, level: number, pieces: readonly Piece[]): RuleSymbol[] {
  let mayContinueTerm = level !== 0;
  return pieces.map((piece, index) => {
    const position = index === 0 ? "left" : index === pieces.length - 1 ? "right" : "inside";
    const symbol: RuleSymbol =
      piece.kind === "token"
        ? {
            kind: "token",
            text: piece.text,
            reserved: isIdentifier(piece.text) ? mayContinueTerm : !isNumeral(piece.text),
          }
        : slotSymbol(syntax, level, piece, position);
    mayContinueTerm = symbol.kind === "term" || symbol.kind === "terms";
    return symbol;
  });
}

/** `"1"` and `"- 1"` are read as numerals, which look for such a notation when they are interpreted. */
function spellsNumeral(modifiers: NotationModifiers, pieces: readonly Piece[]): boolean {
  const text = pieces.map((piece) => (piece.kind === "token" ? piece.text : "_")).join(" ");
  return modifiers.custom === undefined && isNumeral(text.replace(/^- /, ""));
}

function levelOf(syntax: NotationSyntax, pieces: readonly Piece[]): number {
  const { level, only } = syntax.modifiers;
  const [first] = pieces;
  if (pieces.length === 2 && spellsNumeral(syntax.modifiers, pieces)) return level ?? NEGATION_LEVEL;
  if (first.kind !== "token" && only !== "printing") {
    const declared = declaredEntry(syntax.modifiers, first);
    if (["ident", "name", "global", "bigint"].includes(declared.kind)) {
      if (level) refuseNotation(syntax, "A notation that begins with a name or a number must be at level 0");
      return 0;
    }
    if (declared.kind !== "term") refuseNotation(syntax, "A notation cannot begin with a binder or a pattern");
    if (subterm(syntax.modifiers, 0, declared, "left").entry === entryOfRule(syntax.modifiers)) {
      if (pieces.length === 1) refuseNotation(syntax, "A notation needs at least one symbol");
      if (declared.level !== undefined) refuseNotation(syntax, "The level of a notation's first operand cannot be set");
    }
  }
  if (level !== undefined) return level;
  if (first.kind === "token" && pieces.at(-1)?.kind === "token") return 0;
  return refuseNotation(
    syntax,
    "This notation needs a level",
    "Add one after its body, such as `(at level 50, left associativity)`. `*` is at level 40, `+` at 50 and `=` at 70.",
  );
}

/** Associativity counts only if the variable on its side stands at an end of the rule, with no level of its own. */
function associativityOf(modifiers: NotationModifiers, pieces: readonly Piece[]): GrammarRule["associativity"] {
  const { associativity } = modifiers;
  if (associativity !== "left" && associativity !== "right") return undefined;
  const slots = pieces.filter((piece) => piece.kind !== "token");
  const border = slots.at(associativity === "left" ? 0 : -1);
  if (!border || (border !== pieces[0] && border !== pieces.at(-1))) return undefined;
  const declared = declaredEntry(modifiers, border);
  return declared.kind === "term" && declared.level === undefined ? associativity : undefined;
}

function checkNames(grammar: Grammar, syntax: NotationSyntax, pieces: readonly Piece[]): void {
  const { custom, entries } = syntax.modifiers;
  const names = pieces.flatMap((piece) =>
    piece.kind === "token" ? [] : piece.kind === "list" ? [piece.name, piece.last] : [piece.name],
  );
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) {
    const hint = `If it is meant as a keyword, write it in single quotes: ${quote(`'${repeated}'`)}.`;
    refuseNotation(syntax, `The variable ${quote(repeated)} occurs twice in this notation`, hint);
  }
  for (const { variable } of entries) {
    if (!names.includes(variable.text)) refuseNotation(variable, `${quote(variable.text)} is not in this notation`);
  }
  for (const name of [custom, ...entries.map(({ entry }) => (entry.kind === "term" ? entry.custom : undefined))]) {
    if (name === undefined || grammar.hasEntry(name)) continue;
    refuseNotation(
      syntax,
      `There is no custom entry ${quote(name)}`,
      `Add \`Declare Custom Entry ${name}.\` before it.`,
    );
  }
}

const operandLevels = ({ symbols }: GrammarRule): string =>
  symbols.flatMap((symbol) => (symbol.kind === "term" ? [symbol.level] : [])).join();

function checkAgreement(grammar: Grammar, syntax: NotationSyntax, rule: GrammarRule): void {
  const known = grammar.rule(rule.key);
  const hint = "A notation parses alike in every scope. Leave out the modifiers to reuse the ones it has.";
  if (known?.parsed) {
    if (known.level !== rule.level) {
      refuseNotation(syntax, `${quote(rule.key)} is already at level ${known.level}, not ${rule.level}`, hint);
    }
    if (operandLevels(known) !== operandLevels(rule)) {
      refuseNotation(
        syntax,
        `${quote(rule.key)} already has another associativity or other levels for its operands`,
        hint,
      );
    }
    return;
  }
  const settled = grammar.associativity(rule.entry, rule.level);
  if (settled && rule.associativity && settled !== rule.associativity) {
    const title = `Level ${rule.level} is ${settled} associative, so this notation cannot be ${rule.associativity} associative`;
    refuseNotation(syntax, title, `Use \`${settled} associativity\`, or another level.`);
  }
}

export const setsSyntax = ({ level, associativity, entries }: NotationModifiers): boolean =>
  level !== undefined || associativity !== undefined || entries.length > 0;

function ruleFor(grammar: Grammar, syntax: NotationSyntax, pieces: readonly Piece[]): GrammarRule {
  const { modifiers } = syntax;
  const { format, only } = modifiers;
  const entry = entryOfRule(modifiers);
  const key = keyOf(entry, symbolsOf(syntax, 0, pieces));
  const parsed = only !== "printing" && !spellsNumeral(modifiers, pieces);
  const known = grammar.rule(key);
  if (known && !setsSyntax(modifiers)) {
    return { ...known, parsed: known.parsed || parsed, format: format ?? known.format };
  }
  const level = levelOf(syntax, pieces);
  const symbols = symbolsOf(syntax, level, pieces);
  const rule = { key, entry, level, associativity: associativityOf(modifiers, pieces), symbols, parsed, format };
  if (parsed) checkAgreement(grammar, syntax, rule);
  return rule;
}

/** Leaves `grammar` as it is: the notation can be parsed once the grammar is extended with the rule. */
export function declareNotation(grammar: Grammar, syntax: NotationSyntax): DeclaredNotation {
  const pieces = splitNotation(syntax);
  checkNames(grammar, syntax, pieces);
  const rule = ruleFor(grammar, syntax, pieces);
  const variables = pieces.flatMap((piece, index): NotationVariable[] => {
    if (piece.kind === "token") return [];
    const variable = { name: piece.name, kind: argumentKind(rule.symbols[index]) };
    return [piece.kind === "list" ? { ...variable, last: piece.last } : variable];
  });
  return { key: rule.key, variables, rule };
}
