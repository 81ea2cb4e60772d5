/** Going under binders by replacing them with fresh locals. */
import type { Context } from "./context.ts";
import { whnf } from "./reduce.ts";
import { instantiate } from "./substitute.ts";
import { type Local, mkLocal, type Term } from "./term.ts";

export type Telescope = Readonly<{ locals: Local[]; body: Term }>;

function open(cx: Context, kind: "pi" | "lambda", term: Term, max: number, keepsLets: boolean): Telescope {
  const locals: Local[] = [];
  let values: Term[] = [];
  let body = term;
  for (let count = 0; count < max; ) {
    if (body.kind === kind || body.kind === "let") {
      const value = body.kind === "let" ? instantiate(body.value, values) : undefined;
      if (value && !keepsLets) values.push(value);
      else {
        const local = mkLocal(body.name, instantiate(body.type, values), value);
        locals.push(local);
        values.push(local);
      }
      if (!value) count++;
      body = body.body;
    } else {
      const closed = instantiate(body, values);
      body = whnf(cx, closed);
      if (body.kind !== kind) return { locals, body: closed };
      values = [];
    }
  }
  return { locals, body: instantiate(body, values) };
}

/** Opens up to `max` products, reducing to find them and expanding lets. `body` is left as it was written. */
export const openPi = (cx: Context, type: Term, max = Number.POSITIVE_INFINITY): Telescope =>
  open(cx, "pi", type, max, false);

/** Likewise, but each manifest let gives a local with a value. */
export const openPiWithLets = (cx: Context, type: Term, max = Number.POSITIVE_INFINITY): Telescope =>
  open(cx, "pi", type, max, true);

export const openLambda = (cx: Context, term: Term, max = Number.POSITIVE_INFINITY): Telescope =>
  open(cx, "lambda", term, max, false);

/** Leaves out the let-bound locals. */
export const assumptionsOf = (locals: readonly Local[]): Local[] => locals.filter(({ value }) => !value);
