/**
 * The constraints between universe levels, kept satisfiable. The graph holds their least solution, as a height for
 * each level. A new constraint that the heights already meet costs nothing; otherwise heights are raised along the
 * edges, and the constraint is inconsistent exactly when that comes to raise Set or its own source.
 */
import { type Bound, isPropSort, type Level, type Sort, sameSort, setLevel } from "./sort.ts";

/** `lower + gap <= upper`. */
export type Constraint = Readonly<{ lower: Level; gap: number; upper: Level }>;

type Vertex = { readonly level: Level; height: number; readonly above: Edge[]; readonly below: Edge[] };
/** `raised` has the heights as they were before the edge was added. */
type Edge = Readonly<{ lower: Vertex; gap: number; upper: Vertex; raised: [Vertex, number][] }>;

export class UniverseGraph {
  readonly #vertices = new Map<Level, Vertex>();
  readonly #edges: Edge[] = [];
  readonly #flexible: Level[] = [];

  /** Begins the names of fresh levels. Each separately checked library needs its own. */
  prefix = "u";
  freshCount = 0;

  /** A new level, at least Set. */
  fresh(): Level {
    return `${this.prefix}.${this.freshCount++}`;
  }

  /** A new level strictly above Set, as that of a `Type` in the source is. */
  freshAboveSet(): Level {
    const level = this.fresh();
    this.add({ lower: setLevel, gap: 1, upper: level });
    return level;
  }

  /** A new level that is left open until `minimise`. */
  freshFlexible(): Level {
    const level = this.fresh();
    this.#flexible.push(level);
    return level;
  }

  /** Fixes at Set each flexible level that nothing has raised, as Coq does when a declaration ends. */
  minimise(): void {
    for (const level of this.#flexible.splice(0)) this.add({ lower: level, gap: 0, upper: setLevel });
  }

  mayBeSet(sort: Sort): boolean {
    return !isPropSort(sort) && sort.every(({ level, plus }) => plus + (this.#vertices.get(level)?.height ?? 0) === 0);
  }

  checkpoint(): number {
    return this.#edges.length;
  }

  rollback(checkpoint: number): void {
    for (const edge of this.#edges.splice(checkpoint).reverse()) {
      edge.lower.above.pop();
      edge.upper.below.pop();
      restoreHeights(edge);
    }
  }

  /** What was added after a checkpoint, in a form that `add` can replay. */
  constraintsSince(checkpoint: number): Constraint[] {
    return this.#edges.slice(checkpoint).map(constraintOf);
  }

  /** The constraints that bound a level directly from below. */
  lowerBounds(level: Level): Constraint[] {
    return this.#vertex(level).below.map(constraintOf);
  }

  /** Adds a constraint, unless that would be inconsistent: then it changes nothing and gives false. */
  add({ lower: lowerLevel, gap, upper: upperLevel }: Constraint): boolean {
    if (lowerLevel === upperLevel) return gap <= 0;
    if (lowerLevel === setLevel && gap <= 0) return true;
    const lower = this.#vertex(lowerLevel);
    const upper = this.#vertex(upperLevel);
    const siblings = lower.above.length < upper.below.length ? lower.above : upper.below;
    if (siblings.some((edge) => edge.lower === lower && edge.upper === upper && edge.gap >= gap)) return true;
    const edge: Edge = { lower, gap, upper, raised: [] };
    if (!raiseAlong(edge)) return false;
    lower.above.push(edge);
    upper.below.push(edge);
    this.#edges.push(edge);
    return true;
  }

  /** Makes `lower <= upper` hold, or changes nothing and gives false. */
  enforceLeq(lower: Sort, upper: Sort): boolean {
    return this.#atomically(() => lower.every((bound) => this.#enforceBound(bound, upper)));
  }

  enforceEq(left: Sort, right: Sort): boolean {
    return (
      sameSort(left, right) || this.#atomically(() => this.enforceLeq(left, right) && this.enforceLeq(right, left))
    );
  }

  /** Whether `lower <= upper` follows from the constraints. */
  entailsLeq(lower: Sort, upper: Sort): boolean {
    return lower.every((bound) => upper.some((limit) => this.#entails(bound, limit)));
  }

  #enforceBound(bound: Bound, upper: Sort): boolean {
    if (isPropSort(upper)) return false;
    // Being below a maximum is a disjunction. Choosing one side is sound, so it is done only when none holds yet.
    if (upper.length > 1 && this.entailsLeq([bound], upper)) return true;
    const setLast = upper.toSorted((a, b) => Number(a.level === setLevel) - Number(b.level === setLevel));
    return setLast.some(({ level, plus }) => this.add({ lower: bound.level, gap: bound.plus - plus, upper: level }));
  }

  #entails(bound: Bound, limit: Bound): boolean {
    const needed = bound.plus - limit.plus;
    const source = this.#vertex(bound.level);
    const longest = new Map([[this.#vertex(limit.level), 0]]);
    const pending = [...longest];
    for (const [vertex, distance] of pending) {
      if (distance >= needed && (vertex === source || source.level === setLevel)) return true;
      for (const { lower, gap } of vertex.below) {
        if (distance + gap <= (longest.get(lower) ?? Number.NEGATIVE_INFINITY)) continue;
        longest.set(lower, distance + gap);
        pending.push([lower, distance + gap]);
      }
    }
    return false;
  }

  #atomically(attempt: () => boolean): boolean {
    const checkpoint = this.checkpoint();
    if (attempt()) return true;
    this.rollback(checkpoint);
    return false;
  }

  #vertex(level: Level): Vertex {
    let vertex = this.#vertices.get(level);
    if (!vertex) {
      vertex = { level, height: 0, above: [], below: [] };
      this.#vertices.set(level, vertex);
    }
    return vertex;
  }
}

const constraintOf = ({ lower, gap, upper }: Edge): Constraint => ({ lower: lower.level, gap, upper: upper.level });

function restoreHeights({ raised }: Edge): void {
  for (const [vertex, height] of raised.reverse()) vertex.height = height;
}

function raiseAlong(added: Edge): boolean {
  const pending = [added];
  for (const { lower, gap, upper } of pending) {
    if (lower.height + gap <= upper.height) continue;
    if (upper === added.lower || upper.level === setLevel) {
      restoreHeights(added);
      return false;
    }
    added.raised.push([upper, upper.height]);
    upper.height = lower.height + gap;
    for (const edge of upper.above) pending.push(edge);
  }
  return true;
}
