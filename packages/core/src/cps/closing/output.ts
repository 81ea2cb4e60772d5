/** The closed program as it is being written: its functions, static data and slots. */
import type * as Closed from "../../closed/syntax.ts";
import type { Data, DataBlock } from "../../lambda-box/value.ts";

export const erasedAtom: Closed.Atom = { kind: "erased" };
export const integerAtom = (value: bigint): Closed.Atom => ({ kind: "integer", value });

const variableAtoms: Closed.Atom[] = [];

export function variableAtom(variable: Closed.Variable): Closed.Atom {
  while (variableAtoms.length <= variable) variableAtoms.push({ kind: "variable", variable: variableAtoms.length });
  return variableAtoms[variable];
}

const keyOf = (atom: Closed.Atom): string =>
  atom.kind === "integer" ? `${atom.value}` : atom.kind === "static" ? `s${atom.index}` : "□";

export class Output {
  readonly #functions: Closed.Code[] = [];
  readonly #statics: Closed.Allocation[] = [];
  readonly #staticsByContent = new Map<string, Closed.Atom>();
  readonly #data = new Map<DataBlock, Closed.Atom>();
  #functionCount = 0;
  #slotCount = 0;
  #erasedWidth = 0;
  /** The arities of the closures that the program makes. */
  readonly closureArities = new Set<number>();

  reserveFunction(): Closed.FunctionId {
    return this.#functionCount++;
  }

  define(id: Closed.FunctionId, code: Closed.Code): void {
    this.#functions[id] = code;
  }

  reserveSlot(): number {
    return this.#slotCount++;
  }

  /** Reads a field of a value that, for all we know, is □. */
  field(block: Closed.Atom, index: number): Closed.Operation {
    this.#erasedWidth = Math.max(this.#erasedWidth, index + 1);
    return { kind: "field", block, index };
  }

  /** Lays out an allocation that holds no variable. Equal ones are shared. */
  static(allocation: Closed.Allocation): Closed.Atom {
    const key =
      allocation.kind === "block"
        ? `#${allocation.tag} ${allocation.fields.map(keyOf)}`
        : `${allocation.code} ${allocation.captured.map(keyOf)}`;
    let atom = this.#staticsByContent.get(key);
    if (atom === undefined) {
      atom = { kind: "static", index: this.#statics.push(allocation) - 1 };
      this.#staticsByContent.set(key, atom);
    }
    return atom;
  }

  data(root: Data): Closed.Atom {
    const pending = [root];
    for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
      if (typeof top === "bigint" || top.kind === "erased" || this.#data.has(top)) {
        pending.pop();
        continue;
      }
      const missing = top.fields.filter((field) => this.#laidOut(field) === undefined);
      for (const field of missing) pending.push(field);
      if (missing.length > 0) continue;
      const fields = top.fields.flatMap((field) => this.#laidOut(field) ?? []);
      this.#data.set(top, this.static({ kind: "block", tag: top.tag, fields }));
    }
    return this.#laidOut(root) ?? erasedAtom;
  }

  #laidOut(data: Data): Closed.Atom | undefined {
    if (typeof data === "bigint") return integerAtom(data);
    return data.kind === "erased" ? erasedAtom : this.#data.get(data);
  }

  program(entries: readonly Closed.FunctionId[]): Closed.Program {
    const [functions, statics] = [this.#functions, this.#statics];
    return { functions, statics, slotCount: this.#slotCount, erasedWidth: this.#erasedWidth, entries };
  }
}
