import type { Names } from "../names.ts";
import { identifier } from "../text.ts";

/** A part of the interface: its text in the public header, and in the program's source. */
export type Section = Readonly<{ header: string; source: string }>;

export const joinSections = (sections: readonly Section[]): Section => ({
  header: sections
    .map(({ header }) => header)
    .filter(Boolean)
    .join("\n"),
  source: sections
    .map(({ source }) => source)
    .filter(Boolean)
    .join("\n"),
});

/**
 * A function that takes the instance, one value for each of `values`, and then `rest`. The header puts the names of
 * the values in comments, where no keyword or macro of the user's can collide with them.
 */
export function signatures(
  { prefix }: Names,
  result: string,
  name: string,
  values: readonly string[],
  ...rest: readonly string[]
): Readonly<{ declaration: string; heading: string }> {
  const write = (nameOf: (value: string, at: number) => string): string => {
    const params = [
      `${prefix}_thread_info *t`,
      ...values.map((value, at) => `${prefix}_value ${nameOf(value, at)}`),
      ...rest,
    ];
    return `${prefix}_${result} ${name}(${params.join(", ")})`;
  };
  return { declaration: `${write((value) => `/* ${identifier(value)} */`)};\n`, heading: write((_, at) => `v${at}`) };
}

/** The body of a function that hands its `count` values on as an array. `call` gets the array's name. */
export function forwarding({ prefix }: Names, count: number, call: (array: string) => string): string {
  const items = Array.from({ length: count }, (_, at) => `v${at}`).join(", ");
  const array = count === 0 ? "" : `  ${prefix}_value values[${count}] = {${items}};\n`;
  return ` {\n${array}  return ${call(count === 0 ? "NULL" : "values")};\n}\n`;
}
