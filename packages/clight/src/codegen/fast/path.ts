/** What fast code knows on one path through a function, and the checks by which it learns more. */
import type { Closed } from "@bantam/core";
import { slackWords, wordBytes } from "../../abi.ts";
import * as C from "../../clight/build.ts";
import type { Expr, Stmt, Temp } from "../../clight/syntax.ts";
import type { FloatLoop } from "../analysis/loop-floats.ts";
import { isTooDeep, type Unit } from "../unit.ts";
import { blockType, bytesType, fitsImmediate, immediate, lowBit, valueType } from "../words.ts";
import { exactly, hull, immediates, isWithin, overlap, type Range } from "./ranges.ts";

/** The start of the current region. A check that fails leaves the block `label`, and the region is run again. */
export type Checkpoint = {
  readonly label: string;
  /** "room": the same code will get through once the driver has made room. "general": it may never. */
  needs: "nothing" | "room" | "general";
};

export function giveUpIf(checkpoint: Checkpoint, test: Expr, needs: "room" | "general"): Stmt {
  if (checkpoint.needs !== "general") checkpoint.needs = needs;
  return C.ifElse(C.unlikely(test), [C.exit(checkpoint.label)]);
}

/** An integer that is known to be an immediate. */
export type Small = Readonly<{ atom: Closed.Atom; word: Expr; range: Range }>;

const heap = C.temp("heap", bytesType);

export class Path {
  readonly unit: Unit;
  checkpoint: Checkpoint;
  code: Stmt[] = [];
  /** Whether the depth has been checked, and whether the nursery has, since the function or the loop began. */
  checkedDepth = false;
  checkedHeap = false;
  /** Whether it has called or counted since the loop began. A loop that only walks over data soon ends. */
  hasWorked = false;
  /** The loop whose carried floats are not boxed here. */
  floatLoop: FloatLoop | undefined;

  #ranges = new Map<Closed.Variable, Range>();
  /** Words that may be allocated without a check. */
  #room = 0;
  /** Words allocated since `heap` was loaded, if it still holds. */
  #allocated: number | undefined;
  #hasAllocatedInRegion = false;

  constructor(unit: Unit, checkpoint: Checkpoint) {
    this.unit = unit;
    this.checkpoint = checkpoint;
  }

  /** A copy with no code yet. */
  fork(): Path {
    const copy = new Path(this.unit, this.checkpoint);
    copy.become(this);
    copy.#ranges = new Map(this.#ranges);
    return copy;
  }

  /** Takes over what `other` knows. */
  become(other: Path): void {
    this.checkedDepth = other.checkedDepth;
    this.checkedHeap = other.checkedHeap;
    this.hasWorked = other.hasWorked;
    this.floatLoop = other.floatLoop;
    this.#ranges = other.#ranges;
    this.#room = other.#room;
    this.#allocated = other.#allocated;
    this.#hasAllocatedInRegion = other.#hasAllocatedInRegion;
  }

  /** Keeps only what holds on `other` too. Both have committed their allocations. */
  meet(other: Path): void {
    this.checkedDepth &&= other.checkedDepth;
    this.checkedHeap &&= other.checkedHeap;
    this.hasWorked ||= other.hasWorked;
    this.#room = Math.min(this.#room, other.#room);
    this.#hasAllocatedInRegion ||= other.#hasAllocatedInRegion;
    for (const [variable, range] of this.#ranges) {
      const otherRange = other.#ranges.get(variable);
      if (otherRange === undefined) this.#ranges.delete(variable);
      else this.#ranges.set(variable, hull(range, otherRange));
    }
  }

  startRegion(checkpoint: Checkpoint, inputs: readonly Closed.Variable[]): void {
    this.checkpoint = checkpoint;
    this.#hasAllocatedInRegion = false;
    const known = this.#ranges;
    this.#ranges = new Map();
    for (const variable of inputs) this.learn(variable, known.get(variable));
  }

  emit(code: readonly Stmt[]): void {
    for (const statement of code) this.code.push(statement);
  }

  giveUpIf(test: Expr, needs: "room" | "general" = "general"): void {
    this.code.push(giveUpIf(this.checkpoint, test, needs));
  }

  rangeOf(atom: Closed.Atom): Range | undefined {
    if (atom.kind === "integer") return fitsImmediate(atom.value) ? exactly(atom.value) : undefined;
    return atom.kind === "variable" ? this.#ranges.get(atom.variable) : undefined;
  }

  learn(variable: Closed.Variable, range: Range | undefined): void {
    if (range !== undefined) this.#ranges.set(variable, range);
  }

  narrow(atom: Closed.Atom, range: Range): void {
    if (atom.kind === "variable") this.learn(atom.variable, overlap(this.rangeOf(atom) ?? immediates, range));
  }

  /** Goes on only if all of these are immediates. */
  requireSmall(atoms: readonly Closed.Atom[]): Small[] {
    const unknown = atoms.filter((atom) => this.rangeOf(atom) === undefined);
    if (unknown.length > 0) {
      const together = this.unit.data.atoms(unknown).reduce((a, b) => C.binary("&", a, b));
      this.giveUpIf(C.unary("!", lowBit(together)));
      for (const atom of unknown) this.narrow(atom, immediates);
    }
    return atoms.map((atom) => ({ atom, word: this.unit.data.atom(atom), range: this.rangeOf(atom) ?? immediates }));
  }

  requireWithin({ atom, word, range }: Small, wanted: Range): Small {
    if (isWithin(range, wanted)) return { atom, word, range };
    const [low, high] = [immediate(wanted.low), immediate(wanted.high)];
    if (range.high <= wanted.high) this.giveUpIf(C.binary("<", word, low));
    else if (range.low >= wanted.low) this.giveUpIf(C.binary(">", word, high));
    else {
      const offset = C.binary("-", C.cast(C.u64, word), 2n * wanted.low + 1n);
      this.giveUpIf(C.binary(">", offset, 2n * (wanted.high - wanted.low)));
    }
    this.narrow(atom, wanted);
    return { atom, word, range: overlap(range, wanted) };
  }

  requireDepth(): void {
    if (!this.checkedDepth) this.giveUpIf(isTooDeep, "room");
    this.checkedDepth = true;
  }

  /** One check serves for all that fits in the runtime's slack. Afterwards, `words` may be allocated. */
  requireRoom(words: number): void {
    if (words > this.#room) this.commit();
    if (this.#allocated === undefined) this.code.push(C.assign(heap, this.unit.target.state.heapPointer));
    this.#allocated ??= 0;
    if (words <= this.#room) return;
    // A region that fills a whole nursery by itself would only fail again.
    this.giveUpIf(this.unit.isPastLimit(heap), this.#hasAllocatedInRegion ? "general" : "room");
    this.#room = slackWords;
    this.checkedHeap = true;
  }

  /** `words` must fit in the slack. */
  allocate(result: Temp, words: readonly Expr[]): void {
    this.requireRoom(words.length);
    const start = this.#allocated ?? 0;
    const block = C.cast(blockType, heap);
    this.emit(words.map((value, at) => C.assign(C.index(block, start + at), value)));
    this.code.push(C.assign(result, C.cast(valueType, heapAfter(start))));
    this.#allocated = start + words.length;
    this.#room -= words.length;
    this.#hasAllocatedInRegion = true;
  }

  /** Tells the runtime of the blocks allocated so far. */
  commit(): void {
    const words = this.#allocated ?? 0;
    if (words > 0) this.code.push(C.assign(this.unit.target.state.heapPointer, heapAfter(words)));
    this.#allocated = undefined;
  }

  /** For code that may allocate, but never collects. */
  callRuntime(code: readonly Stmt[]): void {
    this.requireRoom(1);
    this.leaveHeap();
    this.emit(code);
  }

  /** Prepares for code that may allocate any amount. */
  leaveHeap(): void {
    this.commit();
    this.#room = 0;
    this.#hasAllocatedInRegion = true;
  }
}

const heapAfter = (words: number): Expr => (words === 0 ? heap : C.binary("+", heap, words * wordBytes));
