/** Blocks that are laid out at compile time: the program's statics, its big literals, and □. */
import type { Closed } from "@bantam/core";
import { BlockKind } from "../abi.ts";
import * as C from "../clight/build.ts";
import type { Expr, GlobalVariable } from "../clight/syntax.ts";
import { closureHeader, fitsImmediate, header, immediate, valueType, variable, word } from "./words.ts";

type ClosureHeader = (code: Closed.FunctionId, contents: number) => Expr;

const blockNamed = (name: string, words: number): Expr =>
  C.cast(valueType, C.addressOf(C.global(name, C.arrayOf(valueType, words))));

export const contentsOf = (allocation: Closed.Allocation): readonly Closed.Atom[] =>
  allocation.kind === "block" ? allocation.fields : allocation.captured;

export class StaticData {
  readonly globals: GlobalVariable[] = [];
  readonly #erased: Expr;
  readonly #statics: Expr[] = [];
  readonly #bigIntegers = new Map<bigint, Expr>();
  readonly #closureHeader: ClosureHeader;

  constructor(source: Closed.Program, headerOfClosure: ClosureHeader) {
    this.#closureHeader = headerOfClosure;
    const width = source.erasedWidth;
    this.#erased = blockNamed("bt_erased", width + 1);
    this.#define("bt_erased", [closureHeader(0, 1, width), ...new Array<Expr>(width).fill(this.#erased)]);
    for (const [index, allocation] of source.statics.entries()) {
      this.#statics.push(this.#define(`s${index}`, this.#layOut(allocation)));
    }
  }

  atom(atom: Closed.Atom): Expr {
    switch (atom.kind) {
      case "variable":
        return variable(atom.variable);
      case "integer":
        return fitsImmediate(atom.value) ? immediate(atom.value) : this.#bigInteger(atom.value);
      case "static":
        return this.#statics[atom.index];
      case "erased":
        return this.#erased;
    }
  }

  atoms(atoms: readonly Closed.Atom[]): Expr[] {
    return atoms.map((atom) => this.atom(atom));
  }

  /** The words of a block on the heap, header first. The collector counts on a word after the header. */
  wordsOf(allocation: Closed.Allocation): Expr[] {
    const isEmpty = allocation.kind === "closure" && allocation.captured.length === 0;
    return this.#layOut(isEmpty ? { ...allocation, captured: [{ kind: "integer", value: 0n }] } : allocation);
  }

  #layOut(allocation: Closed.Allocation): Expr[] {
    const contents = this.atoms(contentsOf(allocation));
    const first =
      allocation.kind === "block"
        ? header(BlockKind.data, allocation.tag, contents.length)
        : this.#closureHeader(allocation.code, contents.length);
    return [first, ...contents];
  }

  #bigInteger(n: bigint): Expr {
    let block = this.#bigIntegers.get(n);
    if (block === undefined) {
      // Going through the digits takes linear time, where repeated shifts would not.
      const digits = (n < 0n ? -n : n).toString(16);
      const limbs: Expr[] = [];
      for (let end = digits.length; end > 0; end -= 16) {
        limbs.push(word(BigInt(`0x${digits.slice(Math.max(0, end - 16), end)}`)));
      }
      const first = header(BlockKind.bigInteger, n < 0n ? 1 : 0, limbs.length);
      block = this.#define(`n${this.#bigIntegers.size}`, [first, ...limbs]);
      this.#bigIntegers.set(n, block);
    }
    return block;
  }

  #define(name: string, items: readonly Expr[]): Expr {
    const type = C.arrayOf(valueType, items.length);
    this.globals.push({ name, type, init: { kind: "items", items }, readonly: true });
    return blockNamed(name, items.length);
  }
}
