/**
 * Closure conversion and hoisting, which also reads CPS back in direct style. A top-level function needs no closure.
 * A local one gets a flat closure, which its code takes as a first parameter; the functions of a group capture the
 * same values, so each can rebuild the others and no closure is cyclic. Calls of known functions are direct.
 */
import type * as Closed from "../../closed/syntax.ts";
import { IllFormedError } from "../../lambda-box/value.ts";
import { freeVariables } from "../analysis/free-variables.ts";
import { Sites } from "../analysis/sites.ts";
import { integerOf, isBox } from "../fold.ts";
import type * as Cps from "../syntax.ts";
import { arityOf, calleeOf, topLevel } from "../traverse.ts";
import type { Output } from "./output.ts";
import { type Support, suspension } from "./support.ts";
import { type Hole, Writer } from "./writer.ts";

/** The code behind each link to an earlier part. */
type Links = ReadonlyMap<number, Closed.FunctionId>;
type Captures = Readonly<{ group: readonly Cps.Fn[]; names: readonly (Cps.Variable | Cps.Fn)[] }>;

/** The function being written. */
type Frame = Readonly<{
  writer: Writer;
  values: Map<Cps.Atom, Closed.Atom>;
  labels: Map<Cps.Target, Closed.JoinLabel>;
  pending: Readonly<{ term: Cps.Term; hole: Hole }>[];
}>;

export class Converter {
  readonly #program: Cps.Program;
  readonly #free: ReturnType<typeof freeVariables>;
  readonly #sites: Sites;
  readonly #output: Output;
  readonly #support: Support;
  readonly #links: Links;
  readonly #ids = new Map<Cps.Fn, Closed.FunctionId>();
  readonly #unwritten: Cps.Fn[] = [];
  /** Of the functions whose code takes a closure. */
  readonly #captures = new Map<Cps.Fn, Captures>();
  /** The values that need no variable: static blocks and closures. */
  readonly #statics = new Map<Cps.Atom, Closed.Atom>();

  constructor(program: Cps.Program, output: Output, support: Support, links: Links) {
    this.#program = program;
    this.#output = output;
    this.#support = support;
    this.#links = links;
    this.#free = freeVariables(program);
    this.#sites = new Sites(program);
  }

  /** Gives the entries. */
  run(): Closed.FunctionId[] {
    const frame = newFrame(0);
    let entries: Closed.FunctionId[] = [];
    for (const term of topLevel(this.#program)) {
      if (term.kind === "let") this.#let(frame, term);
      if (term.kind === "jump") entries = term.args.flatMap((arg) => (arg.kind === "function" ? this.#idOf(arg) : []));
    }
    for (let fn = this.#unwritten.pop(); fn !== undefined; fn = this.#unwritten.pop()) this.#function(fn);
    return entries;
  }

  #idOf(fn: Cps.Fn): Closed.FunctionId {
    let id = this.#ids.get(fn);
    if (id === undefined) {
      id = this.#output.reserveFunction();
      this.#ids.set(fn, id);
      this.#unwritten.push(fn);
    }
    return id;
  }

  #function(fn: Cps.Fn): void {
    const captures = this.#captures.get(fn);
    const frame = newFrame(fn.params.length + (captures ? 1 : 0));
    const { writer, pending } = frame;
    assign(frame, captures ? [fn, ...fn.params] : fn.params, writer.params);
    if (captures) this.#unpack(frame, fn, captures);
    pending.push({ term: fn.body, hole: writer.hole });
    for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
      writer.hole = task.hole;
      for (let term: Cps.Term | undefined = task.term; term !== undefined; ) term = this.#statement(frame, term);
    }
    let code = writer.finish(fn.name, fn.result.arity);
    if (fn.role === "memoised") code = this.#support.memoise(fn.name, this.#define(code));
    this.#output.define(this.#idOf(fn), code);
  }

  #define(code: Closed.Code): Closed.FunctionId {
    const id = this.#output.reserveFunction();
    this.#output.define(id, code);
    return id;
  }

  #unpack(frame: Frame, fn: Cps.Fn, { group, names }: Captures): void {
    const needs = this.#free.get(fn);
    const siblings = group.length === 1 ? [] : group.filter((other) => needs?.has(other));
    for (const [index, name] of names.entries()) {
      if (siblings.length === 0 && !needs?.has(name)) continue;
      frame.values.set(name, frame.writer.bind({ kind: "captured", closure: frame.writer.params[0], index }));
    }
    if (siblings.length > 0) this.#allocateClosures(frame, siblings, names);
  }

  #allocateClosures(frame: Frame, functions: readonly Cps.Fn[], names: Captures["names"]): void {
    const captured = this.#atoms(frame, names);
    for (const fn of functions) {
      this.#output.closureArities.add(fn.params.length);
      this.#allocate(frame, fn, { kind: "closure", code: this.#idOf(fn), captured }, captured);
    }
  }

  #allocate(frame: Frame, name: Cps.Atom, allocation: Closed.Allocation, contents: readonly Closed.Atom[]): void {
    if (contents.some(({ kind }) => kind === "variable")) frame.values.set(name, frame.writer.bind(allocation));
    else this.#statics.set(name, this.#output.static(allocation));
  }

  /** The closure of a top-level function. If the function is also called, and so takes no closure, a stub calls it. */
  #staticClosure(fn: Cps.Fn): Closed.Atom {
    let code = this.#idOf(fn);
    if (this.#sites.callsOf(fn).length === 0) this.#captures.set(fn, { group: [fn], names: [] });
    else {
      const writer = new Writer(fn.params.length + 1);
      writer.hole({ kind: "tailCall", callee: { kind: "direct", code }, args: writer.params.slice(1) });
      code = this.#define(writer.finish(fn.name));
    }
    const closure = this.#output.static({ kind: "closure", code, captured: [] });
    this.#output.closureArities.add(fn.params.length);
    this.#statics.set(fn, closure);
    return closure;
  }

  #atom(frame: Frame, atom: Cps.Atom): Closed.Atom {
    if (atom.kind === "constant") return this.#output.data(atom.value);
    const value = frame.values.get(atom) ?? this.#statics.get(atom);
    if (value !== undefined) return value;
    if (atom.kind === "function" && !this.#captures.has(atom)) return this.#staticClosure(atom);
    throw new IllFormedError(`${atom.name} is not in scope`);
  }

  #atoms(frame: Frame, atoms: readonly Cps.Atom[]): Closed.Atom[] {
    return atoms.map((atom) => this.#atom(frame, atom));
  }

  /** Writes the term's first statement, and gives the term that follows it. */
  #statement(frame: Frame, term: Cps.Term): Cps.Term | undefined {
    const { writer, pending } = frame;
    switch (term.kind) {
      case "let":
        this.#let(frame, term);
        return term.body;
      case "letFunctions":
        this.#letFunctions(frame, term.functions);
        return term.body;
      case "letContinuation":
        return this.#letContinuation(frame, term);
      case "store":
        if (integerOf(term.args[1]) === 0n) return term.body;
        writer.setField(this.#atom(frame, term.args[0]), term.index, this.#atom(frame, term.args[1]));
        return term.body;
      case "call":
        if (isUncallable(term)) writer.hole({ kind: "absurd" });
        else if (term.to.kind === "return") {
          const call = this.#call(frame, term);
          writer.hole({ kind: "tailCall", ...call });
        } else leave(frame, term.to, this.#results(frame, term));
        break;
      case "jump":
        leave(frame, term.to, this.#atoms(frame, term.args));
        break;
      case "branch": {
        const { test, arms } = term;
        const [left, right] = this.#atoms(frame, term.args);
        const holes =
          test.kind === "compare"
            ? writer.if({ kind: "compare", op: test.op, left, right })
            : writer.switch(left, test.immediates, arms.length - test.immediates);
        for (const [index, hole] of holes.entries()) pending.push({ term: arms[index].body, hole });
        break;
      }
      case "absurd":
        writer.hole({ kind: "absurd" });
    }
    return undefined;
  }

  #let(frame: Frame, { variable, operator, args }: Cps.Let): void {
    const operands = this.#atoms(frame, args);
    const bind = (operation: Closed.Operation): void => void frame.values.set(variable, frame.writer.bind(operation));
    switch (operator.kind) {
      case "block":
        this.#allocate(frame, variable, { kind: "block", tag: operator.tag, fields: operands }, operands);
        break;
      case "unfinished":
        bind({ kind: "block", tag: operator.tag, fields: operands });
        break;
      case "field":
        bind(this.#output.field(operands[0], operator.index));
        break;
      case "primitive":
        bind({ kind: "primitive", op: operator.op, args: operands });
        break;
      case "delay":
        bind(suspension(operands[0]));
    }
  }

  #letFunctions(frame: Frame, group: readonly Cps.Fn[]): void {
    const needed = new Set(group.flatMap((fn) => [...(this.#free.get(fn) ?? [])]));
    for (const fn of group) needed.delete(fn);
    const names = [...needed].filter((name) => !this.#statics.has(name));
    for (const fn of group) this.#captures.set(fn, { group, names });
    this.#allocateClosures(frame, group, names);
  }

  #letContinuation(frame: Frame, { continuation, body }: Cps.LetContinuation): Cps.Term {
    if (body.kind === "call" && body.to === continuation && continuation.uses === 1 && !isUncallable(body)) {
      assign(frame, continuation.params, this.#results(frame, body));
      return continuation.body;
    }
    const join = frame.writer.join(continuation.params.length, continuation.isLoop);
    frame.labels.set(continuation, join.label);
    assign(frame, continuation.params, join.params);
    frame.pending.push({ term: continuation.body, hole: join.body });
    return body;
  }

  #results(frame: Frame, call: Cps.Call): Closed.Atom[] {
    const { callee, args } = this.#call(frame, call);
    return frame.writer.call(callee, args, arityOf(call.to));
  }

  #call(frame: Frame, call: Cps.Call): Readonly<{ callee: Closed.Callee; args: Closed.Atom[] }> {
    const { callee } = call;
    const args = this.#atoms(frame, call.args);
    if (callee.kind === "foreign") {
      const code = this.#links.get(callee.index);
      return { callee: code === undefined ? callee : { kind: "direct", code }, args };
    }
    if (callee.kind === "force") return { callee: { kind: "direct", code: this.#support.force() }, args };
    const known = calleeOf(call);
    if (known === undefined) {
      return { callee: this.#support.callee(frame.writer, this.#atom(frame, callee), args.length), args };
    }
    if (this.#captures.has(known)) args.unshift(this.#atom(frame, known));
    return { callee: { kind: "direct", code: this.#idOf(known) }, args };
  }
}

const newFrame = (paramCount: number): Frame => ({
  writer: new Writer(paramCount),
  values: new Map(),
  labels: new Map(),
  pending: [],
});

function assign({ values }: Frame, names: readonly Cps.Atom[], atoms: readonly Closed.Atom[]): void {
  for (const [index, name] of names.entries()) values.set(name, atoms[index]);
}

function leave({ writer, labels }: Frame, to: Cps.Target, args: readonly Closed.Atom[]): void {
  const label = labels.get(to);
  writer.hole(label === undefined ? { kind: "return", values: args } : { kind: "jump", label, args });
}

/** Dependent types let data be applied in code that is never reached. */
const isUncallable = ({ callee }: Cps.Call): boolean => callee.kind === "constant" && !isBox(callee);
