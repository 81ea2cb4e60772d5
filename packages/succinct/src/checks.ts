/** Checks of arguments. Each test is small enough to be inlined, and leaves its message to a function of its own. */

export type Bit = 0 | 1 | boolean;

const show = (value: unknown): string =>
  typeof value === "number" ? String(value) : `a value of type ${value === null ? "null" : typeof value}`;

function refuseInteger(what: string, value: unknown, least: number, most: number): never {
  if (typeof value !== "number") throw new TypeError(`${what} must be a number, but is ${show(value)}`);
  if (most < least) throw new RangeError(`${what} is ${value}, but the range is empty`);
  throw new RangeError(`${what} must be an integer from ${least} to ${most}, but is ${value}`);
}

export function checkInteger(what: string, value: number, least: number, most: number = Number.MAX_SAFE_INTEGER): void {
  if (!(Number.isInteger(value) && value >= least && value <= most)) refuseInteger(what, value, least, most);
}

export function toBit(bit: Bit): 0 | 1 {
  if (bit === 1 || bit === true) return 1;
  if (bit === 0 || bit === false) return 0;
  throw new TypeError(`A bit must be 0, 1 or a boolean, but is ${show(bit)}`);
}

/** `instanceof` would refuse an array from another realm, such as a frame's or a test runner's. */
export function checkArray(what: string, value: unknown, type: "Uint8Array" | "Uint32Array" | "Float64Array"): void {
  if (!ArrayBuffer.isView(value) || (value as Uint8Array)[Symbol.toStringTag] !== type)
    throw new TypeError(`${what} must be a ${type}`);
}

export function checkWords(words: Uint32Array, length: number): void {
  checkArray("words", words, "Uint32Array");
  checkInteger("length", length, 0, 32 * words.length);
}
