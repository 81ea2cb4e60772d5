/**
 * Translates λ□T to CPS, and constructors to the blocks and integers that represent them. It leaves administrative
 * redexes, such as `let k(x) = … in jump k(y)`, for the shrink reducer.
 */

import { type Layout, layoutsOf, numberTypes } from "../lambda-box/layout.ts";
import type * as LB from "../lambda-box/syntax.ts";
import { countUses, isSameExpr } from "../lambda-box/traverse.ts";
import { IllFormedError, stringValue } from "../lambda-box/value.ts";
import { encodeLiteral } from "../natives/machine-numbers.ts";
import { takeCensus } from "./analysis/census.ts";
import * as build from "./build.ts";
import { Cursor } from "./build.ts";
import { foldOperation } from "./fold.ts";
import { asLiteralMatch, searchRanges } from "./literal-matches.ts";
import { buildNumber, type Case, matchNumber } from "./numbers.ts";
import type { Atom, Fn, Place, Program, Target } from "./syntax.ts";

export function translateToCps(source: LB.Program): Program {
  const program = new Translator(source).program();
  takeCensus(program);
  return program;
}

/** Writes into `place` the code that passes the value of `expr` to `to`, with `locals` standing for `values`. */
type Task = Readonly<{ expr: LB.Expr; place: Place; to: Target; locals: readonly LB.Local[]; values: readonly Atom[] }>;
type ExprOf<Kind> = Extract<LB.Expr, { kind: Kind }>;

/** Operands nested deeper than this become tasks, which bounds the translator's own recursion. */
const directDepth = 50;
/** A longer chain of constructors, such as a list literal, is built from its end, so that few values are live at once. */
const shortChain = 8;
/** Of a wider block only the fields in use are read, or its projections would take quadratic time. */
const fewFields = 16;

class Translator {
  readonly #source: LB.Program;
  readonly #layouts: (name: LB.GlobalName) => Layout;
  readonly #globals = new Map<LB.GlobalName, Atom>();
  readonly #groups = new Map<string, Readonly<{ source: ExprOf<"fix">; group: readonly Fn[] }>>();
  readonly #locals = new Map<LB.Local, Atom>();
  /** Last in, first out: so a `Local` that has two binders never changes meaning under a task that is waiting. */
  readonly #tasks: Task[] = [];

  /** The definition being translated, and the counts of its variables' uses once they have been needed. */
  #definition: { body: LB.Expr; uses?: ReadonlyMap<LB.Local, number> } = { body: { kind: "box" } };

  readonly #usesOf = (local: LB.Local): number => {
    this.#definition.uses ??= countUses(this.#definition.body);
    return this.#definition.uses.get(local) ?? 0;
  };

  constructor(source: LB.Program) {
    this.#source = source;
    this.#layouts = layoutsOf(source);
  }

  program(): Program {
    const program = build.program(this.#source.entries.length);
    const at = new Cursor(program);
    for (const { name, body } of this.#source.constants.values()) {
      this.#globals.set(name, this.#constant(at, name.slice(name.lastIndexOf(".") + 1), body));
      this.#finishTasks(body);
    }
    const entries = this.#source.entries.map((entry) => {
      const fn = this.#function(at, entry.name, entry, "entry");
      this.#finishTasks(entry.body);
      return fn;
    });
    at.close(build.jump(program.result, entries));
    return program;
  }

  #constant(at: Cursor, name: string, body: LB.Expr): Atom {
    if (body.kind === "lambda") return this.#function(at, name, body);
    if (body.kind === "fix" && body.body.kind === "local") {
      const chosen = body.body.local;
      return this.#sharedFix(at, body)[body.functions.findIndex(({ local }) => local === chosen)];
    }
    return this.#function(at, name, { params: [], body }, "memoised");
  }

  /** Each function of a mutual `Fixpoint` is a constant that holds the whole group. One copy serves them all. */
  #sharedFix(at: Cursor, fix: ExprOf<"fix">): readonly Fn[] {
    if (fix.functions.length === 1) return this.#fix(at, fix);
    const key = fix.functions.map(({ local }) => local.name).join();
    const source: ExprOf<"fix"> = { ...fix, body: { kind: "box" } };
    const earlier = this.#groups.get(key);
    if (earlier && (earlier.source.functions === fix.functions || isSameExpr(earlier.source, source)))
      return earlier.group;
    const group = this.#fix(at, fix);
    this.#groups.set(key, { source, group });
    return group;
  }

  #finishTasks(body: LB.Expr): void {
    this.#definition = { body };
    for (let task = this.#tasks.pop(); task !== undefined; task = this.#tasks.pop()) {
      for (const [index, local] of task.locals.entries()) this.#locals.set(local, task.values[index]);
      this.#tail(new Cursor(task.place), task.expr, task.to);
    }
  }

  #later(expr: LB.Expr, place: Place, to: Target, locals: Task["locals"] = [], values: Task["values"] = []): void {
    this.#tasks.push({ expr, place, to, locals, values });
  }

  #function(at: Cursor, name: string, code: Pick<LB.Entry, "params" | "body">, role?: Fn["role"]): Fn {
    const fn = build.fn(name, build.variablesLike(code.params), role);
    at.open(build.letFunctions([fn]));
    this.#later(code.body, fn, fn.result, code.params, fn.params);
    return fn;
  }

  #fix(at: Cursor, { functions }: ExprOf<"fix">): readonly Fn[] {
    const group = functions.map(({ local, params, body }) => {
      const fn = build.fn(local.name, build.variablesLike(params));
      fn.isLoopBreaker = true;
      this.#locals.set(local, fn);
      this.#later(body, fn, fn.result, params, fn.params);
      return fn;
    });
    at.open(build.letFunctions([...group]));
    return group;
  }

  #tail(at: Cursor, start: LB.Expr, to: Target): void {
    let expr = start;
    for (; expr.kind === "let" || expr.kind === "fix"; expr = expr.body) {
      if (expr.kind === "fix") this.#fix(at, expr);
      else this.#locals.set(expr.local, this.#value(at, expr.value, 0, expr.local.name));
    }
    switch (expr.kind) {
      case "apply": {
        const args = this.#values(at, expr.args, 0);
        const callee = this.#value(at, expr.callee, 0);
        at.close(args.length === 0 ? build.jump(to, [callee]) : build.call(callee, args, to));
        break;
      }
      case "foreign":
        at.close(build.call({ kind: "foreign", index: expr.index }, this.#values(at, expr.args, 0), to));
        break;
      case "force":
        at.close(build.call({ kind: "force" }, [this.#value(at, expr.suspension, 0)], to));
        break;
      case "compare": {
        const arms = at.branch({ kind: "compare", op: expr.op }, this.#values(at, [expr.left, expr.right], 0), 2);
        this.#later(expr.ifTrue, arms[0].place, to);
        this.#later(expr.ifFalse, arms[1].place, to);
        break;
      }
      case "match":
        this.#match(at, expr, to);
        break;
      case "absurd":
        at.close(build.absurd());
        break;
      default:
        at.close(build.jump(to, [this.#value(at, expr, 0)]));
    }
  }

  #match(at: Cursor, match: ExprOf<"match">, to: Target): void {
    const literals = asLiteralMatch(match, this.#usesOf);
    if (literals === undefined) {
      for (const [index, { at: arm, fields }] of this.#cases(at, match).entries()) {
        this.#later(match.branches[index].body, arm.place, to, match.branches[index].fields, fields);
      }
      return;
    }
    const value = this.#value(at, match.on, 0);
    const targets = literals.bodies.map((body) => {
      const target = build.continuation([]);
      at.open(build.letContinuation(target));
      this.#later(body, target, to);
      return target;
    });
    searchRanges(at, value, literals.ranges, targets);
  }

  #cases(at: Cursor, { inductive, on, branches }: ExprOf<"match">): Case[] {
    if (branches.length === 0) {
      at.close(build.absurd());
      return [];
    }
    const value = this.#value(at, on, 0);
    const numberType = numberTypes.get(inductive);
    if (numberType !== undefined) return matchNumber(at, numberType, value);
    const { constructors, immediates } = this.#layouts(inductive);
    const sizes = constructors.flatMap((layout) => (layout.kind === "block" ? layout.fields.length : []));
    const arms =
      branches.length === 1 ? [at] : at.branch({ kind: "switch", immediates, sizes }, [value], branches.length);
    return constructors.map((layout, index) => {
      const names = branches[index].fields;
      const fields: Atom[] = names.map(() => build.box);
      if (layout.kind === "immediate") return { at: arms[layout.value], fields };
      if (layout.kind === "transparent") return { at, fields: fields.with(layout.field, value) };
      const { tag, fields: stored } = layout;
      const arm = arms[immediates + tag];
      for (const [position, field] of stored.entries()) {
        if (stored.length > fewFields && this.#usesOf(names[field]) === 0) continue;
        fields[field] = arm.bind(
          { kind: "field", index: position, tag, size: stored.length },
          [value],
          names[field].name,
        );
      }
      return { at: arm, fields };
    });
  }

  #values(at: Cursor, exprs: readonly LB.Expr[], depth: number): Atom[] {
    return exprs.map((expr) => this.#value(at, expr, depth + 1));
  }

  /** Writes the code that evaluates `expr`, and leaves the cursor where its value is known. */
  #value(at: Cursor, expr: LB.Expr, depth: number, name?: string): Atom {
    switch (expr.kind) {
      case "box":
        return build.box;
      case "number":
      case "int":
      case "float":
        return build.constant(encodeLiteral(expr));
      case "string":
        return build.constant(stringValue(expr.bytes));
      case "local":
        return this.#locals.get(expr.local) ?? unbound(expr.local.name);
      case "global": {
        const global = this.#globals.get(expr.name) ?? unbound(expr.name);
        if (global.kind !== "function" || global.role !== "memoised") return global;
        return this.#result(at, global.name, (place, to) => {
          place.body = build.call(global, [], to);
        });
      }
      case "lambda":
        return this.#function(at, name ?? "fun", expr);
      case "delay":
        return at.bind(
          { kind: "delay" },
          [this.#function(at, "delayed", { ...expr, params: [expr.self ?? { name: "_" }] })],
          name,
        );
      case "primitive":
        if (depth >= directDepth) break;
        return at.bind({ kind: "primitive", op: expr.op }, this.#values(at, expr.args, depth), name);
      case "construct":
        if (depth >= directDepth) break;
        return this.#constructors(at, expr, depth);
    }
    return this.#result(at, name ?? "r", (place, to) => this.#later(expr, place, to));
  }

  #result(at: Cursor, name: string, compute: (place: Place, to: Target) => void): Atom {
    const rest = build.continuation([build.variable(name)]);
    const binding = build.letContinuation(rest);
    at.close(binding);
    at.place = rest;
    compute(binding, rest);
    return rest.params[0];
  }

  #constructors(at: Cursor, outermost: ExprOf<"construct">, depth: number): Atom {
    const chain = [outermost];
    for (let last = outermost.args.at(-1); last?.kind === "construct"; last = last.args.at(-1)) chain.push(last);
    const innermost = chain.length > shortChain ? chain[chain.length - 1] : outermost;
    let value = this.#construct(at, innermost, this.#values(at, innermost.args, depth));
    for (const link of chain.slice(0, chain.indexOf(innermost)).reverse()) {
      value = this.#construct(at, link, [...this.#values(at, link.args.slice(0, -1), depth), value]);
    }
    return value;
  }

  #construct(at: Cursor, { inductive, index }: ExprOf<"construct">, args: readonly Atom[]): Atom {
    const numberType = numberTypes.get(inductive);
    if (numberType !== undefined) return buildNumber(at, numberType, index, args);
    const layout = this.#layouts(inductive).constructors[index];
    if (layout.kind === "immediate") return build.integer(layout.value);
    if (layout.kind === "transparent") return args[layout.field];
    const operator = { kind: "block", tag: layout.tag } as const;
    const fields = layout.fields.map((field) => args[field]);
    return foldOperation(operator, fields) ?? at.bind(operator, fields);
  }
}

function unbound(name: string): never {
  throw new IllFormedError(`${name} is not in scope`);
}
