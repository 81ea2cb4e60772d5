/** One function on its way to Clight: what its fast code and its general code have in common. */
import type { Closed, Primitive } from "@bantam/core";
import { Failure } from "../abi.ts";
import * as C from "../clight/build.ts";
import type { Expr, Stmt, Temp } from "../clight/syntax.ts";
import { type Plan, planFunction, type Region } from "./analysis/plan.ts";
import { isVariable, type Join, type TermOf } from "./analysis/terms.ts";
import { callOrSave } from "./helpers.ts";
import { runtimeCall } from "./primitives.ts";
import type { Unit } from "./unit.ts";
import { codeOf, depth, fieldOf, immediate, unwinding, valueType, variable } from "./words.ts";

/** A call that has not been made yet. */
export type Destination = Readonly<{ name: string; args: readonly Expr[] }>;

type Read = Extract<Closed.Operation, { kind: "field" | "captured" | "slot" }>;

const noResult = C.temp("ignored", valueType);

export class Scope {
  readonly unit: Unit;
  readonly plan: Plan;
  readonly name: string;
  /** The regions that need general code, which grows as code is written. */
  readonly generalRegions = new Set<Region>();
  readonly #calleeDepth: Expr;

  constructor(unit: Unit, id: Closed.FunctionId) {
    this.unit = unit;
    this.plan = planFunction(unit.source.functions[id]);
    this.name = unit.names[id];
    // The depth stays even: its lowest bit is a flag (see fast/loops.ts).
    this.#calleeDepth = C.binary("-", depth, unit.target.frameBytes(this.plan.code.variableCount));
  }

  get tailDepth(): Expr {
    return this.unit.target.tailCalls ? depth : this.#calleeDepth;
  }

  joinAt(label: Closed.JoinLabel): Join {
    const join = this.plan.joins.get(label);
    if (join === undefined) throw new Error(`${this.name} jumps to k${label}, which it does not define`);
    return join;
  }

  regionAfter(term: Closed.Term): Region {
    const region = this.plan.regions.get(term);
    if (region === undefined) throw new Error(`No region starts at a ${term.kind} of ${this.name}`);
    return region;
  }

  generalName(region: Region): string {
    return `${this.name}_general${region.id}`;
  }

  /** The general code of a region, to be entered with `bound` for the variables that it binds. */
  general(region: Region, bound: readonly Expr[] = region.bound.map(variable)): Destination {
    const resumed = this.#forwardedTo(region) ?? region;
    this.generalRegions.add(resumed);
    return { name: this.generalName(resumed), args: [...bound, ...resumed.live.map(variable)] };
  }

  /** A region that only passes a call's results on to a join needs no code of its own. */
  #forwardedTo({ body, bound }: Region): Region | undefined {
    if (body.kind !== "jump" || body.args.length !== bound.length) return undefined;
    const target = this.plan.regions.get(this.joinAt(body.label));
    if (target === undefined || target.isLoop || target.live.some((input) => bound.includes(input))) return undefined;
    return body.args.every((arg, at) => isVariable(arg, bound[at])) ? target : undefined;
  }

  /** Goes there, by way of the driver if the stack or the nursery is full. */
  goTo({ name, args }: Destination): Stmt {
    return callOrSave(this.unit, this.tailDepth, name, args);
  }

  /** Saves the frame that awaits the results of a call. */
  saveFrame(call: TermOf<"call">): Stmt {
    const holes = call.results.map(() => unwinding);
    const { name, args } = this.general(this.regionAfter(call), holes);
    return callOrSave(this.unit, C.int(C.i32, 0), name, args);
  }

  /** Makes a call with any number of results, and goes on only if the callee has returned. */
  checkedCall(call: TermOf<"call">): Stmt[] {
    const [first = noResult, ...others] = call.results.map(variable);
    return [
      ...this.call(first, call),
      C.ifElse(C.unlikely(C.binary("==", first, unwinding)), [this.saveFrame(call)]),
      ...others.map((result, at) => C.assign(result, this.unit.exchange(at + 1))),
    ];
  }

  /** Without a `result`, this is a tail call. */
  call(result: Temp | undefined, { callee, args }: TermOf<"call" | "tailCall">): Stmt[] {
    const { unit } = this;
    const values = unit.data.atoms(args);
    const invoke = (target: string | Expr, operands: readonly Expr[]): Stmt =>
      result === undefined ? unit.tailCall(target, operands) : unit.call(result, target, operands);
    const depthLeft = result === undefined ? this.tailDepth : this.#calleeDepth;
    switch (callee.kind) {
      case "direct":
        return [invoke(unit.names[callee.code], [depthLeft, ...values])];
      case "closure": {
        const closure = unit.data.atom(callee.closure);
        return [invoke(codeOf(closure), [depthLeft, closure, ...values])];
      }
      case "foreign":
        return [
          ...values.map((value, at) => C.assign(unit.exchange(at), value)),
          invoke("bt_call_foreign", [C.int(C.u32, callee.index)]),
        ];
    }
  }

  /** The first result is returned, and the others go in the exchange words. */
  return(values: readonly Closed.Atom[]): Stmt[] {
    const [first = immediate(0), ...others] = this.unit.data.atoms(values);
    return [...others.map((value, at) => C.assign(this.unit.exchange(at + 1), value)), C.ret(first)];
  }

  read(operation: Read): Expr {
    if (operation.kind === "slot") return C.index(this.unit.target.state.slots, operation.index);
    const block = operation.kind === "field" ? operation.block : operation.closure;
    return fieldOf(this.unit.data.atom(block), operation.index);
  }

  setSlot({ index, value }: TermOf<"setSlot">): Stmt {
    return C.assign(C.index(this.unit.target.state.slots, index), this.unit.data.atom(value));
  }

  callPrimitive(result: Temp, op: Primitive, operands: readonly Closed.Atom[]): Stmt {
    const { name, args } = runtimeCall(op, operands);
    return this.unit.call(result, name, this.unit.data.atoms(args));
  }

  absurd(): Stmt[] {
    return [this.unit.call(undefined, "bt_fail", [C.int(C.u32, Failure.absurd)]), C.unreachable];
  }
}
