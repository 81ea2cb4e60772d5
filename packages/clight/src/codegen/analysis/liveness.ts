/** Which variables are needed at the start of each region, in one backward walk. */
import type { Closed } from "@bantam/core";
import { boundBy, childrenOf, forEachUse, type Join } from "./terms.ts";

export type Liveness = Readonly<{
  /** For each of the `starts`, what is live there, apart from what that statement binds. */
  at: ReadonlyMap<Closed.Term, readonly Closed.Variable[]>;
  /** Variables that were live where more than `limit` were. `at` is complete only if there are none. */
  crowded: ReadonlySet<Closed.Variable>;
}>;

/** In a set of live variables, this stands for all that are live at the head of a loop, which is not yet known. */
const placeholder = (loop: Closed.JoinLabel): number => -1 - loop;

export function findLiveness(body: Closed.Term, starts: ReadonlySet<Closed.Term>, limit: number): Liveness {
  const recorded = new Map<Closed.Term, readonly number[]>();
  const atJoin = new Map<Closed.JoinLabel, readonly number[]>();
  const crowded = new Set<Closed.Variable>();

  function record(term: Closed.Term, live: Set<number>): void {
    if (live.size > limit) {
      for (const variable of live) {
        if (variable < 0) continue;
        crowded.add(variable);
        live.delete(variable);
      }
    }
    recorded.set(term, [...live]);
  }

  /** Turns what is live in a join's body into what is live in its `next`. */
  function enterJoin(join: Join, live: Set<number>): Set<number> {
    live.delete(placeholder(join.label));
    if (starts.has(join)) record(join, live);
    atJoin.set(join.label, [...live]);
    return liveIn(join.next);
  }

  /** Follows the spine through `next`, or through a join's `body`, and recurses only into the other children. */
  function liveIn(root: Closed.Term): Set<number> {
    const spine: Closed.Term[] = [];
    let last = root;
    for (; "next" in last; last = last.kind === "join" ? last.body : last.next) spine.push(last);
    let live = new Set(last.kind === "jump" ? (atJoin.get(last.label) ?? [placeholder(last.label)]) : []);
    for (const arm of childrenOf(last)) live = union(live, liveIn(arm));
    const use = (variable: Closed.Variable): void => {
      if (!crowded.has(variable)) live.add(variable);
    };
    forEachUse(last, use);
    for (const term of spine.reverse()) {
      for (const variable of boundBy(term)) live.delete(variable);
      if (term.kind === "join") live = enterJoin(term, live);
      else if (starts.has(term)) record(term, live);
      forEachUse(term, use);
    }
    return live;
  }

  liveIn(body);

  const atLoop = new Map<number, readonly Closed.Variable[]>();
  function resolve(live: readonly number[]): readonly Closed.Variable[] {
    const all = live.flatMap((item) => {
      if (item >= 0) return [item];
      const known = atLoop.get(item) ?? resolve(atJoin.get(placeholder(item)) ?? []);
      atLoop.set(item, known);
      return known;
    });
    return [...new Set(all)].sort((a, b) => a - b);
  }
  return { at: new Map([...recorded].map(([term, live]) => [term, resolve(live)])), crowded };
}

function union(a: Set<number>, b: Set<number>): Set<number> {
  const [larger, smaller] = a.size < b.size ? [b, a] : [a, b];
  for (const item of smaller) larger.add(item);
  return larger;
}
