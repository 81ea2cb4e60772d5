/** What the enclosing tests have settled, kept up to date along a `walkScopes`. */
import type { Comparison } from "../../natives/primitives.ts";
import { integer } from "../build.ts";
import { foldBranch, isSameAtom } from "../fold.ts";
import type { Atom, Branch, Place } from "../syntax.ts";
import { isArm } from "../traverse.ts";
import type { Shape } from "./shapes.ts";
import { append } from "./sites.ts";

/** The walk is within arm `arm` of `branch`. */
type Fact = Readonly<{ branch: Branch; arm: number }>;

/** Only the latest facts about a variable are read, which keeps a walk linear. */
const searchLimit = 16;

export class Facts {
  readonly #about = new Map<Atom, Fact[]>();
  readonly #arms = new Map<Place, Fact>();

  /** To be called once the place holds the term that the walk will go into. */
  expect({ body: branch }: Place): void {
    if (branch.kind !== "branch") return;
    for (let arm = 0; arm < branch.arms.length; arm++) this.#arms.set(branch.arms[arm], { branch, arm });
  }

  enter(place: Place): void {
    const fact = isArm(place) ? this.#arms.get(place) : undefined;
    if (fact === undefined) return;
    for (const arg of fact.branch.args) if (arg.kind === "variable") append(this.#about, arg, fact);
  }

  leave(place: Place): void {
    const fact = isArm(place) ? this.#arms.get(place) : undefined;
    if (fact !== undefined) for (const arg of fact.branch.args) this.#about.get(arg)?.pop();
  }

  /** The constant that the atom is known to be, or else the atom. */
  settle(atom: Atom): Atom {
    const fact = this.#about.get(atom)?.at(-1);
    if (fact === undefined) return atom;
    const { test, args } = fact.branch;
    if (test.kind === "switch") return fact.arm < test.immediates ? integer(fact.arm) : atom;
    return (test.op === "equal" && fact.arm === 0 && args.find(({ kind }) => kind === "constant")) || atom;
  }

  /** The block that the atom is known to be, or "other" if it is known to be none. */
  shapeOf(atom: Atom): Shape | "other" | undefined {
    const fact = this.#about.get(atom)?.at(-1);
    if (fact?.branch.test.kind !== "switch") return undefined;
    const tag = fact.arm - fact.branch.test.immediates;
    return tag < 0 ? "other" : { tag, size: fact.branch.test.sizes[tag] };
  }

  /** The arm that the branch would take here on `args`. */
  armOf(branch: Branch, args: readonly Atom[]): number | undefined {
    const folded = foldBranch(
      branch,
      args.map((arg) => this.settle(arg)),
    );
    const facts = this.#about.get(args[0].kind === "variable" ? args[0] : args[args.length - 1])?.slice(-searchLimit);
    if (folded !== undefined || facts === undefined) return folded;
    const { test, arms } = branch;
    if (test.kind === "compare") return compareBy(facts, test.op, args);
    const isAlike = ({ branch: other }: Fact): boolean =>
      other.test.kind === "switch" && other.test.immediates === test.immediates && other.arms.length === arms.length;
    return facts.findLast(isAlike)?.arm;
  }
}

/** Sets of the three ways in which two integers may be ordered. */
const [less, equal, greater] = [1, 2, 4];
const anyOrder = less | equal | greater;
const orders: Readonly<Record<Comparison, number>> = { less, equal, lessOrEqual: less | equal };
const mirror = (set: number): number => (set & equal) | (set & less ? greater : 0) | (set & greater ? less : 0);

function compareBy(facts: readonly Fact[], op: Comparison, [first, second]: readonly Atom[]): number | undefined {
  let possible = anyOrder;
  for (const { branch, arm } of facts) {
    if (branch.test.kind !== "compare") continue;
    const known = arm === 0 ? orders[branch.test.op] : anyOrder ^ orders[branch.test.op];
    const [left, right] = branch.args;
    if (isSameAtom(left, first) && isSameAtom(right, second)) possible &= known;
    if (isSameAtom(left, second) && isSameAtom(right, first)) possible &= mirror(known);
  }
  const holding = possible & orders[op];
  return holding === possible ? 0 : holding === 0 ? 1 : undefined;
}
