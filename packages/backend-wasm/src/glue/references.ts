/** JavaScript values that the module holds without looking into them. */
import { Address } from "@bantam/clight";
import { type Callable, named } from "./calls.ts";
import type { Codec } from "./codec.ts";
import { halves, refresh, setWord, tagAt, wasm } from "./instance.ts";
import { rootCount } from "./roots.ts";

type Cell = { contents: unknown };

const cells: Cell[] = [];
const freeIndices: number[] = [];

/** The cells made for the arguments of the calls that are under way, innermost last. */
const newCells: Cell[] = [];

export const writeReference = (contents: unknown, at: number): void => {
  while (halves[Address.deadReferences >> 2]) {
    const dead = wasm.nextDeadReference();
    cells[dead].contents = 0;
    freeIndices.push(dead);
  }
  const index = freeIndices.pop() ?? cells.length;
  const address = wasm.reference(index);
  cells[index] = { contents };
  newCells.push(cells[index]);
  refresh();
  setWord(at, address, 0);
};

/**
 * Every call whose arguments can hold references goes through this. Only a new handle could keep them after the call,
 * so without one they need not wait for the module's next collection.
 */
export const releasing = (call: Callable): Callable =>
  named(call.name, (...args) => {
    const firstCell = newCells.length;
    const roots = rootCount;
    try {
      return call(...args);
    } finally {
      while (newCells.length > firstCell) {
        const cell = newCells.pop() as Cell;
        if (rootCount === roots) cell.contents = 0;
      }
    }
  });

/** A constant or an old suspension may keep what `write` writes, so only a collection can tell when that is dead. */
export const keeping = (write: () => void): void => {
  const firstCell = newCells.length;
  try {
    write();
  } finally {
    while (newCells.length > firstCell) newCells.pop();
  }
};

export const readReference = (at: number): unknown => cells[tagAt(at)].contents;

/** The values of a type variable, or of a type that is an axiom. */
export const passedThrough = (name: string): Codec => ({ name, write: writeReference, read: readReference });

export const anyValue: Codec = { name: "any", write: writeReference, read: readReference };

/** For a type variable that only a result mentions. The result is then good at every type. */
export const noValue: Codec = { name: "never", write: writeReference, read: readReference };
