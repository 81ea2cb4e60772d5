/**
 * Picks the arm for an immediate's value or a block's tag. A wildcard pattern leaves the same jump or return in many arms.
 * That is written once, after tests for the others, so `match t with Leaf => a | _ => b end` is one comparison.
 */
import type { Closed } from "@bantam/core";
import * as C from "../clight/build.ts";
import type { Expr, Stmt } from "../clight/syntax.ts";
import type { TermOf } from "./analysis/terms.ts";
import { immediate, lowBit, tagOf } from "./words.ts";

/** Up to this many arms, a chain of tests beats a jump through a table. */
const longestChain = 3;

/** An arm that has code of its own, which never falls through. */
type Arm = Readonly<{ value: number; code: readonly Stmt[] }>;

const nameOf = (atom: Closed.Atom): string => Object.values(atom).join(" ");

/** Equal for arms that only leave, and in the same way. */
function exitOf(arm: Closed.Term, name = nameOf): string | undefined {
  if (arm.kind === "jump") return `${arm.label} ${arm.args.map(name)}`;
  return arm.kind === "return" ? `return ${arm.values.map(name)}` : undefined;
}

/** The arm that most others could be replaced by, with the positions of them all. */
function findWildcard({
  on,
  immediates,
  blocks,
}: TermOf<"switch">): Readonly<{ arm: Closed.Term; covers: Set<number> }> | undefined {
  const arms = [...immediates, ...blocks];
  if (arms.length <= 2) return undefined;
  const groups = new Map<string | undefined, { arm: Closed.Term; covers: Set<number> }>();
  for (const [at, arm] of arms.entries()) {
    const exit = exitOf(arm);
    if (exit !== undefined && !groups.get(exit)?.covers.add(at)) groups.set(exit, { arm, covers: new Set([at]) });
  }
  // Where the value is known to be some immediate, the optimiser has put that in its place.
  for (const [at, arm] of immediates.entries()) {
    const name = (atom: Closed.Atom): string =>
      nameOf(atom.kind === "integer" && atom.value === BigInt(at) ? on : atom);
    groups.get(exitOf(arm, name))?.covers.add(at);
  }
  return [...groups.values()].filter(({ covers }) => covers.size > 1).sort((a, b) => b.covers.size - a.covers.size)[0];
}

/** Falls through if no arm fits, unless they are exhaustive. */
function choose(
  index: Expr,
  test: (value: number) => Expr,
  arms: readonly Arm[],
  isExhaustive: boolean,
): readonly Stmt[] {
  const [tested, last] = isExhaustive ? [arms.slice(0, -1), arms.at(-1)?.code ?? [C.unreachable]] : [arms, []];
  if (tested.length < longestChain) return [...tested.map(({ value, code }) => C.ifElse(test(value), code)), ...last];
  const cases = tested.map(({ value, code }) => ({ values: [BigInt(value)], body: code }));
  return [C.switchOn(index, cases, last)];
}

export function writeSwitch(
  term: TermOf<"switch">,
  on: Expr,
  write: (arm: Closed.Term) => readonly Stmt[],
): readonly Stmt[] {
  const wildcard = findWildcard(term);
  const own = (arms: readonly Closed.Term[], first: number): Arm[] =>
    arms.flatMap((arm, value) => (wildcard?.covers.has(first + value) ? [] : { value, code: write(arm) }));
  const [immediates, blocks] = [own(term.immediates, 0), own(term.blocks, term.immediates.length)];
  const otherwise = wildcard ? write(wildcard.arm) : [];

  const [number, tag] = [C.binary(">>", C.cast(C.u32, on), 1), tagOf(on)];
  const isImmediate = (value: number): Expr => C.binary("==", on, immediate(value));
  const hasTag = (value: number): Expr => C.binary("==", tag, value);
  // No block equals an immediate, so comparisons need not be preceded by a test of the low bit.
  if (wildcard && blocks.length === 0 && immediates.length < longestChain)
    return [...choose(number, isImmediate, immediates, false), ...otherwise];

  const areAll = (arms: readonly Arm[], all: readonly Closed.Term[]): boolean => arms.length === all.length;
  const amongImmediates = choose(number, isImmediate, immediates, areAll(immediates, term.immediates));
  const amongBlocks = choose(tag, hasTag, blocks, areAll(blocks, term.blocks));
  if (term.immediates.length === 0) return [...amongBlocks, ...otherwise];
  if (term.blocks.length === 0) return [...amongImmediates, ...otherwise];
  if (areAll(immediates, term.immediates)) return [C.ifElse(lowBit(on), amongImmediates), ...amongBlocks, ...otherwise];
  return [C.ifElse(lowBit(on), amongImmediates, amongBlocks), ...otherwise];
}
