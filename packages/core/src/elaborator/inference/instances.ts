/** Type classes: a hole whose type is a class is filled by a depth-first search through the instances. */
import type { Context } from "../../kernel/context.ts";
import { whnfCore } from "../../kernel/reduce.ts";
import { isProposition, typeOf } from "../../kernel/retype.ts";
import { instantiate } from "../../kernel/substitute.ts";
import {
  argsOf,
  type GlobalName,
  hasMeta,
  headOf,
  type Local,
  type Meta,
  mkApp,
  mkLocal,
  type Term,
} from "../../kernel/term.ts";
import { mentionsBound } from "../../kernel/traverse.ts";
import { indent, nameOf, refuse } from "../errors.ts";
import type { ClassInstance, Globals } from "../globals.ts";
import { Scope } from "../unification/scope.ts";
import { unfoldOnce } from "../unification/unfolding.ts";
import { clashes } from "./clash.ts";
import type { Elaboration } from "./elaboration.ts";

const depthLimit = 200;
/** How many instances one search may try. */
const attemptLimit = 20_000;

function classAtHead(globals: Globals, type: Term): GlobalName | undefined {
  const head = headOf(type);
  return (head.kind === "constant" || head.kind === "inductive") && globals.isClass(head.name) ? head.name : undefined;
}

function conclusionOf(type: Term): Term {
  let conclusion = type;
  while (conclusion.kind === "pi" || conclusion.kind === "let") conclusion = conclusion.body;
  return conclusion;
}

/** The class that a type concludes in, under its products. */
export const instanceClass = (globals: Globals, type: Term): GlobalName | undefined =>
  classAtHead(globals, conclusionOf(type));

/** Like `whnf`, but it stops at a class, which may well be defined as a function type. */
function exposeClass(globals: Globals, cx: Context, type: Term): Term {
  let current = whnfCore(cx, type);
  while (!classAtHead(globals, current)) {
    const unfolded = unfoldOnce(cx, current);
    if (!unfolded) break;
    current = unfolded;
  }
  return current;
}

function premiseCount(type: Term): number {
  let count = 0;
  for (let rest = type; rest.kind === "pi"; rest = rest.body) if (!mentionsBound(rest.body, 0)) count++;
  return count;
}

type Goal = Readonly<{ meta: Meta; depth: number }>;

export function classOfHole({ globals, metas }: Elaboration, meta: Meta): GlobalName | undefined {
  const { type, origin } = metas.hole(meta);
  return origin.kind === "tactic" ? undefined : instanceClass(globals, metas.zonk(type));
}

/** Under `Hint Mode`, a goal waits while an argument marked `+` has an unknown in it, or one marked `!` at its head. */
function fitsMode(el: Elaboration, meta: Meta): boolean {
  const goal = conclusionOf(el.metas.zonk(el.metas.type(meta)));
  const modes = el.globals.modes(classAtHead(el.globals, goal) ?? "");
  const allows = (mark: string, arg: Term): boolean =>
    mark === "+" ? !hasMeta(arg) : mark !== "!" || headOf(arg).kind !== "meta";
  return modes.length === 0 || modes.some((mode) => argsOf(goal).every((arg, at) => allows(mode[at], arg)));
}

class Search {
  readonly #el: Elaboration;
  readonly #root: Meta;
  #attempts = 0;
  /** The deepest goal that no instance fitted. */
  deadEnd: Readonly<{ depth: number; text: string }> | undefined;

  constructor(el: Elaboration, root: Meta) {
    this.#el = el;
    this.#root = root;
  }

  solve(goals: readonly Goal[]): boolean {
    const { metas } = this.#el;
    let pending = goals.filter(({ meta }) => !metas.isSolved(meta));
    while (pending.length > 0) {
      const unknowns = pending.map(({ meta }) => metas.within(metas.type(meta)));
      const isMentioned = ({ meta }: Goal): boolean => unknowns.some((found) => found.some(({ id }) => id === meta.id));
      // A goal that another one mentions is most often settled by that one.
      const ready = pending.filter(({ meta }) => fitsMode(this.#el, meta));
      if (ready.length === 0) return false;
      const at = pending.indexOf(ready.find((goal) => !isMentioned(goal)) ?? ready[0]);
      const rest = pending.toSpliced(at, 1);
      if (unknowns[at].length > 0) return this.#solveGoal(pending[at], rest);
      // With no unknowns, how it is solved cannot matter to the others.
      if (!this.#solveGoal(pending[at], [])) return false;
      pending = rest.filter(({ meta }) => !metas.isSolved(meta));
    }
    return true;
  }

  #candidates(scope: Scope, className: GlobalName): ClassInstance[] {
    const { globals, metas, kernel } = this.#el;
    const locals = scope
      .since(Scope.empty)
      .filter(({ type }) => instanceClass(globals, metas.zonk(type)) === className);
    const all: ClassInstance[] = [...locals.reverse().map((term) => ({ term })), ...globals.instances(className)];
    return all
      .map((instance) => ({ ...instance, priority: instance.priority ?? premiseCount(typeOf(kernel, instance.term)) }))
      .sort((first, second) => first.priority - second.priority);
  }

  #solveGoal(goal: Goal, rest: readonly Goal[]): boolean {
    const el = this.#el;
    const hole = el.metas.hole(goal.meta);
    const locals: Local[] = [];
    let target = el.metas.zonk(hole.type);
    while (target.kind === "pi" || target.kind === "let") {
      locals.push(mkLocal(target.name, target.type, target.kind === "let" ? target.value : undefined));
      target = instantiate(target.body, locals.slice(-1));
    }
    const className = classAtHead(el.globals, target);
    if (!className) return false;
    const scope = hole.scope.pushAll(locals);
    const candidates = this.#candidates(scope, className);
    const needsTactic = (): never =>
      refuse(hole.span, "unsupported", `Finding an instance of \`${el.show(target)}\` needs a \`Hint Extern\``, {
        hint: "Declare an `Instance` instead, or use the Coq front end.",
      });
    // Which proof is found cannot matter, so proofs are left to the tactics only when no instance will do.
    const mayBeLeft = candidates.some(({ tactic }) => tactic) && isProposition(el.kernel, target);
    for (const { term: instance, tactic } of candidates) {
      if (tactic && mayBeLeft) continue;
      if (tactic) needsTactic();
      if (clashes(conclusionOf(typeOf(el.kernel, instance)), target)) continue;
      if (goal.depth > depthLimit || this.#attempts++ > attemptLimit) this.#giveUp();
      const checkpoint = el.checkpoint();
      const applied = this.#apply(instance, scope, target, goal);
      if (applied && el.fits(hole.scope, el.metas.lambdaOver(locals, applied.term), goal.meta, hole.span)) {
        if (this.solve([...applied.subgoals, ...rest])) return true;
      }
      el.rollback(checkpoint);
    }
    if (mayBeLeft && goal.depth === 0 && !hasMeta(target)) {
      el.metas.define(goal.meta, el.hole(hole.scope, hole.type, hole.span, { kind: "tactic" }));
      return this.solve(rest);
    }
    if (goal.depth > (this.deadEnd?.depth ?? 0)) this.deadEnd = { depth: goal.depth, text: el.show(target) };
    return false;
  }

  #apply(instance: Term, scope: Scope, target: Term, goal: Goal): { term: Term; subgoals: Goal[] } | undefined {
    const el = this.#el;
    const { span } = el.metas.hole(goal.meta);
    const args: Meta[] = [];
    const premises: Meta[] = [];
    let type = exposeClass(el.globals, el.kernel, typeOf(el.kernel, instance));
    while (type.kind === "pi") {
      const meta = el.hole(scope, type.type, span, {
        kind: "argument",
        name: type.name,
        callee: nameOf(el.globals.env, instance),
      });
      args.push(meta);
      if (!mentionsBound(type.body, 0)) premises.push(meta);
      type = exposeClass(el.globals, el.kernel, instantiate(type.body, [meta]));
    }
    if (!el.unifyInSearch({ left: type, right: target, order: "below", scope, span })) return undefined;
    if (premises.some((meta) => !classOfHole(el, meta))) return undefined;
    const subgoals = args.filter((meta) => classOfHole(el, meta)).map((meta) => ({ meta, depth: goal.depth + 1 }));
    return { term: mkApp(instance, args), subgoals };
  }

  #giveUp(): never {
    const { type, span } = this.#el.metas.hole(this.#root);
    return refuse(span, "instance-search-limit", "The search for an instance does not end", {
      notes: [`It was looking for\n${indent(this.#el.show(type))}`],
      hint: "An instance probably needs its own class again, or a type is still unknown here. Pass the instance explicitly.",
    });
  }
}

/** The holes to search for, in groups that share no unknowns. */
function independentGoals(el: Elaboration): Meta[][] {
  const goals = el.metas.unsolved().filter((meta) => classOfHole(el, meta));
  const leaders = new Map<number, number>();
  const leaderOf = (id: number): number => {
    let leader = id;
    for (let next = leaders.get(leader); next !== undefined; next = leaders.get(leader)) leader = next;
    return leader;
  };
  for (const goal of goals) {
    for (const { id } of el.metas.within(el.metas.type(goal))) {
      const [own, other] = [leaderOf(goal.id), leaderOf(id)];
      if (own !== other) leaders.set(own, other);
    }
  }
  const groups = new Map<number, Meta[]>();
  for (const goal of goals) {
    const leader = leaderOf(goal.id);
    const group = groups.get(leader);
    if (group) group.push(goal);
    else groups.set(leader, [goal]);
  }
  return [...groups.values()];
}

/** Fills the holes that it can. Gives whether there were any. */
export function tryInstances(el: Elaboration): boolean {
  const isSolved = (group: readonly Meta[]): boolean =>
    el.attempt(() => new Search(el, group[0]).solve(group.map((meta) => ({ meta, depth: 0 }))));
  return independentGoals(el).filter(isSolved).length > 0;
}

/** For a hole that `tryInstances` left. */
export function refuseMissingInstance(el: Elaboration, meta: Meta): never {
  const { type, span } = el.metas.hole(meta);
  const search = new Search(el, meta);
  const wanted = el.show(type);
  const isAmbiguous = el.metas.within(type).length > 0;
  const deadEnd = search.solve([{ meta, depth: 0 }]) ? undefined : search.deadEnd;
  return refuse(span, "missing-instance", `No instance of \`${wanted}\` is declared`, {
    label: "this needs one",
    notes: deadEnd && [`One could be built from an instance of\n${indent(deadEnd.text)}`],
    hint: isAmbiguous
      ? "Part of that type is unknown: add an annotation."
      : `Declare one with \`Instance\`, or take one as a parameter: \`\` \`{${wanted}} \`\`.`,
  });
}
