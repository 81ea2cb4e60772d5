/**
 * Returns an `option`, or any result that callers at once take apart, without allocating it: as the number of a variant
 * and then its fields. Each caller builds the value again, and `thread-jumps` fuses that with the caller's own match.
 *
 *     f(…) = … return None … return Some(x)      becomes      f(…) = … return (1, _) … return (0, x)
 */
import { type Site, Sites } from "../analysis/sites.ts";
import { chooseFamilies, covers, type Result, type Variant } from "../analysis/variants.ts";
import * as build from "../build.ts";
import { Cursor } from "../build.ts";
import type { Atom, Call, Program, Target } from "../syntax.ts";

export function unboxVariants(program: Program): boolean {
  const sites = new Sites(program);
  const families = chooseFamilies(program, sites);
  for (const { members, variants, results } of families) {
    const width = Math.max(...variants.map((variant) => (variant.kind === "block" ? variant.size : 1)));
    const returns = new Set<Target>(members.map(({ result }) => result));
    for (const result of results) send(result, variants, width);
    for (const fn of members) {
      fn.result.arity = 1 + width;
      for (const site of sites.callsOf(fn)) if (!returns.has(site.term.to)) receive(site, variants, width);
    }
  }
  return families.length > 0;
}

function send(result: Result, variants: readonly Variant[], width: number): void {
  const { site, value } = result;
  const index = variants.findIndex((variant) => covers(variant, result));
  const [variant, at] = [variants[index], new Cursor(site.place)];
  const fields = variant.kind === "whole" ? [value] : variant.kind === "block" ? at.fields(value, variant) : [];
  at.close(
    build.jump(site.term.to, [
      build.integer(index),
      ...fields,
      ...new Array<Atom>(width - fields.length).fill(build.padding),
    ]),
  );
}

function receive({ place, term }: Site<Call>, variants: readonly Variant[], width: number): void {
  const at = new Cursor(place);
  const [index, ...fields] = at.call(term.callee, term.args, 1 + width);
  const arms = at.branch({ kind: "switch", immediates: variants.length, sizes: [] }, [index], variants.length);
  for (const [position, variant] of variants.entries()) {
    const arm = arms[position];
    const value =
      variant.kind === "block"
        ? arm.bind({ kind: "block", tag: variant.tag }, fields.slice(0, variant.size))
        : variant.kind === "whole"
          ? fields[0]
          : variant;
    arm.close(build.jump(term.to, [value]));
  }
}
