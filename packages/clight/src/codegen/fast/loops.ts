/**
 * The way back into a fast loop, after a collection or a number too large for it.
 *
 * A loop that is its function's whole body is entered by calling the function. For any other, a stub leaves the loop's
 * number and its variables in the exchange words, and calls the function with an odd depth. The function then jumps to
 * the loop, by way of the head of each loop around it, so that every loop keeps a single entry.
 */
import type { Closed } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Expr, Stmt } from "../../clight/syntax.ts";
import { inputsOf, type Region } from "../analysis/plan.ts";
import type { Destination, Scope } from "../scope.ts";
import { depth, immediate, variable, word } from "../words.ts";

/** A loop, with the greatest `id` of those inside it or its own. */
export type LoopNest = Readonly<{ region: Region; label: string; lastId: number }>;

export class LoopEntries {
  readonly #scope: Scope;
  /** For each of the function's parameters, the variable of the loop at its head that it becomes. */
  readonly #head: Readonly<{ region: Region; params: readonly Closed.Variable[] }> | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
    const { body, params } = scope.plan.code;
    if (body.kind !== "join" || !body.isLoop || body.next.kind !== "jump") return;
    const region = scope.regionAfter(body);
    const becomes = new Map<Closed.Variable, Closed.Variable>();
    for (const [at, arg] of body.next.args.entries()) {
      if (arg.kind !== "variable" || becomes.has(arg.variable) || region.live.includes(arg.variable)) return;
      becomes.set(arg.variable, body.params[at]);
    }
    this.#head = { region, params: params.map((param) => becomes.get(param) ?? param) };
  }

  isAtHead(region: Region): boolean {
    return this.#head?.region === region;
  }

  /** The fast code of a loop, to be entered with `bound` for its parameters. */
  enter(region: Region, bound: readonly Expr[] = region.bound.map(variable)): Destination {
    const args = [...bound, ...region.live.map(variable)];
    if (this.#head?.region !== region) return { name: this.#stub(region), args };
    const values = new Map(inputsOf(region).map((input, at) => [input, args[at]]));
    return { name: this.#scope.name, args: this.#head.params.map((param) => values.get(param) ?? immediate(0)) };
  }

  /** What a function, or a loop around `loops`, starts with. A loop in another's `next` must come before it. */
  dispatch(loops: readonly LoopNest[]): Stmt[] {
    const { unit } = this.#scope;
    if (loops.length === 0 || this.isAtHead(loops[0].region)) return [];
    const wanted = unit.exchange(0);
    const steps = loops.flatMap(({ region, label, lastId }, at) => {
      const loads = inputsOf(region).map((input, index) => C.assign(variable(input), unit.exchange(index + 1)));
      const arrive = [...loads, C.assign(depth, C.binary("-", depth, 1))];
      const here = lastId === region.id ? arrive : [C.ifElse(C.binary("==", wanted, region.id), arrive)];
      const step = [...here, C.exit(label)];
      if (at === loops.length - 1) return step;
      const isInside = C.binary("<=", C.cast(C.u64, C.binary("-", wanted, region.id)), lastId - region.id);
      return [C.ifElse(isInside, step)];
    });
    return [C.ifElse(C.unlikely(C.binary("&", depth, 1)), steps)];
  }

  #stub(region: Region): string {
    const { unit, name, plan } = this.#scope;
    return unit.helper(`${name}_loop${region.id}`, (stub) => {
      const inputs = inputsOf(region).map(variable);
      const stores = [word(region.id), ...inputs].map((value, at) => C.assign(unit.exchange(at), value));
      const args = plan.code.params.map(() => immediate(0));
      unit.define(stub, [depth, ...inputs], [...stores, unit.tailCall(name, [C.binary("+", depth, 1), ...args])]);
    });
  }
}
