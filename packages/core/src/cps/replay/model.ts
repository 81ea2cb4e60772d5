/** The program as the log says it is, with the steps that the rules are made of. */
import { IllFormedError, requireThat } from "../../lambda-box/value.ts";
import type { Name, Program, Term } from "../syntax.ts";
import {
  type Cell,
  dataComparer,
  type Node,
  type Operand,
  type Origin,
  type Outline,
  outline,
  partsOf,
} from "./tree.ts";

export function nodeIn({ node }: Cell): Node {
  if (node === undefined) throw new IllFormedError("the log uses code that it has removed");
  return node;
}

export class Model {
  readonly #root: Cell = {};
  readonly #nodes = new Map<object, Node>();
  readonly #origins = new Map<Node, Origin>();
  /** Binders are unique, so one substitution serves the whole program. A name that is `undefined` must not be used. */
  readonly #substitution = new Map<Operand, Operand | undefined>();

  constructor(program: Program) {
    const pending: [Origin, Cell][] = [[program.body, this.#root]];
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      const parts = partsOf(task[0]);
      const node = this.add(task[0], outline(task[0]), task[1], parts.length);
      for (const [at, part] of parts.entries()) pending.push([part, node.parts[at]]);
    }
  }

  add(origin: Origin, { kind, detail, binds, operands }: Outline, cell: Cell, partCount: number): Node {
    const node = { kind, detail, binds, operands, parts: Array.from({ length: partCount }, () => ({})), cell };
    cell.node = node;
    this.#nodes.set(origin, node);
    this.#origins.set(node, origin);
    if (kind === "let") this.#nodes.set(binds[0], node);
    return node;
  }

  /** The node of a term, or the one that defines a name. */
  find(origin: Origin | Operand): Node | undefined {
    return this.#nodes.get(origin);
  }

  /** The node, which must still stand in the program and be of one of these kinds. */
  expect(origin: Origin | Operand, ...kinds: readonly Origin["kind"][]): Node {
    const node = this.find(origin);
    requireThat(
      node?.cell.node === node && node !== undefined && kinds.includes(node.kind),
      () => `expected a ${kinds.join(" or ")}`,
    );
    return node;
  }

  /** Moves a node to a cell, over whatever was there. */
  put(node: Node, cell: Cell): void {
    if (node.cell.node === node) node.cell.node = undefined;
    node.cell = cell;
    cell.node = node;
  }

  substitute(name: Operand, replacement: Operand | undefined): void {
    this.#substitution.set(name, replacement);
  }

  isForbidden(name: Operand): boolean {
    return this.#substitution.has(name) && this.#substitution.get(name) === undefined;
  }

  operandsOf(node: Node): Operand[] {
    return node.operands.map((start) => {
      let operand: Operand | undefined = start;
      while (operand !== undefined && this.#substitution.has(operand)) operand = this.#substitution.get(operand);
      requireThat(operand !== undefined, () => "the result of a dropped call is used");
      return operand;
    });
  }

  /** The first node in the cell that is not a binding whose functions or continuation have all gone. */
  content(cell: Cell): Node {
    let node = nodeIn(cell);
    for (; node.kind === "letFunctions" || node.kind === "letContinuation"; node = nodeIn(node.parts[0])) {
      node.parts = node.parts.filter((part) => part.node !== undefined);
      if (node.parts.length > 1) break;
    }
    return node;
  }

  /** Copies a function under the new names that the log gives. */
  copy(original: Node, copies: ReadonlyMap<object, Name | Term>): Node {
    const root: Cell = {};
    const renaming = new Map<Operand, Name>();
    const made: Node[] = [];
    const pending: [Node, Cell][] = [[original, root]];
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      const [node, cell] = task;
      const binds = node.binds.map((name) => copies.get(name) as Name);
      for (const [at, name] of node.binds.entries()) if (name !== original.binds[0]) renaming.set(name, binds[at]);
      const origin = copies.get(this.#origins.get(node) ?? node) as Origin | undefined;
      requireThat(
        origin !== undefined && (origin.kind === "absurd" || !this.#nodes.has(origin)),
        () => "a copy is not new",
      );
      const copy = this.add(origin, { ...node, binds, operands: this.operandsOf(node) }, cell, node.parts.length);
      for (const [at, part] of node.parts.entries()) pending.push([this.content(part), copy.parts[at]]);
      made.push(copy);
    }
    for (const node of made) node.operands = node.operands.map((operand) => renaming.get(operand) ?? operand);
    return nodeIn(root);
  }

  requireEqualTo(program: Program): void {
    const isSameData = dataComparer();
    const isSame = (first: Operand, second: Operand): boolean =>
      first.kind === "constant" && second.kind === "constant"
        ? isSameData(first.value, second.value)
        : first === second;
    const areSame = (firsts: readonly Operand[], seconds: readonly Operand[]): boolean =>
      firsts.length === seconds.length && firsts.every((first, at) => isSame(first, seconds[at]));

    const pending: [Origin, Cell][] = [[program.body, this.#root]];
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      const [actual, parts, node] = [outline(task[0]), partsOf(task[0]), this.content(task[1])];
      const isSameNode =
        actual.kind === node.kind && actual.detail === node.detail && parts.length === node.parts.length;
      requireThat(
        isSameNode && areSame(actual.binds, node.binds) && areSame(actual.operands, this.operandsOf(node)),
        () => `a ${actual.kind} differs from the ${node.kind} that the log gives`,
      );
      for (const [at, part] of parts.entries()) pending.push([part, node.parts[at]]);
    }
  }
}
