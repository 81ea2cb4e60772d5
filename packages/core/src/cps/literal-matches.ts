/**
 * Recognises a match against literals. Coq compiles `match c with "a" => A | _ => B end` into a tree of tests on single
 * bits, with a copy of `B` at every other leaf; a few comparisons of the whole number do the same.
 */
import { numberTypes } from "../lambda-box/layout.ts";
import type { Branch, Expr, Local, NumberType } from "../lambda-box/syntax.ts";
import { isSameExpr } from "../lambda-box/traverse.ts";
import { type Cursor, integer, jump } from "./build.ts";
import type { Atom, Target } from "./syntax.ts";

type Match = Extract<Expr, { kind: "match" }>;
type Uses = (local: Local) => number;

/** The numbers from `start` up to the next range's go to `bodies[body]`. The first range has no lower end. */
type Range = Readonly<{ start: bigint; body: number }>;
export type LiteralMatch = Readonly<{ bodies: readonly Expr[]; ranges: readonly Range[] }>;

/** The bodies for single numbers, and those for all the others. */
type Leaves = Readonly<{ exact: Map<bigint, Expr>; others: Expr[] }>;

export function asLiteralMatch(match: Match, uses: Uses): LiteralMatch | undefined {
  const type = numberTypes.get(match.inductive);
  const leaves = type && (type === "ascii" ? characterLeaves(match, uses) : numberLeaves(match, type, uses));
  if (!leaves?.others.slice(1).every((other) => isSameExpr(other, leaves.others[0]))) return undefined;

  const bodies = [leaves.others[0]];
  function indexOf(body: Expr | undefined): number {
    if (body === undefined) return 0;
    // Cases that are alike are mostly the default, or else near one another.
    const known = bodies.findLastIndex(
      (other, at) => other === body || ((at === 0 || at >= bodies.length - 4) && isSameExpr(other, body)),
    );
    return known >= 0 ? known : bodies.push(body) - 1;
  }
  const starts = [...new Set([...leaves.exact.keys()].flatMap((value) => [value, value + 1n]))].sort((a, b) =>
    a < b ? -1 : 1,
  );
  const ranges = [{ start: starts[0] - 1n, body: 0 }];
  for (const start of starts) {
    const body = indexOf(leaves.exact.get(start));
    if (body !== ranges[ranges.length - 1].body) ranges.push({ start, body });
  }
  return { bodies, ranges };
}

const testedBy = (expr: Expr): Local | undefined =>
  expr.kind === "match" && expr.on.kind === "local" ? expr.on.local : undefined;

function characterLeaves({ branches: [{ fields: bits, body: root }] }: Match, uses: Uses): Leaves | undefined {
  const tests = new Set<Expr>();
  const leaves = Array.from({ length: 256 }, (_, code) => {
    let expr = root;
    for (let bit = testedBy(expr); bit && expr.kind === "match" && bits.includes(bit); bit = testedBy(expr)) {
      tests.add(expr);
      expr = expr.branches[1 - ((code >> bits.indexOf(bit)) & 1)].body;
    }
    return expr;
  });
  const isOnlyTested = tests.size === bits.reduce((total, bit) => total + uses(bit), 0);
  // A test of just a bit or two is better left as it is.
  if (!isOnlyTested || bits.some((bit) => uses(bit) === 0)) return undefined;
  return { exact: new Map(leaves.map((leaf, code) => [BigInt(code), leaf])), others: [leaves[0]] };
}

/** What a match is on: the number in question is `offset + scale * x`, for an `x` of this type. */
type Part = Readonly<{ match: Match; type: NumberType; offset: bigint; scale: bigint }>;

function numberLeaves(root: Match, rootType: NumberType, uses: Uses): Leaves | undefined {
  const leaves: Leaves = { exact: new Map(), others: [] };
  const pending: Part[] = [{ match: root, type: rootType, offset: 0n, scale: 1n }];
  let isPlain = true;
  function follow({ fields: [field], body }: Branch, type: NumberType, offset: bigint, scale: bigint): void {
    if (body.kind === "match" && testedBy(body) === field && uses(field) === 1)
      pending.push({ match: body, type, offset, scale });
    else if (uses(field) === 0) leaves.others.push(body);
    else isPlain = false;
  }
  for (let part = pending.pop(); part !== undefined && isPlain; part = pending.pop()) {
    const { type, offset, scale } = part;
    const [first, second, third] = part.match.branches;
    if (type === "positive") {
      follow(first, type, offset + scale, 2n * scale);
      follow(second, type, offset, 2n * scale);
      leaves.exact.set(offset + scale, third.body);
      continue;
    }
    leaves.exact.set(offset, first.body);
    if (type === "nat") follow(second, type, offset + 1n, scale);
    else follow(second, "positive", 0n, 1n);
    if (type === "Z") follow(third, "positive", 0n, -1n);
  }
  return isPlain ? leaves : undefined;
}

/** Writes a binary search that jumps to `targets[body]`. */
export function searchRanges(at: Cursor, value: Atom, ranges: readonly Range[], targets: readonly Target[]): void {
  const [first, second, third] = ranges;
  if (ranges.length === 1) at.close(jump(targets[first.body], []));
  else if (ranges.length === 3 && first.body === third.body && third.start === second.start + 1n) {
    const arms = at.branch({ kind: "compare", op: "equal" }, [value, integer(second.start)], 2);
    searchRanges(arms[0], value, [second], targets);
    searchRanges(arms[1], value, [first], targets);
  } else {
    const middle = ranges.length >> 1;
    const arms = at.branch({ kind: "compare", op: "less" }, [value, integer(ranges[middle].start)], 2);
    searchRanges(arms[0], value, ranges.slice(0, middle), targets);
    searchRanges(arms[1], value, ranges.slice(middle), targets);
  }
}
