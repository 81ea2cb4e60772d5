/** JavaScript values that the module holds without looking into them. */
import type { Codec } from "./codec.ts";
import { blockAt, refresh, setWord, tagOf, wasm } from "./instance.ts";

export type Cell = { value: unknown };

const cells: (Cell | undefined)[] = [];
const freeIndices: number[] = [];

/** The cells made by the conversions that are under way, innermost last. */
export const newCells: Cell[] = [];

export function writeReference(value: unknown, at: number): void {
  if (freeIndices.length === 0) {
    for (let dead = wasm.nextDeadReference(); dead >= 0; dead = wasm.nextDeadReference()) {
      cells[dead] = undefined;
      freeIndices.push(dead);
    }
  }
  const index = freeIndices.pop() ?? cells.length;
  const address = wasm.reference(index);
  const cell = { value };
  cells[index] = cell;
  newCells.push(cell);
  refresh();
  setWord(at, address, 0);
}

export const readReference = (at: number): unknown => cells[tagOf(blockAt(at))]?.value;

/** The values of a type variable, or of a type that is an axiom. */
export const passedThrough = (name: string): Codec => ({ name, write: writeReference, read: readReference });

export const anyValue: Codec = passedThrough("any");

/** For a type variable that only a result mentions. The result is then good at every type. */
export const noValue: Codec = passedThrough("never");
