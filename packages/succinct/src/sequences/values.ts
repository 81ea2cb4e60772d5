import { checkInteger } from "../checks.ts";

/** The values, which can be read again and again, once each has been found to be an integer from 0 to `most`. */
export function checkedValues(values: Iterable<number>, most: number): ArrayLike<number> {
  const list: ArrayLike<number> =
    Array.isArray(values) || ArrayBuffer.isView(values) ? (values as number[]) : [...values];
  for (let at = 0; at < list.length; at++) {
    const value = list[at];
    if (!(Number.isInteger(value) && value >= 0 && value <= most)) checkInteger(`value ${at}`, value, 0, most);
  }
  return list;
}
