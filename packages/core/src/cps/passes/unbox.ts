/**
 * Passes and returns the fields of a tuple or a record in its stead. The sender takes the block apart and the receiver
 * builds it again, and the shrink reducer then cancels each against the code around it.
 *
 *     f(p) = a = p.0; …  in  f(block(x, y))      becomes      f(a, b) = …  in  f(x, y)
 */
import { Flows } from "../analysis/flows.ts";
import { chooseUnboxed, isSameShape, type Shape } from "../analysis/shapes.ts";
import type { Site } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { Cursor } from "../build.ts";
import type { Atom, Fn, Program, Target, Variable } from "../syntax.ts";
import { arityOf, calleeOf } from "../traverse.ts";

/** For each value that is passed, its shape if it travels unboxed. */
type Convention = readonly (Shape | undefined)[];

export function unbox(program: Program): boolean {
  const flows = new Flows(program);
  const chosen = chooseUnboxed(flows);
  if (chosen.size === 0) return false;
  const conventions = new Map<Fn | Target, Convention>();
  for (const [code, slots] of flows.slots) {
    if (slots.some((slot) => chosen.has(slot)))
      conventions.set(
        code,
        slots.map((slot) => chosen.get(slot)),
      );
  }

  for (const site of flows.transfers) rewriteTransfer(site, conventions);
  for (const [code, convention] of conventions) {
    if (code.kind === "return") code.arity = convention.reduce((count, shape) => count + (shape?.size ?? 1), 0);
    else {
      const [at, { body }] = [new Cursor(code), code];
      code.params = receive(at, code.params, convention);
      at.close(body);
    }
  }
  return true;
}

function rewriteTransfer({ place, term }: Site, conventions: ReadonlyMap<Fn | Target, Convention>): void {
  const at = new Cursor(place);
  const wanted = conventions.get(term.to) ?? [];
  const callee = term.kind === "call" ? calleeOf(term) : undefined;
  term.args = send(at, term.args, term.kind === "jump" ? wanted : ((callee && conventions.get(callee)) ?? []));
  const given = term.kind === "jump" ? wanted : ((callee && conventions.get(callee.result)) ?? []);
  if (given.length === wanted.length && given.every((shape, index) => isSameShape(shape, wanted[index]))) {
    at.close(term);
    return;
  }
  const adapter = build.continuation([]);
  const [inside, values] = [new Cursor(adapter), build.variables("r", arityOf(term.to))];
  adapter.params = receive(inside, values, given);
  const args = send(inside, values, wanted);
  inside.close(build.jump(term.to, args));
  term.to = adapter;
  at.close(build.letContinuation(adapter, term));
}

function send(at: Cursor, values: readonly Atom[], convention: Convention): Atom[] {
  return values.flatMap((value, position) => {
    const shape = convention.at(position);
    return shape === undefined ? value : at.fields(value, shape);
  });
}

/** Gives the parameters that bring `values`, and writes the code that rebuilds those that come in pieces. */
function receive(at: Cursor, values: readonly Variable[], convention: Convention): Variable[] {
  return values.flatMap((value, position) => {
    const shape = convention.at(position);
    if (shape === undefined) return value;
    const fields = build.variables(value.name, shape.size);
    at.open(build.bind(value, { kind: "block", tag: shape.tag }, [...fields]));
    return fields;
  });
}
