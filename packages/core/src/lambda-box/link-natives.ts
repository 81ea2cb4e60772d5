/**
 * Gives each library constant that runs natively its native body, and drops the constants that no entry then needs:
 * `Nat.add := fix add n m := …` becomes `Nat.add := fun n m => add(n, m)`.
 */
import { nativeDefinition } from "../natives/table.ts";
import type { Constant, Expr, GlobalName, Program } from "./syntax.ts";
import { forEachSubterm } from "./traverse.ts";

export function linkNatives(program: Program): Program {
  const needed = new Set<GlobalName>();
  const noteGlobals = (body: Expr): void =>
    forEachSubterm(body, (expr) => {
      if (expr.kind === "global") needed.add(expr.name);
    });
  for (const { body } of program.entries) noteGlobals(body);

  const linked: [GlobalName, Constant][] = [];
  for (const [name, constant] of [...program.constants].reverse()) {
    if (!needed.has(name)) continue;
    const body = nativeDefinition(name)?.body ?? constant.body;
    noteGlobals(body);
    linked.push([name, { ...constant, body }]);
  }
  return { ...program, constants: new Map(linked.reverse()) };
}
