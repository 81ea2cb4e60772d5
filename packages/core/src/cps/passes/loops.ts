/**
 * Turns a function's tail calls of itself into a loop, which leaves out the parameters that never change. If it has no
 * other call of itself, the function is then no longer recursive, and can be inlined.
 *
 *     f(g, l) = … f(g, t)      becomes      f(g, l') = let loop k(l) = … k(t) in k(l')
 */
import { Sites } from "../analysis/sites.ts";
import * as build from "../build.ts";
import type { Program } from "../syntax.ts";

export function makeLoops(program: Program): boolean {
  const sites = new Sites(program);
  let hasChanged = false;
  for (const fn of sites.functions) {
    const turns = sites.callsOf(fn).filter(({ term }) => term.to === fn.result);
    if (turns.length === 0) continue;
    const changes = fn.params.map((param, index) => turns.some(({ term }) => term.args[index] !== param));
    const changing = <Item>(items: readonly Item[]): Item[] => items.filter((_, index) => changes[index]);
    const loop = build.continuation(changing(fn.params));
    loop.isLoop = true;
    for (const { place, term } of turns) place.body = build.jump(loop, changing(term.args));
    loop.body = fn.body;
    fn.params = fn.params.map((param, index) => (changes[index] ? build.variable(param.name) : param));
    fn.body = build.letContinuation(loop, build.jump(loop, changing(fn.params)));
    hasChanged = true;
  }
  return hasChanged;
}
