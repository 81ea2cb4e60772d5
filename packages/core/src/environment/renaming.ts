/** Replaces globals by others throughout terms, declarations and entries: all that instantiating a module needs. */
import {
  type GlobalName,
  mkConstant,
  mkConstructor,
  mkInductive,
  mkMatch,
  mkProjection,
  type Term,
} from "../kernel/term.ts";
import { mapChildren } from "../kernel/traverse.ts";
import { isTerm, mapFields } from "./plain-data.ts";

export class Renaming {
  readonly #names: ReadonlyMap<GlobalName, GlobalName>;
  readonly #movePath: (path: string) => string;
  /** Keeps what was shared shared. */
  readonly #done = new Map<object, object>();

  /** `movePath` gives the new `path` of each submodule. */
  constructor(names: ReadonlyMap<GlobalName, GlobalName>, movePath: (path: string) => string = (path) => path) {
    this.#names = names;
    this.#movePath = movePath;
  }

  /** Outside terms, any string that is the full name of a global is taken to mean that global. */
  apply<Data>(data: Data): Data {
    if (typeof data === "string") return (this.#names.get(data) ?? data) as Data;
    if (typeof data !== "object" || data === null) return data;
    let result = this.#done.get(data);
    if (!result) {
      result = isTerm(data)
        ? this.#node(mapChildren(data, (child) => this.apply(child)))
        : mapFields(data, (field, key) => (key === "path" ? this.#movePath(field as string) : this.apply(field)));
      this.#done.set(data, result);
    }
    return result as Data;
  }

  #node(term: Term): Term {
    if (term.kind === "constant" || term.kind === "inductive") {
      const name = this.#names.get(term.name);
      return name === undefined ? term : term.kind === "constant" ? mkConstant(name) : mkInductive(name);
    }
    if (term.kind !== "constructor" && term.kind !== "match" && term.kind !== "projection") return term;
    const inductive = this.#names.get(term.inductive);
    if (inductive === undefined) return term;
    if (term.kind === "constructor") return mkConstructor(inductive, term.index);
    if (term.kind === "projection") return mkProjection(inductive, term.field, term.record);
    return mkMatch(inductive, term.motive, term.scrutinee, term.branches);
  }
}
