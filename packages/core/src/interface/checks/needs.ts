/** Which types can cross the boundary as they are, and which need code: a check, or a wrapper around a function. */
import type { Inductive } from "../../kernel/declaration.ts";
import { mkInductive, type Term } from "../../kernel/term.ts";
import { isTypeFormer } from "../library-names.ts";
import type { View, Views } from "../views.ts";

/** Into the module, or out of it. */
export type Direction = "in" | "out";

export class Needs {
  readonly #views: Views;
  readonly #own = { in: new Map<Inductive, boolean>(), out: new Map<Inductive, boolean>() };

  constructor(views: Views) {
    this.#views = views;
  }

  /** May say so needlessly, at the price of a copy. */
  code(direction: Direction, view: View, visited = new Set<Inductive>()): boolean {
    const inType = (way: Direction, type: Term): boolean =>
      this.code(way, this.#views.of(type), way === direction ? visited : undefined);
    switch (view.kind) {
      case "logical":
        return direction === "in" && view.isProof;
      case "handle":
        return direction === "in" && this.#views.isOpen(view);
      case "function": {
        if (direction === "in") return true;
        const { params, result } = this.#views.openFunction(view.type);
        return params.some(({ local }) => inType("in", local.type)) || inType("out", result);
      }
      case "inductive": {
        const { inductive, parameters } = view.instance;
        const args = this.#views.typeArguments(mkInductive(inductive.name), parameters);
        if (this.#search(direction, inductive, visited) || args.some((arg) => inType(direction, arg))) return true;
        // A function in a field may receive the arguments' values.
        const mayReceive = direction === "out" && !isTypeFormer(inductive.name) && this.own("in", inductive);
        return mayReceive && args.some((arg) => inType("in", arg));
      }
      default:
        return false;
    }
  }

  /** Whether the type needs code whatever its type arguments are. */
  own(direction: Direction, inductive: Inductive): boolean {
    return this.#search(direction, inductive, new Set());
  }

  #search(direction: Direction, inductive: Inductive, visited: Set<Inductive>): boolean {
    const known = this.#own[direction].get(inductive);
    if (known !== undefined || visited.has(inductive)) return known ?? false;
    const isFirst = visited.size === 0;
    visited.add(inductive);
    const generic = this.#views.genericArguments(mkInductive(inductive.name)).map(({ local }) => local);
    const isFound =
      (direction === "in" && inductive.indexCount > 0) ||
      this.#views
        .constructors(inductive, generic.slice(0, inductive.parameterCount))
        .some(({ fields }) => fields.some(({ type }) => this.code(direction, this.#views.of(type), visited)));
    // A "no" further down may rest on a type whose search is still under way.
    if (isFound) this.#own[direction].set(inductive, true);
    else if (isFirst) for (const each of visited) this.#own[direction].set(each, false);
    return isFound;
  }
}
