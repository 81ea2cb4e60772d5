/** The one data structure of evaluation: a term with the values of its loose indices, applied to arguments. */
import { type Fix, type GlobalName, mkBound, mkFix, mkLocal, mkProjection, propTerm, type Term } from "../term.ts";

/** Index 0 comes first. */
export type Bindings = Readonly<{ value: Closure; next: Bindings }> | undefined;

export const noArgs: readonly Closure[] = [];

/** Evaluation overwrites a closure with its weak head normal form, so every use shares the work. */
export class Closure {
  term: Term;
  bindings: Bindings;
  /** An evaluated array keeps its contents here: the type, the default, then the elements. */
  args: readonly Closure[];
  /** Whether nothing more can happen at the head. */
  isFinal: boolean;
  /** What a match or a projection is stuck on; for a cofixpoint, its unfolding once that has been needed. */
  subject: Closure | undefined = undefined;
  /** What this was before it evaluated to something other than data. It reads better than the result. */
  origin: Closure | undefined = undefined;
  quoted: Term | undefined = undefined;

  constructor(term: Term, bindings: Bindings = undefined, args = noArgs, isFinal = false) {
    this.term = term;
    this.bindings = bindings;
    this.args = args;
    this.isFinal = isFinal;
  }
}

export const bind = (value: Closure, next: Bindings): Bindings => ({ value, next });

export function lookup(bindings: Bindings, index: number): Closure {
  let cell = bindings;
  for (let step = index; step > 0 && cell; step--) cell = cell.next;
  if (!cell) throw new Error("Evaluation met a loose index");
  return cell.value;
}

/** Whether a term at the head makes a closure data, which a match or a primitive can take apart. */
export function isData({ kind }: Term): boolean {
  return kind === "constructor" || kind === "number" || kind === "string" || kind === "int" || kind === "float";
}

export function suspend(term: Term, bindings: Bindings): Closure {
  if (term.kind === "bound") return lookup(bindings, term.index);
  return new Closure(
    term,
    term.looseRange === 0 ? undefined : bindings,
    noArgs,
    term.kind === "lambda" || isData(term),
  );
}

/** A variable for going under a binder. Evaluation never asks for a type, so it has no real one. */
export const freshVariable = (): Closure => new Closure(mkLocal("_", propTerm), undefined, noArgs, true);

const innermost = mkBound(0);

export const applyClosure = (callee: Closure, args: readonly Closure[]): Closure =>
  new Closure(innermost, bind(callee, undefined), args);

export const projectClosure = (inductive: GlobalName, field: number, record: Closure): Closure =>
  new Closure(mkProjection(inductive, field, innermost), bind(record, undefined));

/** The bindings for the body of a fixpoint or a cofixpoint: its own, and the functions of its group. */
export function bindGroup(fix: Fix, outer: Bindings): Bindings {
  let bindings = outer;
  for (let index = 0; index < fix.functions.length; index++) {
    const member = index === fix.index ? fix : mkFix(fix.functions, index, fix.kind);
    bindings = bind(new Closure(member, outer, noArgs, true), bindings);
  }
  return bindings;
}
