/** Generic rewriting of entries and declarations, which are trees of arrays, objects and kernel terms. */
import type { Term } from "../kernel/term.ts";

export const isTerm = (value: object): value is Term => "looseRange" in value;

/** Rewrites the items of an array or the fields of an object. Gives `value` itself when none changed. */
export function mapFields(value: object, rewrite: (field: unknown, key: string) => unknown): object {
  let copy: Record<string, unknown> | undefined;
  for (const [key, field] of Object.entries(value)) {
    const rewritten = rewrite(field, key);
    if (rewritten === field) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copy[key] = rewritten;
  }
  return copy ?? value;
}
