/**
 * Common subexpressions: an operation or a call that has already been made on the way here is not made again, and a
 * block that is rebuilt from all of another's fields is that other. Nothing is shared between functions, where it
 * would have to be captured.
 *
 *     x = f(a); y = f(a); h = l.0; t = l.1; m = cons(h, t)      makes `y` into `x`, and `m` into `l`
 */
import { arrayWriters } from "../analysis/array-writers.ts";
import { append } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { integerOf, isSameAtom, isSameOperator } from "../fold.ts";
import type { Atom, Call, Let, Place, Program } from "../syntax.ts";
import { isFunction, replaceAtoms, restAfterCallIn, walkScopes } from "../traverse.ts";

/** A computation, whose results are in scope in `scope`. */
type Available = Readonly<{ term: Let | Call; results: readonly Atom[]; owner: Place; key: object }>;

/** Only this many computations on one operand are searched, which keeps the pass linear. */
const searchLimit = 24;

export function shareComputations(program: Program): boolean {
  const byOperand = new Map<object, Available[]>();
  const startingAt = new Map<Place, Available>();
  const replacements = new Map<Atom, Atom>();
  const replace = (atom: Atom): Atom => replacements.get(atom) ?? atom;
  const owners: Place[] = [program];
  const writesArray = arrayWriters(program);
  let hasChanged = false;

  /** Gives the results of an earlier computation, or else offers this one to the code in `scope`. */
  function recall(term: Let | Call, results: readonly Atom[], scope: Place | undefined): readonly Atom[] | undefined {
    const key = term.args.find(({ kind }) => kind === "variable") ?? (term.kind === "call" ? term.callee : undefined);
    if (key === undefined) return undefined;
    const [owner, earlier] = [owners[owners.length - 1], byOperand.get(key) ?? []];
    for (
      let at = earlier.length - 1;
      at >= 0 && at >= earlier.length - searchLimit && earlier[at].owner === owner;
      at--
    ) {
      if (isSameComputation(earlier[at].term, term)) return earlier[at].results;
    }
    if (scope !== undefined) startingAt.set(scope, { term, results, owner, key });
    return undefined;
  }

  function enter(place: Place): void {
    if (isFunction(place)) owners.push(place);
    const available = startingAt.get(place);
    if (available !== undefined) append(byOperand, available.key, available);
    const term = place.body;
    replaceAtoms(term, replace);
    if (writesArray(term)) return;
    if (term.kind === "let" && term.operator.kind !== "unfinished") {
      const value = simplify(term) ?? recall(term, [term.variable], term)?.[0];
      if (value !== undefined) replacements.set(term.variable, value);
      hasChanged ||= value !== undefined && term.variable.uses > 0;
    } else if (term.kind === "call") {
      const rest = restAfterCallIn(place);
      const results = recall(term, rest?.params ?? [], rest);
      if (results !== undefined) place.body = build.jump(term.to, [...results]);
      hasChanged ||= results !== undefined;
    }
  }

  walkScopes(program, enter, (place) => {
    const available = startingAt.get(place);
    if (available !== undefined) byOperand.get(available.key)?.pop();
    if (isFunction(place)) owners.pop();
  });
  return hasChanged;
}

function isSameComputation(first: Let | Call, second: Let | Call): boolean {
  const isSameAction =
    first.kind === "let"
      ? second.kind === "let" && isSameOperator(first.operator, second.operator)
      : second.kind === "call" && first.callee === second.callee;
  return (
    isSameAction &&
    first.args.length === second.args.length &&
    first.args.every((arg, at) => isSameAtom(arg, second.args[at]))
  );
}

const definitionOf = (atom: Atom): Let | undefined => (atom.kind === "variable" ? atom.definition : undefined);

/** An atom that is already at hand and has the operation's value. */
function simplify({ operator, args }: Let): Atom | undefined {
  if (operator.kind === "block") return originalOf(operator.tag, args);
  if (operator.kind !== "primitive" || args.length !== 2) return undefined;
  const [left, right] = args;
  switch (operator.op) {
    case "add":
      return integerOf(left) === 0n ? right : integerOf(right) === 0n ? left : undo("sub", left, right);
    case "sub":
      return integerOf(right) === 0n ? left : undo("add", left, right);
    case "mul":
      return integerOf(left) === 1n ? right : integerOf(right) === 1n ? left : undefined;
    case "shiftLeft":
    case "shiftRight":
      return integerOf(right) === 0n ? left : undefined;
    default:
      return undefined;
  }
}

/** `x`, if `result` is `op(x, operand)`. */
function undo(op: "add" | "sub", result: Atom, operand: Atom): Atom | undefined {
  const source = definitionOf(result);
  const isInverse =
    source?.operator.kind === "primitive" && source.operator.op === op && isSameAtom(source.args[1], operand);
  return isInverse ? source.args[0] : undefined;
}

function originalOf(tag: number, fields: readonly Atom[]): Atom | undefined {
  const original = definitionOf(fields[0])?.args[0];
  const isCopy = fields.every((field, index) => {
    const source = definitionOf(field);
    if (source?.operator.kind !== "field" || source.args[0] !== original) return false;
    return source.operator.index === index && source.operator.tag === tag && source.operator.size === fields.length;
  });
  return isCopy ? original : undefined;
}
