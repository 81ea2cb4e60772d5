/**
 * Fast code: a whole function in direct style, with its variables in locals. It assumes that numbers are immediates,
 * that the blocks it overwrites are young, and that there is room on the stack and in the nursery. No cold path ever
 * comes back: a check that fails abandons the region, so the native compiler has nothing to save around it.
 *
 *     block checkpoint {
 *       if (!is_small(x)) exit checkpoint;
 *       y = x + 2; if (y < x) exit checkpoint;
 *       if (depth <= 0) exit checkpoint;
 *       r = g(depth - 64, y); if (r == UNWINDING) return save(after_g, x);
 *       …
 *     }
 *     return call_or_save(general_head, x);
 */
import type { Closed } from "@bantam/core";
import { slackWords } from "../../abi.ts";
import * as C from "../../clight/build.ts";
import type { Stmt } from "../../clight/syntax.ts";
import type { FloatLoop } from "../analysis/loop-floats.ts";
import { inputsOf, type Region } from "../analysis/plan.ts";
import type { Join, TermOf } from "../analysis/terms.ts";
import { allocate } from "../helpers.ts";
import type { Destination, Scope } from "../scope.ts";
import { writeSwitch } from "../switches.ts";
import { isTooDeep } from "../unit.ts";
import { bytesType, depth, fieldOf, parallelMove, unwinding, variable } from "../words.ts";
import { inlinePrimitive } from "./arithmetic.ts";
import { branchOn } from "./conditions.ts";
import { boxCarried, carry, unboxCarried } from "./loop-floats.ts";
import type { LoopEntries, LoopNest } from "./loops.ts";
import { writeMachineOperation } from "./machine-types.ts";
import { type Checkpoint, giveUpIf, Path } from "./path.ts";

export function writeFastBody(scope: Scope, loops: LoopEntries): readonly Stmt[] {
  return new FastWriter(scope, loops).function();
}

/** The body of a function or of a loop. Joins around loops are laid out at its end, where any jump can reach them. */
type Level = Readonly<{ joins: { label: string; code: readonly Stmt[] }[]; loops: LoopNest[] }>;

const labelOf = (join: Join): string => `k${join.label}`;
const checkpointOf = (region: Region): Checkpoint => ({ label: `checkpoint${region.id}`, needs: "nothing" });

class FastWriter {
  readonly #scope: Scope;
  readonly #loops: LoopEntries;
  #level: Level = { joins: [], loops: [] };
  /** What is known at every jump so far to each join. */
  readonly #arrivals = new Map<Join, Path>();
  /** The loops that are being written, and whether each must check the depth at its head. */
  readonly #openLoops = new Map<Region, boolean>();
  /** Regions that must start by seeing whether the call before them is unwinding. */
  readonly #uncheckedCalls = new Map<Region, TermOf<"call">>();

  constructor(scope: Scope, loops: LoopEntries) {
    this.#scope = scope;
    this.#loops = loops;
  }

  function(): readonly Stmt[] {
    return this.#writeLevel(this.#scope.plan.head).code;
  }

  /** Nothing is known at the start, since general code may come in here. */
  #writeLevel(region: Region, floatLoop?: FloatLoop): Readonly<{ code: readonly Stmt[]; loops: readonly LoopNest[] }> {
    const outer = this.#level;
    this.#level = { joins: [], loops: [] };
    const path = new Path(this.#scope.unit, checkpointOf(region));
    path.floatLoop = floatLoop;
    const main = this.#regions(region, path);
    const { joins, loops } = this.#level;
    this.#level = outer;
    const start = [...this.#loops.dispatch(loops), ...main];
    return { code: joins.reduce((before, { label, code }) => [C.block(label, before), ...code], start), loops };
  }

  /** Writes a region and those that follow it in a straight line. */
  #regions(first: Region | undefined, path: Path): Stmt[] {
    const parts: (readonly Stmt[])[] = [];
    for (let region = first; region !== undefined; ) {
      const checkpoint = checkpointOf(region);
      const { floatLoop } = path;
      path.startRegion(checkpoint, inputsOf(region));
      path.code = [];
      const next = this.#spine(region.body, path);
      path.code = [...this.#opening(region, checkpoint), ...path.code];
      if (checkpoint.needs === "nothing") parts.push(path.code);
      else {
        const done = `done${region.id}`;
        const attempt = C.block(checkpoint.label, next === undefined ? path.code : [...path.code, C.exit(done)]);
        const guarded = [
          attempt,
          ...(floatLoop ? boxCarried(floatLoop, this.#scope) : []),
          this.#scope.goTo(this.#retry(region, checkpoint)),
        ];
        parts.push(next === undefined ? guarded : [C.block(done, guarded)]);
      }
      region = next;
    }
    return parts.flat();
  }

  /** The checks at the start of a region, which depend on the code after them. */
  #opening(region: Region, checkpoint: Checkpoint): Stmt[] {
    if (this.#openLoops.get(region) === true) return [giveUpIf(checkpoint, isTooDeep, "room")];
    const call = this.#uncheckedCalls.get(region);
    if (call === undefined) return [];
    // Giving up with `unwinding` for a result saves the frame, so one cold path can serve for both.
    const isUnwinding = C.binary("==", variable(call.results[0]), unwinding);
    if (checkpoint.needs !== "nothing") return [giveUpIf(checkpoint, isUnwinding, "general")];
    return [C.ifElse(C.unlikely(isUnwinding), [this.#scope.saveFrame(call)])];
  }

  #retry(region: Region, { needs }: Checkpoint): Destination {
    const scope = this.#scope;
    if (needs === "room" && region === scope.plan.head) return { name: scope.name, args: region.bound.map(variable) };
    return needs === "room" && region.isLoop ? this.#loops.enter(region) : scope.general(region);
  }

  /** Writes a term to its every end, on a path of its own. */
  #arm(term: Closed.Term, path: Path): Stmt[] {
    if (path.floatLoop && !path.floatLoop.repeating.has(term)) {
      path.callRuntime(boxCarried(path.floatLoop, this.#scope));
      path.floatLoop = undefined;
    }
    const next = this.#spine(term, path);
    return [...path.code, ...this.#regions(next, path)];
  }

  /** Writes statements up to the end of the region, and gives the region that follows in a straight line, if any. */
  #spine(root: Closed.Term, path: Path): Region | undefined {
    const { regions, aroundLoops } = this.#scope.plan;
    let previous: Closed.Term | undefined;
    for (let term = root; ; ) {
      if (term.kind === "join") {
        const before = this.#arm(term.next, path.fork());
        const arrival = this.#arrivals.get(term);
        const isInline = arrival !== undefined && !aroundLoops.has(term);
        path.emit(isInline ? [C.block(labelOf(term), before)] : before);
        if (arrival !== undefined && !isInline) this.#layOutApart(term, arrival);
        if (!isInline) return undefined;
        path.become(arrival);
      } else this.#statement(term, path, previous);
      if (!("next" in term)) return undefined;
      const region = regions.get(term);
      if (region !== undefined) {
        path.commit();
        return region;
      }
      previous = term;
      term = term.kind === "join" ? term.body : term.next;
    }
  }

  #layOutApart(join: Join, arrival: Path): void {
    const region = this.#scope.regionAfter(join);
    const label = labelOf(join);
    const entry = { label, code: [] as readonly Stmt[] };
    this.#level.joins.push(entry);
    if (!join.isLoop) {
      entry.code = this.#regions(region, arrival);
      return;
    }
    this.#openLoops.set(region, false);
    const floatLoop = this.#scope.plan.floatLoops.get(join.label);
    const { code, loops } = this.#writeLevel(region, floatLoop);
    this.#openLoops.delete(region);
    // On the way to a loop further in, the depth is odd and this one's variables hold nothing.
    const start = floatLoop ? [C.ifElse(C.unary("!", C.binary("&", depth, 1)), unboxCarried(floatLoop))] : [];
    entry.code = [...start, C.loop(`loop${join.label}`, code)];
    const lastId = loops.reduce((last, inner) => Math.max(last, inner.lastId), region.id);
    this.#level.loops.push({ region, label, lastId });
  }

  #statement(term: Exclude<Closed.Term, Join>, path: Path, previous: Closed.Term | undefined): void {
    const scope = this.#scope;
    const { data, target } = scope.unit;
    switch (term.kind) {
      case "let":
        this.#operation(term, path);
        break;
      case "call":
        path.requireDepth();
        path.leaveHeap();
        path.hasWorked = true;
        if (term.results.length !== 1) path.emit(scope.checkedCall(term));
        else {
          path.emit(scope.call(variable(term.results[0]), term));
          this.#uncheckedCalls.set(scope.regionAfter(term), term);
        }
        break;
      case "tailCall":
        if (!target.tailCalls) path.requireDepth();
        path.commit();
        path.emit(scope.call(undefined, term));
        break;
      case "return":
        path.commit();
        path.emit(scope.return(term.values));
        break;
      case "jump":
        this.#jump(term, path);
        break;
      case "if": {
        const { test, ifTrue, ifFalse } = branchOn(term.test, path);
        path.emit([C.ifElse(test, this.#arm(term.ifTrue, ifTrue)), ...this.#arm(term.ifFalse, ifFalse)]);
        break;
      }
      case "switch":
        path.emit(writeSwitch(term, data.atom(term.on), (arm) => this.#arm(arm, path.fork())));
        break;
      case "setField": {
        const block = data.atom(term.block);
        // Stores in a row within one region are to the same block.
        if (previous?.kind !== "setField")
          path.giveUpIf(C.binary("<", C.cast(bytesType, block), target.state.youngStart));
        path.emit([C.assign(fieldOf(block, term.index), data.atom(term.value))]);
        break;
      }
      case "setSlot":
        path.emit([scope.setSlot(term)]);
        break;
      case "absurd":
        path.emit(scope.absurd());
    }
  }

  #operation({ variable: id, value }: TermOf<"let">, path: Path): void {
    const scope = this.#scope;
    const result = variable(id);
    if (value.kind === "primitive") {
      path.hasWorked = true;
      if (writeMachineOperation(id, value, scope, path)) return;
      const inline = inlinePrimitive(value.op, value.args, { path, mayWrap: scope.plan.lowBitResults.has(id) });
      if (inline === undefined) path.callRuntime([scope.callPrimitive(result, value.op, value.args)]);
      else path.emit([C.assign(result, inline.word)]);
      path.learn(id, inline?.range);
    } else if (value.kind === "block" || value.kind === "closure") {
      const words = scope.unit.data.wordsOf(value);
      if (words.length <= slackWords) path.allocate(result, words);
      else path.callRuntime(allocate(scope.unit, result, words));
    } else path.emit([C.assign(result, scope.read(value))]);
  }

  #jump({ label, args }: TermOf<"jump">, path: Path): void {
    const join = this.#scope.joinAt(label);
    const region = this.#scope.plan.regions.get(join);
    path.commit();
    if (path.floatLoop && join.isLoop) path.emit(carry(path.floatLoop, join, args, this.#scope));
    else path.emit(parallelMove(join.params.map(variable), this.#scope.unit.data.atoms(args)));
    if (region !== undefined && this.#openLoops.has(region)) {
      // An engine swaps in its optimised code only at a call. So a loop that never meets the collector spends depth,
      // and now and then starts afresh from the driver.
      if (this.#scope.unit.target.tiered && path.hasWorked && !path.checkedHeap) {
        path.emit([C.assign(depth, C.binary("-", depth, 2))]);
        if (!path.checkedDepth) this.#openLoops.set(region, true);
      }
      path.emit([C.continueLoop(`loop${label}`)]);
      return;
    }
    path.emit([C.exit(labelOf(join))]);
    const arrival = path.fork();
    for (const [at, arg] of args.entries()) arrival.learn(join.params[at], path.rangeOf(arg));
    const earlier = this.#arrivals.get(join);
    if (earlier === undefined) this.#arrivals.set(join, arrival);
    else earlier.meet(arrival);
  }
}
