/** Walks over preterms as plain data, for the few jobs that treat every node alike. */
import { spend } from "../../kernel/budget.ts";

/** What is copied is kept, as the meaning of a notation. */
const copyCost = 200;

/** Spans and kernel terms are leaves. */
export const isBranching = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !("looseRange" in value) && !("file" in value);

export const somePart = (value: unknown, test: (part: object) => boolean): boolean =>
  isBranching(value) && (test(value) || Object.values(value).some((part) => somePart(part, test)));

/** A copy without spans and without absent fields, in which `replace` may first stand in for any part. */
export function unlocate(value: unknown, replace: (part: object) => object): unknown {
  if (!isBranching(value)) return value;
  spend(copyCost);
  if (Array.isArray(value)) return value.map((item) => unlocate(item, replace));
  const fields = Object.entries(replace(value)).filter(([key, field]) => key !== "span" && field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, unlocate(field, replace)]));
}
